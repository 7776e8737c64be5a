//! The zone's offsets and the currency's places. The log holds those that it was priced with, and
//! they change only when someone asks for it.

use chrono::{DateTime, Datelike, NaiveDate, Utc};

use super::{Catalog, CatalogVersion};
use crate::calendar::{Offsets, iana};
use crate::{Currency, Name, Refusal, Time, Zone};

stored! {
    /// What a catalog takes from public standards.
    ReferenceData {
        /// The version of the catalog that brought it.
        version: u32,
        /// The release of the IANA time zone database, such as `2026f`.
        zone_data: Name,
        offsets: Offsets,
        /// Of the currency's minor unit, by ISO 4217.
        places: u8,
    }
}

impl ReferenceData {
    /// What this binary has for `catalog`.
    pub(super) fn newest(catalog: &Catalog, version: u32) -> Result<Self, Refusal> {
        let Catalog { zone, currency, .. } = catalog;
        let Some((_, offsets)) = iana::find(zone.name()) else {
            refuse!(Invalid, "`catalog`: zone: IANA {} has no {zone}", iana::release());
        };
        let places = Currency::newest(currency.code()).unwrap_or(*currency).places() as u8;
        Ok(Self { version, zone_data: Name::own(iana::release()), offsets, places })
    }

    /// Whether it says something else than `held`, and is not older.
    pub(super) fn supersedes(&self, held: &Self) -> bool {
        self.zone_data >= held.zone_data
            && (self.offsets, self.places) != (held.offsets, held.places)
    }

    /// What an account keeps of it at `time`: nothing that it does reaches back a year.
    pub(crate) fn for_account(&self, time: Time) -> Result<Self, Refusal> {
        let since = NaiveDate::from_yo_opt(time.date().year() - 1, 1).unwrap_or_default();
        Ok(Self { offsets: self.offsets.since(since).map_err(Refusal::invalid)?, ..self.clone() })
    }

    pub fn apply(&self, zone: Zone, currency: Currency) -> (Zone, Currency) {
        (zone.with_offsets(self.offsets), currency.with_places(self.places))
    }
}

/// What this binary's data would change for a catalog from `now` on, in a sentence.
pub(super) fn update_due(
    latest: &CatalogVersion,
    held: Option<&ReferenceData>,
    now: DateTime<Utc>,
) -> Option<String> {
    let Catalog { name, zone, currency, .. } = &latest.catalog;
    let newest = ReferenceData::newest(&latest.catalog, latest.version).ok()?;
    if held.is_some_and(|held| !newest.supersedes(held)) {
        return None;
    }
    let ReferenceData { zone_data, offsets, places, .. } = newest;
    let of_zone = (zone.first_difference(offsets, now))
        .map(|from| format!("IANA {zone_data} gives {zone} other offsets from {}", from.date()));
    let of_currency = (currency.places() != u32::from(places))
        .then(|| format!("ISO 4217 gives {currency} {places} places"));
    let causes: Vec<_> = of_zone.into_iter().chain(of_currency).collect();
    (!causes.is_empty())
        .then(|| format!("catalog {name} has old reference data: {}", causes.join(", and ")))
}
