//! The balance, and how orders are paid.

mod arrears;
mod coupon;
mod discount;
mod funds;
mod order;
mod payment;

pub use arrears::*;
pub use coupon::*;
pub use discount::*;
pub use funds::*;
pub use order::*;
pub use payment::*;

/// An order looks at all of an account's coupons or discounts, so their number is limited.
const MAX_OFFERS: u32 = 5_000;
