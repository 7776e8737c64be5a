//! The endpoints that events are sent to.

pub(crate) mod destination;
mod rotation;
pub(crate) mod signature;

use std::borrow::Cow;

use chrono::{DateTime, SubsecRound, Utc};
use schemars::{JsonSchema, Schema, SchemaGenerator};
use serde::{Deserialize, Serialize};
use sqlx::{AssertSqlSafe, PgConnection};
use subledger_domain::EventKind;
use subledger_domain::schema::one_of_words;
use subledger_store::Store;
use subledger_store::outbox::{MAIL, WEBHOOKS_TRUSTED};

use crate::backlog::{self, Backlog};
use crate::messages::MessageKind;
use crate::{Error, random};
pub use destination::Reach;
pub use rotation::{DEFAULT_OVERLAP_HOURS, MAX_OVERLAP_HOURS, rotate};

const MAX_WEBHOOKS: usize = 20;

/// Every type that a webhook can be sent.
pub fn kinds() -> Vec<&'static str> {
    EventKind::WORDS.iter().copied().chain(MessageKind::ALL.map(MessageKind::as_str)).collect()
}

/// Stands for one of [`kinds`] in a schema.
pub(crate) struct WebhookType;

impl JsonSchema for WebhookType {
    fn schema_name() -> Cow<'static, str> {
        "WebhookType".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        one_of_words(&kinds())
    }
}

/// It is not `Debug`, and its JSON leaves the secret out, so that neither can leak it.
#[derive(Clone, PartialEq, Serialize, JsonSchema)]
#[schemars(inline, description = "An endpoint that is sent events.")]
pub struct Webhook {
    /// Made up when it is added.
    pub id: String,
    /// Where events are posted.
    pub url: String,
    /// The types that it is sent. Null for all.
    #[schemars(with = "Option<Vec<WebhookType>>")]
    pub types: Option<Vec<String>>,
    /// Whether it is sent the events of test accounts, in place of those of real ones.
    pub test_accounts: bool,
    /// When it was added.
    pub created_at: DateTime<Utc>,
    /// When it answered 410 Gone. It is sent nothing until it is enabled again.
    pub disabled_at: Option<DateTime<Utc>>,
    /// Until when the secret before the last rotation signs too.
    pub old_secret_until: Option<DateTime<Utc>>,
    #[serde(skip)]
    secret: String,
    #[serde(skip)]
    old_secret: Option<String>,
}

impl Webhook {
    /// Those that sign, the newest first.
    pub(crate) fn secrets(&self) -> impl Iterator<Item = &str> {
        [self.secret.as_str()].into_iter().chain(self.old_secret.as_deref())
    }
}

/// An endpoint to be sent events.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NewWebhook {
    /// Where to post events.
    #[schemars(length(max = destination::MAX_URL_BYTES))]
    pub url: String,
    /// Only events of these types. Default: all.
    #[schemars(with = "Option<Vec<WebhookType>>", length(min = 1))]
    pub types: Option<Vec<String>>,
    /// The events of test accounts, in place of those of real ones. Default: false.
    pub test_accounts: Option<bool>,
}

/// A webhook with its new secret, which is shown this once.
#[derive(Serialize, JsonSchema)]
#[schemars(inline)]
pub struct Created {
    #[serde(flatten)]
    pub webhook: Webhook,
    pub secret: String,
}

#[derive(Serialize, JsonSchema)]
#[schemars(inline)]
pub struct Status {
    #[serde(flatten)]
    pub webhook: Webhook,
    #[serde(flatten)]
    pub backlog: Backlog,
}

/// Adds a webhook. It is sent the events of every command that starts after this returns.
pub async fn add(store: &Store, new: NewWebhook, reach: Reach) -> Result<Created, Error> {
    let webhook = Webhook {
        id: format!("wh_{}", uuid::Builder::from_random_bytes(random()?).as_uuid().simple()),
        url: destination::check(&new.url, reach).map_err(Error::Invalid)?.into(),
        types: new.types.map(checked_types).transpose()?,
        test_accounts: new.test_accounts.unwrap_or(false),
        created_at: Utc::now().trunc_subsecs(0),
        disabled_at: None,
        old_secret_until: None,
        secret: signature::new_secret()?,
        old_secret: None,
    };
    let mut transaction = store.begin().await?;
    // Only so that the count holds: readers are not kept waiting.
    sqlx::raw_sql("LOCK webhooks IN SHARE ROW EXCLUSIVE MODE").execute(&mut *transaction).await?;
    if load(&mut transaction).await?.len() >= MAX_WEBHOOKS {
        return Err(Error::Invalid(format!("there are {MAX_WEBHOOKS} webhooks; remove one first")));
    }
    sqlx::query(
        "INSERT INTO webhooks (id, url, secret, types, created_at, test_accounts)
         VALUES ($1, $2, $3, $4, $5, $6)",
    )
    .bind(&webhook.id)
    .bind(&webhook.url)
    .bind(&webhook.secret)
    .bind(&webhook.types)
    .bind(webhook.created_at)
    .bind(webhook.test_accounts)
    .execute(&mut *transaction)
    .await?;
    transaction.commit().await?;
    tokio::time::sleep(WEBHOOKS_TRUSTED).await;
    Ok(Created { secret: webhook.secret.clone(), webhook })
}

