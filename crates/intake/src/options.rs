//! The flags that settle what a file leaves open.

use std::str::FromStr;

/// How to read a file. Whatever is `None` is taken from the file's content.
#[derive(Debug, Default, Clone)]
pub struct Options {
    /// `--format`
    pub format: Option<Format>,
    /// `--encoding`: a WHATWG label, such as `windows-1252`. A byte-order mark overrules it.
    pub encoding: Option<String>,
    /// `--date-order`
    pub date_order: Option<DateOrder>,
    /// `--decimal`
    pub decimal: Option<DecimalMark>,
    /// `--delimiter`
    pub delimiter: Option<char>,
}

/// The layout of a file of commands.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Format {
    /// One JSON object a line.
    Jsonl,
    /// A table with field names as its header.
    Csv,
}

/// Whether 03/04/2024 is in April or in March.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum DateOrder {
    /// Day, month, year.
    Dmy,
    /// Month, day, year.
    Mdy,
}

/// What stands before a number's fraction.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum DecimalMark {
    /// 1,250.50
    Point,
    /// 1.250,50
    Comma,
}

impl FromStr for Format {
    type Err = String;

    fn from_str(word: &str) -> Result<Self, String> {
        either(word, [("jsonl", Self::Jsonl), ("csv", Self::Csv)])
    }
}

impl FromStr for DateOrder {
    type Err = String;

    fn from_str(word: &str) -> Result<Self, String> {
        either(word, [("dmy", Self::Dmy), ("mdy", Self::Mdy)])
    }
}

impl FromStr for DecimalMark {
    type Err = String;

    fn from_str(word: &str) -> Result<Self, String> {
        either(word, [("point", Self::Point), ("comma", Self::Comma)])
    }
}

fn either<T: Copy>(word: &str, choices: [(&str, T); 2]) -> Result<T, String> {
    let found = choices.iter().find(|(name, _)| name.eq_ignore_ascii_case(word));
    found
        .map(|&(_, choice)| choice)
        .ok_or_else(|| format!("expected {} or {}", choices[0].0, choices[1].0))
}
