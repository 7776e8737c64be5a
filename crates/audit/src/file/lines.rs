//! The lines of a text file, whatever line ends and byte-order mark it gained on its way.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read, Seek};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use encoding_rs_io::DecodeReaderBytesBuilder;
use tempfile::NamedTempFile;

use crate::error::{Error, Result};

const MAX_LINE_MIB: usize = 32;
const BUFFER_BYTES: usize = 256 << 10;

/// A file that can be read more than once: a pipe is first copied to a temporary file.
pub(crate) struct Source {
    name: PathBuf,
    copy: Option<NamedTempFile>,
}

impl Source {
    /// The path `-` is standard input.
    pub(crate) fn open(path: &Path) -> Result<Self> {
        let is_stdin = path == Path::new("-");
        let name = if is_stdin { Path::new("standard input") } else { path };
        let copy = || -> io::Result<_> {
            if !is_stdin && path.metadata()?.is_file() {
                return Ok(None);
            }
            let mut copy = NamedTempFile::new()?;
            if is_stdin {
                io::copy(&mut io::stdin().lock(), &mut copy)?;
            } else {
                io::copy(&mut File::open(path)?, &mut copy)?;
            }
            Ok(Some(copy))
        };
        Ok(Self { name: name.to_owned(), copy: copy().map_err(|error| Error::file(name, error))? })
    }

    /// The lines from the start.
    pub(crate) fn lines(&self) -> Result<Lines> {
        let path = self.copy.as_ref().map_or(&*self.name, NamedTempFile::path);
        let file = Arc::new(File::open(path).map_err(|error| Error::file(&self.name, error))?);
        let mut decoder = DecodeReaderBytesBuilder::new();
        let text = decoder.utf8_passthru(true).build(Arc::clone(&file));
        Ok(Lines {
            name: self.name.clone(),
            file,
            input: BufReader::with_capacity(BUFFER_BYTES, Box::new(text)),
            line: Vec::new(),
            number: 0,
            after_return: false,
        })
    }
}

pub(crate) struct Lines {
    name: PathBuf,
    file: Arc<File>,
    input: BufReader<Box<dyn Read + Send>>,
    line: Vec<u8>,
    number: u64,
    /// The last line ended in `\r`, so a `\n` that comes next belongs to it.
    after_return: bool,
}

impl Lines {
    /// The next line that is not blank, trimmed.
    pub(crate) fn next(&mut self) -> Result<Option<&[u8]>> {
        while self.read_line().map_err(|error| self.error(error))? {
            if !trim(&self.line).is_empty() {
                return Ok(Some(trim(&self.line)));
            }
        }
        Ok(None)
    }

    /// The number of the line that was given last, from 1.
    pub(crate) fn number(&self) -> u64 {
        self.number
    }

    /// How many bytes have been read, and of how many.
    pub(crate) fn progress(&self) -> (u64, u64) {
        let size = self.file.metadata().map_or(0, |metadata| metadata.len());
        ((&*self.file).stream_position().unwrap_or(0), size)
    }

    pub(crate) fn error(&self, cause: impl ToString) -> Error {
        Error::file(&self.name, cause)
    }

    fn read_line(&mut self) -> io::Result<bool> {
        self.line.clear();
        if std::mem::take(&mut self.after_return) && self.input.fill_buf()?.starts_with(b"\n") {
            self.input.consume(1);
        }
        while self.line.len() <= MAX_LINE_MIB << 20 {
            let bytes = self.input.fill_buf()?;
            if bytes.is_empty() {
                self.number += u64::from(!self.line.is_empty());
                return Ok(!self.line.is_empty());
            }
            let end = memchr::memchr2(b'\n', b'\r', bytes);
            self.line.extend_from_slice(&bytes[..end.unwrap_or(bytes.len())]);
            self.after_return = end.is_some_and(|end| bytes[end] == b'\r');
            let used = end.map_or(bytes.len(), |end| end + 1);
            self.input.consume(used);
            if end.is_some() {
                self.number += 1;
                return Ok(true);
            }
        }
        let number = self.number + 1;
        Err(io::Error::other(format!("line {number} is over the limit of {MAX_LINE_MIB} MiB")))
    }
}

/// Trims white space, byte-order marks, and the character with which DOS ends a file.
fn trim(mut line: &[u8]) -> &[u8] {
    while let Some(rest) = line.strip_prefix("\u{feff}".as_bytes()) {
        line = rest;
    }
    line.strip_suffix(b"\x1a").unwrap_or(line).trim_ascii()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(bytes: &[u8]) -> Result<Vec<(u64, String)>> {
        let file = NamedTempFile::new().unwrap();
        std::fs::write(&file, bytes).unwrap();
        let mut lines = Source::open(file.path())?.lines()?;
        let mut all = Vec::new();
        while let Some(line) = lines.next()? {
            let text = String::from_utf8(line.to_vec()).unwrap();
            all.push((lines.number(), text));
        }
        Ok(all)
    }

    #[test]
    fn line_ends_marks_and_utf_16_change_nothing() {
        let expected = vec![(1, "é".to_owned()), (3, "云 b".to_owned())];
        for text in ["é\n\n云 b\n", "\u{feff}é\r\n\r\n云 b\r\n\x1a", "é \r\r 云 b"] {
            assert_eq!(read(text.as_bytes()).unwrap(), expected, "{text:?}");
        }
        let wide = "\u{feff}é\r\n\r\n云 b\r\n".encode_utf16().flat_map(u16::to_le_bytes);
        assert_eq!(read(&wide.collect::<Vec<_>>()).unwrap(), expected);
    }

    #[test]
    fn an_endless_line_is_refused() {
        let error = read(&vec![b'x'; 33 << 20]).unwrap_err();
        assert!(error.to_string().ends_with("line 1 is over the limit of 32 MiB"), "{error}");
    }
}
