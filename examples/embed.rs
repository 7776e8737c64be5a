//! A backend that embeds the ledger, with no server in between. It needs the crates
//! `subledger-ledger`, `serde_json` and `tokio`.
//!
//! ```sh
//! export DATABASE_URL=postgres://localhost/billing
//! subledger catalog publish examples/catalogs/cloud.toml
//! cargo run --example embed
//! ```

use serde_json::json;
use subledger_ledger::Ledger;

type Failure = Box<dyn std::error::Error + Send + Sync>;

#[tokio::main]
async fn main() -> Result<(), Failure> {
    sell(&std::env::var("DATABASE_URL").map_err(|_| "set DATABASE_URL")?).await
}

/// Each command has an id, so running this again charges nothing twice.
pub async fn sell(database_url: &str) -> Result<(), Failure> {
    let ledger = Ledger::connect(database_url).await?;
    let commands = [
        json!({"id": "open", "account": "heron", "type": "open_account", "catalog": "cloud"}),
        json!({"id": "payment-1", "account": "heron", "type": "top_up", "amount": "300"}),
        json!({"id": "order-1", "account": "heron", "type": "subscribe",
               "subscription": "web", "plan": "vm.small", "term": "1m"}),
    ];
    for command in commands {
        let response = ledger.execute("shop", &command.to_string()).await?;
        if !response.is_ok() {
            return Err(response.to_json().into());
        }
        println!("{}", response.to_json());
    }
    ledger.close().await;
    Ok(())
}
