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
    /// `--sheet`
    pub sheet: Option<String>,
}

/// The layout of a file of commands.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Format {
    /// One JSON object a line.
    Jsonl,
    /// JSON objects in any layout, or an array of them.
    Json,
    /// A table with field names as its header.
    Csv,
    /// Such a table in an Excel workbook.
    Xlsx,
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
        one_of(
            word,
            [
                ("jsonl", Self::Jsonl),
                ("json", Self::Json),
                ("csv", Self::Csv),
                ("xlsx", Self::Xlsx),
            ],
        )
    }
}

impl FromStr for DateOrder {
    type Err = String;

    fn from_str(word: &str) -> Result<Self, String> {
        one_of(word, [("dmy", Self::Dmy), ("mdy", Self::Mdy)])
    }
}

impl FromStr for DecimalMark {
    type Err = String;

    fn from_str(word: &str) -> Result<Self, String> {
        one_of(word, [("point", Self::Point), ("comma", Self::Comma)])
    }
}

fn one_of<T: Copy, const N: usize>(word: &str, choices: [(&str, T); N]) -> Result<T, String> {
    let found = choices.iter().find(|(name, _)| name.eq_ignore_ascii_case(word));
    let expected = || format!("expected {}", choices.map(|(name, _)| name).join(" or "));
    found.map(|&(_, choice)| choice).ok_or_else(expected)
}
