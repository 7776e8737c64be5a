//! Numbers, times and messages as people read them.

use std::fmt::Display;

use chrono::NaiveDate;
use subledger_domain::{Mode, Time};

/// An amount or a count, with its thousands set apart and every decimal place kept.
pub(crate) fn number(value: impl Display) -> String {
    let text = value.to_string();
    let (sign, digits) = text.strip_prefix('-').map_or(("", &*text), |digits| ("−", digits));
    let (whole, fraction) = digits.split_at(digits.find('.').unwrap_or(digits.len()));
    let mut grouped = sign.to_owned();
    for (place, digit) in whole.char_indices() {
        if place > 0 && (whole.len() - place).is_multiple_of(3) {
            grouped.push(',');
        }
        grouped.push(digit);
    }
    grouped + fraction
}

pub(crate) fn count(amount: impl Display, noun: &str) -> String {
    let amount = number(amount);
    format!("{amount} {noun}{}", if amount == "1" { "" } else { "s" })
}

pub(crate) fn day(date: NaiveDate) -> String {
    date.format("%-d %b %Y").to_string()
}

/// In the account's own zone.
pub(crate) fn minute(time: Time) -> String {
    time.wall().format("%-d %b %Y, %H:%M").to_string()
}

/// A keyword such as `top_up` as a heading or a label.
pub(crate) fn label(word: impl Display) -> String {
    capitalised(&word.to_string().replace('_', " "))
}

/// A refusal's message. One that starts with a user's name keeps that name as it is.
pub(crate) fn sentence(message: &str) -> String {
    const OPENERS: [&str; 8] = ["the", "that", "there", "this", "a", "an", "only", "choose"];
    let is_prose = message.split(' ').next().is_some_and(|word| OPENERS.contains(&word));
    let text = if is_prose { capitalised(message) } else { message.to_owned() };
    let words: Vec<_> = text.trim_end_matches('.').split(' ').map(without_backticks).collect();
    format!("{}.", words.join(" "))
}

/// Messages mark a command's fields for a terminal, as in `amount`.
fn without_backticks(word: &str) -> String {
    let marked = word.strip_prefix('`').and_then(|rest| rest.split_once('`'));
    match marked.filter(|(field, _)| field.chars().all(|it| it.is_ascii_lowercase() || it == '_')) {
        Some((field, rest)) => format!("“{field}”{rest}"),
        None => word.to_owned(),
    }
}

pub(crate) const MODES: [Mode; 4] = [Mode::Manual, Mode::Auto, Mode::PayPerUse, Mode::None];

pub(crate) fn mode(mode: Mode) -> &'static str {
    match mode {
        Mode::Manual => "Manual",
        Mode::Auto => "Automatic",
        Mode::PayPerUse => "Pay-per-use after",
        Mode::None => "Not renewing",
    }
}

fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}
