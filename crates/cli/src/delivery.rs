//! The settings by which `serve` and `scheduler` send webhooks and mail.

use clap::builder::BoolishValueParser;
use subledger_notify::webhooks::Reach;
use subledger_notify::{Mailer, Settings};

#[derive(clap::Args)]
#[command(next_help_heading = "Notifications")]
pub(crate) struct DeliveryArgs {
    #[command(flatten)]
    reach: ReachArgs,

    /// Mail notices through this server: smtps://USER:PASSWORD@HOST, smtp://HOST?tls=required or,
    /// unencrypted, smtp://HOST:25. A password is sent unencrypted only with ?tls=none
    #[arg(long, value_name = "URL", env = "SUBLEDGER_SMTP_URL", hide_env_values = true)]
    smtp_url: Option<String>,

    /// The sender of mail, such as "Billing <billing@example.com>"
    #[arg(long, value_name = "ADDRESS", env = "SUBLEDGER_MAIL_FROM")]
    mail_from: Option<String>,

    /// The most notices that are mailed for one account in a day; the rest wait for the next
    #[arg(long, value_name = "N", env = "SUBLEDGER_MAX_MAIL_PER_DAY")]
    #[arg(default_value_t = Settings::DEFAULT_MAIL_PER_DAY)]
    #[arg(value_parser = clap::value_parser!(u32).range(1..=1_000_000))]
    max_mail_per_day: u32,

    /// How often a webhook or a mail is tried before it becomes a dead letter
    #[arg(long, value_name = "N", env = "SUBLEDGER_DELIVERY_ATTEMPTS")]
    #[arg(default_value_t = Settings::DEFAULT_ATTEMPTS)]
    #[arg(value_parser = clap::value_parser!(u16).range(1..=10_000))]
    delivery_attempts: u16,
}

#[derive(clap::Args)]
pub(crate) struct ReachArgs {
    /// Let webhooks point at loopback and private networks
    #[arg(long, env = "SUBLEDGER_ALLOW_PRIVATE_WEBHOOKS", value_parser = BoolishValueParser::new())]
    allow_private_webhooks: bool,
}

impl DeliveryArgs {
    pub(crate) fn settings(&self) -> anyhow::Result<Settings> {
        // A compose file passes a variable that is not set as an empty one.
        let [url, from] =
            [&self.smtp_url, &self.mail_from].map(|it| it.as_deref().filter(|it| !it.is_empty()));
        let mailer = match (url, from) {
            (Some(url), Some(from)) => Some(Mailer::new(url, from)?),
            (Some(_), None) => anyhow::bail!("--smtp-url needs --mail-from"),
            (None, _) => None,
        };
        Ok(Settings {
            reach: self.reach.reach(),
            attempts: self.delivery_attempts,
            mailer,
            mail_per_day: self.max_mail_per_day,
        })
    }
}

impl ReachArgs {
    pub(crate) fn reach(&self) -> Reach {
        if self.allow_private_webhooks { Reach::Anywhere } else { Reach::Public }
    }
}
