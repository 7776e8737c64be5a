//! A progress bar on standard error, shown only on a terminal and only once work proves long.

use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressFinish, ProgressStyle};

const QUIET_START: Duration = Duration::from_millis(500);
const BAR: &str = "{prefix} {wide_bar} {percent:>3}% {msg} ({eta} left)";
const COUNTER: &str = "{prefix} {msg} ({elapsed})";

/// Clones share the bar, which is erased when the last is dropped.
#[derive(Clone)]
pub(crate) struct Progress(ProgressBar);

impl Progress {
    /// `doing` says what is under way, such as "Replaying".
    pub(crate) fn new(doing: &'static str) -> Self {
        let bar = ProgressBar::with_draw_target(None, ProgressDrawTarget::hidden());
        Self(
            bar.with_style(style(COUNTER)).with_prefix(doing).with_finish(ProgressFinish::AndClear),
        )
    }

    /// Reports `done` of `total` events. A `total` of 0 is an unknown one.
    pub(crate) fn events(&self, done: u64, total: u64) {
        self.set(done, total, super::count(done, "event"));
    }

    /// Reports `done` of `total` in any unit, with `message` beside the bar.
    pub(crate) fn set(&self, done: u64, total: u64, message: String) {
        let bar = &self.0;
        if total > 0 && bar.length() != Some(total) {
            bar.set_style(style(BAR));
            bar.set_length(total);
        }
        bar.set_position(done);
        bar.set_message(message);
        if bar.is_hidden() && bar.elapsed() > QUIET_START {
            bar.set_draw_target(ProgressDrawTarget::stderr());
        }
    }

    /// Takes the bar off the screen while `print` runs.
    pub(crate) fn suspend<T>(&self, print: impl FnOnce() -> T) -> T {
        self.0.suspend(print)
    }
}

fn style(template: &str) -> ProgressStyle {
    ProgressStyle::with_template(template).expect("the templates are constant and valid")
}
