//! Times on the command line, where a date alone will do.

use subledger_domain::Stamp;

/// For a flag that looks back: a date includes its whole day.
pub(crate) fn until(text: &str) -> Result<Stamp, String> {
    parse(text, "23:59:59")
}

/// For a flag that starts something: a date is its first second.
pub(crate) fn from(text: &str) -> Result<Stamp, String> {
    parse(text, "00:00:00")
}

fn parse(text: &str, time_of_day: &str) -> Result<Stamp, String> {
    let as_date = || format!("{text}T{time_of_day}").parse();
    text.parse()
        .or_else(|cause| as_date().map_err(|_| format!("{cause}, or a date such as 2024-03-08")))
}
