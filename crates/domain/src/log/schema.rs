//! The JSON Schema of events.

use std::borrow::Cow;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde_json::{Value, json};

use super::Event;
use crate::Name;
use crate::schema::{Describe, define};

/// Not a union, which a client could not read once a release adds a type. It is one open object,
/// and each known `type` brings in a further schema, as `topped_up` does `ToppedUpEvent`.
impl JsonSchema for Event {
    fn schema_name() -> Cow<'static, str> {
        "PlannedEvent".into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        let by_type: Vec<Value> = (Self::SCHEMAS.iter())
            .map(|(kind, fields)| {
                let condition = json!({"properties": {"type": {"const": kind}}});
                json!({"if": condition, "then": of_type(generator, kind, *fields)})
            })
            .collect();
        let mut subscription = generator.subschema_for::<Name>();
        subscription.insert("description".into(), "The subscription concerned.".into());
        json_schema!({
            "description": "An event that has not happened yet.",
            "type": "object",
            "properties": {
                "type": {
                    "description": "What happened. Each type has fields of its own.",
                    "type": "string"
                },
                "subscription": subscription
            },
            "required": ["type"],
            "additionalProperties": true,
            "allOf": by_type
        })
    }
}

fn of_type(generator: &mut SchemaGenerator, kind: &str, fields: Describe) -> Schema {
    let capitalised = |word: &str| word[..1].to_uppercase() + &word[1..];
    let name = kind.split('_').map(capitalised).collect::<String>() + "Event";
    define(generator, &name, |generator| {
        let mut schema = fields(generator);
        let tag = json!({"type": "string", "const": kind});
        schema.ensure_object().entry("properties").or_insert(json!({}))["type"] = tag;
        let own = schema.get("required").and_then(Value::as_array).into_iter().flatten().cloned();
        let required = std::iter::once("type".into()).chain(own).collect();
        schema.insert("required".into(), required);
        // It stands beside `seq`, `at` and whatever else is shown with it.
        schema.insert("additionalProperties".into(), true.into());
        schema
    })
}
