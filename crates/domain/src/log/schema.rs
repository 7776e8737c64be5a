//! The JSON Schema of events.

use std::borrow::Cow;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde_json::{Value, json};

use super::Event;
use crate::Name;

pub(super) type Describe = fn(&mut SchemaGenerator) -> Schema;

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
                json!({"if": condition, "then": define(generator, kind, *fields)})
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

/// A reference to the schema of one type of event, which is defined when it is first needed.
fn define(generator: &mut SchemaGenerator, kind: &str, fields: Describe) -> Schema {
    let capitalised = |word: &str| word[..1].to_uppercase() + &word[1..];
    let name = kind.split('_').map(capitalised).collect::<String>() + "Event";
    if !generator.definitions().contains_key(&name) {
        // Reserved first, because an event may hold another.
        generator.definitions_mut().insert(name.clone(), true.into());
        let mut schema = fields(generator).to_value();
        schema["properties"]["type"] = json!({"type": "string", "const": kind});
        let required = schema["required"].as_array().into_iter().flatten().cloned();
        schema["required"] = std::iter::once("type".into()).chain(required).collect::<Value>();
        // It stands beside `seq`, `at` and whatever else is shown with it.
        schema["additionalProperties"] = true.into();
        generator.definitions_mut().insert(name.clone(), schema);
    }
    Schema::new_ref(format!("#{}/{name}", generator.settings().definitions_path))
}
