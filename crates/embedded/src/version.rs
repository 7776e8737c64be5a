//! PostgreSQL's major versions.

pub(crate) const OLDEST_MAJOR: u32 = 15;

/// The 18 of `18.1` or `18beta2`.
pub(crate) fn leading_number(text: &str) -> Option<u32> {
    text.split(|c: char| !c.is_ascii_digit()).next()?.parse().ok()
}
