//! Each catalog's chain of versions.

use subledger_domain::{Catalogs, GENESIS, chain};

use crate::database::{Cell, differences};
use crate::finding::{Check, Finding, Findings};
use crate::log::Link;

/// Gives the versions that can be read, also those whose hash is wrong: the accounts' fees then
/// show what a changed price touches.
pub(super) fn check(links: Vec<Link>, findings: &mut Findings) -> Catalogs {
    let mut catalogs = Catalogs::default();
    for stream in links.chunk_by(|a, b| a.stream == b.stream) {
        let mut previous = GENESIS;
        for (link, version) in stream.iter().zip(1_u32..) {
            let mut report = |check, cause| {
                findings.add(Finding::in_catalog(&link.stream, version.into(), check, cause));
            };
            if chain(&previous, link.payload.as_bytes()) != link.hash {
                report(Check::Log, "its hash does not follow from its bytes and the chain".into());
            }
            previous = link.hash;
            if let Some(row) = &link.row {
                let expected = [Cell::Integer(version.into())];
                differences(row, &expected).for_each(|cause| report(Check::Columns, cause));
            }
            let held = |catalogs: &Catalogs| {
                link.stream.parse().map_or(0, |name| catalogs.versions(&name).len())
            };
            match catalogs.add(&link.payload) {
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
