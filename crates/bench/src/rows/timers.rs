//! A server starts on a ledger whose timers are all due, while customers go on sending commands.

use std::cell::Cell;
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
use chrono::{DateTime, DurationRound, TimeDelta, Utc};

use crate::baseline;
use crate::http::load;
use crate::ledger::Ledger;
use crate::report::{Figure, Report, percentile};
use crate::rig::Rig;
use crate::workload::{Mix, command, names, openings};

/// The customers' load: about 350 commands a second, on accounts that have no timer due.
const CONNECTIONS: usize = 8;
const PAUSE: Duration = Duration::from_millis(20);
const CUSTOMERS: usize = 1_000;

const POLL_INTERVAL: Duration = Duration::from_millis(50);
const MAX_WAIT: Duration = Duration::from_secs(600);

pub(crate) async fn timers(rig: &Rig, report: &mut Report) -> Result<()> {
    // A month bought 25 days ago has not expired, and was due for renewal a week before it does.
    let renewal = r#""type":"subscribe","plan":"vm.small","term":"1m","auto_renew":true"#;
    measure(rig, report, "renewals", renewal, Utc::now() - TimeDelta::days(25)).await?;
    let meter = r#""type":"start_usage","plan":"vm.small""#;
    // An hour's use is charged an hour after its end.
    let hour = TimeDelta::hours(1);
    measure(rig, report, "meters", meter, Utc::now().duration_trunc(hour)? - hour * 2).await
}

async fn measure(
    rig: &Rig,
    report: &mut Report,
    name: &str,
    purchase: &str,
    bought_at: DateTime<Utc>,
) -> Result<()> {
    let (owners, customers) = (names("owner", rig.options.accounts), names("customer", CUSTOMERS));
    let at = bought_at.to_rfc3339();
    let purchases = (0..rig.options.timers).map(|number| {
        let fields = format!(r#""at":"{at}",{purchase},"subscription":"vm-{number}""#);
        command(&format!("buy-{number}"), &owners[number % owners.len()], &fields)
    });
    let due = Ledger::create(rig, "due").await?;
    due.load(openings(&owners).chain(openings(&customers)).chain(purchases))?;
    sqlx::raw_sql("VACUUM ANALYZE").execute(&mut due.connect().await?).await?;

    for _ in 0..rig.options.rounds {
        let inserts = baseline::bulk_inserts(rig, report).await?;
        baseline::clear(rig).await?;
        let ledger = due.copy("scheduled").await?;
        let mut mixes = Mix::dealt(&customers, CONNECTIONS);
        let server = ledger.serve()?;

        let ended = Cell::new(None);
        let watch = async { catch_up(&ledger).await.map(|()| ended.set(Some(Instant::now()))) };
        let customers = load(&server, &mut mixes, PAUSE, || ended.get().is_none());
        let ((), busy) = tokio::try_join!(watch, customers)?;
        let ended = ended.get().expect("the watch has ended");
        let events = ledger.number("SELECT count(*) FROM events WHERE command_id IS NULL").await?;
        ensure!(events as usize >= rig.options.timers, "only {events} {name} ran");
        let rate = events / (ended - server.started).as_secs_f64();

        let until = Instant::now() + Duration::from_secs(rig.options.seconds as u64);
        let idle = load(&server, &mut mixes, PAUSE, || Instant::now() < until).await?;
        drop(server);
        ledger.audit_and_remove().await?;

        let (busy, idle) = (percentile(&busy, 99), percentile(&idle, 99));
        report.add(Figure::new(name, "/s"), rate);
        report.add(Figure::new(name, "× B").at_least(0.25), rate / inserts);
        report.add(Figure::new(format!("{name}, API p99 meanwhile"), "ms"), busy);
        report.add(Figure::new(format!("{name}, API p99 afterwards"), "ms"), idle);
        let figure = Figure::new(format!("{name}, API p99 meanwhile"), "× afterwards");
        report.add(figure.at_most(5.0), busy / idle);
    }
    due.remove().await
}

/// Waits until no timer is due.
async fn catch_up(ledger: &Ledger<'_>) -> Result<()> {
    let (mut connection, started) = (ledger.connect().await?, Instant::now());
    let sql = "SELECT coalesce(min(due_at) <= now(), false) FROM accounts WHERE clock = 'real'";
    while sqlx::query_scalar(sql).fetch_one(&mut connection).await? {
        ensure!(started.elapsed() < MAX_WAIT, "timers are still due after {MAX_WAIT:?}");
        tokio::time::sleep(POLL_INTERVAL).await;
    }
    Ok(())
}
