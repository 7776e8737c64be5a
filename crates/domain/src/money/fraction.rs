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
    /// `below` must not be 0.
    pub fn new(above: i128, below: i128) -> Self {
        let (above, below) = if below < 0 { (-above, -below) } else { (above, below) };
        match (i64::try_from(above), i64::try_from(below)) {
            (Ok(above), Ok(1)) => Small(above, 1),
            (Ok(above), Ok(below)) => {
                let common = above.unsigned_abs().gcd(below.unsigned_abs()).cast_signed();
                Small(above / common, below / common)
            }
            _ => RBig::from_parts_signed(above.into(), below.into()).into(),
        }
    }

    /// The numerator and the denominator, unless they are too long.
    pub fn parts(&self) -> Option<(i128, u64)> {
        match self {
            Small(above, below) => Some(((*above).into(), below.unsigned_abs())),
            Big(big) => {
                Some((big.numerator().try_into().ok()?, big.denominator().try_into().ok()?))
            }
        }
    }

    /// `None` if it is too long.
    pub fn floor(&self) -> Option<i128> {
        match self {
            Small(above, below) => Some(above.div_euclid(*below).into()),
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
            &Small(above, below) => RBig::from_parts_signed(above.into(), below.into()),
            Big(big) => RBig::clone(big),
        }
    }
}

impl From<RBig> for Fraction {
    fn from(big: RBig) -> Self {
        match (big.numerator().try_into(), big.denominator().try_into()) {
            (Ok(above), Ok(below)) => Small(above, below),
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
            Small(above, below) => write!(f, "{above}/{below}"),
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
            .flat_map(|above| signed.iter().map(move |below| (*above, *below)))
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
