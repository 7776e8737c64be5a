//! The reports of usage behind a charge.

use sqlx::PgConnection;
use subledger_domain::{CountedReport, Event, EventKind, Name, UnitsCharged};
use subledger_store::Error;

use crate::events::{self, EventFilter};
use crate::{Page, Paging, accounts};

/// Each may hold 1,000 reports.
const EVENTS_PER_READ: u32 = 50;

/// An event's number, and a place among the reports that it has counted.
pub type ReportPlace = (u64, usize);

/// In the order in which they came. `None` unless event `seq` charges counted units.
pub async fn behind(
    connection: &mut PgConnection,
    account: &Name,
    seq: u64,
    paging: &Paging<ReportPlace>,
) -> Result<Option<Page<CountedReport, ReportPlace>>, Error> {
    let found = accounts::find(connection, account).await?;
    let zone = found.as_ref().and_then(|it| it.head()).map(|head| head.zone);
    let event = events::find(connection, account, seq).await?.map(|it| it.record.event);
    let (Some(zone), Some(Event::UnitsCharged(charge))) = (zone, event) else { return Ok(None) };
    let UnitsCharged { spec, from, until, first_seq, .. } = charge;

    let filter = EventFilter { kinds: vec![EventKind::UsageRecorded], ..EventFilter::default() };
    let first = paging.after.map_or(first_seq, |(after, _)| after.clamp(first_seq, seq));
    let (mut after, mut reports) = (Some(first as i64 - 1), Vec::new());
    while after.is_some_and(|it| it < seq as i64) && reports.len() < paging.rows() as usize {
        let next = Paging { after, limit: EVENTS_PER_READ };
        let page = events::list(connection, account, &filter, &next).await?;
        for record in page.items.iter().map(|it| &it.record).filter(|it| it.seq < seq) {
            let placed = (0..).map(|place| (record.seq, place)).zip(record.reports(zone));
            reports.extend(placed.filter(|(place, it)| {
                Some(*place) > paging.after
                    && it.plan == spec.plan
                    && (from..until).contains(&it.occurred_at)
            }));
        }
        after = page.next_cursor.map(|cursor| cursor.0);
    }
    Ok(Some(paging.page(reports, |(place, _)| *place).shown(|(_, report)| report.clone())))
}
