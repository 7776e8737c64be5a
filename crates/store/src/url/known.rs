//! libpq's parameters, and how far each is supported.

#[derive(Clone, Copy)]
pub(super) enum Support {
    /// sqlx takes it as it is.
    Passed,
    /// subledger acts on it.
    Read,
    /// It only tunes a connection, so going without deserves no more than a warning.
    Ignored,
    /// Any other value asks for something that sqlx cannot give.
    Only(&'static [&'static str]),
}
use Support::{Ignored, Only, Passed, Read};

/// Each with the variable that stands in for it.
pub(super) const PARAMETERS: &[(&str, Option<&str>, Support)] = &[
    ("host", Some("PGHOST"), Read),
    ("hostaddr", Some("PGHOSTADDR"), Read),
    ("port", Some("PGPORT"), Read),
    ("connect_timeout", Some("PGCONNECT_TIMEOUT"), Read),
    ("target_session_attrs", Some("PGTARGETSESSIONATTRS"), Read),
    ("load_balance_hosts", Some("PGLOADBALANCEHOSTS"), Read),
    ("fallback_application_name", None, Read),
    ("sslmode", Some("PGSSLMODE"), Read),
    ("sslrootcert", Some("PGSSLROOTCERT"), Read),
    ("subledger_schema", None, Read),
    ("subledger_pooler", None, Read),
    // sqlx reads the variables of these itself.
    ("dbname", None, Passed),
    ("user", None, Passed),
    ("password", None, Passed),
    ("options", None, Passed),
    ("application_name", None, Passed),
    ("sslcert", None, Passed),
    ("sslkey", None, Passed),
    ("statement-cache-capacity", None, Passed),
    ("client_encoding", None, Ignored),
    ("keepalives", None, Ignored),
    ("keepalives_idle", None, Ignored),
    ("keepalives_interval", None, Ignored),
    ("keepalives_count", None, Ignored),
    ("tcp_user_timeout", None, Ignored),
    ("sslcompression", None, Ignored),
    ("sslsni", None, Ignored),
    ("sslnegotiation", None, Ignored),
    ("krbsrvname", None, Ignored),
    ("gsslib", None, Ignored),
    ("gssdelegation", None, Ignored),
    ("channel_binding", Some("PGCHANNELBINDING"), Only(&["disable", "prefer"])),
    ("gssencmode", Some("PGGSSENCMODE"), Only(&["disable", "prefer"])),
    ("sslcertmode", Some("PGSSLCERTMODE"), Only(&["allow"])),
    (
        "ssl_min_protocol_version",
        Some("PGSSLMINPROTOCOLVERSION"),
        Only(&["TLSv1", "TLSv1.1", "TLSv1.2"]),
    ),
    ("ssl_max_protocol_version", Some("PGSSLMAXPROTOCOLVERSION"), Only(&["TLSv1.3"])),
    ("require_auth", Some("PGREQUIREAUTH"), Only(&[])),
    ("requirepeer", Some("PGREQUIREPEER"), Only(&[])),
    ("sslcrl", Some("PGSSLCRL"), Only(&[])),
    ("sslcrldir", Some("PGSSLCRLDIR"), Only(&[])),
    ("sslpassword", None, Only(&[])),
    ("passfile", None, Only(&[])),
    ("service", None, Only(&[])),
    ("replication", None, Only(&[])),
];

/// sqlx's own spellings.
pub(super) const ALIASES: [(&str, &str); 5] = [
    ("ssl-mode", "sslmode"),
    ("ssl-root-cert", "sslrootcert"),
    ("ssl-ca", "sslrootcert"),
    ("ssl-cert", "sslcert"),
    ("ssl-key", "sslkey"),
];

pub(super) fn unknown(name: &str) -> String {
    let letters = |name: &str| name.replace(['_', '-'], "").to_lowercase();
    let is_meant =
        |known: &str| letters(known.strip_prefix("subledger_").unwrap_or(known)) == letters(name);
    let is_word =
        name.len() <= 40 && name.chars().all(|c| c.is_ascii_alphabetic() || "_-".contains(c));
    match PARAMETERS.iter().find(|(known, ..)| is_meant(known)) {
        Some((known, ..)) => {
            format!("the URL has the unknown parameter `{name}`; did you mean `{known}`?")
        }
        None if is_word => format!("the URL has the unknown parameter `{name}`; remove it"),
        None => {
            "the URL has an unknown parameter; percent-encode any ? or & in the password".into()
        }
    }
}

pub(super) fn unsupported(name: &str, variable: Option<&str>, values: &[&str]) -> String {
    let what = variable.map_or_else(|| format!("`{name}` in the URL"), str::to_owned);
    let advice = match name {
        "channel_binding" | "require_auth" => ", and check the server with `sslmode=verify-full`",
        "passfile" => ", and name the file in PGPASSFILE",
        _ => "",
    };
    match values {
        [] => format!("{what} is not supported; remove it{advice}"),
        _ => format!("{what} is supported only as {}; remove it{advice}", values.join(" or ")),
    }
}
