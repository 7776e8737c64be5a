//! Reads a `postgres://` URL as libpq does.
//!
//! sqlx drops the parameters that it does not know. Here each is honoured, or named in an error or
//! a warning. No message quotes a value, which may be a secret.

mod known;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;
use std::hash::{BuildHasher, RandomState};
use std::path::{Path, PathBuf};
use std::time::Duration;

use percent_encoding::percent_decode_str;
use sqlx::ConnectOptions;
use sqlx::postgres::{PgConnectOptions, PgSslMode};

use crate::hosts::Wanted;
use known::Support::{Ignored, Only, Passed, Read};
use known::{ALIASES, PARAMETERS, unknown, unsupported};

/// For each host. libpq would wait for ever, and so never reach the next one.
const DEFAULT_CONNECT_TIMEOUT: Duration = Duration::from_secs(10);

/// Gives the value of an environment variable.
pub(crate) type Environment<'a> = &'a dyn Fn(&str) -> Option<String>;

/// Where and how to connect.
#[derive(Debug)]
pub(crate) struct Target {
    /// In the order in which to try them. There is at least one.
    pub hosts: Vec<PgConnectOptions>,
    pub wanted: Wanted,
    pub connect_timeout: Duration,
    pub schema: Option<String>,
    pub is_behind_pooler: bool,
    pub warnings: Vec<String>,
}

impl Target {
    pub(crate) fn parse(url: &str, environment: Environment) -> Result<Self, String> {
        let mut parameters = Parameters::default();
        for (name, value) in split(url)? {
            parameters.set(name, value)?;
        }
        parameters.fill_in(environment)?;
        let tls = parameters.tls(environment)?;
        let mut hosts = parameters.hosts(&tls)?;
        match parameters.get("load_balance_hosts") {
            None | Some("disable") => {}
            Some("random") => hosts.sort_by_cached_key(|_| RandomState::new().hash_one(0)),
            Some(_) => return Err("`load_balance_hosts` must be disable or random".into()),
        }
        let connect_timeout = match parameters.get("connect_timeout").map(str::parse::<i32>) {
            None => DEFAULT_CONNECT_TIMEOUT,
            Some(Ok(..=0)) => Duration::MAX,
            Some(Ok(seconds)) => Duration::from_secs(seconds.unsigned_abs().into()),
            Some(Err(_)) => return Err("`connect_timeout` must be a number of seconds".into()),
        };
        let is_behind_pooler = (parameters.get("subledger_pooler").unwrap_or("false").parse())
            .map_err(|_| "`subledger_pooler` must be true or false")?;
        Ok(Self {
            hosts,
            wanted: parameters.get("target_session_attrs").unwrap_or("any").parse()?,
            connect_timeout,
            schema: parameters.get("subledger_schema").map(str::to_owned),
            is_behind_pooler,
            warnings: parameters.warnings,
        })
    }
}

/// The parts of a URL as parameters. The `url` crate would refuse a list of hosts.
fn split(url: &str) -> Result<Vec<(String, String)>, String> {
    const MALFORMED: &str = "the URL must look like postgres://USER:PASSWORD@HOST:PORT/DATABASE, \
        with any of / ? # % in the password percent-encoded";
    let decoded = |text: &str| {
        percent_decode_str(text).decode_utf8().map(String::from).map_err(|_| MALFORMED)
    };
    let (_, rest) = url.trim().split_once("://").ok_or(MALFORMED)?;
    let rest = rest.split_once('#').map_or(rest, |(before, _)| before);
    let (rest, query) = rest.split_once('?').unwrap_or((rest, ""));
    let (authority, dbname) = rest.split_once('/').unwrap_or((rest, ""));
    let (credentials, addresses) = authority.rsplit_once('@').unwrap_or(("", authority));
    let (user, password) = credentials.split_once(':').unwrap_or((credentials, ""));

    let (mut hosts, mut ports) = (Vec::new(), Vec::new());
    for address in addresses.split(',') {
        let (host, port) = match address.rsplit_once(':') {
            Some(parts) if !address.ends_with(']') => parts,
            _ => (address, ""),
        };
        let is_port = port.is_empty() || port.parse::<u16>().is_ok();
        if !is_port || host.starts_with('[') != host.ends_with(']') {
            return Err(MALFORMED.into());
        }
        hosts.push(host);
        ports.push(port);
    }
    let (host, port) = (hosts.join(","), ports.join(","));
    let port = if port.trim_matches(',').is_empty() { "" } else { &port };
    let parts = [
        ("user", user),
        ("password", password),
        ("host", &host),
        ("port", port),
        ("dbname", dbname),
    ];
    let mut pairs = Vec::new();
    for (name, value) in parts.into_iter().filter(|(_, value)| !value.is_empty()) {
        pairs.push((name.to_owned(), decoded(value)?));
    }
    pairs.extend(form_urlencoded::parse(query.as_bytes()).into_owned());
    Ok(pairs)
}

