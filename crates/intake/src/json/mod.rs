//! Commands as JSON: one a line, each over several lines, or all in an array.

mod array;
mod lines;
mod objects;

pub(crate) use array::{Array, starts_array};
pub(crate) use lines::Lines;
pub(crate) use objects::Objects;

/// The characters of some JSON, each with whether it is part of a string.
fn characters(json: &str) -> impl Iterator<Item = (char, bool)> {
    let (mut in_string, mut is_escaped) = (false, false);
    json.chars().map(move |c| {
        let was_in_string = in_string;
        in_string ^= c == '"' && !is_escaped;
        is_escaped = in_string && c == '\\' && !is_escaped;
        (c, was_in_string || in_string)
    })
}
