//! Reads an export. A damaged line is a finding; a file without its last line is refused.

use std::collections::BTreeSet;
use std::sync::Arc;

use serde::Deserialize;
use serde_json::value::RawValue;
use subledger_domain::Name;

use super::{Counts, EXPORT, Header, Lines, Source};
use crate::error::Result;
use crate::finding::{Check, Finding, Findings};
use crate::log::{Link, Log, Piece, StreamName};

pub(crate) struct Export {
    source: Arc<Source>,
    lines: Lines,
    catalogs: Vec<Link>,
    /// The next event, read ahead.
    next: Option<Link>,
    account: Option<StreamName>,
    counts: Counts,
    findings: Findings,
}

enum Line {
    Catalog(Link),
    Event(Link),
    End(Counts),
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Fields<'a> {
    catalog: Option<StreamName>,
    account: Option<StreamName>,
    hash: Option<&'a str>,
    #[serde(borrow)]
    record: Option<&'a RawValue>,
    text: Option<String>,
    end: Option<Counts>,
}

impl Export {
    pub(crate) fn open(source: Arc<Source>) -> Result<Self> {
        let mut lines = source.lines()?;
        Header::read(&mut lines, EXPORT)?;
        let mut export = Self {
            source,
            lines,
            catalogs: Vec::new(),
            next: None,
            account: None,
            counts: Counts::default(),
            findings: Findings::default(),
        };
        export.next = export.read_event()?;
        Ok(export)
    }

    pub(crate) fn next_event(&mut self) -> Result<Option<Link>> {
        let Some(link) = self.next.take() else { return Ok(None) };
        self.next = self.read_event()?;
        Ok(Some(link))
    }

    fn read_event(&mut self) -> Result<Option<Link>> {
        while let Some(line) = self.lines.next()? {
            match parse(line) {
                Ok(Line::Event(link)) => {
                    if self.account.as_ref() != Some(&link.stream) {
                        self.account = Some(link.stream.clone());
                        self.counts.accounts += 1;
                    }
                    self.counts.events += 1;
                    return Ok(Some(link));
                }
                Ok(Line::Catalog(link)) if self.account.is_none() => {
                    self.counts.catalog_versions += 1;
                    self.catalogs.push(link);
                }
                Ok(Line::Catalog(_)) => self.report("a catalog stands among the accounts"),
                Ok(Line::End(stated)) => return self.end(stated).map(|()| None),
                Err(cause) => self.report(&format!("it cannot be read: {cause}")),
            }
        }
        let number = self.lines.number();
        Err(self.lines.error(format!(
            "the export is cut short: it stops at line {number}, without its closing line; \
             copy or export it again"
        )))
    }

    fn end(&mut self, stated: Counts) -> Result<()> {
        if stated != self.counts {
            self.report(&format!("the export had {stated}, but the file has {}", self.counts));
        }
        if self.lines.next()?.is_some() {
            let number = self.lines.number();
            return Err(self.lines.error(format!("line {number} follows the closing line")));
        }
        Ok(())
    }

    fn report(&mut self, cause: &str) {
        let number = self.lines.number();
        self.findings.add(Finding::new(Check::File, format!("line {number}: {cause}")));
    }
}

fn parse(line: &[u8]) -> Result<Line, String> {
    let line = str::from_utf8(line).map_err(|_| "it is not UTF-8")?;
    let fields: Fields = serde_json::from_str(line).map_err(|error| {
        let text = error.to_string();
        text.replace(" at line 1 column ", " at column ")
    })?;
    let link = |stream| -> Result<Link, &str> {
        let mut hash = [0; 32];
        hex::decode_to_slice(fields.hash.unwrap_or_default(), &mut hash)
            .map_err(|_| "its hash is not 64 hexadecimal digits")?;
        let payload = match (fields.record, fields.text) {
            (Some(record), None) => record.get().to_owned(),
            (None, Some(text)) => text,
            _ => return Err("it must hold one record"),
        };
        Ok(Link { stream, payload, hash, row: None })
    };
    match (fields.catalog, fields.account, fields.end) {
        (Some(name), None, None) => Ok(Line::Catalog(link(name)?)),
        (None, Some(name), None) => Ok(Line::Event(link(name)?)),
        (None, None, Some(counts)) => Ok(Line::End(counts)),
        _ => Err("it must name one catalog or one account".to_owned()),
    }
}

impl Log for Export {
    const HAS_PROJECTIONS: bool = false;

    fn catalogs(&mut self) -> Result<Vec<Link>> {
        Ok(std::mem::take(&mut self.catalogs))
    }

    fn next_piece(&mut self) -> Result<Option<Piece>> {
        Ok(self.next_event()?.map(Piece::Event))
    }

    fn visit(&mut self, accounts: &BTreeSet<Name>, mut visit: impl FnMut(Link)) -> Result<()> {
        let wanted: BTreeSet<&str> = accounts.iter().map(Name::as_str).collect();
        let mut again = Self::open(Arc::clone(&self.source))?;
        while let Some(link) = again.next_event()? {
            if wanted.contains(link.stream.as_str()) {
                visit(link);
            }
        }
        Ok(())
    }

    fn progress(&self) -> (u64, u64) {
        self.lines.progress()
    }

    fn take_findings(&mut self) -> Findings {
        std::mem::take(&mut self.findings)
    }
}
