//! Wording for a terminal.

use std::fmt::{self, Display, Write};

use subledger_domain::is_direction_control;

/// Displays users' text so that it can neither steer a terminal nor fake a line of output.
pub(crate) struct Safe<T>(pub(crate) T);

impl<T: Display> Display for Safe<T> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.to_string().chars().try_for_each(|c| {
            if steers(c) { write!(out, "{}", c.escape_default()) } else { out.write_char(c) }
        })
    }
}

/// Control characters, line separators, and the marks that reorder the text around them.
fn steers(c: char) -> bool {
    c.is_control() || matches!(c, '\u{2028}' | '\u{2029}') || is_direction_control(c)
}

/// "1 event", "12,000 events".
pub(crate) fn count(number: u64, noun: &str) -> String {
    format!("{} {noun}{}", indicatif::HumanCount(number), if number == 1 { "" } else { "s" })
}

/// "a, b, c".
pub(crate) fn join(parts: impl Iterator<Item = impl Display>) -> String {
    parts.map(|part| part.to_string()).collect::<Vec<_>>().join(", ")
}

pub(crate) fn or_blank(value: Option<impl Display>) -> String {
    value.map(|value| value.to_string()).unwrap_or_default()
}

/// An error and its causes, without those that a message has quoted already.
pub(crate) fn causes(error: &anyhow::Error) -> String {
    let mut text = error.to_string();
    for cause in error.chain().skip(1).map(ToString::to_string) {
        if !text.contains(&cause) {
            text = format!("{text}: {cause}");
        }
    }
    safe_lines(&text)
}

/// As [`Safe`], for a message of several lines.
pub(crate) fn safe_lines(text: &str) -> String {
    text.lines().map(|line| Safe(line).to_string()).collect::<Vec<_>>().join("\n")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn escapes_what_steers_a_terminal_and_nothing_else() {
        let shown = Safe("Müller 云 \"a\\b\"\x1b[2J\n\u{202e}").to_string();
        assert_eq!(shown, r#"Müller 云 "a\b"\u{1b}[2J\n\u{202e}"#);
    }

    #[test]
    fn names_each_cause_once() {
        let error = anyhow::anyhow!("refused").context("cannot connect: refused").context("apply");
        assert_eq!(causes(&error), "apply: cannot connect: refused");
    }
}
