//! What accounts were called at the end of a walk, so that a new name rewrites no old month.

use std::collections::HashMap;

use subledger_domain::{Event, EventKind, Name, Record, Text};

use super::{Stream, Visitor};
use crate::Error;

/// Of the accounts that had been opened.
#[derive(Default)]
pub(crate) struct Names(HashMap<Name, Option<Text>>);

impl Names {
    pub const KINDS: [EventKind; 2] = [EventKind::AccountOpened, EventKind::AccountUpdated];

    pub fn was_open(&self, account: &Name) -> bool {
        self.0.contains_key(account)
    }

    pub fn of(&self, account: &Name) -> Option<&Text> {
        self.0.get(account)?.as_ref()
    }
}

impl Visitor for Names {
    fn begin(&mut self, _: &Stream) {}

    fn record(&mut self, record: &Record) -> Result<(), Error> {
        if let Event::AccountOpened(opened) = &record.event {
            self.0.insert(record.account.clone(), opened.name.clone());
        } else if let Event::AccountUpdated(updated) = &record.event
            && updated.name.is_some()
        {
            self.0.insert(record.account.clone(), updated.name.clone());
        }
        Ok(())
    }

    fn end(&mut self) -> Result<(), Error> {
        Ok(())
    }
}
