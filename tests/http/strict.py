"""Validates JSON against the OpenAPI document, with none of the room it leaves for later releases.

A field, an enum's value or a type of event that the document does not list is then a fault.
"""

from typing import Any

import jsonschema_rs


class StrictDocument:
    def __init__(self, document: dict[str, Any]) -> None:
        """Changes `document` in place."""
        self.document = document
        self.schemas = document["components"]["schemas"]
        self.validators: dict[int, Any] = {}
        # The name of the schema of each type of event.
        self.event_types = {
            by_type["if"]["properties"]["type"]["const"]: self.resolve(by_type["then"])["title"]
            for by_type in self.schemas["Event"]["allOf"]
        }
        self.close(document)

    def close(self, node: object) -> None:
        if isinstance(node, dict):
            if "allOf" in node:
                # An event: its fields are those listed here and those of its type.
                del node["additionalProperties"]
                node["unevaluatedProperties"] = False
                node["properties"]["type"] = {"enum": list(self.event_types)}
            elif node.get("title") in self.event_types.values():
                del node["additionalProperties"]
            elif node.get("type") == "object":
                node.setdefault("additionalProperties", False)
            if "enum" in self.resolve(node.get("anyOf", [{}])[0]):
                node["anyOf"] = [choice for choice in node["anyOf"] if choice != {"type": "string"}]
            node = list(node.values())
        if isinstance(node, list):
            for child in node:
                self.close(child)

    def resolve(self, schema: dict[str, Any]) -> dict[str, Any]:
        return self.schemas.get(schema.get("$ref", "").rpartition("/")[2], {})

    def validate(self, described: dict[str, Any], value: object) -> None:
        """`described` is a response or a request body of the document."""
        schema = described["content"]["application/json"]["schema"]
        if id(schema) not in self.validators:
            whole = {**schema, "components": self.document["components"]}
            validator = jsonschema_rs.Draft202012Validator(whole, validate_formats=True)
            self.validators[id(schema)] = validator
        self.validators[id(schema)].validate(value)
