//! Why a whole file cannot be read.

use crate::limits::{MAX_FILE_BYTES, MIB};

/// Why a file cannot be read, or read further. The message names the cause and what settles it.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    #[error("cannot read the file: {0}")]
    Io(std::io::Error),
    #[error("the file is {0}; save it as CSV or JSON in UTF-8, or as .xlsx with no password")]
    Unsupported(&'static str),
    #[error("--encoding {0:?} is not known; try utf-8, utf-16le, windows-1252 or gb18030")]
    UnknownEncoding(String),
    #[error(
        "line {line} is not UTF-8, and its encoding is not certain; name it with --encoding \
         (such as {likely}), or save the whole file as UTF-8"
    )]
    UnsureEncoding { line: u64, likely: String },
    #[error(
        "line {line} does not read as {encoding}; name the file's encoding with --encoding \
         (such as windows-1252 or gb18030), or save the whole file as UTF-8"
    )]
    WrongEncoding { line: u64, encoding: &'static str },
    #[error(
        "a CSV file, a JSON array or an unpacked workbook may have {} MiB at most; split it, or \
         use JSON Lines",
        MAX_FILE_BYTES / MIB
    )]
    TooLarge,
    #[error("the JSON array is not well-formed: {0}")]
    BrokenArray(serde_json::Error),
    #[error("the file is not a whole .xlsx workbook ({0}); save it as one, or as CSV")]
    BrokenWorkbook(String),
    #[error("no sheet has a header, which is a row of field names such as `account` and `type`")]
    NoSheet,
    #[error("the sheets {0:?} all hold commands; choose one with --sheet")]
    SeveralSheets(Vec<String>),
    #[error("--sheet names none of the workbook's sheets, which are {0:?}")]
    UnknownSheet(Vec<String>),
    #[error(
        "found neither JSON nor a CSV header, which is a row of field names such as \
         `account` and `type`; name an unusual separator with --delimiter, or pass --format jsonl"
    )]
    NoHeader,
    #[error("line {line} looks like a command, but is above the header on line {header}; move it")]
    AboveHeader { line: u64, header: u64 },
    #[error("line {line}: the header has two columns for `{column}`; remove one")]
    DuplicateColumn { line: u64, column: String },
    #[error(
        "line {line}: a cell's opening quote has no closing one; write a quote in text as \"\""
    )]
    UnclosedQuote { line: u64 },
    #[error(
        "line {line}, column `{column}`: {value:?} is ambiguous, as its day, month and year may \
         be in another order; pass --date-order dmy (day first) or --date-order mdy (month first)"
    )]
    AmbiguousDate { line: u64, column: String, value: String },
    #[error(
        "line {line}, column `{column}`: {value:?} is ambiguous, as its mark may set off decimals \
         or thousands; pass --decimal point (1,250.50) or --decimal comma (1.250,50)"
    )]
    AmbiguousNumber { line: u64, column: String, value: String },
}

// Not `#[from]`: the message has the cause already, and a chain of sources would repeat it.
impl From<std::io::Error> for Error {
    fn from(error: std::io::Error) -> Self {
        Self::Io(error)
    }
}
