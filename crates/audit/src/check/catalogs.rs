//! Each catalog's chain of versions.

use subledger_domain::{Catalogs, GENESIS, chain};

use crate::database::{Cell, differences};
use crate::finding::{Check, Finding, Findings};
use crate::log::Entry;

/// Gives the versions that can be read, also those whose hash is wrong: the accounts' fees then
/// show what a changed price touches.
pub(super) fn check(entries: Vec<Entry>, findings: &mut Findings) -> Catalogs {
    let mut catalogs = Catalogs::default();
    for stream in entries.chunk_by(|a, b| a.stream == b.stream) {
        let mut previous = GENESIS;
        for (entry, version) in stream.iter().zip(1_u32..) {
            let mut report = |check, cause| {
                findings.add(Finding::in_catalog(&entry.stream, version.into(), check, cause));
            };
            if chain(&previous, entry.payload.as_bytes()) != entry.hash {
                report(Check::Log, "its hash does not follow from its bytes and the chain".into());
            }
            previous = entry.hash;
            if let Some(row) = &entry.row {
                let expected = [Cell::Integer(version.into())];
                differences(row, &expected).for_each(|cause| report(Check::Columns, cause));
            }
            let held = |catalogs: &Catalogs| {
                entry.stream.parse().map_or(0, |name| catalogs.versions(&name).len())
            };
            match catalogs.add(&entry.payload) {
                Err(cause) => report(Check::Log, format!("it cannot be read: {cause}")),
                Ok(()) if held(&catalogs) != version as usize => {
                    report(Check::Log, "it holds another catalog or version".into());
                }
                Ok(()) => {}
            }
        }
    }
    catalogs
}
