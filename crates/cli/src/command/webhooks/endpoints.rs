//! `subledger webhooks add`, `list`, `rotate`, `enable` and `remove`

use subledger_domain::Name;
use subledger_notify::notices;
use subledger_notify::webhooks::{self, NewWebhook, Status};

use crate::database::DatabaseArgs;
use crate::delivery::ReachArgs;
use crate::output::{self, Safe, Table};

/// Add an endpoint for all events from now on, and print the secret that signs them
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  subledger webhooks add https://shop.example.com/hooks
  subledger webhooks add https://cloud.example.com/hooks --types frozen,resumed,released
  subledger webhooks add http://127.0.0.1:9000/sms --notices --allow-private-webhooks")]
pub(super) struct Add {
    /// Where to post them
    url: String,

    /// Only events of these types
    #[arg(long, value_name = "TYPE,...", value_delimiter = ',')]
    types: Option<Vec<String>>,

    /// Only the notices for people, as an SMS gateway wants them
    #[arg(long, conflicts_with = "types")]
    notices: bool,

    /// The events of test accounts, in place of those of real ones
    #[arg(long)]
    test_accounts: bool,

    /// Print the webhook and its secret as JSON
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    reach: ReachArgs,

    #[command(flatten)]
    database: DatabaseArgs,
}

/// List the webhooks, and how far behind each is
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  subledger webhooks list --json")]
pub(super) struct List {
    /// Print one JSON object a line
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    database: DatabaseArgs,
}

/// Give a webhook a new secret, and print it. For a while the old one signs too
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  subledger webhooks rotate wh_5f0c1e2d3b4a6978 --overlap-hours 48"
)]
pub(super) struct Rotate {
    /// Its id, as `webhooks list` shows it
    id: Name,

    /// How long the old secret goes on signing
    #[arg(long, value_name = "N", default_value_t = webhooks::DEFAULT_OVERLAP_HOURS)]
    overlap_hours: u32,

    /// Print the webhook and its secret as JSON
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    database: DatabaseArgs,
}

/// Send to a webhook again after it answered 410 Gone. It gets all that it has missed
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  subledger webhooks enable wh_5f0c1e2d3b4a6978")]
pub(super) struct Enable {
    /// Its id, as `webhooks list` shows it
    id: Name,

    #[command(flatten)]
    database: DatabaseArgs,
}

/// Remove a webhook, with what it has not been sent yet and its dead letters
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  subledger webhooks remove wh_5f0c1e2d3b4a6978")]
pub(super) struct Remove {
    /// Its id, as `webhooks list` shows it
    id: Name,

    #[command(flatten)]
    database: DatabaseArgs,
}

pub(super) async fn add(args: Add) -> anyhow::Result<()> {
    let notices = args.notices.then(|| notices::kinds().into_iter().map(Into::into).collect());
    let (types, test_accounts) = (args.types.or(notices), Some(args.test_accounts));
    let new = NewWebhook { url: args.url, types, test_accounts };
    let database = args.database.open().await?;
    let created = webhooks::add(database.ledger.store(), new, args.reach.reach()).await?;
    if args.json {
        return Ok(output::print_json(&created)?);
    }
    output::print(&created.secret)?;
    output::note(format_args!("Added {}. Its secret is shown only once.", created.webhook.id));
    Ok(())
}

pub(super) async fn list(args: List) -> anyhow::Result<()> {
    let database = args.database.open_existing().await?;
    let statuses = webhooks::statuses(database.ledger.store()).await?;
    if args.json {
        return Ok(statuses.iter().try_for_each(output::print_json)?);
    }
    if statuses.is_empty() {
        return Ok(output::print("There are no webhooks.")?);
    }
    let mut table =
        Table::new(&["Id", "URL", "Types", ">Accounts waiting", ">Dead", "Failing with"]);
    for Status { webhook, backlog } in &statuses {
        let types = webhook.types.as_ref().map_or("all".into(), |types| types.join(","));
        let types =
            if webhook.test_accounts { format!("{types}, of test accounts") } else { types };
        let error = match webhook.disabled_at {
            Some(_) => "410 Gone, so it is disabled",
            None => backlog.error.as_deref().unwrap_or_default(),
        };
        table.row(&[
            &webhook.id,
            &webhook.url,
            &types,
            &backlog.accounts_waiting,
            &backlog.dead_letters,
            &error,
        ]);
    }
    Ok(output::print(table)?)
}

pub(super) async fn rotate(args: Rotate) -> anyhow::Result<()> {
    let database = args.database.open_existing().await?;
    let rotated =
        webhooks::rotate(database.ledger.store(), args.id.as_str(), args.overlap_hours).await?;
    if args.json {
        return Ok(output::print_json(&rotated)?);
    }
    output::print(&rotated.secret)?;
    let until = rotated.webhook.old_secret_until;
    let old = until.map_or("no longer signs".into(), |until| format!("signs too until {until}"));
    output::note(format_args!("The new secret is shown only once. The old one {old}."));
    Ok(())
}

pub(super) async fn enable(args: Enable) -> anyhow::Result<()> {
    let database = args.database.open_existing().await?;
    let webhook = webhooks::enable(database.ledger.store(), args.id.as_str()).await?;
    Ok(output::print(format_args!("Enabled {}, at {}.", webhook.id, Safe(&webhook.url)))?)
}

pub(super) async fn remove(args: Remove) -> anyhow::Result<()> {
    let database = args.database.open_existing().await?;
    let webhook = webhooks::remove(database.ledger.store(), args.id.as_str()).await?;
    Ok(output::print(format_args!("Removed {}, at {}.", webhook.id, Safe(&webhook.url)))?)
}
