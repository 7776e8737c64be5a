//! `subledger keys`

use std::process::ExitCode;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use subledger_domain::Name;
use subledger_server::{Keys, NewKey, Role};

use crate::database::DatabaseArgs;
use crate::output::{self, Safe, Table};

/// Create, list and revoke the keys of the HTTP API
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  subledger keys create --role writer --name shop
  subledger keys list
  subledger keys revoke shop")]
pub(crate) struct Args {
    #[command(subcommand)]
    action: Action,
}

#[derive(clap::Subcommand)]
enum Action {
    Create(Create),
    List(List),
    Revoke(Revoke),
}

/// Make a key and print it. It is stored only as a hash, so it cannot be shown again
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  subledger keys create --role admin
  subledger keys create --role writer --name lumen-portal --account lumen")]
struct Create {
    /// An admin does everything, a writer sends account commands and reads, an auditor only reads
    #[arg(long)]
    #[arg(value_parser = PossibleValuesParser::new(Role::NAMES).try_map(|role| role.parse::<Role>()))]
    role: Role,

    /// The name that its events record [default: the role and random digits]
    #[arg(long)]
    name: Option<Name>,

    /// Limit it to this account and its members, for the customer's own use
    #[arg(long)]
    account: Option<Name>,

    #[command(flatten)]
    database: DatabaseArgs,
}

/// List all keys, revoked ones included
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  subledger keys list --json")]
struct List {
    /// Print one JSON object a line
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    database: DatabaseArgs,
}

/// Revoke a key. Once this returns, no server accepts it
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  subledger keys revoke shop")]
struct Revoke {
    /// The key's name, as `keys list` shows it
    name: Name,

    #[command(flatten)]
    database: DatabaseArgs,
}

pub(crate) async fn run(args: Args) -> anyhow::Result<ExitCode> {
    match args.action {
        Action::Create(args) => create(args).await?,
        Action::List(args) => list(args).await?,
        Action::Revoke(args) => revoke(args).await?,
    }
    Ok(ExitCode::SUCCESS)
}

async fn create(Create { role, name, account, database }: Create) -> anyhow::Result<()> {
    let database = database.open().await?;
    let keys = Keys::new(database.ledger.store());
    let (key, secret) = keys.create(NewKey { name, role, account }).await?;
    output::print(secret)?;
    output::note(format_args!("Made the {role} key {}. It is shown only once.", Safe(&key.name)));
    Ok(())
}

async fn list(args: List) -> anyhow::Result<()> {
    let database = args.database.open_existing().await?;
    let keys = Keys::new(database.ledger.store()).list(None, u32::MAX).await?;
    if args.json {
        return Ok(keys.iter().try_for_each(output::print_json)?);
    }
    let mut table = Table::new(&["Name", "Role", "Account", "Created", "Revoked"]);
    for key in &keys {
        let account = key.account.as_ref().map_or("", Name::as_str);
        let revoked = key.revoked_at.map(|time| time.to_string()).unwrap_or_default();
        table.row(&[&key.name, &key.role, &account, &key.created_at, &revoked]);
    }
    Ok(output::print(table)?)
}

async fn revoke(args: Revoke) -> anyhow::Result<()> {
    let database = args.database.open_existing().await?;
    let key = Keys::new(database.ledger.store()).revoke(&args.name).await?;
    Ok(output::print(format_args!("Revoked {}.", Safe(&key.name)))?)
}
