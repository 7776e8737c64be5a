//! The delivery loop. Each channel has a task and slots of its own, so none can delay another.

use std::collections::HashMap;
use std::pin::Pin;
use std::sync::Arc;
use std::time::{Duration, Instant};

use tokio::task::JoinSet;
use tokio::time::sleep;
use tokio_util::sync::CancellationToken;

use super::channel::Channel;
use super::courier::Courier;
use super::http::Endpoint;
use super::lane::Lane;
use super::turn;
use crate::Error;
use crate::webhooks::{self, Webhook};

const POLL_INTERVAL: Duration = Duration::from_millis(250);
const OUTAGE_PAUSE: Duration = Duration::from_secs(2);
const SWEEP_INTERVAL: Duration = Duration::from_secs(3600);

impl Courier {
    /// Delivers until `stop` is cancelled, then hands back its leases. It outlasts any outage.
    pub fn run(&self, stop: CancellationToken) -> Pin<Box<dyn Future<Output = ()> + Send + '_>> {
        // Boxed, so that it is compiled here and not again in each crate that awaits it.
        Box::pin(run(self, stop))
    }
}

async fn run(courier: &Courier, stop: CancellationToken) {
    let mut channels = Channels {
        courier,
        stop: &stop,
        tasks: JoinSet::new(),
        webhooks: HashMap::new(),
        swept_at: None,
    };
    if let Some(mailer) = &courier.0.settings.mailer {
        channels.start(Channel::Mail(mailer.clone()));
    }
    while !stop.is_cancelled() {
        if let Some(Err(error)) = stop.run_until_cancelled(channels.refresh()).await {
            tracing::warn!(%error, "cannot read the webhooks");
            stop.run_until_cancelled(sleep(OUTAGE_PAUSE)).await;
        }
        stop.run_until_cancelled(sleep(POLL_INTERVAL * 2)).await;
    }
    while channels.tasks.join_next().await.is_some() {}
}

/// Keeps a task running for each channel.
struct Channels<'a> {
    courier: &'a Courier,
    stop: &'a CancellationToken,
    tasks: JoinSet<()>,
    /// Each as its task has it. The task of one that changes is started again.
    webhooks: HashMap<String, (Webhook, CancellationToken)>,
    swept_at: Option<Instant>,
}

impl Channels<'_> {
    fn start(&mut self, channel: Channel) -> CancellationToken {
        let stop = self.stop.child_token();
        self.tasks.spawn(serve(self.courier.clone(), Arc::new(channel), stop.clone()));
        stop
    }

    async fn refresh(&mut self) -> Result<(), Error> {
        let store = &self.courier.0.store;
        let mut current = webhooks::list(store).await?;
        current.retain(|webhook| webhook.disabled_at.is_none());
        let outdated = self.webhooks.extract_if(|_, (webhook, _)| !current.contains(webhook));
        outdated.for_each(|(_, (_, stop))| stop.cancel());
        while self.tasks.try_join_next().is_some() {}
        for webhook in current {
            if !self.webhooks.contains_key(&webhook.id) {
                let endpoint = Endpoint::new(webhook.clone(), self.courier.reach())?;
                let stop = self.start(Channel::Webhook(endpoint));
                self.webhooks.insert(webhook.id.clone(), (webhook, stop));
            }
        }
        if self.swept_at.is_none_or(|at| at.elapsed() > SWEEP_INTERVAL) {
            self.swept_at = Some(Instant::now());
            webhooks::sweep(store).await?;
        }
        Ok(())
    }
}

async fn serve(courier: Courier, channel: Arc<Channel>, stop: CancellationToken) {
    let mut turns = JoinSet::new();
    while let Some(found) = stop.run_until_cancelled(due(&courier, &channel)).await {
        if let Err(error) = &found {
            tracing::warn!(channel = channel.name(), %error, "cannot read the outbox");
            stop.run_until_cancelled(sleep(OUTAGE_PAUSE)).await;
        }
        for lane in found.into_iter().flatten().take_while(|_| !stop.is_cancelled()) {
            if turns.len() >= channel.slots() {
                turns.join_next().await;
            }
            turns.spawn(turn::take(courier.clone(), channel.clone(), lane, stop.clone()));
        }
        // A turn that has ended may have left its lane due again.
        tokio::select! {
            Some(_) = turns.join_next() => while turns.try_join_next().is_some() {},
            () = sleep(POLL_INTERVAL) => {}
        }
    }
    while turns.join_next().await.is_some() {}
}

async fn due(courier: &Courier, channel: &Channel) -> Result<Vec<Lane>, Error> {
    let _slot = courier.0.database_slots.acquire().await;
    Lane::due(&mut *courier.0.store.acquire().await?, channel.name()).await
}
