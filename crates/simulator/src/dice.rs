//! The only source of chance, so that a seed fixes everything.

use std::{cell::RefCell, ops::RangeInclusive};

use rust_decimal::Decimal;

/// Rolls through a shared reference, which lets one expression roll many times.
pub(crate) struct Dice(RefCell<fastrand::Rng>);

impl Dice {
    pub fn new(seed: u64) -> Self {
        Self(RefCell::new(fastrand::Rng::with_seed(seed).fork()))
    }

    pub fn between(&self, range: RangeInclusive<i64>) -> i64 {
        self.0.borrow_mut().i64(range)
    }

    /// An index into `len` things; 0 if there are none.
    pub fn index(&self, len: usize) -> usize {
        self.0.borrow_mut().u64(..len.max(1) as u64) as usize
    }

    pub fn chance(&self, percent: i64) -> bool {
        self.between(1..=100) <= percent
    }

    pub fn maybe<T>(&self, percent: i64, make: impl FnOnce() -> T) -> Option<T> {
        self.chance(percent).then(make)
    }

    pub fn pick<T: Copy>(&self, choices: &[T]) -> T {
        choices[self.index(choices.len())]
    }

    pub fn any<'a, T>(&self, choices: &'a [T]) -> Option<&'a T> {
        choices.get(self.index(choices.len()))
    }

    pub fn weighted<T: Copy>(&self, choices: &[(i64, T)]) -> T {
        let mut roll = self.between(1..=choices.iter().map(|(weight, _)| weight).sum());
        let reached = |(weight, _): &&(i64, T)| {
            roll -= weight;
            roll <= 0
        };
        choices.iter().find(reached).unwrap_or(&choices[0]).1
    }

    /// A number above 0 and up to `most`, with `places` decimal places.
    pub fn decimal(&self, most: i64, places: u32) -> Decimal {
        Decimal::new(self.between(1..=most * 10_i64.pow(places)), places)
    }
}
