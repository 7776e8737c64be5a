//! From events to cost lines, and from lines to grouped totals.

mod amortise;
mod amounts;
mod charges;
mod fold;
mod group;
mod line;
mod query;
mod split;
mod tracker;

pub use amounts::Amounts;
pub use fold::for_each_line;
pub use group::{CostRow, CostTotal, Costs, costs};
pub use line::CostLine;
pub use query::{Basis, CostQuery, Interval};
