//! Describes the requests that webhooks are sent.

use schemars::JsonSchema;
use serde_json::{Map, Value, json};
use subledger_domain::RecordedEvent;
use subledger_domain::schema::{Describe, define};
use subledger_notify::Delivery;

use super::components::Components;
use crate::http::JSON;

/// The headers of the Standard Webhooks scheme.
const HEADERS: [(&str, &str); 3] = [
    ("webhook-id", "The `id` in the body."),
    ("webhook-timestamp", "When this attempt was made, in Unix seconds."),
    (
        "webhook-signature",
        "`v1,` and the HMAC-SHA256 of `ID.TIMESTAMP.BODY`, in base64. After a rotation there are two, with a space between.",
    ),
];

pub(super) fn webhooks(components: &mut Components) -> Value {
    let event: Describe =
        |generator| define(generator, "EventDelivery", Delivery::<RecordedEvent>::json_schema);
    let message: Describe = |generator| {
        define(generator, "MessageDelivery", Delivery::<Map<String, Value>>::json_schema)
    };
    let headers = HEADERS.map(|(name, doc)| {
        let schema = json!({"type": "string"});
        json!({"name": name, "in": "header", "required": true, "description": doc, "schema": schema})
    });
    let mut post = |id: &str, summary: &str, body| {
        json!({"post": {
            "operationId": id,
            "summary": summary,
            "description": "Signed by the Standard Webhooks scheme. It may come more than once.",
            "parameters": headers,
            "requestBody": {"required": true, "content": {JSON: {"schema": components.answer(body)}}},
            "responses": {
                "2XX": {"description": "Delivered. After any other, it is tried again, no sooner than `Retry-After`."},
                "410": {"description": "Disables the webhook."},
            },
        }})
    };
    json!({
        "event": post("receive_event", "An event of an account", event),
        "message": post("receive_message", "A budget's alert or report, or an anomaly", message),
    })
}
