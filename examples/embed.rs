//! A backend that embeds the ledger, with no server in between. It needs the crates
//! `subledger-ledger` and `tokio`.
//!
//! ```sh
//! DATABASE_URL=postgres://localhost/billing cargo run --example embed
//! ```

use subledger_ledger::command::{OpenAccount, Subscribe, Term, TopUp};
use subledger_ledger::{Decimal, Ledger, RefusalCode};

type Failure = Box<dyn std::error::Error + Send + Sync>;

#[tokio::main]
async fn main() -> Result<(), Failure> {
    sell(&std::env::var("DATABASE_URL").map_err(|_| "set DATABASE_URL")?).await
}

/// Each command has an id of the shop's own, so running this again charges nothing twice.
pub async fn sell(database_url: &str) -> Result<(), Failure> {
    let ledger = Ledger::connect(database_url).await?;
    ledger.publish_catalog("shop", include_str!("catalogs/cloud.toml")).await??;

    let (heron, web) = ("heron".parse()?, "web".parse()?);
    let open = OpenAccount::new(&heron, "cloud").name("Heron Ltd").build();
    ledger.send("shop", &open.with_id("open".parse()?)).await??;
    let top_up = TopUp::new(&heron, Decimal::from(300)).build();
    ledger.send("shop", &top_up.with_id("payment-1".parse()?)).await??;

    let order = Subscribe::new(&heron, &web, "vm.small", Term::Months(1)).build();
    match ledger.send("shop", &order.with_id("order-1".parse()?)).await? {
        Ok(outcome) => println!("charged {}, balance {}", outcome.charged, outcome.balance),
        Err(refusal) if refusal.code == RefusalCode::InsufficientFunds => println!("please top up"),
        Err(refusal) => return Err(refusal.into()),
    }

    for subscription in ledger.subscriptions(&heron, None, 100).await?.items {
        println!("{}: {}, {}", subscription.id, subscription.plan, subscription.status);
    }
    for event in ledger.events(&heron, 0, 100).await?.items {
        println!("{} {} {}", event.seq, event.at, event.kind());
    }
    ledger.close().await;
    Ok(())
}
