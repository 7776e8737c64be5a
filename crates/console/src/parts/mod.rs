//! What several pages are made of.

pub(super) mod chart;
pub(super) mod events;
pub(super) mod fields;
pub(super) mod layout;
pub(super) mod links;
pub(super) mod subscriptions;
pub(super) mod text;
pub(super) mod timeline;
pub(super) mod widgets;
