//! The journal and the bills are folded from the log by separate code, so each checks the other.

use rust_decimal::Decimal;
use subledger_domain::{Days, calendar::months_on};
use subledger_reports::journal::{Selection, TrialBalance, trial_balance};
use subledger_reports::{Basis, BillQuery, CostQuery, Scope, Source, bill, costs};
use subledger_simulator::Size;
use subledger_store::Store;

use super::histories::{decade, life, months, simulated};
use crate::support::block_on;

/// Debits less credits, of the accounts whose names start in one of these ways.
fn sum(books: &TrialBalance, starts: &[&str]) -> Decimal {
    let rows = books.currencies.iter().flat_map(|currency| &currency.accounts);
    let wanted = rows.filter(|row| starts.iter().any(|start| row.account.starts_with(start)));
    wanted.map(|row| row.debit - row.credit).sum()
}

#[test]
fn bills_costs_the_journal_and_the_balance_agree_at_the_end_of_every_month() {
    let (ledger, book) = simulated(9, Size { commands: 600, accounts: 4, years: 1 });
    block_on(async {
        let store = Store::connect(ledger.url()).await.unwrap();
        let mut snapshot = store.snapshot().await.unwrap();
        let source = &mut Source::Database(&mut snapshot);
        for account in book.accounts() {
            let (name, days) = (account.name(), decade(life(&book, account)));
            let query = CostQuery::new(Scope::Account(name.clone()), days);
            let original = costs(source, &query).await.unwrap().rows;
            let [mut cost, mut cash, mut coupons, mut closing, mut earned] = [Decimal::ZERO; 5];
            for month in months(days) {
                let query = BillQuery { members: false, ..BillQuery::new(name.clone(), month) };
                let bill = bill(source, &query).await.unwrap();
                let (balance, total) = (&bill.balances[0], &bill.totals[0].amounts);
                cost += total.cost();
                cash += balance.topped_up - balance.withdrawn + total.external;
                coupons += total.coupon - total.coupon_returned;
                closing = balance.closing;

                let through = Some(month.days().last.to_string().parse().unwrap());
                let selection =
                    Selection { account: Some(name.clone()), without_members: true, through };
                let books = trial_balance(&store, &selection, chrono::Utc::now()).await.unwrap();
                let customer = sum(&books, &["assets:receivables", "liabilities:customer"]);
                // What an import defers was sold elsewhere, and stands against equity.
                let sold = sum(&books, &["revenue:", "liabilities:deferred", "equity:"]);
                let in_journal =
                    [-sold, sum(&books, &["assets:cash"]), sum(&books, &["expenses:"]), -customer];
                assert_eq!(in_journal, [cost, cash, coupons, closing], "{name} in {month}");
                let so_far = original.iter().filter(|row| row.period <= month.days().last);
                assert_eq!(so_far.map(|row| row.cost).sum::<Decimal>(), cost);
                earned = -sum(&books, &["revenue:"]);
            }
            assert_eq!(closing, account.head().unwrap().balance);
            // Late usage may be amortised to days before the account's first month.
            let first = months_on(days.first, -3, 1);
            let query =
                CostQuery { basis: Basis::Amortised, days: Days { first, ..days }, ..query };
            let amortised = costs(source, &query).await.unwrap().totals;
            assert_eq!(amortised.iter().map(|total| total.cost).sum::<Decimal>(), earned, "{name}");
        }
    });
}
