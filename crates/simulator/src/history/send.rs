//! How a customer's command becomes a line: its date, its id, its dry run and its retries.

use chrono::TimeDelta;
use subledger_domain::{Clock, Days, Head, Zone};

use super::{History, Line};

const MAX_RETRIES_KEPT: usize = 64;

impl History {
    /// Addresses and dates a command. Some get a dry run first.
    pub(super) fn send(&mut self, customer: usize, line: Line) {
        self.leave_the_close(customer);
        let dice = &self.dice;
        let line = line.with("account", &self.customers[customer].name);
        let line = self.dated(line, self.head(customer));
        let id = dice.maybe(85, || format!("c{}-{}", self.serial, self.queue.len()));
        let line = line.with("id", id.as_ref());
        if dice.chance(4) {
            self.queue.push_back((customer, line.clone().with("dry_run", true).finish()));
        }
        let line = (customer, line.finish());
        if id.is_some() && dice.chance(10) {
            if self.sent.len() == MAX_RETRIES_KEPT {
                self.sent.swap_remove(dice.index(MAX_RETRIES_KEPT));
            }
            self.sent.push(line.clone());
        }
        self.queue.push_back(line);
    }

    /// A member's command in the very second of its parent's close counts in that close or, as a
    /// correction, in the next, whichever is run first. Histories stay out of that race.
    fn leave_the_close(&mut self, customer: usize) {
        let (head, now) = (self.head(customer), self.pace.now);
        let is_close =
            |zone: Zone| now == zone.run_time(Days::month_of(zone.at(now).date()).first).utc();
        // Its parent may have moved to newer offsets before it.
        let zones = [head.zone, self.markets[self.customers[customer].market].zone];
        if head.parent.is_some() && zones.into_iter().any(is_close) {
            self.pace.now += TimeDelta::seconds(1);
        }
    }

    fn dated(&self, line: Line, head: &Head) -> Line {
        let now = head.zone.at(self.pace.now);
        // The command is read by any newer offsets, which the account has yet to move to.
        let newest = self.book.catalogs().reference_data(&head.catalog).next_back();
        let has_moved = newest.is_none_or(|(_, data)| data.version == head.reference_data);
        match self.dice.between(1..=100) {
            1..=3 if head.parent.is_none() => {
                line.with("at", head.zone.seconds_on(now, -self.dice.between(1..=3_000)))
            }
            4..=10 if has_moved && head.zone.when(now.wall()) == now => line.with("at", now.wall()),
            11..=20 => line.with("at", now.utc()),
            21..=80 if head.clock == Clock::Real => line,
            _ => line.with("at", now),
        }
    }

    /// Sends an earlier line again, or now and then other content under its id.
    pub(super) fn retry(&mut self) {
        let Some((customer, line)) = self.dice.any(&self.sent).cloned() else { return };
        self.leave_the_close(customer);
        let line = if self.dice.chance(15) { line.replace("\"1m\"", "\"5m\"") } else { line };
        self.queue.push_back((customer, line));
    }
}
