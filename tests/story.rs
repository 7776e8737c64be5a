//! The story that the README runs.

use std::process::Command;

use crate::support::{Run, between, read, repository, scratch};

#[test]
fn the_readmes_story_shows_a_whole_life_and_can_be_run_again() {
    let readme = read("README.md");
    assert!(readme.lines().any(|line| line.starts_with("examples/story.sh")));
    let excerpt = between(&readme, "```text\n", "```");
    let scratch = scratch();
    let mut story = Command::new(repository("examples/story.sh"));
    story.env("SUBLEDGER", env!("CARGO_BIN_EXE_subledger")).current_dir(scratch.path());

    let first = story.finish().succeeds().says(excerpt);
    let life = [
        "2025-03-08 15:50:00  #3 Bought web",
        "Balance: 910.00 (-90.00)",
        // 30 more a month, for 317 of March's 744 hours and 192 of April's 720.
        "Balance: 599.22 (-20.78)",
        "2025-03-18 18:40:00  #6 Upgraded web",
        "2025-03-24 11:20:00  #7 Downgraded render",
        "2025-04-01 03:00:00  #8 Renewed web automatically",
        "2025-04-11 00:00:00  #11 render expired",
        "2025-04-26 00:00:00  #12 render is frozen",
        "2025-05-01 03:00:00  #13 Renewed web automatically",
        "2025-05-11 00:00:00  #14 render is released",
        "$ subledger audit",
    ];
    let first = life.iter().fold(first, |printed, line| printed.says(line));

    let again = story.finish().succeeds().says("10 accepted (10 applied before)");
    let balance = |text: &str| text.lines().find(|l| l.starts_with("Balance")).unwrap().to_owned();
    assert_eq!(balance(&again.stdout), balance(&first.stdout));
}
