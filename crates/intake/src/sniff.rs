//! Tells a file's layout by its start.

use std::io::{self, Read};

use crate::limits::MIB;
use crate::line::trim;
use crate::{Error, Format, Options, csv, encoding, json};

const ZIP_SIGNATURE: &[u8] = b"PK\x03\x04";

/// Which reader a file needs.
pub(crate) enum Layout {
    Lines,
    Objects,
    Array,
    Csv,
    Workbook,
}

/// Reads the start of a file, waiting for no more lines than it takes to tell the format.
pub(crate) fn head(input: &mut dyn Read, options: &Options) -> Result<(Vec<u8>, Layout), Error> {
    let mut head = vec![0; MIB];
    let mut len = 0;
    let layout = loop {
        let count = read_some(input, &mut head[len..])?;
        let has_line_end = memchr::memchr2(b'\n', b'\r', &head[len..len + count]).is_some();
        len += count;
        let is_all = count == 0 || len == head.len();
        if !has_line_end && !is_all {
            continue;
        }
        let known = match options.format {
            Some(Format::Jsonl) => Some(Layout::Lines),
            Some(Format::Csv) => Some(Layout::Csv),
            Some(Format::Xlsx) => Some(Layout::Workbook),
            None if head.starts_with(ZIP_SIGNATURE) => Some(Layout::Workbook),
            Some(Format::Json) | None => {
                layout_of(&encoding::preview(&head[..len])?, is_all, options)
            }
        };
        if let Some(layout) = known {
            break layout;
        }
    };
    head.truncate(len);
    Ok((head, layout))
}

/// The first line that starts an object, an array or a header decides.
fn layout_of(text: &str, is_all: bool, options: &Options) -> Option<Layout> {
    for line in text.split(['\n', '\r']).map(trim).filter(|line| !line.is_empty()) {
        if json::starts_array(line) {
            return Some(Layout::Array);
        }
        if line.starts_with('{') || options.format == Some(Format::Json) {
            return Some(Layout::Objects);
        }
        if csv::is_header(line, options.delimiter) {
            return Some(Layout::Csv);
        }
    }
    is_all.then(|| if trim(text).is_empty() { Layout::Lines } else { Layout::Csv })
}

/// Takes what the input has now, and waits only if it has nothing.
pub(crate) fn read_some(input: &mut dyn Read, buffer: &mut [u8]) -> io::Result<usize> {
    loop {
        match input.read(buffer) {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            result => return result,
        }
    }
}
