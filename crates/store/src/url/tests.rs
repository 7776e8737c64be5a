use std::path::Path;

use sqlx::postgres::PgSslMode;

use super::Target;

fn parse(url: &str) -> Result<Target, String> {
    Target::parse(url, &|_| None)
}

fn addresses(url: &str) -> Vec<String> {
    let hosts = parse(url).unwrap().hosts;
    hosts.iter().map(|host| format!("{} {}", host.get_host(), host.get_port())).collect()
}

#[test]
fn hosts_and_ports_are_paired() {
    assert_eq!(addresses("postgres://u:p%40@a:1,[::1]:2,c:3/db"), ["a 1", "[::1] 2", "c 3"]);
    assert_eq!(addresses("postgres://u@/db?host=a,b&port=7"), ["a 7", "b 7"]);
    assert_eq!(addresses("postgres://a,b/db?port=7,8"), ["a 7", "b 8"]);
    let host = &parse("postgres://m%C3%BC:p@ss@%2Frun/d%20b?sslmode=require").unwrap().hosts[0];
    assert_eq!((host.get_username(), host.get_database()), ("mü", Some("d b")));
    assert_eq!(host.get_socket().unwrap(), Path::new("/run"));
    assert!(matches!(host.get_ssl_mode(), PgSslMode::Disable));
}

#[test]
fn what_cannot_be_honoured_is_named_without_its_value() {
    for (rest, expected) in [
        ("h/db?sslMode=secret", "did you mean `sslmode`?"),
        ("h/db?schema=secret", "did you mean `subledger_schema`?"),
        ("h/db?pool_timeout=secret", "unknown parameter `pool_timeout`"),
        ("h/db?sslmode=secret", "`sslmode` must be"),
        ("h/db?channel_binding=require", "`channel_binding` in the URL is supported only as"),
        ("h/db?sslcrl=secret", "`sslcrl` in the URL is not supported"),
        ("h/db?target_session_attrs=secret", "`target_session_attrs` must be"),
        ("h/db?sslrootcert=system&sslmode=require", "needs `sslmode=verify-full`"),
        ("h/db?sslrootcert=/secret&sslmode=verify-ca", "does not exist"),
        ("a,b,c/db?port=1,2", "one for each host"),
        ("u:secret?secret@h/db", "percent-encoded"),
        ("u:1?secret@h/db", "percent-encode"),
    ] {
        let message = parse(&format!("postgres://{rest}")).unwrap_err();
        assert!(message.contains(expected) && !message.contains("secret"), "{message}");
    }
    let warnings = parse("postgres://h/db?keepalives=1&channel_binding=prefer").unwrap().warnings;
    assert_eq!(warnings, ["`keepalives` in the URL has no effect here"]);
}

#[test]
fn a_variable_counts_unless_the_url_overrules_it() {
    let environment = |name: &str| (name == "PGCHANNELBINDING").then(|| "require".to_owned());
    let refusal = Target::parse("postgres://h/db", &environment).unwrap_err();
    assert!(refusal.starts_with("PGCHANNELBINDING is supported only as"), "{refusal}");
    assert!(Target::parse("postgres://h/db?channel_binding=prefer", &environment).is_ok());
}
