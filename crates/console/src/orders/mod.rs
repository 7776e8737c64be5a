//! Changing the ledger: a form leads to a quote, and the quote to a confirmation.
//!
//! The quote's page carries the ids of its commands, so confirming it twice carries them out once.

mod draft;
pub(super) mod forms;
mod review;

use subledger_domain::{Accepted, Input, Outcome};
use subledger_server::{Access, Answer, Problem};

use super::Visit;
use draft::{Draft, Target};

/// What one command of a draft gave, or why it was refused.
struct Line {
    target: Target,
    result: Result<Outcome, Problem>,
}

pub(super) async fn quote(visit: Visit) -> Answer {
    visit.caller.must_have(Access::Write)?;
    let draft = Draft::new(&visit.params)?;
    let lines = send(&visit, &draft, true).await?;
    review::quote(&visit, &draft, &lines, false).await
}

pub(super) async fn confirm(visit: Visit) -> Answer {
    visit.caller.must_have(Access::Write)?;
    let draft = Draft::quoted(&visit.params)?;
    // A change costs less with every hour, and a catalog may have been published meanwhile.
    let lines = send(&visit, &draft, true).await?;
    let prices = visit.params.all("price");
    let has_moved = |(place, line): (usize, &Line)| {
        let is_other = |it: &Outcome| !it.duplicate && prices.get(place) != Some(&&*price(it));
        line.result.as_ref().is_ok_and(is_other)
    };
    if lines.iter().enumerate().any(has_moved) {
        return review::quote(&visit, &draft, &lines, true).await;
    }
    let lines = send(&visit, &draft, false).await?;
    review::receipt(&visit, &draft, &lines).await
}

/// What a confirmation agrees to.
fn price(outcome: &Outcome) -> String {
    format!("{}/{}/{}", outcome.charged, outcome.coupon_used, outcome.refunded)
}

async fn send(visit: &Visit, draft: &Draft, is_quote: bool) -> Result<Vec<Line>, Problem> {
    let parse = |target| Ok(Input::parse(&draft.command(target, is_quote).to_string())?);
    let inputs: Vec<_> = draft.targets.iter().map(parse).collect();
    let replies = visit.caller.send_all(inputs).await?;
    let lines = draft.targets.iter().cloned().zip(replies).map(|(target, reply)| {
        let result = reply.and_then(|reply| match reply.result? {
            Accepted::Account(outcome) => Ok(outcome),
            Accepted::Catalog { .. } => Err(Problem::internal("a form published a catalog")),
        });
        Line { target, result }
    });
    Ok(lines.collect())
}
