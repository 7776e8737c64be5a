//! Collects the named schemas of the document.

use schemars::generate::SchemaSettings;
use schemars::{JsonSchema, Schema, SchemaGenerator};
use serde_json::{Map, Value};
use subledger_domain::schema::Describe;

use super::transforms::{
    DEFINITIONS_PATH, as_schema, as_written, enum_names, open_enums, simplify,
};

/// A request is described as it is read, and strictly. An answer is
/// described as it is written, with room for more fields and for more values of its enums.
pub(super) struct Components {
    requests: SchemaGenerator,
    answers: SchemaGenerator,
}

impl Components {
    pub(super) fn new() -> Self {
        let mut settings = SchemaSettings::draft2020_12();
        settings.definitions_path = DEFINITIONS_PATH.into();
        Self {
            requests: settings.clone().for_deserialize().into_generator(),
            answers: settings.for_serialize().into_generator(),
        }
    }

    pub(super) fn request(&mut self, describe: Describe) -> Schema {
        let mut schema = describe(&mut self.requests);
        simplify(&mut schema);
        schema
    }

    pub(super) fn answer(&mut self, describe: Describe) -> Schema {
        let mut schema = describe(&mut self.answers);
        as_written(&mut schema);
        simplify(&mut schema);
        open_enums(&mut schema, &enum_names(self.answers.definitions()));
        schema
    }

    pub(super) fn into_schemas(mut self) -> Map<String, Value> {
        let enums = enum_names(self.answers.definitions());
        let mut schemas = self.requests.take_definitions(false);
        for (name, mut answer) in self.answers.take_definitions(false) {
            as_written(as_schema(&mut answer));
            // What is both sent and shown, such as a catalog, is shown as it may be sent.
            open_enums(as_schema(schemas.entry(name).or_insert(answer)), &enums);
        }
        for (name, schema) in &mut schemas {
            simplify(as_schema(schema));
            schema["title"] = name.as_str().into();
        }
        schemas
    }
}

/// The schema of a query parameter or a header, which refers to no other.
pub(crate) fn parameter_schema<T: JsonSchema>() -> Schema {
    let mut schema = T::json_schema(&mut SchemaGenerator::default());
    simplify(&mut schema);
    schema.remove("description");
    schema
}
