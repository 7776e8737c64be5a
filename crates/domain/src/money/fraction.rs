//! Fractions in lowest terms. Nearly all fit two machine words, which are several times quicker
//! than big integers; the rest become big without loss.

use std::cmp::Ordering;
use std::fmt;

use dashu_int::ops::Gcd;
use dashu_ratio::RBig;

/// A value that fits `Small` is never `Big`, so equal values are equal in form.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) enum Fraction {
    /// The numerator, and a denominator above 0.
    Small(i64, i64),
    Big(Box<RBig>),
}

use Fraction::{Big, Small};

impl Fraction {
    /// `denominator` must not be 0.
    pub fn new(numerator: i128, denominator: i128) -> Self {
        let (numerator, denominator) =
            if denominator < 0 { (-numerator, -denominator) } else { (numerator, denominator) };
        match (i64::try_from(numerator), i64::try_from(denominator)) {
            (Ok(numerator), Ok(1)) => Small(numerator, 1),
            (Ok(numerator), Ok(denominator)) => {
                let common = numerator.unsigned_abs().gcd(denominator.unsigned_abs()).cast_signed();
                Small(numerator / common, denominator / common)
            }
            _ => RBig::from_parts_signed(numerator.into(), denominator.into()).into(),
        }
    }

    /// The numerator and the denominator, unless they are too long.
    pub fn parts(&self) -> Option<(i128, u64)> {
        match self {
            Small(numerator, denominator) => {
                Some(((*numerator).into(), denominator.unsigned_abs()))
            }
            Big(big) => {
                Some((big.numerator().try_into().ok()?, big.denominator().try_into().ok()?))
            }
        }
    }

    /// `None` if it is too long.
    pub fn floor(&self) -> Option<i128> {
        match self {
            Small(numerator, denominator) => Some(numerator.div_euclid(*denominator).into()),
            Big(big) => big.floor().try_into().ok(),
        }
    }

    pub fn plus(&self, other: &Self) -> Self {
        self.combine(other, |a, b, c, d| Self::new(a * d + c * b, b * d), |x, y| (x + y).into())
    }

    pub fn minus(&self, other: &Self) -> Self {
        self.combine(other, |a, b, c, d| Self::new(a * d - c * b, b * d), |x, y| (x - y).into())
    }

    pub fn times(&self, other: &Self) -> Self {
        self.combine(other, |a, b, c, d| Self::new(a * c, b * d), |x, y| (x * y).into())
    }

    /// `other` must not be 0.
    pub fn over(&self, other: &Self) -> Self {
        self.combine(other, |a, b, c, d| Self::new(a * d, b * c), |x, y| (x / y).into())
    }

    /// `small` gets a/b and c/d. Any sum of two of their products fits its type.
    fn combine<T>(
        &self,
        other: &Self,
        small: impl FnOnce(i128, i128, i128, i128) -> T,
        big: impl FnOnce(RBig, RBig) -> T,
    ) -> T {
        match (self, other) {
            (&Small(a, b), &Small(c, d)) => small(a.into(), b.into(), c.into(), d.into()),
            _ => big(self.to_big(), other.to_big()),
        }
    }

    fn to_big(&self) -> RBig {
        match self {
            &Small(numerator, denominator) => {
                RBig::from_parts_signed(numerator.into(), denominator.into())
            }
            Big(big) => RBig::clone(big),
        }
    }
}

impl From<RBig> for Fraction {
    fn from(big: RBig) -> Self {
        match (big.numerator().try_into(), big.denominator().try_into()) {
            (Ok(numerator), Ok(denominator)) => Small(numerator, denominator),
            _ => Big(Box::new(big)),
        }
    }
}

impl Ord for Fraction {
    fn cmp(&self, other: &Self) -> Ordering {
        self.combine(other, |a, b, c, d| (a * d).cmp(&(c * b)), |x, y| x.cmp(&y))
    }
}

impl PartialOrd for Fraction {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Fraction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Small(numerator, denominator) => write!(f, "{numerator}/{denominator}"),
            Big(big) => write!(f, "{}/{}", big.numerator(), big.denominator()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_big_integers_on_both_sides_of_the_word_size() {
        let edge = i128::from(i64::MAX);
        let sizes = [1, 2, 6, 31, 744, 100_000_000, 1 << 32, edge - 1, edge, edge + 1, edge * 6];
        let signed: Vec<_> = sizes.into_iter().flat_map(|size| [size, -size]).collect();
        let values: Vec<_> = (signed.iter().chain(&[0]))
            .flat_map(|numerator| signed.iter().map(move |denominator| (*numerator, *denominator)))
            .map(|(a, b)| (Fraction::new(a, b), RBig::from_parts_signed(a.into(), b.into())))
            .collect();
        for (x, big_x) in &values {
            assert_eq!(x.to_string(), format!("{}/{}", big_x.numerator(), big_x.denominator()));
            assert_eq!(x.floor(), big_x.floor().try_into().ok());
            for (y, big_y) in values.iter().step_by(3) {
                assert_eq!(x.cmp(y), big_x.cmp(big_y), "{x} and {y}");
                assert_eq!(x.plus(y), (big_x + big_y).into(), "{x} + {y}");
                assert_eq!(x.minus(y), (big_x - big_y).into(), "{x} - {y}");
                assert_eq!(x.times(y), (big_x * big_y).into(), "{x} × {y}");
                if !big_y.is_zero() {
                    assert_eq!(x.over(y), (big_x / big_y).into(), "{x} ÷ {y}");
                }
            }
        }
    }
}
