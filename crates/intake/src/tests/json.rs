use super::{assert_stops, json, meaning, read, read_with, trickle};
use crate::limits::MAX_LINE_BYTES;
use crate::{Format, Options};

const LINES: &str = r#"{"a":90071992547409.93,"b":"x \\\" ] {\\"}
{"c":[{"d":1},{"d":2}]}
"#;

const PRETTY: &str = r#"{
  "a": 90071992547409.93,
  "b": "x \\\" ] {\\"
}

{ "c": [
    {"d": 1},
    {
      "d": 2
    }
  ] }
"#;

#[test]
fn an_array_in_any_layout_gives_the_commands_and_ids_of_its_lines() {
    let lines: Vec<_> = LINES.lines().collect();
    for file in [
        format!("[{}]", lines.join(",")),
        format!("\u{feff}\r\n[ {} ]\r\n", lines.join(" ,\r\n")),
        format!("[\n{}]\n", PRETTY.replace("\n\n", ",\n")),
        format!("[{}]\n[{}]\n[]", lines[0], lines[1]),
    ] {
        assert_eq!(meaning(read(&file)), meaning(read(LINES)), "{file}");
    }
    assert_eq!(read("[ ]"), []);
}

#[test]
fn items_that_share_a_line_are_numbered() {
    let places: Vec<_> =
        read("[\n{},\n{}, {},\n{\n}]").iter().map(|it| (it.number, it.item)).collect();
    assert_eq!(places, [(2, None), (3, Some(2)), (3, Some(3)), (4, None)]);
}

#[test]
fn an_array_that_was_cut_off_gives_no_command() {
    assert_stops("[\n{\"a\":1},\n{\"a\":2}", &["JSON array", "line 3"]);
    assert_stops("[{\"a\":1},]", &["JSON array", "trailing comma"]);
}

#[test]
fn an_object_may_span_lines() {
    let value = |text: &str| serde_json::from_str::<serde_json::Value>(text).unwrap();
    let expected = Vec::from_iter([1, 6].into_iter().zip(LINES.lines().map(value)));
    for step in [1, 1_000] {
        let lines = trickle(PRETTY.as_bytes(), step).flatten();
        let found = lines.map(|line| (line.number, value(&line.command.unwrap())));
        assert_eq!(Vec::from_iter(found), expected);
    }
}

#[test]
fn an_object_that_never_closes_is_refused_alone() {
    assert_eq!(json("{\"a\":1,\n{}\n{\"b\":[\n{}\n"), ["{\"a\":1,", "{}", "{\"b\":[", "{}"]);
    assert_eq!(
        json("{\n  \"a\": 1,\n{\n  \"b\": 2\n}\n{"),
        ["{\n\"a\": 1,", "{\n\"b\": 2\n}", "{"]
    );
    let long = format!("{{\n{}}}\n{{}}\n", "  \"a\": 1,\n".repeat(MAX_LINE_BYTES / 4));
    let commands = Vec::from_iter(read(long).into_iter().map(|line| line.command.ok()));
    assert_eq!(commands, [None, Some("{}".to_owned())]);
}

/// The first release refused each line of such an object, and ran the commands after it.
#[test]
fn an_object_over_several_lines_leaves_the_ids_after_it_as_they_were() {
    let file = format!("{PRETTY}{LINES}");
    let by_line = Options { format: Some(Format::Jsonl), ..Options::default() };
    assert_eq!(read(&file).pop(), read_with(&file, &by_line).unwrap().pop());
}
