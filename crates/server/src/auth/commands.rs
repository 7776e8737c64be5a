//! Which commands a key may send.
//!
//! Every command that a customer may send is taken apart here with no `..`, so that a new command
//! or field does not compile until someone has decided whether it is safe in a customer's hands.

use subledger_domain::*;

use super::{Key, Role};

type Verdict<T = ()> = Result<T, String>;

/// Judges a command of a writer or an admin by its content. Gives the other account that it names,
/// if the key's reach must cover that too.
pub(super) fn permit<'a>(key: &Key, input: &'a Input) -> Verdict<Option<&'a Name>> {
    match input {
        Input::Account(command) if key.account.is_some() => for_customer(command),
        _ if key.role == Role::Admin && key.account.is_none() => Ok(None),
        Input::Publish(_) => Err("only an admin key may publish a catalog".into()),
        Input::Account(command) => match &command.action {
            Action::OpenAccount(OpenAccount { clock: Some(Clock::Manual), .. }) => {
                Err("`clock`: only an admin key may open an account on the manual clock".into())
            }
            _ => Ok(None),
        },
    }
}

fn for_customer(command: &Command) -> Verdict<Option<&Name>> {
    let Command { at, action, id: _, account: _, dry_run: _ } = command;
    without("at", at)?;
    match action {
        // These create or move money.
        Action::TopUp(_)
        | Action::Withdraw(_)
        | Action::GrantCoupon(_)
        | Action::GrantDiscount(_)
        // A new account picks its prices and credit, and has its own free returns.
        | Action::OpenAccount(_)
        | Action::GoLive(_)
        | Action::RecordSpend(_) => return Err(refusal(action.kind())),

        Action::UpdateAccount(UpdateAccount { credit_limit, tier, name: _ }) => {
            without("credit_limit", credit_limit)?;
            // A tier is days of service that are not paid for.
            without("tier", tier)?;
        }

        Action::Subscribe(Subscribe {
            order, reward, subscription: _, plan: _, term: _, quantity: _, auto_renew: _, labels: _,
        }) => {
            without("reward", &reward.filter(|is_reward| *is_reward))?;
            ordered(order)?;
        }
        Action::Renew(Renew { order, subscription: _, term: _, until_day: _ })
        | Action::Upgrade(Upgrade { order, subscription: _, plan: _, quantity: _ })
        | Action::Expand(Expand { order, subscription: _, quantity: _ }) => ordered(order)?,
        Action::PayOrder(PayOrder { pay, order: _, reference: _ }) => paid(*pay)?,

        Action::StartUsage(StartUsage { occurred_at, subscription: _, plan: _, quantity: _, labels: _ })
        | Action::Resize(Resize { occurred_at, subscription: _, plan: _, quantity: _ })
        | Action::StopUsage(StopUsage { occurred_at, subscription: _ }) => {
            without("occurred_at", occurred_at)?;
        }

        Action::ShareSupport(ShareSupport { member })
        | Action::UnshareSupport(UnshareSupport { member }) => return Ok(Some(member)),

        Action::Advance(Advance { subscription: _ })
        | Action::SetBalanceAlert(SetBalanceAlert { threshold: _ })
        | Action::CancelOrder(CancelOrder { order: _ })
        | Action::Downgrade(Downgrade { subscription: _, plan: _, quantity: _ })
        | Action::Unsubscribe(Unsubscribe { subscription: _, scope: _ })
        | Action::Release(Release { subscription: _ })
        | Action::SetRenewal(SetRenewal { subscription: _, mode: _, term: _, times: _, days_before: _ })
        | Action::Bind(Bind { subscription: _, to: _ })
        | Action::Unbind(Unbind { subscription: _ })
        | Action::SetLabels(SetLabels { subscription: _, labels: _ })
        | Action::SetCostCategory(SetCostCategory { category: _, rules: _, default: _, splits: _ })
        | Action::DeleteCostCategory(DeleteCostCategory { category: _ })
        // A budget names no address: its contacts are set elsewhere.
        | Action::SetBudget(SetBudget {
            budget: _, period: _, amount: _, amounts: _, follow_last: _, first_day: _, last_day: _,
            basis: _, filter: _, alert_actual: _, alert_forecast: _, report: _,
        })
        | Action::DeleteBudget(DeleteBudget { budget: _ })
        | Action::SetAnomalyAlerts(SetAnomalyAlerts { enabled: _, prepaid_percent: _ })
        | Action::UseQuota(UseQuota { subscription: _, quota: _ })
        | Action::BuyAddon(BuyAddon { subscription: _, addon: _, count: _ }) => {}
    }
    Ok(None)
}

/// An order can name only a discount or a coupon that the account has been given.
fn ordered(order: &OrderFields) -> Verdict {
    let OrderFields { pay, discount: _, coupon: _, order: _, reference: _ } = order;
    paid(*pay)
}

fn paid(pay: Option<Pay>) -> Verdict {
    match pay {
        None | Some(Pay::Balance | Pay::Later) => Ok(()),
        Some(Pay::External) => Err(refusal("pay: external")),
    }
}

fn without<T>(field: &str, value: &Option<T>) -> Verdict {
    value.as_ref().map_or(Ok(()), |_| Err(refusal(field)))
}

fn refusal(what: &str) -> String {
    format!("a key that is limited to an account cannot send `{what}`")
}
