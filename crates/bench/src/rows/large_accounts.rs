//! Commands on a new account and on very large ones, in turns.

use std::iter;

use anyhow::Result;

use crate::http::Client;
use crate::ledger::Ledger;
use crate::report::{Figure, Report, percentile};
use crate::rig::Rig;
use crate::workload::{Mix, TOP_UP, command, openings};

const REQUESTS: usize = 300;
const PROCESSES: usize = 15;

pub(crate) async fn large_accounts(rig: &Rig, report: &mut Report) -> Result<()> {
    let (events, subscriptions) = (rig.options.account_events, rig.options.account_subscriptions);
    let accounts = ["new", "long", "wide"].map(String::from);
    let history = (0..events).map(|number| command(&format!("pay-{number}"), "long", TOP_UP));
    let purchases = (0..subscriptions).map(|number| {
        let fields = r#""type":"subscribe","plan":"vm.small","term":"1m""#;
        let fields = format!(r#"{fields},"subscription":"old-{number}""#);
        command(&format!("buy-{number}"), "wide", &fields)
    });
    let ledger = Ledger::create(rig, "large").await?;
    ledger.load(openings(&accounts).chain(history).chain(purchases))?;
    sqlx::raw_sql("VACUUM ANALYZE").execute(&mut ledger.connect().await?).await?;

    let mut mixes = accounts.map(|account| Mix::new("new", [account]));
    let mut add = |way: &str, latencies: [Vec<f64>; 3]| {
        let [new, long, wide] = latencies.map(|latencies| percentile(&latencies, 50));
        report.add(Figure::new(format!("{way}, a new account"), "ms"), new);
        for (size, latency) in
            [(format!("{events} events"), long), (format!("{subscriptions} subscriptions"), wide)]
        {
            report.add(Figure::new(format!("{way}, {size}"), "× new").at_most(1.5), latency / new);
        }
    };
    for _ in 0..rig.options.rounds {
        let server = ledger.serve()?;
        let mut client = Client::connect(&server).await?;
        let mut latencies = <[Vec<f64>; 3]>::default();
        for place in (0..3).cycle().take(3 * REQUESTS) {
            latencies[place].push(client.send(&mixes[place].command()).await?);
        }
        drop((client, server));
        add("one request", latencies);

        // A new process has nothing in its cache.
        let mut latencies = <[Vec<f64>; 3]>::default();
        for place in (0..3).cycle().take(3 * PROCESSES) {
            latencies[place].push(ledger.load(iter::once(mixes[place].command()))?.seconds * 1e3);
        }
        add("apply of one line", latencies);
    }
    ledger.audit_and_remove().await
}
