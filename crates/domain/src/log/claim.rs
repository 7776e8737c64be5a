//! The one input that an account's own log cannot prove.

use crate::{Account, Exact, Name, Reading, SpendQuery};

/// What a support close says it read from a member, to be held against that member's log.
#[derive(Debug, Clone)]
pub struct Claim {
    pub account: Name,
    pub seq: u64,
    pub member: Name,
    pub member_seq: u64,
    pub(super) query: SpendQuery,
    pub(super) reading: Reading,
}

impl Claim {
    /// `member` is the member's account after `member_seq` events, or after more that the close
    /// must have seen.
    pub fn check(&self, member: &Account) -> Result<(), String> {
        let (name, seq) = (&self.member, self.member_seq);
        if member.seq() < seq {
            return Err(format!("it read member {name} at event {seq}, which is not in the log"));
        }
        if member.head().is_some_and(|head| head.parent.as_ref() != Some(&self.account)) {
            return Err(format!("it read {name}, which is not a child of this account"));
        }
        let actual =
            member.read_spend(&self.query).map_err(|_| "the member is not fully loaded")?;
        let total = |reading: &Reading| reading.spend.iter().sum::<Exact>().approximate();
        if actual != self.reading {
            let (claimed, actual, seq) = (total(&self.reading), total(&actual), member.seq());
            return Err(format!(
                "it read a spend of {claimed} from member {name}, whose log gives {actual} at event {seq}"
            ));
        }
        Ok(())
    }
}
