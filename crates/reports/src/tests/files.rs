use super::*;

const FORMULA: &str = r#"=SUM(1,"2");-3"#;
const MARKUP: &str = "<script>alert(1)</script>";

fn awkward() -> Story {
    let mut story = Story::new();
    story.on("03-01 00:00", "update_account", json!({"name": MARKUP}));
    let labels = json!({"project": FORMULA, "region": " @x", "reference": MARKUP});
    story.buy("03-01 00:00", FORMULA, "ecs.small", labels);
    story.buy("03-01 00:00", MARKUP, "app.30", json!({}));
    story.on("03-02 00:00", "unsubscribe", json!({"subscription": MARKUP}));
    story
}

#[test]
fn users_text_stays_text_in_every_csv() {
    let (story, march) = (awkward(), bill_query("2023-03"));
    let source = &mut Source::Book(&story.0);
    let mut files = [const { Vec::new() }; 4];
    done(export::records_csv(source, &march, &mut files[0])).unwrap();
    files[1] = story.focus_file(&march, export::FocusVersion::V1_2).into_bytes();
    export::summary_csv(&story.bill("2023-03"), &mut files[2]).unwrap();
    let costs = story.try_costs(&query("03-01", "03-31").by("project").by("region")).unwrap();
    export::costs_csv(&costs, &mut files[3]).unwrap();

    let tables = files.map(|file| {
        let rows = csv::Reader::from_reader(&file[..]).into_records().map(Result::unwrap);
        rows.flat_map(|row| row.iter().map(str::to_owned).collect::<Vec<_>>()).collect::<Vec<_>>()
    });
    for cells in &tables {
        assert!(cells.contains(&r#"'=SUM(1,"2");'-3"#.to_owned()), "{cells:?}");
        for cell in cells.iter().filter(|it| it.trim_start().starts_with(['=', '+', '-', '@'])) {
            assert!(cell.parse::<rust_decimal::Decimal>().is_ok(), "{cell}");
        }
    }
    assert!(tables[0].contains(&"-30.00".to_owned()), "a refund stays a number");
}

#[test]
fn users_text_stays_text_in_the_statement() {
    let page = export::bill_html(&awkward().bill("2023-03"));
    assert!(!page.contains("<script"));
    assert!(page.contains("<h1>&lt;script&gt;alert(1)&lt;/script&gt;</h1>"));
}
