//! A ledger in a database that others use too.

use std::fs;
use std::process::Command;

use super::{open, publish, shop, top_up};
use crate::support::{Run, TestLedger, read, scratch, subledger};

/// Another application's tables, with names that the ledger uses too.
pub(super) const OTHERS: &str = "CREATE TABLE public.accounts (login text);
    CREATE TABLE public.items (account text, kind text, id text, state text);
    INSERT INTO public.accounts VALUES ('theirs');
    INSERT INTO public.items VALUES ('theirs', 'sock', '1', 'new')";

const LEDGERS: &str =
    "SELECT schemaname FROM pg_tables WHERE tablename = 'subledger_migrations' ORDER BY 1";

/// Drops the ledger's `items`, has it replayed, and asserts that `OTHERS` are as they were.
pub(super) fn assert_replay_spares_others(ledger: &TestLedger, schema: &str) {
    ledger.sql(&format!("DROP TABLE {schema}.items"));
    ledger.run(&["replay"]).succeeds();
    ledger.run(&["audit"]).succeeds();
    let rows = "SELECT login FROM public.accounts UNION ALL SELECT account FROM public.items";
    assert_eq!(ledger.sql(rows), ["theirs", "theirs"]);
    assert_eq!(ledger.sql(PUBLIC_TABLES), ["accounts", "items"]);
}

const PUBLIC_TABLES: &str =
    "SELECT tablename FROM pg_tables WHERE schemaname = 'public' ORDER BY 1";

fn with_parameter(database: &TestLedger, parameter: &str) -> TestLedger {
    TestLedger::at(&format!("{}&{parameter}", database.url()))
}

fn on_path(database: &TestLedger, path: &str) -> TestLedger {
    with_parameter(database, &format!("options=-csearch_path%3D{path}"))
}

#[test]
fn a_command_that_only_reads_creates_nothing() {
    let (database, dir) = (TestLedger::new(), scratch());
    database.sql(OTHERS);
    let count = "SELECT count(*) FROM pg_class UNION ALL SELECT count(*) FROM pg_namespace";
    let before = database.sql(count);
    let reads = "audit, export, replay, journal, trial-balance, revenue, notices, show a, \
        history a, bill a, costs, budgets show a, catalog show, keys list, webhooks list, contacts list a";
    for words in reads.split(", ") {
        let args = Vec::from_iter(words.split(' '));
        database.run(&args).exits(2).says("there is no ledger");
        let mut private = subledger(&args);
        private.arg("--data-dir").arg(dir.path()).finish().exits(2).says("there is no ledger");
    }
    assert_eq!(database.sql(count), before);
    assert_eq!(fs::read_dir(dir.path()).unwrap().count(), 0);
}

#[test]
fn a_new_ledger_gets_a_schema_of_its_own_and_touches_no_other() {
    let database = TestLedger::new();
    database.sql(OTHERS);
    // Without `$user`, which for this role would lead to the ledger by chance.
    let ledger = on_path(&database, "public");
    ledger.accept(&[publish("10"), open("acme"), top_up("acme", "5")]);
    assert_eq!(database.sql(LEDGERS), ["subledger"]);
    assert_replay_spares_others(&ledger, "subledger");
}

#[test]
fn a_search_path_keeps_ledgers_apart_and_is_not_followed_past_the_ledger() {
    let database = TestLedger::new();
    database.sql(OTHERS);
    database.sql("CREATE SCHEMA ledger; CREATE SCHEMA app; CREATE TABLE app.users ()");
    let [ledger, app] = ["ledger,public", "app"].map(|path| on_path(&database, path));
    for each in [&ledger, &app] {
        each.accept(&[publish("10"), open("acme"), top_up("acme", "5")]);
        assert_eq!(each.show("acme")["balance"], "5.00");
    }
    assert_eq!(database.sql(LEDGERS), ["ledger", "subledger_app"]);
    assert_replay_spares_others(&ledger, "ledger");
}

#[test]
fn the_schema_can_be_named_and_forgetting_it_starts_no_second_ledger() {
    const ODD: &str = r#"Our "books", 2'; \"#;
    let database = TestLedger::new();
    database.sql(OTHERS);
    let create = ["keys", "create", "--role", "admin", "--name", "first"];
    database.command(&create).env("SUBLEDGER_SCHEMA", ODD).finish().succeeds();
    database.run(&["keys", "list", "--schema", ODD]).succeeds().says("first");
    database.run(&["keys", "list", "--pooler", "--schema", ODD]).succeeds().says("first");
    database.run(&create).exits(2).says("but there is one in").says("--schema");
    database
        .command(&create)
        .args(["--schema", "public"])
        .finish()
        .exits(2)
        .says("has accounts, items");
    database.command(&create).args(["--schema", "pg_temp"]).finish().exits(2).says("cannot be");
    assert_eq!(database.sql(LEDGERS), [ODD]);
    assert_eq!(database.sql(PUBLIC_TABLES), ["accounts", "items"]);
}

