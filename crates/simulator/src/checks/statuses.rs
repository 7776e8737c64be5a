//! Only legal status changes happen, in order of time, and arrears follow the balance.

use std::collections::{HashMap, HashSet};

use rust_decimal::Decimal;
use subledger_domain::{Account, Billing, Event, Name, Record, Status, Time};

use super::{Inspector, Verdict};

#[derive(Default)]
pub(super) struct Statuses {
    subscriptions: HashMap<Name, (Billing, Status)>,
    packages: HashSet<Name>,
    latest: Option<Time>,
    balance: Decimal,
    credit_limit: Decimal,
    in_arrears: bool,
    is_suspended: bool,
    is_closed: bool,
    /// Whether arrears have begun or ended since the meters were last looked at.
    has_turned: bool,
}

impl Inspector for Statuses {
    fn read(&mut self, record: &Record) -> Verdict {
        let event = &record.event;
        ensure!(self.latest <= Some(record.at), "time runs backward");
        if self.latest.replace(record.at) < Some(record.at) {
            self.check_at_rest()?;
            self.has_turned = false;
        }
        self.balance = record.balance;
        match event {
            Event::AccountOpened(it) => self.credit_limit = it.credit_limit,
            Event::AccountUpdated(it) => {
                self.credit_limit = it.credit_limit.unwrap_or(self.credit_limit)
            }
            Event::ArrearsBegan(_) | Event::ArrearsEnded(_) => {
                let begins = matches!(event, Event::ArrearsBegan(_));
                ensure!(self.in_arrears != begins, "it happens twice in a row");
                (self.in_arrears, self.has_turned) = (begins, true);
            }
            Event::AccountSuspended(_) | Event::AccountUnsuspended(_) => {
                let begins = matches!(event, Event::AccountSuspended(_));
                ensure!(self.is_suspended != begins, "it happens twice in a row");
                self.is_suspended = begins;
            }
            Event::Subscribed(it) if it.period.package.is_some() => {
                self.packages.insert(it.subscription.clone());
            }
            Event::AccountClosed(_) => {
                let has_ended = self.subscriptions.values().all(|(_, status)| status.has_ended());
                ensure!(has_ended && self.balance.is_zero(), "something is still open");
                self.is_closed = true;
            }
            Event::WrittenOff(_) => {
                let is_live = |it: &(Billing, Status)| it.0 == Billing::Usage && !it.1.has_ended();
                ensure!(!self.subscriptions.values().any(is_live), "a meter runs on");
            }
            _ => {}
        }
        ensure!(!(self.in_arrears && is_barred_in_arrears(event)), "the account is in arrears");
        let is_barred = is_barred_in_arrears(event) && !matches!(event, Event::Resumed(_));
        ensure!(!(is_barred && self.is_suspended), "the account is suspended");
        ensure!(
            !(self.is_closed && (is_barred || !event.usage().is_empty())),
            "the account is closed"
        );
        let Some(id) = event.subscription() else { return Ok(()) };
        let before = self.subscriptions.get(id).copied();
        match (before, event) {
            (None, Event::OrderPlaced(_) | Event::OrderCancelled(_)) => {}
            _ => {
                // A package has no grace.
                let is_package = self.packages.contains(id);
                let before = match (before, event) {
                    (Some((billing, Status::Running)), Event::Released(_)) if is_package => {
                        Some((billing, Status::Expired))
                    }
                    _ => before,
                };
                let after = next(before, event).ok_or_else(|| format!("it follows {before:?}"))?;
                self.subscriptions.insert(id.clone(), after);
            }
        }
        Ok(())
    }

    fn compare(&self, account: &Account) -> Verdict {
        ensure!(account.subscriptions().count() == self.subscriptions.len(), "one is missing");
        for it in account.subscriptions() {
            let expected = self.subscriptions.get(&it.id);
            ensure!(expected == Some(&(it.billing, it.status)), "{} should be {expected:?}", it.id);
        }
        self.check_at_rest()
    }
}

