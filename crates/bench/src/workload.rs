//! The commands that are measured. Each has an id, is accepted, and appends one event.

/// The life of one subscription. A customer who reaches the end buys the next.
const STEPS: [&str; 5] = [
    r#""type":"subscribe","plan":"vm.small","term":"1m""#,
    r#""type":"renew","term":"1m""#,
    r#""type":"upgrade","plan":"vm.large""#,
    TOP_UP,
    r#""type":"downgrade","plan":"vm.medium""#,
];
pub(crate) const TOP_UP: &str = r#""type":"top_up","amount":"250.00""#;

/// Customers who take turns at random, in the same order on every run.
pub(crate) struct Mix {
    /// Keeps ids and subscriptions apart from those of other mixes on the same account.
    name: String,
    /// Each one's account, and the steps that it has taken.
    customers: Vec<(String, usize)>,
    random: u64,
}

impl Mix {
    pub fn new(name: impl ToString, accounts: impl IntoIterator<Item = String>) -> Self {
        let customers = accounts.into_iter().map(|account| (account, 0)).collect();
        Self { name: name.to_string(), customers, random: 0 }
    }

    /// Shares the accounts out, so that each one's commands keep their order.
    pub fn dealt(accounts: &[String], hands: usize) -> Vec<Self> {
        let hand = |hand| Self::new(hand, accounts.iter().skip(hand).step_by(hands).cloned());
        (0..hands).map(hand).collect()
    }

    pub fn command(&mut self) -> String {
        let (customer, id) = (self.draw() as usize % self.customers.len(), self.draw());
        let (name, (account, taken)) = (&self.name, &mut self.customers[customer]);
        let (number, step) = (*taken / STEPS.len(), STEPS[*taken % STEPS.len()]);
        *taken += 1;
        // Ids come in no order, as a caller's UUIDs would.
        let id = format!("{id:016x}-{name}");
        match step {
            TOP_UP => command(&id, account, step),
            _ => command(&id, account, &format!(r#"{step},"subscription":"vm-{name}-{number}""#)),
        }
    }

    fn draw(&mut self) -> u64 {
        self.random += 1;
        random(self.random)
    }
}

/// A number of SplitMix64's sequence, which gives none twice.
pub(crate) fn random(place: u64) -> u64 {
    let state = place.wrapping_mul(0x9e37_79b9_7f4a_7c15);
    let mixed = (state ^ (state >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    mixed ^ (mixed >> 31)
}

pub(crate) fn command(id: &str, account: &str, fields: &str) -> String {
    format!(r#"{{"id":"{id}","account":"{account}",{fields}}}"#)
}

pub(crate) fn names(prefix: &str, count: usize) -> Vec<String> {
    (0..count).map(|number| format!("{prefix}-{number:05}")).collect()
}

/// Opens accounts on the real clock, long ago and with ample funds.
pub(crate) fn openings(accounts: &[String]) -> impl Iterator<Item = String> {
    let steps = [
        ("open", r#""at":"2025-01-01T00:00:00","type":"open_account","catalog":"cloud""#),
        ("fund", r#""at":"2025-01-01T00:00:00","type":"top_up","amount":"1000000000""#),
    ];
    accounts.iter().flat_map(move |account| steps.map(|(id, fields)| command(id, account, fields)))
}