#[test]
fn a_released_ledger_stays_where_it_is() {
    let database = TestLedger::new();
    Command::new(database.pg_bin().join("psql"))
        .args(["--no-psqlrc", "--set=ON_ERROR_STOP=1", database.url()])
        .feed(read("tests/formats/1/dump.sql"))
        .succeeds();
    database.sql("CREATE SCHEMA app; CREATE TABLE app.items AS SELECT 'theirs' AS account");
    let ledger = on_path(&database, "app,public");
    ledger.accept(&[publish("10"), open("acme")]);
    ledger.run(&["replay"]).succeeds();
    database.run(&["audit"]).succeeds();
    assert_eq!(database.sql(LEDGERS), ["public"]);
    assert_eq!(database.sql("SELECT account FROM app.items"), ["theirs"]);
}

#[test]
fn a_role_that_may_not_create_schemas_gets_an_empty_one_or_is_told() {
    let database = TestLedger::new();
    let role = format!("guest_{}", std::process::id());
    database.sql(&format!("CREATE ROLE {role} LOGIN; GRANT CREATE ON SCHEMA public TO {role}"));
    let guest = with_parameter(&database, &format!("user={role}"));
    database.sql("CREATE TABLE users ()");
    guest.run(&["keys", "create", "--role", "admin"]).exits(2).says("may not create the schema");
    database.sql("DROP TABLE users");
    guest.accept(&[publish("10")]);
    assert_eq!(database.sql(LEDGERS), ["public"]);
    database.sql(&format!("DROP OWNED BY {role}; DROP ROLE {role}"));
}

#[test]
fn latin1_gets_no_new_ledger_and_an_old_one_refuses_what_it_cannot_hold() {
    let source = shop();
    let name = format!("latin1_{}", std::process::id());
    source.sql(&format!("CREATE DATABASE {name} TEMPLATE template0 ENCODING 'LATIN1'"));
    let latin1 = with_parameter(&source, &format!("dbname={name}"));
    latin1.run(&["keys", "create", "--role", "admin"]).exits(2).says("encoding is LATIN1");
    assert!(latin1.sql(LEDGERS).is_empty());

    let tool = |name: &str| Command::new(source.pg_bin().join(name));
    let dump = tool("pg_dump").arg(source.url()).finish().succeeds().stdout;
    tool("psql").args(["--no-psqlrc", "--set=ON_ERROR_STOP=1", latin1.url()]).feed(dump).succeeds();
    latin1.run(&["audit"]).succeeds().says("warning: the database's encoding is LATIN1");
    let mut payment = top_up("Müller", "5");
    payment["reference"] = "5 €".into();
    let results = latin1.apply(&[open("Müller"), open("Łódź €"), payment, top_up("Müller", "7")]);
    let codes = Vec::from_iter(results.iter().map(|result| result["error"]["code"].as_str()));
    assert_eq!(codes, [None, Some("invalid"), Some("invalid"), None]);
    assert_eq!(results[3]["balance"], "7.00");

    let mut server = latin1.serve(&[]);
    let client = server.client(&latin1.key(&["--role", "admin"]));
    let message = client.send(&open("Łódź €")).refused(400, "invalid");
    assert!(message.contains("LATIN1") && !message.contains("etry"), "{message}");
    client.get("/v1/accounts/%E2%82%AC").refused(400, "invalid");
    server.daemon.stop();
    assert!(server.daemon.log().contains("encoding is LATIN1"));
    source.sql(&format!("DROP DATABASE {name} WITH (FORCE)"));
}

#[test]
fn commits_that_do_not_wait_for_the_disk_get_a_warning() {
    let ledger = shop();
    assert_eq!(ledger.run(&["keys", "list"]).succeeds().stderr, "");
    let hasty = with_parameter(&ledger, "options=-csynchronous_commit%3Doff");
    hasty.run(&["keys", "list"]).succeeds().says("warning: synchronous_commit is off");
}

#[test]
fn errors_quote_no_line_of_postgresqls_source() {
    let ledger = shop();
    ledger.sql("DROP TABLE items; ALTER TABLE api_keys DROP COLUMN role");
    let unmigratable = TestLedger::new();
    unmigratable.sql("CREATE SCHEMA subledger; CREATE TYPE subledger.events AS ENUM ()");
    let failures = [
        ledger.run(&["show", "acme"]).says(r#"relation "items" does not exist"#),
        ledger.run(&["keys", "list"]).says(r#"column "role" does not exist"#),
        with_parameter(&ledger, "dbname=absent").run(&["audit"]).says(r#""absent" does not exist"#),
        unmigratable.run(&["keys", "create", "--role", "admin"]).says("migration 1: type"),
    ];
    for failure in failures {
        assert!(!failure.stderr.contains("at line"), "{failure}");
    }
}
