//! Tells JSON Lines from CSV by the start of a file.

use std::io::{self, Read};

use crate::limits::MIB;
use crate::line::trim;
use crate::{Error, Format, Options, csv, encoding};

/// Reads the start of a file, waiting for no more lines than it takes to tell the format.
pub(crate) fn head(input: &mut dyn Read, options: &Options) -> Result<(Vec<u8>, Format), Error> {
    let mut head = vec![0; MIB];
    let mut len = 0;
    let format = loop {
        let count = read_some(input, &mut head[len..])?;
        let has_line_end = memchr::memchr2(b'\n', b'\r', &head[len..len + count]).is_some();
        len += count;
        let is_all = count == 0 || len == head.len();
        if !has_line_end && !is_all {
            continue;
        }
        if let Some(format) = options.format {
            break format;
        }
        let preview = encoding::preview(&head[..len])?;
        match format_of(&preview, options.delimiter)? {
            Some(format) => break format,
            None if is_all && trim(&preview).is_empty() => break Format::Jsonl,
            None if is_all => break Format::Csv,
            None => {}
        }
    };
    head.truncate(len);
    Ok((head, format))
}

/// The first line that is an object or a header decides.
fn format_of(text: &str, delimiter: Option<char>) -> Result<Option<Format>, Error> {
    for line in text.split(['\n', '\r']).map(trim) {
        if line == "[" || line.starts_with("[{") {
            return Err(Error::Unsupported("a JSON array, which `jq -c '.[]'` splits into lines"));
        }
        if line.starts_with('{') {
            return Ok(Some(Format::Jsonl));
        }
        if csv::is_header(line, delimiter) {
            return Ok(Some(Format::Csv));
        }
    }
    Ok(None)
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
