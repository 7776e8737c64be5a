//! What happens next in a history.

use chrono::{DateTime, TimeDelta, Utc};
use subledger_domain::Clock;

use super::customer::Customer;
use super::{Clocks, History, Line, Market, name};

impl History {
    /// Queues the next lines, or only lets time pass.
    pub(super) fn plan(&mut self) {
        let wanted = self.size.accounts.max(1);
        if self.customers.is_empty() || (self.customers.len() < wanted && self.dice.chance(15)) {
            return self.open_account();
        }
        if let Some(target) = self.leap {
            return self.prepare_leap(target);
        }
        if self.dice.chance(20) {
            self.focus = self.dice.index(self.customers.len());
        }
        let market = self.customers[self.focus].market;
        let zone = self.markets[market].zone;
        self.pace.stroll(&self.dice, zone);
        self.leap = self.pace.plan_leap(&self.dice, zone, self.account(self.focus).due_at());
        match self.dice.between(1..=1_000) {
            ..=4 if self.serial < 100_000 || self.dice.chance(1) => self.publish(market),
            5..=6 if self.clocks == Clocks::Mixed => self.send(self.focus, Line::new("go_live")),
            7..=40 => self.retry(),
            41..=70 => self.send(self.focus, Line::new("advance")),
            71..=90 if self.clocks == Clocks::Mixed => {
                self.send(self.focus, self.wisher(self.focus).manage_costs());
            }
            _ => self.send(self.focus, self.wisher(self.focus).wish()),
        }
    }

    fn prepare_leap(&mut self, target: DateTime<Utc>) {
        if let Some((customer, id)) = self.busy_meters.pop_first() {
            let meter =
                self.account(customer).loaded_subscription(&id).filter(|it| it.is_live_meter());
            let is_far = target - self.pace.now > TimeDelta::days(self.dice.between(0..=20).min(3));
            match meter {
                Some(meter) if meter.bound_to.is_some() => {
                    self.send(customer, Line::new("unbind").with("subscription", &id));
                    self.busy_meters.insert((customer, id));
                }
                Some(meter) if is_far => self.send(customer, self.wisher(customer).stop(meter)),
                _ => {}
            }
            return;
        }
        (self.pace.now, self.leap) = (target.max(self.pace.now), None);
        self.scheduler_is_up ^= self.dice.chance(20);
        let first = self.dice.index(self.customers.len());
        for customer in
            (0..self.customers.len()).cycle().skip(first).take(self.customers.len().min(50))
        {
            let account = self.account(customer);
            let is_due = account.due_at().is_some_and(|due| due <= self.pace.now);
            let meters = account.head().map_or(0, |head| head.running_meters);
            if meters > 0 {
                let running = account.subscriptions().filter(|it| it.is_live_meter());
                let running: Vec<_> = running.map(|it| (customer, it.id.clone())).collect();
                self.busy_meters.extend(running.into_iter().filter(|_| self.dice.chance(60)));
            }
            if is_due && self.scheduler_is_up {
                self.send(customer, Line::new("advance"));
            }
        }
    }

    /// A later version takes effect after this second, some of whose timers may have run.
    pub(super) fn publish(&mut self, market: usize) {
        let (dice, market) = (&self.dice, &self.markets[market]);
        let delay_seconds = dice.between(1..=dice.pick(&[1, 86_400, 30 * 86_400]));
        let at = market.zone.at(self.pace.now + TimeDelta::seconds(delay_seconds));
        let line = Line::new("publish_catalog")
            .with("at", at)
            .with("cancel_later", true)
            .with("catalog", market.version(dice));
        self.queue.push_back((0, line.finish()));
    }

    fn open_account(&mut self) {
        let dice = &self.dice;
        let parent =
            dice.maybe(55, || dice.index(self.customers.len().min(dice.pick(&[2, usize::MAX]))));
        let parent = parent.filter(|it| *it < self.customers.len() && self.head(*it).depth < 8);
        let alike = parent.filter(|_| dice.chance(90));
        let market = alike.map_or(dice.index(self.markets.len()), |it| self.customers[it].market);
        let is_real = self.clocks == Clocks::Mixed && dice.chance(50);
        let clock = if is_real { Clock::Real } else { Clock::Manual };
        let Market { name: catalog, zone, .. } = &self.markets[market];
        let name =
            name(&format!("{}-{}", catalog.replace("market", "account"), self.customers.len()));
        let line = (Line::new("open_account").with("account", &name))
            .with("at", zone.at(self.pace.now))
            .with("catalog", catalog)
            .with("clock", alike.map_or(clock, |it| self.head(it).clock))
            .with("parent", parent.map(|it| &self.customers[it].name))
            .with("tier", dice.maybe(25, || dice.pick(&["trial", "gold"])))
            .with("credit_limit", dice.maybe(30, || dice.between(0..=500)));
        if let Some(parent) = parent {
            self.customers[parent].children.push(name.clone());
        }
        self.queue.push_back((self.customers.len(), line.finish()));
        self.customers.push(Customer::new(name, market));
    }
}
