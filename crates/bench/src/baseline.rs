//! What plain PostgreSQL does in a second, on the simplest table that could hold events.

use std::process::Stdio;
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use futures_util::future::try_join_all;

use crate::report::{Figure, Report};
use crate::rig::{Rig, output_of};
use crate::rows::CONNECTIONS;

const DATABASE: &str = "baseline";
const TABLE: &str = "CREATE TABLE log (
    id bigserial PRIMARY KEY, stream text NOT NULL, version bigint NOT NULL, payload json NOT NULL,
    UNIQUE (stream, version))";
const BULK_CLIENTS: usize = 4;
const ROWS_PER_INSERT: usize = 1_000;

/// A: one `INSERT` a transaction, from pgbench.
pub(crate) async fn single_inserts(rig: &Rig, report: &mut Report) -> Result<f64> {
    create_table(rig).await?;
    let script = [
        format!("\\set stream random(1, {})", rig.options.accounts),
        "\\set turn :turn + 1".into(),
        format!("\\set version :turn * {CONNECTIONS} + :client_id"),
        "INSERT INTO log (stream, version, payload) VALUES (:stream, :version, :payload)".into(),
    ];
    let output = output_of(
        rig.tool("pgbench")
            .args(["--no-vacuum", "--protocol=prepared", "--define=turn=0"])
            .arg(format!("--define=payload={}", payload()))
            .arg(format!("--client={CONNECTIONS}"))
            .arg(format!("--time={}", rig.options.seconds))
            .arg("--file")
            .arg(rig.write("insert.sql", script.into_iter())?)
            .arg(rig.url(DATABASE)),
    )?;
    let rate = output.split("tps = ").nth(1).and_then(|rest| rest.split(' ').next());
    let rate = rate.context("pgbench printed no rate")?.parse()?;
    report.add(Figure::new("A: one INSERT a transaction", "/s"), rate);
    Ok(rate)
}

/// B: many rows to an `INSERT`, through `unnest`.
pub(crate) async fn bulk_inserts(rig: &Rig, report: &mut Report) -> Result<f64> {
    create_table(rig).await?;
    let (started, length) = (Instant::now(), Duration::from_secs(rig.options.seconds as u64));
    let client = async |client: usize| -> Result<usize> {
        let mut connection = rig.connect(DATABASE).await?;
        let (payloads, mut rows) = (vec![payload(); ROWS_PER_INSERT], 0);
        while started.elapsed() < length {
            let numbers = (rows..rows + ROWS_PER_INSERT).map(|row| row * BULK_CLIENTS + client);
            let stream = |number: usize| (number * 7_919 % rig.options.accounts).to_string();
            let (streams, versions): (Vec<_>, Vec<_>) =
                numbers.map(|number| (stream(number), number as i64)).unzip();
            let insert = sqlx::query(
                "INSERT INTO log (stream, version, payload)
                 SELECT * FROM unnest($1::text[], $2::bigint[], $3::text[]::json[])",
            );
            insert.bind(streams).bind(versions).bind(&payloads).execute(&mut connection).await?;
            rows += ROWS_PER_INSERT;
        }
        Ok(rows)
    };
    let rows: usize = try_join_all((0..BULK_CLIENTS).map(client)).await?.into_iter().sum();
    let rate = rows as f64 / started.elapsed().as_secs_f64();
    report.add(Figure::new("B: 1,000 rows an INSERT", "/s"), rate);
    Ok(rate)
}

/// C: the rows that [`bulk_inserts`] left, copied out in order.
pub(crate) async fn ordered_copy(rig: &Rig, report: &mut Report) -> Result<f64> {
    let mut connection = rig.connect(DATABASE).await?;
    sqlx::raw_sql("VACUUM ANALYZE log").execute(&mut connection).await?;
    let count = sqlx::query_scalar("SELECT count(*) FROM log");
    let rows: i64 = count.fetch_one(&mut connection).await?;
    let copy = "COPY (SELECT * FROM log ORDER BY stream, version) TO STDOUT (FORMAT binary)";
    let started = Instant::now();
    output_of(rig.tool("psql").args(["-Xc", copy, &rig.url(DATABASE)]).stdout(Stdio::null()))?;
    let rate = rows as f64 / started.elapsed().as_secs_f64();
    report.add(Figure::new("C: ordered binary COPY out", "/s"), rate);
    Ok(rate)
}

/// Drops the table, so that no vacuum of it runs beside what is measured next.
pub(crate) async fn clear(rig: &Rig) -> Result<()> {
    rig.remove(DATABASE).await
}

async fn create_table(rig: &Rig) -> Result<()> {
    rig.create(DATABASE, "template0").await?;
    sqlx::raw_sql(TABLE).execute(&mut rig.connect(DATABASE).await?).await?;
    Ok(())
}

/// 300 bytes of JSON.
fn payload() -> String {
    let fields: Vec<_> = (0..10).map(|n| format!(r#""field_{n}":"2025-03-18T18:4{n}""#)).collect();
    format!("{:300}", format!("{{{}}}", fields.join(",")))
}
