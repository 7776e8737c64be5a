//! Counts CloudEvents. Those that wait together are sent as one command for each account, so that
//! they share an event of the log, whichever callers they came from.

use std::collections::{BTreeMap, HashMap, VecDeque};
use std::sync::Arc;
use std::time::Duration;

use chrono::Utc;
use parking_lot::Mutex;
use subledger_domain::{
    Action, CloudEvent, Code, Command, Feeds, MAX_REPORTS, Name, RecordUsage, Refusal, Report,
    Reports, Sender,
};
use subledger_queries::accounts;
use tokio::sync::{OwnedSemaphorePermit, Semaphore, oneshot};

use crate::engine::Engine;
use crate::error::Error;
use crate::job::{Job, Pending};
use crate::queue::Queue;

/// While these are under way, the next one gathers.
const MAX_ROUNDS_AT_ONCE: usize = 2;
/// A round that waits longer for some account lets the next one start.
const PATIENCE: Duration = Duration::from_millis(500);
const MAX_EVENTS_PER_ROUND: usize = 16_000;
const MAX_KNOWN_ACCOUNTS: usize = 100_000;

/// The events that were not counted, by their places. The others were, now or earlier.
pub type Rejects = BTreeMap<usize, Refusal>;

/// One caller's events.
struct Delivery {
    events: Vec<CloudEvent>,
    sender: Sender,
    answer: oneshot::Sender<Result<Rejects, Error>>,
    _admission: OwnedSemaphorePermit,
}

pub(crate) struct Collector {
    engine: Arc<Engine>,
    queue: Arc<Queue>,
    rounds: Arc<Semaphore>,
    /// `None` while no task is starting rounds.
    waiting: Mutex<Option<VecDeque<Delivery>>>,
    /// An account never changes its catalog.
    catalog_of: Mutex<HashMap<Name, Name>>,
}

impl Collector {
    pub fn new(engine: Arc<Engine>, queue: Arc<Queue>) -> Self {
        let rounds = Semaphore::new(MAX_ROUNDS_AT_ONCE).into();
        Self { engine, queue, rounds, waiting: Mutex::default(), catalog_of: Mutex::default() }
    }

    pub async fn count(
        self: &Arc<Self>,
        events: Vec<CloudEvent>,
        sender: Sender,
    ) -> Result<Rejects, Error> {
        let (answer, receiver) = oneshot::channel();
        let delivery = Delivery { events, sender, answer, _admission: self.engine.admit(1)? };
        let start = || {
            tokio::spawn(self.clone().start_rounds());
            VecDeque::new()
        };
        self.waiting.lock().get_or_insert_with(start).push_back(delivery);
        receiver.await.map_err(|_| Error::OutcomeUnknown("its task ended early".into()))?
    }

    async fn start_rounds(self: Arc<Self>) {
        while let Ok(permit) = self.rounds.clone().acquire_owned().await
            && let Some(deliveries) = self.take_waiting()
        {
            let round = tokio::spawn(self.clone().run(deliveries));
            tokio::spawn(async move {
                let _ = tokio::time::timeout(PATIENCE, round).await;
                drop(permit);
            });
        }
    }

    fn take_waiting(&self) -> Option<Vec<Delivery>> {
        let mut waiting = self.waiting.lock();
        waiting.take_if(|it| it.is_empty());
        let (waiting, mut count) = (waiting.as_mut()?, 0);
        let next = || {
            let delivery = waiting.pop_front_if(|_| count < MAX_EVENTS_PER_ROUND)?;
            count += delivery.events.len();
            Some(delivery)
        };
        Some(std::iter::from_fn(next).collect())
    }

    async fn run(self: Arc<Self>, deliveries: Vec<Delivery>) {
        let mut answers = vec![Ok(Rejects::new()); deliveries.len()];
        match self.feeds(&deliveries).await {
            Err(error) => answers.fill(Err(error)),
            Ok(feeds) => {
                for (pending, origins) in self.send(&deliveries, &feeds, &mut answers) {
                    match pending.outcome().await {
                        Ok(Ok(outcome)) => (outcome.sifted.rejected.into_iter())
                            .for_each(|(place, why)| origins[place].reject(&mut answers, why)),
                        Ok(Err(why)) => {
                            origins.iter().for_each(|it| it.reject(&mut answers, why.clone()));
                        }
                        Err(error) => {
                            origins.iter().for_each(|it| answers[it.delivery] = Err(error.clone()));
                        }
                    }
                }
            }
        }
        for (delivery, answer) in deliveries.into_iter().zip(answers) {
            // The caller may have hung up.
            let _ = delivery.answer.send(answer);
        }
    }

