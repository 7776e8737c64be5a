//! A version holds from its date, unless it is replaced or someone has asked to cancel it.

use std::collections::{BTreeMap, HashMap};

use chrono::{DateTime, Utc};
use subledger_domain::{Accepted, Book, Catalog, CatalogChange, Name, Publish, Rules};

use super::Verdict;
use crate::Step;

/// For each catalog, what holds from when on.
#[derive(Default)]
pub(super) struct Schedule(HashMap<Name, BTreeMap<DateTime<Utc>, Catalog>>);

impl Schedule {
    pub fn check(&mut self, step: &Step, book: &Book) -> Verdict {
        let (Some(publish), Ok(Accepted::Catalog { duplicate: false, .. })) =
            (step.publication(), &step.reply.result)
        else {
            return Ok(());
        };
        self.note(publish, step)?;
        let has_data = book.catalogs().reference_data(publish.catalog()).next().is_some();
        let is_first = book.catalogs().versions(publish.catalog()).len() == 1;
        ensure!(has_data || !is_first || step.rules == Rules::V1, "it records no zone offsets");
        for (from, expected) in &self.0[publish.catalog()] {
            let found = book.catalogs().at(publish.catalog(), *from).map(|it| &it.catalog);
            ensure!(found == Some(expected), "the version from {from} no longer holds");
        }
        Ok(())
    }

    fn note(&mut self, publish: &Publish, step: &Step) -> Verdict {
        let versions = self.0.entry(publish.catalog().clone()).or_default();
        let CatalogChange::Prices { catalog, cancel_later } = &publish.change else {
            return Ok(());
        };
        let Some((_, last)) = versions.last_key_value() else {
            versions.insert(DateTime::UNIX_EPOCH, (**catalog).clone());
            return Ok(());
        };
        let keeps_hourly = (last.plans.iter())
            .all(|(name, old)| old.hourly.is_none() || catalog.plans[name].hourly.is_some());
        ensure!(keeps_hourly || step.rules == Rules::V1, "it takes an hourly price away");

        let at = publish.at.and_then(|at| at.resolve(catalog.zone).ok());
        let at = at.map_or(step.now, |at| at.utc());
        if *cancel_later || step.rules == Rules::V1 {
            versions.retain(|from, _| *from < at);
        }
        versions.insert(at, (**catalog).clone());
        Ok(())
    }
}
