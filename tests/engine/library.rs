//! The typed API of `subledger-ledger`, as a backend uses it.

use subledger_ledger::command::{
    Advance, Clock, OpenAccount, RenewalMode, StartUsage, Subscribe, Term, TopUp,
};
use subledger_ledger::{
    AccountId, Billing, Command, Decimal, Error, Outcome, Refusal, RefusalCode, Status,
};

use super::*;
use crate::operations::proxy::{Moment, Proxy};

fn acme() -> AccountId {
    "acme".parse().unwrap()
}

fn send(ledger: &Ledger, command: &Command) -> Result<Outcome, Refusal> {
    block_on(ledger.send("backend", command)).unwrap()
}

fn order(id: &str, term: Term) -> Subscribe {
    Subscribe::new(&acme(), &id.parse().unwrap(), "small", term)
}

/// A ledger in which acme has 100 on the first of January 2023, in Shanghai.
fn customer() -> (TestLedger, Ledger) {
    let database = shop();
    let ledger = connect(&database);
    let open = OpenAccount::new(&acme(), "shop").name("Acme \"Ltd\"").clock(Clock::Manual);
    send(&ledger, &open.build().at("2023-01-01T00:00:00+08:00".parse().unwrap())).unwrap();
    send(&ledger, &TopUp::new(&acme(), Decimal::from(100)).build()).unwrap();
    (database, ledger)
}

#[test]
fn typed_commands_give_typed_outcomes_and_reads() {
    let (database, ledger) = customer();
    let web = order("web", Term::Months(1)).quantity(Decimal::new(15, 1)).auto_renew(true);
    let bought = send(&ledger, &web.tags(&[("env", "prod")]).build()).unwrap();
    assert_eq!((bought.charged, bought.balance), (Decimal::from(15), Decimal::from(85)));
    assert_eq!(bought.expires_at, "2023-02-01T23:59:59+08:00".parse().ok());

    let advance = Advance::new(&acme()).build().at("2023-02-01T00:00:00Z".parse().unwrap());
    let renewed = send(&ledger, &advance).unwrap();
    let renewal = renewed.events.iter().find(|event| event.kind() == "renewed").unwrap();
    assert_eq!(renewal.balance_change, Decimal::from(-15));
    let stored = block_on(ledger.events(&acme(), renewal.seq - 1, 1)).unwrap();
    assert_eq!(stored.items[0].to_json(), renewal.to_json());

    let account = block_on(ledger.account(&acme())).unwrap().unwrap();
    assert_eq!((account.balance, account.clock), (Decimal::from(70), Clock::Manual));
    assert_eq!(account.name.unwrap(), database.show("acme")["name"]);
    let web = block_on(ledger.subscription(&acme(), &"web".parse().unwrap())).unwrap().unwrap();
    assert_eq!((web.billing, web.status), (Billing::Prepaid, Status::Running));
    assert_eq!((web.renewal_mode, &*web.tags["env"]), (Some(RenewalMode::Auto), "prod"));
    assert_eq!(web.expires_at, "2023-03-01T23:59:59+08:00".parse().ok());

    block_on(ledger.close());
    assert!(matches!(block_on(ledger.account(&acme())), Err(Error::Closed)));
}

#[test]
fn a_bad_value_is_refused_by_name_and_stores_nothing() {
    let (database, ledger) = customer();
    let month = || order("web", Term::Months(1));
    for (field, command) in [
        ("`term`", order("web", Term::Months(12)).build()),
        ("`term`", order("web", Term::Years(u32::MAX)).build()),
        ("`quantity`", month().quantity(Decimal::MAX).build()),
        ("`project`", month().project("two\nlines").build()),
        ("`at`", month().build().at(chrono::DateTime::<Utc>::MAX_UTC)),
        ("`amount`", TopUp::new(&acme(), Decimal::new(1, 3)).build()),
    ] {
        let refusal = send(&ledger, &command).unwrap_err();
        assert!(
            refusal.code == RefusalCode::Invalid && refusal.message.contains(field),
            "{refusal}"
        );
    }
    let unsigned = block_on(ledger.send("", &month().build())).unwrap().unwrap_err();
    assert!(unsigned.message.contains("`sender`"));
    let catalog = block_on(ledger.publish_catalog("backend", "name = 'x'")).unwrap().unwrap_err();
    assert!(catalog.message.contains("currency"), "{catalog}");
    assert_eq!(database.sql("SELECT count(*) FROM events"), ["2"]);
}

#[test]
fn lists_go_on_from_a_key_and_keep_to_their_account_and_limit() {
    let (database, ledger) = customer();
    database.accept(&[open("zed"), top_up("zed", "10"), subscribe("zed", "z", "small")]);
    database.accept(&vec![top_up("acme", "1"); 1_000]);
    for id in ["c", "a", "b"] {
        send(&ledger, &StartUsage::new(&acme(), &id.parse().unwrap(), "small").build()).unwrap();
    }

    let first = block_on(ledger.subscriptions(&acme(), None, 2)).unwrap();
    let rest = block_on(ledger.subscriptions(&acme(), Some(&first.items[1].id), 2)).unwrap();
    let ids: Vec<_> = first.items.iter().chain(&rest.items).map(|it| it.id.as_str()).collect();
    assert_eq!((ids, first.has_more, rest.has_more), (vec!["a", "b", "c"], true, false));

    let events = |after, limit| {
        let page = block_on(ledger.events(&acme(), after, limit)).unwrap();
        (page.items.len(), page.has_more)
    };
    assert_eq!(events(0, u32::MAX), (1_000, true));
    assert_eq!(events(1_000, u32::MAX), (5, false));
    assert_eq!(events(0, 0), (1, true));
    assert_eq!(events(u64::MAX, 10), (0, false));
}

#[test]
fn a_command_with_an_unknown_outcome_is_carried_out_once_when_sent_again() {
    for (moment, was_stored) in [(Moment::BeforeCommit, false), (Moment::AfterCommit, true)] {
        let (database, _) = customer();
        let proxy = Proxy::to(database.url());
        let ledger = block_on(Ledger::connect(&proxy.url)).unwrap();
        let top_up = TopUp::new(&acme(), Decimal::from(5)).build();

        let caught = proxy.catch(moment);
        let lost = std::thread::scope(|scope| {
            let sending = scope.spawn(|| block_on(ledger.send("backend", &top_up)));
            drop(caught());
            sending.join().unwrap()
        });
        assert!(matches!(lost, Err(Error::OutcomeUnknown(_))), "{lost:?}");

        let retried = send(&ledger, &top_up).unwrap();
        assert_eq!((retried.duplicate, retried.balance), (was_stored, Decimal::from(105)));
    }
}