fn checked_types(mut types: Vec<String>) -> Result<Vec<String>, Error> {
    let known = kinds();
    if let Some(unknown) = types.iter().find(|kind| !known.contains(&kind.as_str())) {
        let (unknown, known) = (unknown.chars().take(60).collect::<String>(), known.join(", "));
        return Err(Error::Invalid(format!("types: {unknown:?} is none of {known}")));
    }
    if types.is_empty() {
        return Err(Error::Invalid("types: name at least one, or leave it out for all".into()));
    }
    types.sort();
    types.dedup();
    Ok(types)
}

/// All webhooks, oldest first, and how far behind each is.
pub async fn statuses(store: &Store) -> Result<Vec<Status>, Error> {
    let mut backlogs = backlog::by_channel(store).await?;
    let status = |webhook: Webhook| Status {
        backlog: backlogs.remove(&webhook.id).unwrap_or_default(),
        webhook,
    };
    Ok(list(store).await?.into_iter().map(status).collect())
}

pub(crate) async fn list(store: &Store) -> Result<Vec<Webhook>, Error> {
    load(&mut *store.acquire().await?).await
}

async fn load(connection: &mut PgConnection) -> Result<Vec<Webhook>, Error> {
    let query = sqlx::query_as(
        "SELECT id, url, types, created_at, disabled_at, old.expires_at, webhooks.secret,
             old.secret, test_accounts
         FROM webhooks
         LEFT JOIN disabled_webhooks AS disabled ON disabled.webhook = id
         LEFT JOIN retired_secrets AS old ON old.webhook = id AND old.expires_at > now()
         ORDER BY created_at, id",
    );
    let webhook = |(
        id,
        url,
        types,
        created_at,
        disabled_at,
        old_secret_until,
        secret,
        old_secret,
        test_accounts,
    )| Webhook {
        test_accounts,
        id,
        url,
        types,
        created_at,
        disabled_at,
        old_secret_until,
        secret,
        old_secret,
    };
    Ok(query.fetch_all(connection).await?.into_iter().map(webhook).collect())
}

pub(crate) async fn find(connection: &mut PgConnection, id: &str) -> Result<Webhook, Error> {
    let found = load(connection).await?.into_iter().find(|webhook| webhook.id == id);
    found.ok_or_else(|| Error::NotFound(format!("there is no webhook {id:?}")))
}

/// Stops sending to a webhook. What it is owed goes on being noted.
pub(crate) async fn disable(store: &Store, id: &str) -> Result<(), Error> {
    let mut transaction = store.begin().await?;
    let insert = sqlx::query(
        "INSERT INTO disabled_webhooks (webhook, disabled_at) VALUES ($1, $2) ON CONFLICT DO NOTHING",
    );
    insert.bind(id).bind(Utc::now().trunc_subsecs(0)).execute(&mut *transaction).await?;
    Ok(transaction.commit().await?)
}

/// Sends to a disabled webhook again, from the event that it last refused.
pub async fn enable(store: &Store, id: &str) -> Result<Webhook, Error> {
    let mut transaction = store.begin().await?;
    let delete = sqlx::query("DELETE FROM disabled_webhooks WHERE webhook = $1");
    delete.bind(id).execute(&mut *transaction).await?;
    let webhook = find(&mut transaction, id).await?;
    transaction.commit().await?;
    Ok(webhook)
}

/// Removes a webhook with its secret, what it is still owed, and its dead letters.
pub async fn remove(store: &Store, id: &str) -> Result<Webhook, Error> {
    let mut transaction = store.begin().await?;
    let webhook = find(&mut transaction, id).await?;
    sqlx::query("DELETE FROM webhooks WHERE id = $1").bind(id).execute(&mut *transaction).await?;
    transaction.commit().await?;
    tokio::time::sleep(WEBHOOKS_TRUSTED).await;
    sweep(store).await?;
    Ok(webhook)
}

/// Deletes what is left of removed webhooks, and the secrets that no longer sign. A slow writer
/// may add a lane after the removal.
pub(crate) async fn sweep(store: &Store) -> Result<(), Error> {
    let tables = [
        ("outbox", "channel"),
        ("dead_letters", "channel"),
        ("retired_secrets", "webhook"),
        ("disabled_webhooks", "webhook"),
    ];
    for (table, id) in tables {
        let sql = format!(
            "DELETE FROM {table} WHERE {id} <> $1 AND {id} NOT IN (SELECT id FROM webhooks)"
        );
        let mut transaction = store.begin().await?;
        sqlx::query(AssertSqlSafe(sql)).bind(MAIL).execute(&mut *transaction).await?;
        transaction.commit().await?;
    }
    rotation::forget_expired(store).await
}
