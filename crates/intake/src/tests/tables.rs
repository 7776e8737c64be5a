use super::{assert_stops, json, meaning, read, read_with};
use crate::{Format, Options};

const CLEAN: &str = "\
at,account,type,amount,auto_renew
2024-01-15T09:00:00,acme,top_up,1250.5,
2024-03-04T18:40:00,acme,subscribe,,true
";

#[test]
fn a_row_becomes_a_command_without_its_empty_cells() {
    let expected = [
        r#"{"account":"acme","amount":"1250.5","at":"2024-01-15T09:00:00","type":"top_up"}"#,
        r#"{"account":"acme","at":"2024-03-04T18:40:00","auto_renew":true,"type":"subscribe"}"#,
    ];
    assert_eq!(json(CLEAN), expected);
}

#[test]
fn a_sheet_as_people_save_it_gives_the_commands_and_ids_of_a_clean_one() {
    let quoted = |line: &str| format!("\" {} \"\n", line.replace(',', " \", \" "));
    let (header, rows) = CLEAN.split_once('\n').unwrap();
    for file in [
        CLEAN.replace(',', ";"),
        CLEAN.replace(',', "\t"),
        CLEAN.replace(',', " | "),
        CLEAN.replace('\n', ",,\n"),
        CLEAN.replace(",\n", "\n"),
        CLEAN.replace('\n', "\n,,,,\n\n# checked\n"),
        CLEAN.replace("acme", "\u{a0}acme\0"),
        CLEAN.lines().map(quoted).collect(),
        format!("sep=,\nOur \"book\", by type\n\"Q1 (draft\n,,,,\n{CLEAN}"),
        format!("{CLEAN}\u{feff}{header}\n\x1a"),
        format!(" AT ,Account,TYPE,Amount,Auto-Renew\n{rows}"),
        format!("at,account,type,amount,\"Auto\nrenew\"\n{rows}"),
        format!("at,account,type,amount,autoRenew,# Remark\n{rows},,,,,ask Finance\n"),
        "Type;Account;Auto renew;Amount;At\r\nTop up;acme;;1.250,50;15.01.2024 09:00\r\n\
         Subscribe;acme;WAHR;;04.03.2024 18:40\r\n"
            .to_owned(),
    ] {
        assert_eq!(meaning(read(&file)), meaning(read(CLEAN)), "{file}");
    }
}

#[test]
fn text_stays_text() {
    for (cell, expected) in [
        (r#""Acme, ""the"" Inc.""#, r#""Acme, \"the\" Inc.""#),
        ("\"two\r\nlines\"", r#""two\nlines""#),
        (r#""Big" Ltd"#, r#""\"Big\" Ltd""#),
        (r#"5" disks"#, r#""5\" disks""#),
        ("=1+1", r#""=1+1""#),
        ("007", r#""007""#),
        ("03/04/2024", r#""03/04/2024""#),
    ] {
        let command = format!(r#"{{"account":"a","name":{expected},"type":"x"}}"#);
        assert_eq!(json(format!("account,name,type\na,{cell},x\n")), [command]);
    }
}

#[test]
fn numbers_count_the_lines_of_the_file() {
    let lines = read("Title\n\naccount,type,name\na,x,\"two\nlines\"\n\nb,x,\n");
    assert_eq!(lines.iter().map(|line| line.number).collect::<Vec<_>>(), [4, 7]);
}

#[test]
fn a_bad_row_is_refused_alone() {
    for (row, cause) in [
        ("a,top_up,1,250,,", "the row has 6 cells and the header 5"),
        ("Total,,1250,,", "column `type` is empty"),
        ("a,top_up,5,,stray", "\"stray\" is in a column that has no name"),
        ("a,top_up,#DIV/0!,,", "column `amount`: \"#DIV/0!\" is not a number"),
        (
            &format!("a,top_up,5,{},", "x".repeat(crate::limits::MAX_LINE_BYTES)),
            "longer than the limit",
        ),
    ] {
        let lines = read(format!("account,type,amount,reference,\n{row}\nb,top_up,5,,\n"));
        let refusal = lines[0].command.as_ref().unwrap_err();
        assert!(refusal.contains(cause), "{refusal}");
        assert_eq!(
            lines[1].command.as_ref().unwrap(),
            r#"{"account":"b","amount":"5","type":"top_up"}"#
        );
    }
}

#[test]
fn an_unknown_column_is_left_for_the_ledger_to_refuse() {
    assert_eq!(json("account,type,Amuont\na,x,5"), [r#"{"account":"a","amuont":"5","type":"x"}"#]);
}

#[test]
fn a_broken_table_stops_before_its_first_command() {
    assert_stops("a,top_up,5\n", &["CSV header", "--delimiter"]);
    assert_stops("account,type,Amount,amount\n", &["line 1", "two columns for `amount`"]);
    assert_stops("a,top_up,5\naccount,type,amount\n", &["line 1", "above the header on line 2"]);
    assert_stops("account,type,name\na,x,\nb,x,\"Acme\nc,x,\n", &["line 3", "quote"]);
    assert_stops("account,type,name\nb,x,\"Acme\nc,x,\"Inc\"\n", &["line 2", "quote"]);
    assert_stops(format!("account,type\n{}", ",".repeat(20_000)), &["wider"]);
}

#[test]
fn flags_name_the_delimiter_and_the_format() {
    let expected = meaning(read(CLEAN));
    let caret = Options { delimiter: Some('^'), ..Options::default() };
    assert_eq!(meaning(read_with(CLEAN.replace(',', "^"), &caret).unwrap()), expected);
    let csv = Options { format: Some(Format::Csv), ..Options::default() };
    assert_eq!(meaning(read_with(format!("{{draft}}\n{CLEAN}"), &csv).unwrap()), expected);
}

#[test]
fn no_damage_to_a_table_causes_a_panic() {
    let file = "at;type;amount;term;tags\n\"4 Mar 24 6:40 pm +0800\";x;-1.2e3;1 year;a=b\n";
    for at in 0..file.len() {
        for damage in ["", "\"", ";", "\n", ":", ",", "云", "ｅ", "99999999999"] {
            let damaged = format!("{}{damage}{}", &file[..at], &file[at + 1..]);
            if let Ok(lines) = read_with(&damaged, &Options::default()) {
                for command in lines.into_iter().flat_map(|line| line.command) {
                    assert!(
                        serde_json::from_str::<serde_json::Value>(&command).is_ok(),
                        "{damaged}"
                    );
                }
            }
        }
    }
}

#[test]
fn the_example_book_is_read() {
    let commands = json(include_str!("../../../../examples/book.csv"));
    assert_eq!(commands.len(), 8);
    assert!(commands[2].contains(r#""tags":{"env":"prod","team":"web"}"#), "{}", commands[2]);
}

#[test]
fn a_last_row_that_was_cut_off_is_refused_and_settles_nothing() {
    const HEADER: &str = "account,type,id,amount,reference\n";
    let refusal = read(format!("{HEADER}a,top_up,,12")).remove(0).command.unwrap_err();
    assert!(refusal.contains("cut off") && refusal.contains("4 of 5 cells"), "{refusal}");
    for whole in ["a,top_up,,12\n", "a,top_up,,12\r", "a,top_up,,12,", "a,top_up,,12,\n# end"] {
        let expected = r#"{"account":"a","amount":"12","type":"top_up"}"#;
        assert_eq!(json(format!("{HEADER}{whole}")), [expected]);
    }
    // What is left of 2.500 would show that the point sets off decimals.
    assert_stops(format!("{HEADER}a,top_up,,1.250,\na,top_up,,2.5"), &["ambiguous"]);
}
