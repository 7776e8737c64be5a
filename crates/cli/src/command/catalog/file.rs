//! Reads a catalog's file.

use std::fs::File;
use std::io::{self, Read};
use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Context, ensure};
use subledger_domain::{Catalog, Refusal, Reply};

use crate::output;

/// Room for the largest catalog, with comments, in UTF-16.
const MAX_FILE_MIB: u64 = 8;

#[derive(clap::Args)]
pub(crate) struct FileArgs {
    /// The catalog in TOML or JSON, or "-" for standard input
    pub(crate) file: PathBuf,

    /// The file's encoding, such as windows-1252 or gb18030 [default: from its content]
    #[arg(long, value_name = "LABEL")]
    pub(crate) encoding: Option<String>,
}

impl FileArgs {
    /// Fails if the file cannot be read, and gives a refusal if it is not a valid catalog.
    pub(crate) fn read(&self) -> anyhow::Result<Result<Catalog, Refusal>> {
        let name = self.file.display();
        let text = self.text().with_context(|| format!("cannot read {name}"))?;
        // No TOML document starts with a brace. The name picks the right words for a bad start.
        let is_json = text.trim_start().starts_with('{')
            || self.file.extension().is_some_and(|it| it.eq_ignore_ascii_case("json"));
        let catalog = if is_json { Catalog::from_json(&text) } else { Catalog::from_toml(&text) };
        Ok(catalog.map_err(|refusal| Refusal::new(refusal.code, format!("{name}: {refusal}"))))
    }

    fn text(&self) -> anyhow::Result<String> {
        let input: Box<dyn Read> = match self.file.to_str() {
            Some("-") => Box::new(io::stdin()),
            _ => Box::new(File::open(&self.file)?),
        };
        let (mut bytes, limit) = (Vec::new(), MAX_FILE_MIB << 20);
        let size = input.take(limit + 1).read_to_end(&mut bytes)?;
        ensure!(size as u64 <= limit, "a catalog's file may have {MAX_FILE_MIB} MiB at most");
        Ok(subledger_intake::text(&bytes, self.encoding.as_deref())?)
    }
}

pub(super) fn refuse(refusal: Refusal, as_json: bool) -> anyhow::Result<ExitCode> {
    if as_json {
        output::print_json(&Reply { id: None, result: Err(refusal) })?;
    } else {
        output::note(output::safe_lines(&format!("refused ({}): {refusal}", refusal.code)));
    }
    Ok(crate::verdict(false))
}
