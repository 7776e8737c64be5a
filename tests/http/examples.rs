//! The client examples, each run twice: the second run must charge nothing.

use std::path::Path;
use std::process::Command;

use crate::support::{Finished, Run, TestLedger, Tool, repository, tool};

fn run_twice(program: &Path, args: &[&str]) -> (TestLedger, Finished) {
    let ledger = TestLedger::new();
    ledger.run(&["catalog", "publish", "examples/catalogs/cloud.toml"]).succeeds();
    let server = ledger.serve(&[]);
    let mut example = Command::new(program);
    example.args(args).current_dir(repository("")).env("no_proxy", "*");
    example.env("SUBLEDGER_URL", &server.url);
    example.env("SUBLEDGER_KEY", ledger.key(&["--role", "writer"]));
    example.finish().succeeds();
    (ledger, example.finish().succeeds())
}

#[test]
#[ignore = "needs curl"]
fn curl() {
    tool(Tool::Program("curl"));
    let (ledger, printed) = run_twice(&repository("examples/http/curl.sh"), &[]);
    printed.says("\"duplicate\":true").says(r#""orbit","web","vm.small""#);
    assert_eq!(ledger.show("orbit")["balance"], "410.00");
}

#[test]
#[ignore = "needs Python"]
fn python() {
    let python = tool(Tool::Python(&[]));
    let (ledger, printed) = run_twice(&python, &["examples/http/client.py"]);
    printed.says("charged 120.00, balance 80.00").says("insufficient_funds").says(" subscribed");
    assert_eq!(ledger.show("tern")["balance"], "80.00");
}

#[expect(dead_code, reason = "its `main` only reads DATABASE_URL")]
#[path = "../../examples/embed.rs"]
mod embed;

#[test]
fn rust() {
    let ledger = TestLedger::new();
    for _ in 0..2 {
        crate::support::block_on(embed::sell(ledger.url())).unwrap();
    }
    assert_eq!(ledger.show("heron")["balance"], "210.00");
}
