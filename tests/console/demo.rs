//! `subledger demo`, away from the repository and from any real ledger.

use std::fs;

use super::browser::Browser;
use crate::support::{Daemon, TestLedger, scratch, subledger};

#[test]
#[ignore = "needs Chromium"]
fn the_demos_link_signs_in_to_a_ledger_of_its_own() {
    let browser = Browser::start();
    let (real, home) = (TestLedger::new(), scratch());
    let mut command = subledger(&["demo"]);
    command.current_dir(home.path()).env("DATABASE_URL", real.url());
    let mut demo =
        Daemon::spawn(command.env("TMPDIR", home.path()).env("XDG_DATA_HOME", home.path()));
    let line = demo.wait_for_line("Open the console:");
    browser.open(line.split(' ').next_back().unwrap());
    browser.sees("Accounts in arrears\n2");
    browser.sees("Failed renewals\n3");
    browser.follow("Accounts");
    browser.follow("Halcyard Group");
    browser.follow("Bill");
    browser.sees("halcyard-ports");
    browser.follow("Budgets");
    browser.sees("Analytics");
    browser.sees("Critical");
    browser.follow("Audit");
    browser.click("#audit button");
    browser.sees("Everything verifies.");

    drop(browser);
    demo.stop();
    assert_eq!(real.sql("SELECT count(*) FROM pg_tables WHERE schemaname = 'public'"), ["0"]);
    assert_eq!(fs::read_dir(home.path()).unwrap().count(), 0);
}
