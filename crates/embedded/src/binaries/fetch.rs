//! Gets the wheel from a package index. The caller verifies it, so no source needs to be trusted.

use std::fs::File;
use std::path::Path;
use std::process::Command;
use std::sync::Arc;
use std::time::Duration;
use std::{env, io};

use ureq::tls::{Certificate, RootCerts, TlsConfig};
use ureq::{Agent, ResponseExt};
use url::Url;

use super::pinned::{PROJECT, VERSION, Wheel};

const DEFAULT_INDEX: &str = "https://pypi.org/simple";
pub(super) const LIMIT_BYTES: u64 = 100 << 20;

/// Puts the wheel in `dir`, or says why not. Where there is a pip it does the work, since it
/// already knows the machine's mirror, credentials and proxy, however they are configured.
pub(super) fn download(wheel: &Wheel, dir: &Path) -> Result<(), String> {
    if pip(dir).arg("--version").output().is_ok_and(|output| output.status.success()) {
        return with_pip(wheel, dir);
    }
    let index = env::var("PIP_INDEX_URL").ok().filter(|index| !index.is_empty());
    with_http(index.as_deref().unwrap_or(DEFAULT_INDEX), &wheel.file_name(), dir)
}

fn pip(dir: &Path) -> Command {
    let mut pip = Command::new("pip3");
    pip.current_dir(dir).env("PIP_REQUIRE_VIRTUALENV", "0");
    pip
}

fn with_pip(wheel: &Wheel, dir: &Path) -> Result<(), String> {
    let output = pip(dir)
        .args(["download", "--quiet", "--no-input", "--disable-pip-version-check", "--dest=."])
        .args(["--no-deps", "--only-binary=:all:", "--implementation=cp", "--python-version=3.11"])
        .args(wheel.platform.split('.').map(|platform| format!("--platform={platform}")))
        .arg(format!("{PROJECT}=={VERSION}"))
        .output()
        .map_err(|cause| format!("cannot run pip3: {cause}"))?;
    if output.status.success() {
        return Ok(());
    }
    Err(format!("pip3 says: {}", String::from_utf8_lossy(&output.stderr).trim()))
}

/// Follows the "simple" index API: a page for each project, with a link to each file.
fn with_http(index: &str, file_name: &str, dir: &Path) -> Result<(), String> {
    let page_url = Url::parse(&format!("{}/{PROJECT}/", index.trim_end_matches('/')))
        .map_err(|cause| format!("PIP_INDEX_URL is not a URL: {cause}"))?;
    let agent = agent();
    let request = agent.get(page_url.as_str()).header("Accept", "text/html");
    let mut response = request.call().map_err(at(&page_url))?;
    let page = response.body_mut().read_to_string().map_err(at(&page_url))?;

    let base = Url::parse(&response.get_uri().to_string()).unwrap_or(page_url);
    let link = find_link(&page, file_name).ok_or(format!("no link to {file_name}"));
    let file_url = base.join(&link.map_err(at(&base))?).map_err(at(&base))?;

    let mut response = agent.get(file_url.as_str()).call().map_err(at(&file_url))?;
    let mut body = response.body_mut().with_config().limit(LIMIT_BYTES).reader();
    let saved =
        File::create(dir.join(file_name)).and_then(|mut file| io::copy(&mut body, &mut file));
    saved.map(drop).map_err(at(&file_url))
}

pub(crate) fn find_link(page: &str, file_name: &str) -> Option<String> {
    page.split("href=").skip(1).find_map(|rest| {
        let link = rest.strip_prefix(['"', '\''])?.split(['"', '\'', '#']).next()?;
        let name = link.split('?').next()?.rsplit('/').next()?;
        (name == file_name).then(|| link.replace("&amp;", "&"))
    })
}

/// Names the host alone, because the rest of an index's URL may hold a password or a token.
fn at<E: std::fmt::Display>(url: &Url) -> impl FnOnce(E) -> String + use<E> {
    let origin = url.origin().ascii_serialization();
    move |cause| format!("{origin}: {cause}")
}

/// Trusts the system's certificates and `PIP_CERT`. ureq reads the proxy variables itself.
fn agent() -> Agent {
    let mut roots = rustls_native_certs::load_native_certs().certs;
    if let Some(bundle) = env::var_os("PIP_CERT") {
        roots.extend(rustls_native_certs::load_certs_from_paths(Some(bundle.as_ref()), None).certs);
    }
    let roots = roots.iter().map(|der| Certificate::from_der(der).to_owned()).collect();
    #[allow(deprecated, reason = "sqlx uses ring too, and the download is public and checksummed")]
    let provider = rustls::crypto::ring::default_provider();
    let tls = TlsConfig::builder()
        .unversioned_rustls_crypto_provider(Arc::new(provider))
        .root_certs(RootCerts::Specific(Arc::new(roots)))
        .build();
    Agent::config_builder()
        .tls_config(tls)
        .timeout_connect(Some(Duration::from_secs(30)))
        .timeout_recv_response(Some(Duration::from_secs(180)))
        .timeout_global(Some(Duration::from_secs(1800)))
        .build()
        .into()
}
