//! Opens the file of commands.

use std::fs::File;
use std::io::{self, Read};
use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use anyhow::Context;
use subledger_intake::{Commands, DateOrder, DecimalMark, Format, Options};

#[derive(clap::Args)]
pub(super) struct SourceArgs {
    /// The commands, or "-" for standard input
    file: PathBuf,

    /// The file's layout [default: from its content]
    #[arg(long, value_name = "jsonl|json|csv|xlsx")]
    format: Option<Format>,

    /// The file's encoding, such as windows-1252 or gb18030 [default: from its content]
    #[arg(long, value_name = "LABEL")]
    encoding: Option<String>,

    /// In a table, whether 03/04/2024 has the day or the month first
    #[arg(long, value_name = "dmy|mdy")]
    date_order: Option<DateOrder>,

    /// In a table, the mark before decimals: 1,250.50 or 1.250,50
    #[arg(long, value_name = "point|comma")]
    decimal: Option<DecimalMark>,

    /// In CSV, the character between cells, or "tab" [default: as in the header]
    #[arg(long, value_name = "CHAR", value_parser = delimiter)]
    delimiter: Option<char>,

    /// In a workbook, the sheet to read [default: the one that has a header]
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
}

fn delimiter(text: &str) -> Result<char, &'static str> {
    match text {
        "tab" | "\\t" => Ok('\t'),
        _ => text.parse().map_err(|_| "expected one character, or tab"),
    }
}

impl SourceArgs {
    /// Blocks until the file's format is clear.
    pub(super) fn open(self) -> anyhow::Result<(Commands, Arc<FileProgress>)> {
        let Self { file, format, encoding, date_order, decimal, delimiter, sheet } = self;
        let options = Options { format, encoding, date_order, decimal, delimiter, sheet };
        if file.as_os_str() == "-" {
            let commands = subledger_intake::commands(Box::new(io::stdin()), &options)?;
            return Ok((commands, Arc::default()));
        }
        let opened =
            File::open(&file).with_context(|| format!("cannot open {}", file.display()))?;
        let file_progress = Arc::new(FileProgress {
            size_bytes: opened.metadata()?.len(),
            ..FileProgress::default()
        });
        let input = Box::new(CountingReader(opened, file_progress.clone()));
        let commands = subledger_intake::commands(input, &options);
        Ok((commands.with_context(|| file.display().to_string())?, file_progress))
    }
}

/// How long the file is, for the progress bar.
#[derive(Default)]
pub(super) struct FileProgress {
    size_bytes: u64,
    read_bytes: AtomicU64,
    read_lines: AtomicU64,
}

impl FileProgress {
    /// Estimated from the part that was read. 0 for a pipe.
    pub(super) fn lines(&self) -> u64 {
        let scaled = self.read_lines.load(Relaxed).saturating_mul(self.size_bytes);
        scaled.checked_div(self.read_bytes.load(Relaxed)).unwrap_or(0)
    }
}

struct CountingReader(File, Arc<FileProgress>);

impl Read for CountingReader {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.0.read(buffer)?;
        let lines = buffer[..count].iter().filter(|&&byte| byte == b'\n').count();
        self.1.read_bytes.fetch_add(count as u64, Relaxed);
        self.1.read_lines.fetch_add(lines as u64, Relaxed);
        Ok(count)
    }
}
