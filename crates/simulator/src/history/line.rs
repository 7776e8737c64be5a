//! A command as the JSON that a caller would send.

use serde::Serialize;

#[derive(Clone)]
pub(crate) struct Line(String);

impl Line {
    pub fn new(kind: &str) -> Self {
        Self(format!(r#"{{"type":"{kind}""#))
    }

    /// Adds a field, unless it is `None`.
    pub fn with(mut self, field: &str, value: impl Serialize) -> Self {
        let json = serde_json::to_string(&value).expect("fields are plain data");
        if json != "null" {
            self.0.extend([",\"", field, "\":", &json]);
        }
        self
    }

    pub fn finish(self) -> String {
        self.0 + "}"
    }
}
