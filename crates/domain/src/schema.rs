//! For JSON Schemas that no one type can derive.

use schemars::{Schema, SchemaGenerator, json_schema};

/// Makes the schema of a value, and defines in the generator those that it refers to.
pub type Describe = fn(&mut SchemaGenerator) -> Schema;

/// A reference to the schema `name`, which `describe` makes when it is first needed.
pub fn define(
    generator: &mut SchemaGenerator,
    name: &str,
    describe: impl FnOnce(&mut SchemaGenerator) -> Schema,
) -> Schema {
    if !generator.definitions().contains_key(name) {
        // Reserved first, because it may refer to itself.
        generator.definitions_mut().insert(name.into(), true.into());
        let schema = describe(generator);
        generator.definitions_mut().insert(name.into(), schema.into());
    }
    Schema::new_ref(format!("#{}/{name}", generator.settings().definitions_path))
}

/// A string that is one of `words`.
pub fn one_of_words(words: &[&str]) -> Schema {
    json_schema!({"type": "string", "enum": words})
}
