//! Writes typed values as JSON. Commands then go through the one parser that checks all input.

use chrono::{DateTime, NaiveDate, SecondsFormat, Utc};
use rust_decimal::Decimal;
use serde_json::{Map, Value};

use crate::id::{AccountId, CommandId, SubscriptionId};

/// Not `Serialize`, which would make the JSON of each public type a promise.
pub(super) trait Encode {
    fn encode(&self) -> Value;
}

/// A JSON object.
#[derive(Debug, Clone, Default)]
pub(super) struct Fields(Map<String, Value>);

impl Fields {
    pub fn with(mut self, name: &str, value: &(impl Encode + ?Sized)) -> Self {
        self.0.insert(name.to_owned(), value.encode());
        self
    }

    pub fn into_json(self) -> String {
        Value::Object(self.0).to_string()
    }
}

impl Encode for Fields {
    fn encode(&self) -> Value {
        self.0.clone().into()
    }
}

macro_rules! encode_as_text {
    ($($type:ty),+ $(,)?) => {$(
        impl Encode for $type {
            fn encode(&self) -> Value {
                self.to_string().into()
            }
        }
    )+};
}

pub(super) use encode_as_text;

encode_as_text!(str, Decimal, NaiveDate, AccountId, CommandId, SubscriptionId);

impl Encode for bool {
    fn encode(&self) -> Value {
        (*self).into()
    }
}

impl Encode for u32 {
    fn encode(&self) -> Value {
        (*self).into()
    }
}

impl Encode for u64 {
    fn encode(&self) -> Value {
        (*self).into()
    }
}

impl Encode for DateTime<Utc> {
    fn encode(&self) -> Value {
        self.to_rfc3339_opts(SecondsFormat::Secs, true).into()
    }
}

impl<T: Encode + ?Sized> Encode for &T {
    fn encode(&self) -> Value {
        T::encode(self)
    }
}

impl<T: Encode> Encode for [T] {
    fn encode(&self) -> Value {
        self.iter().map(T::encode).collect()
    }
}

impl Encode for [(&str, &str)] {
    fn encode(&self) -> Value {
        self.iter().copied().collect()
    }
}
