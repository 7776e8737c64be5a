//! Years of commands from a seed, each run through a [`Book`] as it is made.

mod customer;
mod line;
mod market;
mod pace;
mod step;
mod wishes;

use std::collections::{BTreeSet, VecDeque};

use chrono::{DateTime, TimeDelta, Utc};
use subledger_domain::{Account, Book, Clock, Head, Input, Name, Sender, Time};

use crate::dice::Dice;
use customer::{Customer, busy_meter};
pub(crate) use line::Line;
pub(crate) use market::{METERED, Market};
use pace::Pace;
pub use step::Step;
use wishes::Wisher;

const RETRIES_KEPT: usize = 64;

/// How long and how wide a history is.
#[derive(Debug, Clone, Copy, clap::Args)]
pub struct Size {
    /// Commands in a history.
    #[arg(long, default_value_t = 2_000)]
    pub commands: usize,
    /// Accounts in a history.
    #[arg(long, default_value_t = 8)]
    pub accounts: usize,
    /// About how many years a history spans.
    #[arg(long, default_value_t = 3, value_parser = clap::value_parser!(u32).range(1..=50))]
    pub years: u32,
}

impl Size {
    /// Three years, with an account for every 250 commands.
    pub fn of(commands: usize) -> Self {
        Self { commands, accounts: (commands / 250).max(3), years: 3 }
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Clocks {
    /// Every command is dated, so the lines give the same results whenever they are applied.
    /// Other crates' tests use these as fixtures, so a seed's history should stay as it is.
    Manual,
    /// Also accounts on the real clock, whose commands must be run at their step's `now`,
    /// and the settings of cost reports.
    Mixed,
}

pub struct History {
    dice: Dice,
    size: Size,
    clocks: Clocks,
    book: Book,
    sender: Sender,
    pace: Pace,
    markets: Vec<Market>,
    customers: Vec<Customer>,
    /// The customer who is at work now.
    focus: usize,
    serial: usize,
    /// Lines that are decided, and their customers.
    queue: VecDeque<(usize, String)>,
    /// Earlier lines that have an id.
    sent: Vec<(usize, String)>,
    /// Most are stopped before a leap, or hourly records would swamp all other events.
    busy_meters: BTreeSet<(usize, Name)>,
    leap: Option<DateTime<Utc>>,
    scheduler_is_up: bool,
}

impl History {
    pub fn new(seed: u64, size: Size, clocks: Clocks) -> Self {
        let dice = Dice::new(seed);
        let markets = (1..=size.accounts.div_ceil(4).clamp(1, 12))
            .map(|number| Market::new(&dice, format!("market-{seed}-{number}")))
            .collect();
        let mut history = Self {
            pace: Pace::new(&dice, size.commands, size.years),
            dice,
            size,
            clocks,
            book: Book::default(),
            sender: sender("history"),
            markets,
            customers: Vec::new(),
            focus: 0,
            serial: 0,
            queue: VecDeque::new(),
            sent: Vec::new(),
            busy_meters: BTreeSet::new(),
            leap: None,
            scheduler_is_up: true,
        };
        (0..history.markets.len()).for_each(|market| history.publish(market));
        history
    }

    /// JSON lines for `subledger apply`. Some are refused, on purpose.
    pub fn lines(seed: u64, size: Size) -> impl Iterator<Item = String> {
        Self::new(seed, size, Clocks::Manual).map(|step| step.line)
    }

    /// The ledger after the steps so far.
    pub fn book(&self) -> &Book {
        &self.book
    }

    pub fn into_book(self) -> Book {
        self.book
    }

    /// Queues the next lines, or only lets time pass.
    fn plan(&mut self) {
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
    fn publish(&mut self, market: usize) {
        let (dice, market) = (&self.dice, &self.markets[market]);
        let delay_seconds = dice.between(1..=dice.pick(&[1, 86_400, 30 * 86_400]));
        let at = market.zone.at(self.pace.now + TimeDelta::seconds(delay_seconds));
        let line =
            Line::new("publish_catalog").with("at", at).with("catalog", market.version(dice));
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

    /// Addresses and dates a command. Some get a dry run first.
    fn send(&mut self, customer: usize, line: Line) {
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
            if self.sent.len() == RETRIES_KEPT {
                self.sent.swap_remove(dice.index(RETRIES_KEPT));
            }
            self.sent.push(line.clone());
        }
        self.queue.push_back(line);
    }

    /// A member's command in the very second of its parent's close counts in that close or, as a
    /// correction, in the next, whichever is run first. Histories stay out of that race.
    fn leave_the_close(&mut self, customer: usize) {
        let head = self.head(customer);
        let now = head.zone.at(self.pace.now);
        let first = subledger_domain::Days::month_of(now.date()).first;
        if head.parent.is_some() && now == head.zone.run_time(first) {
            self.pace.now += TimeDelta::seconds(1);
        }
    }

    fn dated(&self, line: Line, head: &Head) -> Line {
        let now = head.zone.at(self.pace.now);
        match self.dice.between(1..=100) {
            1..=3 if head.parent.is_none() => {
                line.with("at", head.zone.seconds_on(now, -self.dice.between(1..=3_000)))
            }
            4..=10 if head.zone.when(now.wall()) == now => line.with("at", now.wall()),
            11..=20 => line.with("at", now.utc()),
            21..=80 if head.clock == Clock::Real => line,
            _ => line.with("at", now),
        }
    }

    /// Sends an earlier line again, or now and then other content under its id.
    fn retry(&mut self) {
        let Some((customer, line)) = self.dice.any(&self.sent).cloned() else { return };
        self.leave_the_close(customer);
        let line = if self.dice.chance(15) { line.replace("\"1m\"", "\"5m\"") } else { line };
        self.queue.push_back((customer, line));
    }

    fn wisher(&self, customer: usize) -> Wisher<'_> {
        let head = self.head(customer);
        let at: Time = head.zone.at(self.pace.now);
        let (dice, account, serial) = (&self.dice, self.account(customer), self.serial);
        Wisher { dice, customer: &self.customers[customer], account, head, at, serial }
    }

    fn account(&self, customer: usize) -> &Account {
        self.book.account(&self.customers[customer].name).expect("a customer's account is open")
    }

    fn head(&self, customer: usize) -> &Head {
        self.account(customer).head().expect("a book holds only open accounts")
    }
}

impl Iterator for History {
    type Item = Step;

    fn next(&mut self) -> Option<Step> {
        if self.serial == self.size.commands {
            return None;
        }
        while self.queue.is_empty() {
            self.plan();
        }
        let (customer, line) = self.queue.pop_front()?;
        self.serial += 1;
        self.pace.count_command();
        let input = Input::parse(&line).unwrap_or_else(|refusal| panic!("{line}: {refusal}"));
        let known = |book: &Book, it: &Customer| book.log(&it.name).len();
        let before = self.customers.get(customer).map_or(0, |it| known(&self.book, it));
        let reply = self.book.execute(input.clone(), &self.sender, self.pace.now);
        if let Some(it) = self.customers.get_mut(customer)
            && let Some(account) = self.book.account(&it.name)
        {
            for event in self.book.log(&it.name)[before..].iter().map(|it| &it.record.event) {
                it.note(event, account);
                self.busy_meters.extend(busy_meter(event).map(|id| (customer, id.clone())));
            }
        }
        let step = Step { line, input, now: self.pace.now, reply };
        // Sent again, it would be a backdated command, whose result may depend on the scheduler.
        if self.clocks == Clocks::Mixed && step.run().is_some() && !step.takes_its_id() {
            self.sent.retain(|(_, line)| *line != step.line);
        }
        Some(step)
    }
}

pub(crate) fn name(text: &str) -> Name {
    text.parse().expect("the simulator's names are valid")
}

pub(crate) fn sender(text: &str) -> Sender {
    Sender { name: name(text), may_backdate: true }
}
