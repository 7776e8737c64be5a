//! What a dry run adds up to.

use indicatif::HumanCount;
use subledger_ledger::{EventTotal, EventTotals};

use crate::output::Table;

pub(super) fn describe(EventTotals(currencies): &EventTotals) -> String {
    let titles = ["Currency", "Event", ">Count", ">Charged", ">Refunded", ">Change of balances"];
    let mut table = Table::new(&titles);
    for (currency, kinds) in currencies {
        let all = kinds.values().copied().reduce(EventTotal::plus).unwrap_or_default();
        let rows = kinds.iter().map(|(kind, total)| (kind.as_str(), *total));
        for (kind, total) in rows.chain([("all", all)]) {
            let EventTotal { count, charged, refunded, balance_change } = total;
            table.row(&[currency, &kind, &HumanCount(count), &charged, &refunded, &balance_change]);
        }
    }
    match table.is_empty() {
        true => "Nothing was stored, and applying the file would store no event.".into(),
        false => format!("Nothing was stored. Applying the file would append:\n\n{table}"),
    }
}
