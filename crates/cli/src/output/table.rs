//! Tables without borders, which read well in a terminal and in `grep`. Every cell is made safe.

use std::fmt::{self, Display};

use comfy_table::{CellAlignment, presets};

use super::Safe;

/// Rows under a header.
pub(crate) struct Table(comfy_table::Table);

impl Table {
    /// A title that starts with `>` marks a column of numbers, which is aligned to the right.
    pub(crate) fn new(titles: &[&str]) -> Self {
        let mut table = Self::bare();
        table.0.set_header(titles.iter().map(|title| title.trim_start_matches('>').to_uppercase()));
        for (column, title) in table.0.column_iter_mut().zip(titles) {
            if title.starts_with('>') {
                column.set_cell_alignment(CellAlignment::Right);
            }
        }
        table
    }

    fn bare() -> Self {
        let mut table = comfy_table::Table::new();
        table.load_style(presets::NOTHING);
        Self(table)
    }

    pub(crate) fn row(&mut self, cells: &[&dyn Display]) {
        self.0.add_row(cells.iter().map(|cell| Safe(cell).to_string()));
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

impl Display for Table {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, line) in self.0.lines().enumerate() {
            let line = line.strip_prefix(' ').unwrap_or(&line).trim_end();
            write!(out, "{}{line}", if index == 0 { "" } else { "\n" })?;
        }
        Ok(())
    }
}

/// Labelled values, one a line. An empty value leaves its line out.
pub(crate) fn fields(pairs: &[(&str, &dyn Display)]) -> Table {
    let mut table = Table::bare();
    for (label, value) in pairs.iter().filter(|(_, value)| !value.to_string().is_empty()) {
        table.row(&[label, value]);
    }
    table
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn aligns_wide_letters_and_numbers() {
        let mut table = Table::new(&["Plan", ">Price"]);
        table.row(&[&"云盘", &"0.35"]);
        table.row(&[&"a\tb", &"1200.00"]);
        assert_eq!(table.to_string(), "PLAN    PRICE\n云盘     0.35\na\\tb  1200.00");
    }
}