    /// For each subject that is an account, what its catalog counts now.
    async fn feeds(&self, deliveries: &[Delivery]) -> Result<HashMap<Name, Arc<Feeds>>, Error> {
        let subjects = deliveries.iter().flat_map(|it| &it.events).map(|event| &event.subject);
        let mut catalog_of: HashMap<_, _> = {
            let known = self.catalog_of.lock();
            subjects.map(|subject| (subject.clone(), known.get(subject).cloned())).collect()
        };
        let unknown = catalog_of.iter().filter(|(_, catalog)| catalog.is_none());
        let unknown: Vec<_> = unknown.map(|(account, _)| account.as_str()).collect();
        let mut connection = self.engine.store.acquire_keyed().await?;
        if !unknown.is_empty() {
            let found = accounts::catalogs_of(&mut connection, &unknown).await?;
            let mut known = self.catalog_of.lock();
            if known.len() > MAX_KNOWN_ACCOUNTS {
                known.clear();
            }
            known.extend(found.iter().cloned());
            catalog_of.extend(found.into_iter().map(|(name, catalog)| (name, Some(catalog))));
        }
        let catalogs = &self.engine.newest_catalogs(&mut connection).await?.catalogs;
        let mut by_catalog = HashMap::new();
        let feeds = |(account, catalog): (Name, Option<Name>)| {
            let feeds = by_catalog.entry(catalog?);
            let feeds =
                feeds.or_insert_with_key(|name| Arc::new(Feeds::at(Utc::now(), catalogs, name)));
            Some((account, feeds.clone()))
        };
        Ok(catalog_of.into_iter().filter_map(feeds).collect())
    }

    /// Queues the commands, each with the events that its reports come from.
    fn send(
        &self,
        deliveries: &[Delivery],
        feeds: &HashMap<Name, Arc<Feeds>>,
        answers: &mut [Result<Rejects, Error>],
    ) -> Vec<(Pending, Vec<Origin>)> {
        let mut gathered = BTreeMap::<_, (&Sender, Vec<(Report, Origin)>)>::new();
        for (delivery, Delivery { events, sender, .. }) in deliveries.iter().enumerate() {
            for (place, event @ CloudEvent { subject, .. }) in events.iter().enumerate() {
                let origin = Origin { delivery, place };
                let unknown = || format!("`subject`: there is no account {subject}");
                let feeds =
                    feeds.get(subject).ok_or_else(|| Refusal::new(Code::NotFound, unknown()));
                match feeds.and_then(|feeds| feeds.reports(event)) {
                    Ok(reports) => {
                        let entry = gathered.entry((subject, &sender.name));
                        let (_, all) = entry.or_insert((sender, Vec::new()));
                        all.extend(reports.into_iter().map(|report| (report, origin)));
                    }
                    Err(why) => origin.reject(answers, why),
                }
            }
        }
        let mut sent = Vec::new();
        for ((account, _), (sender, reports)) in gathered {
            let mut reports = reports.into_iter().peekable();
            while reports.peek().is_some() {
                let (items, origins): (Vec<_>, _) = reports.by_ref().take(MAX_REPORTS).unzip();
                let action = Action::RecordUsage(RecordUsage::of(Reports::standing_alone(items)));
                let command = Command { action, ..Command::advance(account.clone(), None) };
                let (job, pending) = Job::command(command, sender.clone());
                self.queue.push(job);
                sent.push((pending, origins));
            }
        }
        sent
    }
}

/// Which event of a round a report comes from.
#[derive(Clone, Copy)]
struct Origin {
    delivery: usize,
    place: usize,
}

impl Origin {
    fn reject(self, answers: &mut [Result<Rejects, Error>], why: Refusal) {
        if let Ok(rejects) = &mut answers[self.delivery] {
            rejects.entry(self.place).or_insert(why);
        }
    }
}
