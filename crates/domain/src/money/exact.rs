//! Fractions of any size. A `Decimal` division rounds, and the cut would then lose a cent.

use std::{
    fmt,
    iter::Sum,
    ops::{Add, AddAssign, Div, Mul, Neg, Sub},
    str::FromStr,
};

use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use rust_decimal::Decimal;

use super::Rounding;

/// The most places that are written as a decimal; anything finer is written as `n/d`.
const WRITTEN_PLACES: u32 = 10;
const MAX_WRITTEN_BYTES: usize = 2_000;

/// An exact fraction.
#[derive(Debug, Default, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Exact(RBig);

impl Exact {
    pub const ZERO: Self = Self(RBig::ZERO);
    pub const ONE: Self = Self(RBig::ONE);

    /// `part / whole`, or 0 if there is no whole.
    pub fn ratio(part: i64, whole: i64) -> Self {
        match whole {
            0 => Self::ZERO,
            _ => Self(RBig::from_parts_signed(part.into(), whole.into())),
        }
    }

    pub fn percent(percent: Decimal) -> Self {
        Self::from(percent) / 100
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_zero()
    }

    pub fn not_below_zero(self) -> Self {
        self.max(Self::ZERO)
    }

    pub fn floor(&self) -> i64 {
        i64::try_from(self.0.floor()).unwrap_or(i64::MAX)
    }

    pub fn ceil(&self) -> i64 {
        i64::try_from(self.0.ceil()).unwrap_or(i64::MAX)
    }

    /// Cuts to `places`, downward or half up. Fees are never negative, so downward is toward zero.
    pub fn cut(&self, places: u32, rounding: Rounding) -> Decimal {
        let scaled = &self.0 * IBig::from(10_u64.pow(places));
        let units = match rounding {
            Rounding::Truncate => scaled.floor(),
            Rounding::HalfUp => (scaled + Self::ratio(1, 2).0).floor(),
        };
        // The limits on prices keep every fee far below the fallback.
        i128::try_from(units)
            .ok()
            .and_then(|units| Decimal::try_from_i128_with_scale(units, places).ok())
            .unwrap_or(Decimal::MAX)
    }

    /// The same number as a decimal, if it is a short one.
    fn as_decimal(&self) -> Option<Decimal> {
        let denominator = i128::try_from(self.0.denominator()).ok()?;
        let places = (0..=WRITTEN_PLACES).find(|&n| 10_i128.pow(n) % denominator == 0)?;
        let numerator = i128::try_from(self.0.numerator()).ok()?;
        let units = numerator.checked_mul(10_i128.pow(places) / denominator)?;
        Decimal::try_from_i128_with_scale(units, places).ok()
    }

    /// For people: the decimal, with an ellipsis where it goes on.
    pub fn approximate(&self) -> String {
        match self.as_decimal() {
            Some(decimal) => decimal.to_string(),
            None if *self < Self::ZERO => format!("-{}", (-self.clone()).approximate()),
            None => format!("{}…", self.cut(6, Rounding::Truncate)),
        }
    }
}

impl From<Decimal> for Exact {
    fn from(decimal: Decimal) -> Self {
        Self(RBig::from_parts(decimal.mantissa().into(), 10_u128.pow(decimal.scale()).into()))
    }
}

impl From<i64> for Exact {
    fn from(whole: i64) -> Self {
        Self(whole.into())
    }
}

impl From<&Exact> for Exact {
    fn from(exact: &Exact) -> Self {
        exact.clone()
    }
}

macro_rules! operator {
    ($trait:ident, $method:ident, $work:expr) => {
        impl<T: Into<Exact>> $trait<T> for Exact {
            type Output = Exact;

            fn $method(self, other: T) -> Exact {
                Exact($work(self.0, other.into().0))
            }
        }

        impl<T: Into<Exact>> $trait<T> for &Exact {
            type Output = Exact;

            fn $method(self, other: T) -> Exact {
                self.clone().$method(other)
            }
        }
    };
}

operator!(Add, add, RBig::add);
operator!(Sub, sub, RBig::sub);
operator!(Mul, mul, RBig::mul);
operator!(Div, div, share);

/// Every division here takes a share of something, and a share of nothing is nothing.
fn share(part: RBig, whole: RBig) -> RBig {
    if whole.is_zero() { RBig::ZERO } else { part / whole }
}

impl<T: Into<Exact>> AddAssign<T> for Exact {
    fn add_assign(&mut self, other: T) {
        self.0 += other.into().0;
    }
}

impl Neg for Exact {
    type Output = Self;

    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl<T: Into<Exact>> Sum<T> for Exact {
    fn sum<I: Iterator<Item = T>>(parts: I) -> Self {
        parts.fold(Self::ZERO, Add::add)
    }
}

impl fmt::Display for Exact {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.as_decimal() {
            Some(decimal) => write!(f, "{decimal}"),
            None => write!(f, "{}/{}", self.0.numerator(), self.0.denominator()),
        }
    }
}

impl FromStr for Exact {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let exact = match text.split_once('/') {
            None => Decimal::from_str_exact(text).ok().map(Self::from),
            Some(_) if text.len() > MAX_WRITTEN_BYTES => None,
            Some((above, below)) => {
                let below = below.parse::<UBig>().ok().filter(|below| !below.is_zero());
                above.parse().ok().zip(below).map(|(n, d)| Self(RBig::from_parts(n, d)))
            }
        };
        exact.ok_or_else(|| "must be a decimal or a fraction".into())
    }
}

serde_as_text!(Exact);
