//! A bill for people.

use std::fmt::Display;
use std::io::{self, Write};

use subledger_reports::{Amounts, Bill, Duration, SummaryRow};

use super::ledger::clock_time;
use super::{Safe, Table};

const AMOUNTS: [&str; 7] =
    [">List", ">Discount", ">Truncated", ">Due", ">Coupon", ">Returned", ">Cost"];

pub(crate) fn write(out: &mut impl Write, bill: &Bill) -> io::Result<()> {
    let members = if bill.balances.len() > 1 { " and its members" } else { "" };
    writeln!(out, "Bill of {}{members} for {}", Safe(&bill.account), bill.month)?;
    if !bill.records.is_empty() {
        writeln!(out, "\n{}", records(bill))?;
        if bill.record_count > bill.records.len() as u64 {
            let (listed, all) = (bill.records.len(), bill.record_count);
            writeln!(out, "{listed} of {all} records; --format csv gives them all")?;
        }
    }
    writeln!(out, "\n{}\n\n{}", summary(bill), balances(bill))
}

fn records(bill: &Bill) -> Table {
    let titles = ["Time", "Kind", "For", "From", ">Used"];
    let has_notes = bill.records.iter().any(|it| !it.notes().is_empty());
    let ends: &[_] = if has_notes { &[">Balance", "Note"] } else { &[">Balance"] };
    let mut table = Table::new(&[&titles[..], &AMOUNTS, ends].concat());
    for it in &bill.records {
        let what = match &it.subscription {
            Some(id) => id.to_string(),
            None if it.is_transfer() => it.transferred.abs().to_string(),
            None => it.counted().map(|(plan, _)| plan.to_string()).unwrap_or_default(),
        };
        let start = [
            clock_time(it.at),
            it.kind.to_owned(),
            owned(bill, &it.account, &what),
            it.from.map(clock_time).unwrap_or_default(),
            it.counted().map_or(Duration(it.seconds).to_string(), |(_, units)| units.to_string()),
        ];
        let amounts = if it.is_transfer() { Default::default() } else { amounts(&it.amounts) };
        let end = [it.balance.to_string(), it.notes().join("; ")];
        add_row(&mut table, &[&start[..], &amounts, &end[..ends.len()]].concat());
    }
    table
}

fn summary(bill: &Bill) -> Table {
    let mut table = Table::new(&[&[bill.by.as_str(), "Currency", ">Used"][..], &AMOUNTS].concat());
    let mut add = |label: String, it: &SummaryRow| {
        let start = [label, it.currency.to_string(), Duration(it.seconds).to_string()];
        add_row(&mut table, &[&start[..], &amounts(&it.amounts)].concat());
    };
    for row in &bill.summary {
        let key = row.key.as_deref().unwrap_or("(none)");
        add(row.account.as_ref().map_or(key.to_owned(), |it| owned(bill, it, key)), row);
    }
    bill.totals.iter().for_each(|total| add("Total".into(), total));
    table
}

fn balances(bill: &Bill) -> Table {
    let columns = bill.balance_columns();
    let moves: Vec<_> = columns.iter().map(|(title, _)| format!(">{title}")).collect();
    let moves = moves.iter().map(String::as_str).chain([">Closing"]);
    let mut table =
        Table::new(&Vec::from_iter(["Balance of", "Currency"].into_iter().chain(moves)));
    for it in &bill.balances {
        let start = [it.account.to_string(), it.currency.to_string()];
        let moves = columns.iter().map(|(_, amount)| amount(it)).chain([it.closing]);
        add_row(
            &mut table,
            &Vec::from_iter(start.into_iter().chain(moves.map(|it| it.to_string()))),
        );
    }
    table
}

/// Says whose it is, where the bill has several accounts.
fn owned(bill: &Bill, account: &impl Display, what: &str) -> String {
    if bill.balances.len() > 1 { format!("{account}: {what}") } else { what.to_owned() }
}

fn amounts(it: &Amounts) -> [String; 7] {
    let [list, discount, truncated, coupon, refunded] =
        [it.list, it.discount, it.truncated, it.coupon, it.given_back()]
            .map(|amount| if amount.is_zero() { String::new() } else { amount.to_string() });
    [list, discount, truncated, it.due.to_string(), coupon, refunded, it.cost().to_string()]
}

pub(crate) fn add_row(table: &mut Table, cells: &[String]) {
    table.row(&cells.iter().map(|cell| cell as &dyn Display).collect::<Vec<_>>());
}
