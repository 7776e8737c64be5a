//! The API against its OpenAPI document, as schemathesis sees them.

use std::process::Command;

use crate::support::{Run, TestLedger, Tool, repository, scratch, tool};

#[test]
#[ignore = "needs Python"]
fn no_server_error_and_no_answer_outside_the_document() {
    let python = tool(Tool::Python(&["schemathesis"]));
    let (ledger, directory) = (TestLedger::new(), scratch());
    let mut server = ledger.serve(&[]);
    Command::new(python)
        .arg(repository("tests/http/conformance.py"))
        .args([&server.url, &ledger.key(&["--role", "admin"])])
        .env("PYTHONDONTWRITEBYTECODE", "1")
        .current_dir(&directory)
        .finish()
        .succeeds();
    server.daemon.stop();
    // Whatever was let in must make sense to the auditor too.
    ledger.run(&["audit"]).succeeds();
}