impl Statuses {
    /// What holds once all the events of an instant are in.
    fn check_at_rest(&self) -> Verdict {
        ensure!(
            self.in_arrears == (self.balance < -self.credit_limit),
            "arrears did not follow a balance of {}",
            self.balance
        );
        for (id, (billing, status)) in self.subscriptions.iter().take_while(|_| self.has_turned) {
            let is_live_meter = *billing == Billing::Usage && !status.has_ended();
            let is_held = *status != Status::Running;
            ensure!(!is_live_meter || is_held == self.in_arrears, "{id} was left {status}");
        }
        Ok(())
    }
}

fn is_barred_in_arrears(event: &Event) -> bool {
    use Event::{Downgraded, OrderPlaced, Resized, Resumed, UsageStarted, WentHourly};
    event.payment().is_some()
        || matches!(
            event,
            OrderPlaced(_)
                | Downgraded(_)
                | UsageStarted(_)
                | Resized(_)
                | WentHourly(_)
                | Resumed(_)
        )
}

/// The lifecycle, as a table; `None` if the event is not allowed.
fn next(before: Option<(Billing, Status)>, event: &Event) -> Option<(Billing, Status)> {
    use Billing::{Prepaid, Support, Usage};
    use Event as E;
    use Status::{Expired, Frozen, Overdue, Released, Running, Unsubscribed};
    let Some((billing, status)) = before else {
        return match event {
            E::Subscribed(it) => Some((it.billing, Running)),
            E::SubscriptionImported(it) => Some((it.billing, it.status)),
            E::UsageStarted(_) => Some((Usage, Running)),
            _ => None,
        };
    };
    let after = match (billing, status, event) {
        (_, _, E::LabelsSet(_) | E::Unbound(_) | E::OrderCancelled(_)) => status,
        (_, _, E::Credited(_) | E::ChargeAdded(_) | E::Reversed(_)) => status,
        (_, Running | Overdue, E::Bound(_)) => status,

        (Prepaid | Support, Running | Expired | Frozen, E::Renewed(_)) => Running,
        (Prepaid | Support, Running | Expired | Frozen, E::OrderPlaced(_)) => status,
        (Prepaid | Support, Running, E::Upgraded(_) | E::Expanded(_) | E::Downgraded(_)) => status,
        (Prepaid | Support, Running, E::RenewalSet(_) | E::RenewalsReturned(_)) => status,
        (Prepaid | Support, Running, E::RenewalFailed(_) | E::ExpiryReminded(_)) => status,
        (Prepaid | Support, Running, E::Unsubscribed(_)) => Unsubscribed,
        (Prepaid | Support, Running, E::Expired(_)) => Expired,
        (Prepaid | Support, Expired | Frozen, E::Released(_)) => Released,
        (Prepaid | Support, Running, E::PlanSwitched(_)) => status,
        (Prepaid | Support, Running | Expired | Frozen, E::PriceSet(_)) => status,
        (Prepaid, Running | Expired | Frozen, E::Extended(_)) => Running,
        (Prepaid, Expired, E::Frozen(_)) => Frozen,
        (Prepaid, Running, E::WentHourly(_)) => return Some((Usage, Running)),
        (Support, Running, E::QuotaUsed(_) | E::AddonBought(_)) => status,
        (Prepaid | Support, Expired | Frozen, E::RenewalFailed(_)) => status,
        (Prepaid, _, E::PackageLow(_)) => status,
        (Support, Running, E::Released(_)) => Released,

        (Usage, _, E::UsageSettled(_)) | (Usage, Running, E::Resized(_)) => status,
        (Usage, Running, E::Overdue(_)) => Overdue,
        (Usage, Overdue, E::Frozen(_)) => Frozen,
        (Usage, Overdue | Frozen, E::Resumed(_)) => Running,
        (Usage, Frozen, E::Released(_)) => Released,
        (Usage, Running | Overdue | Frozen, E::UsageStopped(_)) => Released,
        _ => return None,
    };
    Some((billing, after))
}
