//! The reference page: the OpenAPI document as plain HTML, with no script and no outside asset.

use maud::{DOCTYPE, Markup, PreEscaped, html};
use serde_json::Value;

use super::transforms::referred_name;

pub(crate) fn reference_page(document: &Value) -> String {
    let operations: Vec<_> = entries(&document["paths"])
        .flat_map(|(path, methods)| entries(methods).map(move |(method, it)| (method, path, it)))
        .collect();
    let groups: Vec<(&str, Vec<_>)> = items(&document["tags"])
        .map(|tag| {
            let tagged = operations.iter().filter(|(_, _, it)| it["tags"][0] == tag["name"]);
            (text(&tag["name"]), tagged.collect())
        })
        .collect();
    let page = html! {
        (DOCTYPE)
        html lang="en" {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                title { "subledger API" }
                style { (PreEscaped(include_str!("reference.css"))) }
            }
            body {
                nav aria-label="Routes" {
                    @for (tag, operations) in &groups {
                        strong { (tag) }
                        @for (_, _, it) in operations {
                            a href={ "#" (text(&it["operationId"])) } { (text(&it["summary"])) }
                        }
                    }
                    strong { a href="#deliveries" { "What webhooks are sent" } }
                    strong { a href="#schemas" { "Schemas" } }
                }
                main {
                    h1 { "subledger API " small { (text(&document["info"]["version"])) } }
                    p { (prose(&document["info"]["description"])) }
                    p { "For tools: " a href="openapi.json" { "openapi.json" } }
                    @for (tag, operations) in &groups {
                        h2 { (tag) }
                        @for (method, path, it) in operations { (operation(method, path, it)) }
                    }
                    h2 #deliveries { "What webhooks are sent" }
                    @for (_, webhook) in entries(&document["webhooks"]) {
                        (operation("post", "your URL", &webhook["post"]))
                    }
                    h2 #schemas { "Schemas" }
                    @for (title, schema) in entries(&document["components"]["schemas"]) {
                        section id=(title) {
                            h3 { (title) }
                            p { (prose(&schema["description"])) }
                            (outline(schema))
                        }
                    }
                }
            }
        }
    };
    page.into_string()
}

fn operation(method: &str, path: &str, operation: &Value) -> Markup {
    let parameters: Vec<_> =
        items(&operation["parameters"]).filter(|it| it["in"] != "path").collect();
    html! {
        section id=(text(&operation["operationId"])) {
            h3 { (text(&operation["summary"])) }
            p.route { b { (method.to_uppercase()) } " " (path) }
            p { (prose(&operation["description"])) }
            @if !parameters.is_empty() {
                h4 { "Parameters" }
                table { @for it in parameters {
                    (row(text(&it["name"]), it["required"] == true, &it["schema"], &it["description"]))
                } }
            }
            @for (_, body) in entries(&operation["requestBody"]["content"]) {
                h4 { "Body" }
                (outline(&body["schema"]))
            }
            h4 { "Answers" }
            table { @for (status, answer) in entries(&operation["responses"]) { tr {
                td { code { (status) } }
                td { @for (media_type, body) in entries(&answer["content"]) {
                    div { @if media_type.ends_with("json") { (kind(&body["schema"])) } @else { (media_type) } }
                } }
                td { (prose(&answer["description"])) }
            } } }
        }
    }
}

/// An object's fields, or else what kind of value it is.
fn outline(schema: &Value) -> Markup {
    let required = |name: &str| items(&schema["required"]).any(|it| it == name);
    let mut fields: Vec<_> = entries(&schema["properties"]).collect();
    fields.sort_by_key(|(name, _)| items(&schema["required"]).position(|it| it == name).ok_or(()));
    html! {
        @if fields.is_empty() { p { (kind(schema)) } } @else {
            table { @for (name, it) in fields { (row(name, required(name), it, &it["description"])) } }
        }
        @if schema["allOf"].is_array() {
            p { "By its type, also the fields of: "
                @for by_type in items(&schema["allOf"]) { (kind(&by_type["then"])) " " }
            }
        }
    }
}

fn row(name: &str, required: bool, schema: &Value, doc: &Value) -> Markup {
    html! { tr {
        td { code { (name) } @if !required { " " small { "optional" } } }
        td { (kind(schema)) }
        td { (prose(doc)) }
    } }
}

fn kind(schema: &Value) -> Markup {
    let choices: Vec<_> = items(&schema["anyOf"]).chain(items(&schema["oneOf"])).collect();
    let words: Vec<_> = items(&schema["enum"]).chain(schema.get("const")).collect();
    html! {
        @if let Some(title) = referred_name(schema) {
            a href={ "#" (title) } { (title) }
        } @else if !choices.is_empty() {
            @for (n, choice) in choices.iter().enumerate() { @if n > 0 { " | " } (kind(choice)) }
        } @else if !words.is_empty() {
            @for word in words { code { (word) } " " }
        } @else if let Some(item) = schema.get("items") {
            "list of "
            @if item.get("anyOf").is_some() { "(" (kind(item)) ")" } @else { (kind(item)) }
        } @else if schema["additionalProperties"].is_object() {
            "map of " (kind(&schema["additionalProperties"]))
        } @else if entries(&schema["properties"]).next().is_some() {
            "{ " @for (n, (name, field)) in entries(&schema["properties"]).enumerate() {
                @if n > 0 { ", " } (name) ": " (kind(field))
            } " }"
        } @else {
            (text(schema.get("format").or(schema["type"].get(0)).unwrap_or(&schema["type"])))
        }
        @if items(&schema["type"]).any(|it| it == "null") { " | null" }
    }
}

/// Text with `code` spans.
fn prose(value: &Value) -> Markup {
    html! { @for (n, part) in text(value).split('`').enumerate() {
        @if n % 2 == 1 { code { (part) } } @else { (part) }
    } }
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

fn items(value: &Value) -> impl Iterator<Item = &Value> {
    value.as_array().into_iter().flatten()
}

fn entries(value: &Value) -> impl Iterator<Item = (&str, &Value)> {
    value.as_object().into_iter().flatten().map(|(key, value)| (key.as_str(), value))
}
