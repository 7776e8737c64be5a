//! One file a page. Each reads through the visit's `Caller`, which checks the key's reach.

pub(super) mod account;
pub(super) mod accounts;
pub(super) mod audit;
pub(super) mod bill;
pub(super) mod budgets;
pub(super) mod costs;
mod holdings;
pub(super) mod overview;
pub(super) mod renewals;
pub(super) mod subscription;

/// The rows of a page's main list.
const ROWS: u32 = 50;
/// The rows of a list that shares its page with others.
const FEW_ROWS: u32 = 10;
