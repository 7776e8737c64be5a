//! CSV that a spreadsheet opens as it is meant.

pub(crate) use subledger_reports::export::BYTE_ORDER_MARK;
use subledger_reports::export::defused;

use crate::problem::Problem;

/// Rows of text, none of which a spreadsheet will run as a formula.
pub(crate) fn rows<Row, Cell>(rows: impl IntoIterator<Item = Row>) -> Result<Vec<u8>, Problem>
where
    Row: IntoIterator<Item = Cell>,
    Cell: AsRef<str>,
{
    // Every cell is quoted, because some locales split at semicolons, and what follows one could
    // otherwise start a cell of its own.
    let mut writer = csv::WriterBuilder::new()
        .terminator(csv::Terminator::CRLF)
        .quote_style(csv::QuoteStyle::Always)
        .from_writer(Vec::new());
    for row in rows {
        let cells = row.into_iter().map(|cell| defused(cell.as_ref()).into_owned());
        writer.write_record(cells).map_err(Problem::internal)?;
    }
    writer.into_inner().map_err(Problem::internal)
}
