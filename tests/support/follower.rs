//! A backend that polls the feed.

use super::{Client, TestLedger};

#[derive(Default)]
pub struct Follower {
    cursor: Option<String>,
    /// Each as its account and number, such as `acme 3`.
    pub seen: Vec<String>,
}

impl Follower {
    /// Reads, in pages that end inside a commit's events, until no more wait. Gives the new ones.
    #[track_caller]
    pub fn catch_up(&mut self, client: &Client) -> Vec<String> {
        let before = self.seen.len();
        loop {
            let cursor = self.cursor.as_ref().map(|it| format!("&cursor={it}")).unwrap_or_default();
            let page = client.get(&format!("/v1/feed?limit=37{cursor}")).ok();
            for item in page["items"].as_array().unwrap() {
                self.seen.push(format!(
                    "{} {}",
                    item["account"].as_str().unwrap(),
                    item["event"]["seq"]
                ));
            }
            self.cursor = Some(page["next_cursor"].as_str().unwrap().to_owned());
            if page["has_more"] == false {
                return self.seen[before..].to_vec();
            }
        }
    }

    /// Asserts that it has seen every event once, and each account's in order.
    #[track_caller]
    pub fn assert_has_all_of(&self, ledger: &TestLedger) {
        let mut seen = self.seen.clone();
        seen.sort_by_cached_key(|event| event.rsplit_once(' ').unwrap().0.to_owned());
        assert_eq!(
            seen,
            ledger.sql("SELECT account || ' ' || seq FROM events ORDER BY account, seq")
        );
    }
}
