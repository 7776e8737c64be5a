//! An event-sourced subscription ledger on PostgreSQL, to embed in a Rust backend.
//!
//! Commands and results are the same JSON as on the command line and over HTTP.
//!
//! ```no_run
//! # async fn example() -> Result<(), subledger_ledger::Error> {
//! let ledger = subledger_ledger::Ledger::connect("postgres://localhost/billing").await?;
//! let top_up = r#"{"id":"pay-17","account":"acme","type":"top_up","amount":"100.00"}"#;
//! let response = ledger.execute("shop", top_up).await?;
//! assert!(response.is_ok(), "refused: {}", response.to_json());
//! # Ok(())
//! # }
//! ```
//!
//! An account's timers run before each of its commands. To have them run on time in between, keep
//! `subledger scheduler` or `subledger serve` running on the same database.
//!
//! What this documentation shows keeps working in later releases. Hidden items serve subledger's own
//! crates, and may change.

mod alone;
mod batch;
mod cache;
mod commit;
mod decide;
mod draft;
mod engine;
mod error;
mod job;
mod ledger;
mod publish;
mod queue;
mod response;
mod sequence;
mod turn;

pub use error::Error;
pub use ledger::Ledger;
pub use response::Response;