#[derive(Default)]
struct Parameters {
    read: BTreeMap<&'static str, String>,
    passed: Vec<(String, String)>,
    warnings: Vec<String>,
}

/// How far to trust a server.
struct Tls {
    mode: PgSslMode,
    /// Beside those of the system, which sqlx always trusts.
    roots: Option<PathBuf>,
}

impl Parameters {
    fn get(&self, name: &str) -> Option<&str> {
        self.read.get(name).map(String::as_str).filter(|value| !value.is_empty())
    }

    fn set(&mut self, name: String, value: String) -> Result<(), String> {
        // JDBC's spelling, which libpq takes too.
        if name == "ssl" && value == "true" {
            return self.set("sslmode".into(), "require".into());
        }
        if name.starts_with("options[") && name.ends_with(']') {
            self.passed.push((name, value));
            return Ok(());
        }
        let name = ALIASES.iter().find(|(alias, _)| *alias == name).map_or(&*name, |it| it.1);
        let Some(&(name, _, support)) = PARAMETERS.iter().find(|(known, ..)| *known == name) else {
            return Err(unknown(name));
        };
        match support {
            Passed => self.passed.push((name.to_owned(), value)),
            Ignored => self.warnings.push(format!("`{name}` in the URL has no effect here")),
            Read | Only(_) => _ = self.read.insert(name, value),
        }
        Ok(())
    }

    /// Takes from the environment what the URL leaves open, and refuses what cannot be honoured.
    fn fill_in(&mut self, environment: Environment) -> Result<(), String> {
        for &(name, variable, support) in PARAMETERS {
            let variable = variable.filter(|_| !self.read.contains_key(name));
            if let Some(value) = variable.and_then(environment) {
                self.read.insert(name, value);
            }
            if let (Only(values), Some(value)) = (support, self.get(name))
                && !values.contains(&value)
            {
                return Err(unsupported(name, variable, values));
            }
        }
        if environment("PGSERVICE").is_some() {
            self.warnings.push("PGSERVICE has no effect here".into());
        }
        Ok(())
    }

