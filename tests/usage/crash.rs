//! Servers are killed while batches are under way, and every batch goes to both until one answers.

use std::sync::RwLock;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::thread;

use serde_json::json;

use super::{EVENTS, completion, quantities, selling_tokens};
use crate::support::wait_for;

const ACCOUNTS: [&str; 3] = ["a", "b", "c"];
const BATCHES: u64 = 40;
const EVENTS_PER_BATCH: u64 = 60;
const SENDERS: usize = 4;
const KILLS: usize = 6;

#[test]
fn kills_and_retries_across_two_servers_lose_and_double_no_unit() {
    let ledger = selling_tokens(&ACCOUNTS);
    let key = ledger.key(&["--role", "writer"]);
    let mut servers = [ledger.serve(&[]), ledger.serve(&[])];
    let clients = servers.each_ref().map(|server| RwLock::new(server.client(&key)));
    let [answered, kills, failures] = [0; 3].map(AtomicUsize::new);
    let batch = |batch: u64| {
        let numbers = batch * EVENTS_PER_BATCH..(batch + 1) * EVENTS_PER_BATCH;
        let event = |n: u64| completion(&n.to_string(), ACCOUNTS[n as usize % 3], n);
        json!(Vec::from_iter(numbers.map(event))).to_string()
    };
    // Two senders have each batch, and start it at different servers.
    let send = |sender: usize| {
        for number in (sender as u64 / 2..BATCHES).step_by(SENDERS / 2) {
            let (body, mut turn) = (batch(number), sender);
            // The last batches wait for the last kills.
            let kills_wanted = number as usize * KILLS / BATCHES as usize;
            wait_for("the batch to be taken", || {
                let client = clients[turn % 2].read().unwrap().clone();
                turn += 1;
                let answer = client.try_call("POST", EVENTS, &body);
                let is_taken = answer.is_ok_and(|it| it.status == 204);
                (if is_taken { &answered } else { &failures }).fetch_add(1, Relaxed);
                (is_taken && kills.load(Relaxed) >= kills_wanted).then_some(())
            });
        }
    };
    thread::scope(|scope| {
        let senders = Vec::from_iter((0..SENDERS).map(|it| scope.spawn(move || send(it))));
        for kill in 0..KILLS {
            let seen = answered.load(Relaxed);
            let is_over = || senders.iter().all(|it| it.is_finished());
            wait_for("answers", || (answered.load(Relaxed) > seen + 2 || is_over()).then_some(()));
            servers[kill % 2].daemon.kill();
            kills.fetch_add(1, Relaxed);
            servers[kill % 2] = ledger.serve(&[]);
            *clients[kill % 2].write().unwrap() = servers[kill % 2].client(&key);
        }
    });
    assert!(failures.load(Relaxed) > 0);
    for (place, account) in (0..).zip(ACCOUNTS) {
        let own = (place..BATCHES * EVENTS_PER_BATCH).step_by(3);
        let count = own.clone().count() as u64;
        assert_eq!(quantities(&servers[0].client(&key), account), [own.sum(), 2 * count, count]);
    }
    ledger.run(&["audit"]).succeeds();
}
