//! Fits derived schemas for generated clients, which must go on working with later releases.

use schemars::transform::transform_subschemas;
use schemars::{Schema, json_schema};
use serde_json::{Map, Value, json};

pub(super) const DEFINITIONS_PATH: &str = "/components/schemas";
/// How schemars describes a `Decimal` that is written.
const DECIMAL_PATTERN: &str = r"^-?\d+(\.\d+)?$";

/// The name of the component that `schema` refers to.
pub(super) fn referred_name(schema: &Value) -> Option<&str> {
    schema["$ref"].as_str()?.strip_prefix('#')?.strip_prefix(DEFINITIONS_PATH)?.strip_prefix('/')
}

pub(super) fn as_schema(definition: &mut Value) -> &mut Schema {
    definition.try_into().expect("a generator's definitions are schemas")
}

/// Says the same in the forms that generators of clients take best.
pub(super) fn simplify(schema: &mut Schema) {
    transform_subschemas(&mut simplify, schema);
    // A client would send a default as if its user had chosen it.
    schema.remove("default");
    if let Some(Value::String(text)) = schema.get_mut("description") {
        *text = text.replace('\n', " ");
    }
    if is_type(schema, "integer") {
        schema.remove("format");
    }
    if schema.get("pattern").is_some_and(|pattern| pattern == DECIMAL_PATTERN) {
        schema.insert("format".into(), "decimal".into());
    }
    let Some(Value::Array(variants)) = schema.get("oneOf") else { return };
    if let Some(mut merged) = merge_words(variants).or_else(|| merge_objects(variants)) {
        schema.remove("oneOf");
        schema.ensure_object().append(merged.ensure_object());
    }
}

/// An enum whose variants have doc comments is derived as a choice between single words.
fn merge_words(variants: &[Value]) -> Option<Schema> {
    let mut words = Vec::new();
    for variant in variants {
        match variant.get("const") {
            Some(word) => words.push(word),
            None => words.extend(variant["enum"].as_array()?),
        }
    }
    Some(json_schema!({"type": "string", "enum": words}))
}

/// An enum with data is a choice between objects of one field. As one object it can gain more.
fn merge_objects(variants: &[Value]) -> Option<Schema> {
    let mut properties = Map::new();
    for variant in variants {
        let only = variant["properties"].as_object().filter(|fields| fields.len() == 1)?;
        let (name, mut field) = only.clone().into_iter().next()?;
        if let Some(description) = variant.get("description") {
            field["description"] = description.clone();
        }
        properties.insert(name, field);
    }
    Some(json_schema!({
        "type": "object", "properties": properties, "minProperties": 1, "maxProperties": 1
    }))
}

/// An answer may gain fields, and a field that it leaves out when empty is never null.
pub(super) fn as_written(schema: &mut Schema) {
    transform_subschemas(&mut as_written, schema);
    if schema.get("additionalProperties") == Some(&Value::Bool(false)) {
        schema.remove("additionalProperties");
    }
    let required = schema.get("required").and_then(Value::as_array).cloned().unwrap_or_default();
    let Some(Value::Object(properties)) = schema.get_mut("properties") else { return };
    for (name, field) in properties {
        if !required.iter().any(|it| it == name) {
            forbid_null(as_schema(field));
        }
    }
}

fn forbid_null(schema: &mut Schema) {
    if let Some([kind, null]) = pair(schema, "type")
        && null == "null"
    {
        schema.insert("type".into(), kind.clone());
    }
    if let Some([Value::Object(value), null]) = pair(schema, "anyOf")
        && null["type"] == "null"
    {
        let mut value = value.clone();
        schema.remove("anyOf");
        schema.ensure_object().append(&mut value);
    }
}

fn pair<'a>(schema: &'a Schema, keyword: &str) -> Option<&'a [Value; 2]> {
    schema.get(keyword)?.as_array()?.as_slice().try_into().ok()
}

pub(super) fn enum_names(definitions: &Map<String, Value>) -> Vec<String> {
    let is_enum = |schema: &Value| {
        let variants = schema["oneOf"].as_array();
        schema["enum"].is_array() || variants.is_some_and(|it| merge_words(it).is_some())
    };
    definitions.iter().filter(|(_, schema)| is_enum(schema)).map(|(name, _)| name.clone()).collect()
}

/// Makes each use of an enum "one of these, or any other string", so that a generated client
/// names the values that it knows and passes on those of later releases.
pub(super) fn open_enums(schema: &mut Schema, enums: &[String]) {
    let is_enum = |schema: &Value| {
        referred_name(schema).is_some_and(|name| enums.iter().any(|it| it == name))
    };
    let other = json!({"type": "string"});
    if is_enum(schema.as_value()) {
        let known = json!({"$ref": schema.remove("$ref")});
        schema.insert("anyOf".into(), json!([known, other]));
    } else if let Some(Value::Array(choices)) = schema.get_mut("anyOf")
        && choices.first().is_some_and(is_enum)
    {
        choices.insert(1, other);
    } else {
        transform_subschemas(&mut |inner: &mut Schema| open_enums(inner, enums), schema);
    }
}

fn is_type(schema: &Schema, name: &str) -> bool {
    match schema.get("type") {
        Some(Value::Array(types)) => types.iter().any(|it| it == name),
        only => only.is_some_and(|it| it == name),
    }
}
