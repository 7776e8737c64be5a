//! Seeded commands that mix all that the ledger treats specially: repeats, refusals, dry runs,
//! timers, publications, and parents that read their members.

use chrono::{NaiveDateTime, TimeDelta};
use serde_json::{Value, json};

use super::{START, catalog, command, open, publish, subscribe, top_up, with};

pub struct Workload {
    pub seed: u64,
    pub accounts: u64,
    pub commands: usize,
    /// Whether every fourth account shares its support plan with the next one.
    pub has_families: bool,
}

impl Workload {
    pub fn commands(&self) -> Vec<Value> {
        let mut dice = Dice(self.seed);
        let mut commands = vec![publish("10")];
        for number in 0..self.accounts {
            commands.extend(self.set_up(number));
        }
        let first = commands.len();
        let mut now: NaiveDateTime = START.parse().unwrap();
        // About 100 days in all.
        let step_seconds_max = 200 * 86_400 / self.commands as u64;
        for number in 0..self.commands {
            now += TimeDelta::seconds(dice.below(step_seconds_max) as i64);
            let at = json!({"at": now.format("%FT%T").to_string()});
            let account = format!("a{}", dice.below(self.accounts));
            let next = with(
                with(action(&account, &mut dice), at.clone()),
                json!({"id": format!("c{number}")}),
            );
            // A recent command may still be in the same batch, an old one will not be.
            let reach = dice.pick(&[5, commands.len() - first + 1]);
            let earlier = commands[commands.len() - 1 - dice.below(reach as u64) as usize].clone();
            commands.push(match dice.below(400) {
                0 => with(
                    json!({"type": "publish_catalog", "catalog": catalog(dice.pick(&["9", "12"]))}),
                    at,
                ),
                1..=30 if earlier["id"].is_string() => earlier,
                31..=40 if earlier["id"].is_string() => {
                    with(next, json!({"id": earlier["id"], "account": earlier["account"]}))
                }
                41..=70 => with(next, json!({"dry_run": true})),
                _ => next,
            });
        }
        commands
    }

    fn set_up(&self, number: u64) -> Vec<Value> {
        let (account, previous) = (&format!("a{number}"), &format!("a{}", number.wrapping_sub(1)));
        match number % 4 {
            0 if self.has_families => {
                let plan = with(subscribe(account, "care", "care"), json!({"term": "1y"}));
                vec![open(account), top_up(account, "5000"), plan]
            }
            1 if self.has_families => vec![
                with(open(account), json!({"parent": previous})),
                top_up(account, "300"),
                command(previous, "share_support", json!({"member": account})),
            ],
            _ => vec![open(account), top_up(account, "100")],
        }
    }
}

fn action(account: &str, dice: &mut Dice) -> Value {
    let id = format!("s{}", dice.below(24));
    let name = format!("n{}", dice.below(4));
    let (kind, fields) = match dice.below(22) {
        0..=4 => (
            "subscribe",
            json!({"subscription": id, "plan": "small", "term": "1m", "auto_renew": dice.below(2) == 0}),
        ),
        5 => ("renew", json!({"subscription": id, "term": "2m", "coupon": name})),
        6 => ("renew", json!({"subscription": id, "term": "1m", "pay": "later", "order": name})),
        7 => (dice.pick(&["pay_order", "cancel_order"]), json!({"order": name})),
        8 | 9 => ("upgrade", json!({"subscription": id, "plan": "large"})),
        10 => ("downgrade", json!({"subscription": id, "plan": "small"})),
        11 => ("unsubscribe", json!({"subscription": id})),
        12 => ("grant_coupon", json!({"coupon": name, "amount": "15"})),
        13 => {
            ("grant_discount", json!({"discount": name, "kind": "commercial", "percent_off": "7"}))
        }
        14 => (
            "start_usage",
            json!({"subscription": format!("m{}", dice.below(2)), "plan": dice.pick(&["small", "large"])}),
        ),
        15 | 16 => ("stop_usage", json!({"subscription": format!("m{}", dice.below(2))})),
        17 => ("record_spend", json!({"amount": "900"})),
        18 => ("advance", json!({})),
        _ => ("top_up", json!({"amount": "60"})),
    };
    command(account, kind, fields)
}

struct Dice(u64);

impl Dice {
    fn below(&mut self, bound: u64) -> u64 {
        // Knuth's MMIX constants.
        self.0 =
            self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 33) % bound
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len() as u64) as usize]
    }
}
