//! A what-if for a person: every plan, and the accounts that change most.

use std::fmt::Display;
use std::io;

use subledger_audit::{AccountDifference, Comparison, WhatIf};

use crate::output::{Safe, Table, count};

pub(super) struct Highlights {
    limit: usize,
    /// Largest change first.
    accounts: Vec<AccountDifference>,
    refusals: Vec<String>,
}

impl Highlights {
    pub(super) fn new(limit: usize) -> Self {
        Self { limit, accounts: Vec::new(), refusals: Vec::new() }
    }

    pub(super) fn add(&mut self, account: AccountDifference) -> io::Result<()> {
        for refused in account.refused.iter().take(self.limit - self.refusals.len()) {
            let (name, seq, kind, error) =
                (&account.account, refused.seq, refused.kind, &refused.error);
            self.refusals.push(format!("{name} #{seq} {kind} ({}): {error}", error.code));
        }
        let size = |account: &AccountDifference| account.net.difference.abs();
        let place = self.accounts.partition_point(|other| size(other) >= size(&account));
        self.accounts.insert(place, account);
        self.accounts.truncate(self.limit);
        Ok(())
    }

    pub(super) fn describe(&self, summary: &WhatIf) -> String {
        let WhatIf { accounts_run, accounts_changed, refused_count, currency, .. } = *summary;
        let mut parts = vec![format!(
            "Under this catalog {}, {accounts_changed} of {} would have fared differently.\n\
             Amounts are charges less refunds, in {currency}. Nothing was stored.",
            Safe(&summary.catalog),
            count(accounts_run, "account"),
        )];

        let mut plans = table("Plan");
        summary.plans.iter().for_each(|(plan, amounts)| row(&mut plans, plan, amounts));
        row(&mut plans, &"All plans", &summary.net);
        parts.push(plans.to_string());

        if !self.accounts.is_empty() {
            let mut accounts = table("Account");
            self.accounts.iter().for_each(|one| row(&mut accounts, &one.account, &one.net));
            parts.push(format!("{accounts}{}", more(accounts_changed, self.accounts.len())));
        }
        if refused_count > 0 {
            let lines: String =
                self.refusals.iter().map(|it| format!("\n  {}", Safe(it))).collect();
            let (all, more) =
                (count(refused_count, "command"), more(refused_count, self.refusals.len()));
            parts.push(format!("{all} would have been refused:{lines}{more}"));
        }
        parts.join("\n\n")
    }
}

fn table(title: &str) -> Table {
    Table::new(&[title, ">Recorded", ">What if", ">Difference"])
}

fn row(table: &mut Table, name: &dyn Display, amounts: &Comparison) {
    let Comparison { recorded, what_if, difference } = amounts;
    let sign = if *difference > 0.into() { "+" } else { "" };
    table.row(&[name, recorded, what_if, &format_args!("{sign}{difference}")]);
}

fn more(all: u64, listed: usize) -> String {
    match all - listed as u64 {
        0 => String::new(),
        more => format!("\n... and {more} more; see --top and --json"),
    }
}