    fn tls(&mut self, environment: Environment) -> Result<Tls, String> {
        let mode = self.get("sslmode").map(str::parse::<PgSslMode>).transpose().map_err(
            |_| "`sslmode` must be disable, allow, prefer, require, verify-ca or verify-full",
        )?;
        let roots = match (self.get("sslrootcert"), mode) {
            (Some("system"), None | Some(PgSslMode::VerifyFull)) => {
                return Ok(Tls { mode: PgSslMode::VerifyFull, roots: None });
            }
            (Some("system"), _) => {
                return Err("`sslrootcert=system` needs `sslmode=verify-full`".into());
            }
            (Some(file), _) => Some(PathBuf::from(file)),
            (None, _) => (environment("HOME"))
                .map(|home| Path::new(&home).join(".postgresql/root.crt"))
                .filter(|file| file.exists()),
        };
        // sqlx also takes the certificates themselves in the variable.
        let is_inline = |roots: &Path| roots.to_string_lossy().contains("-----BEGIN");
        let exists = roots.as_deref().map(|roots| roots.exists() || is_inline(roots));
        let mode = match (mode.unwrap_or_default(), exists) {
            (PgSslMode::Require, Some(true)) => PgSslMode::VerifyCa,
            (PgSslMode::VerifyCa | PgSslMode::VerifyFull, Some(false)) => {
                return Err("the file that `sslrootcert` names does not exist".into());
            }
            (mode @ PgSslMode::Require, Some(false)) => {
                let warning = "the file that `sslrootcert` names does not exist, so the server's \
                    certificate is not checked";
                self.warnings.push(warning.into());
                mode
            }
            (mode @ (PgSslMode::Allow | PgSslMode::Prefer), _)
                if self.get("sslrootcert").is_some() =>
            {
                self.warnings.push("`sslrootcert` has no effect below `sslmode=require`".into());
                mode
            }
            (mode, _) => mode,
        };
        Ok(Tls { mode, roots })
    }

    fn hosts(&self, tls: &Tls) -> Result<Vec<PgConnectOptions>, String> {
        let list = |name| Vec::from_iter(self.get(name).into_iter().flat_map(|it| it.split(',')));
        let (names, addresses, ports) = (list("host"), list("hostaddr"), list("port"));
        let count = names.len().max(addresses.len()).max(1);
        if [&names, &addresses].iter().any(|list| ![0, count].contains(&list.len())) {
            return Err("`host` and `hostaddr` must list the same number of hosts".into());
        }
        if ![0, 1, count].contains(&ports.len()) {
            return Err("there must be one port, or one for each host".into());
        }
        let mut hosts = Vec::new();
        for place in 0..count {
            let own = [
                ("host", names.get(place).or(addresses.get(place))),
                ("hostaddr", addresses.get(place)),
                ("port", ports.get(place).or(ports.first())),
            ];
            let own = own.into_iter().filter_map(|(name, value)| Some((name, *value?)));
            let host = self.host(own.filter(|(_, value)| !value.is_empty()), tls)?;
            if host.get_socket().is_some() || host.get_host().starts_with('/') {
                // PostgreSQL offers no TLS on a Unix socket.
                hosts.push(host.ssl_mode(PgSslMode::Disable));
            } else if matches!(tls.mode, PgSslMode::Allow) {
                let modes = [PgSslMode::Disable, PgSslMode::Require];
                hosts.extend(modes.map(|mode| host.clone().ssl_mode(mode)));
            } else {
                hosts.push(host.ssl_mode(tls.mode));
            }
        }
        Ok(hosts)
    }

    /// Goes through a URL, because only then does sqlx look the host up in the password file.
    fn host<'a>(
        &self,
        own: impl Iterator<Item = (&'a str, &'a str)>,
        tls: &Tls,
    ) -> Result<PgConnectOptions, String> {
        let mut query = form_urlencoded::Serializer::new(String::new());
        let url =
            format!("postgres:///?{}", query.extend_pairs(own).extend_pairs(&self.passed).finish());
        let mut host = (url.parse::<PgConnectOptions>()).map_err(|error| {
            format!("a port, an address or a size in the URL is wrong: {error}")
        })?;
        if host.get_application_name().is_none() {
            let name = self.get("fallback_application_name").unwrap_or("subledger");
            host = host.application_name(name);
        }
        host = match &tls.roots {
            Some(file) if file.exists() => host.ssl_root_cert(file),
            Some(inline) => host.ssl_root_cert_from_pem(inline.to_string_lossy().as_bytes().into()),
            None => host.ssl_root_cert_from_pem(Vec::new()),
        };
        // PgBouncer refuses `extra_float_digits`.
        Ok(host.extra_float_digits(None).disable_statement_logging())
    }
}
