//! The Dockerfile and the compose file, as far as they can be checked with no Docker engine.

use std::process::Command;

use crate::support::{Run, Server, TestLedger, Tool, read, repository, tool};

fn instruction(name: &str) -> String {
    let dockerfile = read("Dockerfile");
    dockerfile.lines().find_map(|line| line.strip_prefix(name)).unwrap().trim().to_owned()
}

#[test]
#[ignore = "needs curl"]
fn the_images_command_settings_and_health_check_work_on_the_binary() {
    let curl = tool(Tool::Program("curl"));
    let ledger = TestLedger::new();
    let words: Vec<String> = serde_json::from_str(&instruction("CMD")).unwrap();
    let mut serve = ledger.command(&[]);
    let help = ledger.command(&[]).args(&words).arg("--help").finish().succeeds().stdout;
    for (name, value) in instruction("ENV").split(' ').map(|pair| pair.split_once('=').unwrap()) {
        assert!(help.contains(&format!("{name}=")), "{name} is not a setting");
        serve.env(name, value);
    }
    // The harness's --listen overrides the image's, so that only the loopback is used.
    let server = Server::start(serve.args(&words));

    let address = format!("http://127.0.0.1:{}", instruction("EXPOSE"));
    let check = instruction("HEALTHCHECK");
    assert!(check.contains(&address));
    let check = check.split_once("CMD").unwrap().1.replace(&address, &server.url);
    let check: Vec<String> = serde_json::from_str(&check).unwrap();
    Command::new(curl).args(&check[1..]).env("no_proxy", "*").finish().succeeds();

    let toolchain = instruction("FROM rust:");
    let version = toolchain.split('-').next().unwrap();
    assert!(read("Cargo.toml").contains(&format!("rust-version = \"{version}\"")));
}

#[test]
#[ignore = "needs Python"]
fn compose_starts_postgresql_and_subledger_and_nothing_more() {
    let python = tool(Tool::Python(&["yaml"]));
    let script = "import json, sys, yaml; json.dump(yaml.safe_load(open(sys.argv[1])), sys.stdout)";
    let mut load = Command::new(python);
    let compose = load.args(["-c", script]).arg(repository("docker-compose.yml")).finish().json();
    let services = compose["services"].as_object().unwrap();
    let by_default = services.iter().filter(|(_, service)| service.get("profiles").is_none());
    assert_eq!(by_default.map(|(name, _)| name).collect::<Vec<_>>(), ["postgres", "subledger"]);

    let setting =
        |service: &str, name: &str| services[service]["environment"][name].as_str().unwrap();
    let (user, database) =
        (setting("postgres", "POSTGRES_USER"), setting("postgres", "POSTGRES_DB"));
    assert_eq!(
        setting("subledger", "DATABASE_URL"),
        format!("postgres://{user}@postgres/{database}")
    );
    assert_eq!(services["subledger"]["env_file"][0]["path"], ".env", "any setting is passed on");
    assert!(instruction("ENV").contains(setting("subledger", "SUBLEDGER_LISTEN")));
    assert_eq!(services["postgres"]["shm_size"], "1gb");
    assert_eq!(
        services["subledger"]["ports"][0],
        format!("127.0.0.1:8080:{}", instruction("EXPOSE"))
    );
}
