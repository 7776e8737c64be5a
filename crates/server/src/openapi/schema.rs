//! A short way to write the JSON Schemas of the API.

use serde_json::{Value, json};

/// A JSON Schema. One with a [title](Self::titled) stands once, among the document's components.
#[derive(Clone)]
pub(crate) struct Schema(pub(super) Value);

impl Schema {
    pub(crate) fn text() -> Self {
        Self(json!({"type": "string"}))
    }

    pub(crate) fn name() -> Self {
        Self(json!({"type": "string", "minLength": 1, "maxLength": 200}))
    }

    pub(crate) fn word(words: &[&str]) -> Self {
        Self(json!({"type": "string", "enum": words}))
    }

    /// An amount or a quantity in an answer.
    pub(crate) fn decimal() -> Self {
        Self(json!({"type": "string", "format": "decimal", "pattern": r"^-?[0-9]+(\.[0-9]+)?$"}))
    }

    /// An amount or a quantity in a command.
    pub(crate) fn number() -> Self {
        Self::any_of([Self::decimal(), Self(json!({"type": "number"}))])
            .titled("Number", "Best sent as a string. A JSON number is read from its digits.")
    }

    pub(crate) fn term() -> Self {
        Self::text()
            .with("pattern", "^(([1-9]|1[01])m|[1-3]y)$")
            .titled("Term", "`1m` to `11m`, or `1y` to `3y`.")
    }

    /// A time as it may be sent.
    pub(crate) fn stamp() -> Self {
        let wall = Self::text().with("pattern", "^[0-9]{4}(-[0-9]{2}){2}T[0-9]{2}(:[0-9]{2}){2}$");
        Self::any_of([Self::time(), wall])
            .titled("Time", "RFC 3339. With no offset, it is read in the billing zone.")
    }

    pub(crate) fn time() -> Self {
        Self(json!({"type": "string", "format": "date-time"}))
    }

    pub(crate) fn date() -> Self {
        Self(json!({"type": "string", "format": "date"}))
    }

    pub(crate) fn boolean() -> Self {
        Self(json!({"type": "boolean"}))
    }

    pub(crate) fn integer() -> Self {
        Self(json!({"type": "integer"}))
    }

    pub(crate) fn count() -> Self {
        Self(json!({"type": "integer", "minimum": 0}))
    }

    pub(crate) fn between(minimum: u32, maximum: u32) -> Self {
        Self(json!({"type": "integer", "minimum": minimum, "maximum": maximum}))
    }

    pub(crate) fn list(item: Self) -> Self {
        Self(json!({"type": "array", "items": item.0}))
    }

    /// An object whose keys are the user's.
    pub(crate) fn map(value: Self) -> Self {
        Self(json!({"type": "object", "additionalProperties": value.0}))
    }

    pub(crate) fn any_of(choices: impl IntoIterator<Item = Self>) -> Self {
        Self(json!({"anyOf": choices.into_iter().map(|choice| choice.0).collect::<Vec<_>>()}))
    }

    /// Choices of which no two can fit the same value.
    pub(crate) fn one_of(choices: impl IntoIterator<Item = Self>) -> Self {
        Self(json!({"oneOf": choices.into_iter().map(|choice| choice.0).collect::<Vec<_>>()}))
    }

    pub(crate) fn or_null(self) -> Self {
        Self::any_of([self, Self(json!({"type": "null"}))])
    }

    /// An object, to be given [fields](Self::field). The tests take those as all that it has,
    /// unless it is [open](Self::open).
    pub(crate) fn object() -> Self {
        Self(json!({"type": "object", "properties": {}}))
    }

    pub(crate) fn field(self, name: &str, schema: Self, doc: &str) -> Self {
        let mut object = self.optional(name, schema, doc);
        match &mut object.0["required"] {
            Value::Array(names) => names.push(name.into()),
            none => *none = json!([name]),
        }
        object
    }

    pub(crate) fn optional(mut self, name: &str, schema: Self, doc: &str) -> Self {
        let schema = if doc.is_empty() { schema } else { schema.with("description", doc) };
        self.0["properties"][name] = schema.0;
        self
    }

    /// Says that there are more fields than those listed.
    pub(crate) fn open(self) -> Self {
        self.with("additionalProperties", true)
    }

    /// Says that any other field is refused.
    pub(crate) fn closed(self) -> Self {
        self.with("additionalProperties", false)
    }

    pub(crate) fn titled(self, title: &str, doc: &str) -> Self {
        // Wrapped, so that a field's description is kept apart from that of its type.
        Self(json!({COMPONENT: self.with("title", title).with("description", doc).0}))
    }

    /// Sets any other keyword.
    pub(crate) fn with(mut self, keyword: &str, value: impl Into<Value>) -> Self {
        self.0[keyword] = value.into();
        self
    }
}

const COMPONENT: &str = "$component";
pub(super) const COMPONENTS_PATH: &str = "#/components/schemas/";

/// Moves each titled schema within `value` to `components`, leaving a reference.
pub(super) fn hoist(value: &mut Value, components: &mut serde_json::Map<String, Value>) {
    match value {
        Value::Array(items) => items.iter_mut().for_each(|item| hoist(item, components)),
        Value::Object(fields) => {
            fields.values_mut().for_each(|field| hoist(field, components));
            if let Some(component) = fields.remove(COMPONENT) {
                let title = component["title"].as_str().unwrap_or_default().to_owned();
                fields.insert("$ref".into(), format!("{COMPONENTS_PATH}{title}").into());
                let known = components.entry(&title).or_insert_with(|| component.clone());
                debug_assert_eq!(*known, component, "two schemas are titled {title}");
            }
        }
        _ => {}
    }
}
