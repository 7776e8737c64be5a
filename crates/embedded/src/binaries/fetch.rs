//! Gets the wheel from a package index. The caller verifies it, so no source needs to be trusted.

use std::error::Error as _;
use std::path::Path;
use std::process::Command;
use std::sync::Arc;
use std::time::Duration;
use std::{env, fs, iter, panic, thread};

use reqwest::{Client, RequestBuilder, Response};
use rustls::{ClientConfig, RootCertStore};
use url::Url;

use super::wheel::{PROJECT, VERSION, Wheel};

const DEFAULT_INDEX: &str = "https://pypi.org/simple";
pub(super) const MAX_DOWNLOAD_BYTES: usize = 100 << 20;

/// Puts the wheel in `dir`, or says why not. Where there is a pip it does the work, since it
/// already knows the machine's mirror, credentials and proxy, however they are configured.
pub(super) fn download(wheel: &Wheel, dir: &Path) -> Result<(), String> {
    if pip(dir).arg("--version").output().is_ok_and(|output| output.status.success()) {
        return with_pip(wheel, dir);
    }
    let index = env::var("PIP_INDEX_URL").ok().filter(|index| !index.is_empty());
    let file_name = wheel.file_name();
    let bytes = block_on(with_http(index.as_deref().unwrap_or(DEFAULT_INDEX), &file_name))?;
    fs::write(dir.join(&file_name), bytes).map_err(|cause| format!("cannot save it: {cause}"))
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
async fn with_http(index: &str, file_name: &str) -> Result<Vec<u8>, String> {
    let page_url = Url::parse(&format!("{}/{PROJECT}/", index.trim_end_matches('/')))
        .map_err(|cause| format!("PIP_INDEX_URL is not a URL: {cause}"))?;
    let client = client().map_err(|cause| format!("cannot make an HTTP client: {cause}"))?;
    let request = client.get(page_url.clone()).header("Accept", "text/html");
    let (base, page) = fetch(request).await.map_err(at(&page_url))?;

    let link = find_link(&String::from_utf8_lossy(&page), file_name);
    let link = link.ok_or(format!("no link to {file_name}")).map_err(at(&base))?;
    let mut file_url = base.join(&link).map_err(at(&base))?;
    // The index's password goes to the index alone. Only a URL with no host cannot take one.
    if file_url.origin() == page_url.origin() && file_url.username().is_empty() {
        let _ = file_url.set_username(page_url.username());
        let _ = file_url.set_password(page_url.password());
    }
    let (_, file) = fetch(client.get(file_url.clone())).await.map_err(at(&file_url))?;
    Ok(file)
}

/// The URL that answered, after any redirects, and the body.
async fn fetch(request: RequestBuilder) -> Result<(Url, Vec<u8>), String> {
    let response = request.send().await.and_then(Response::error_for_status);
    let mut response = response.map_err(innermost_cause)?;
    let mut body = Vec::new();
    while let Some(chunk) = response.chunk().await.map_err(innermost_cause)? {
        if body.len() + chunk.len() > MAX_DOWNLOAD_BYTES {
            return Err(format!("it sends more than {} MiB", MAX_DOWNLOAD_BYTES >> 20));
        }
        body.extend_from_slice(&chunk);
    }
    Ok((response.url().clone(), body))
}

fn innermost_cause(error: reqwest::Error) -> String {
    let error = error.without_url();
    iter::successors(error.source(), |&cause| cause.source()).last().unwrap_or(&error).to_string()
}

/// On a thread of its own, because the caller may be inside a runtime already.
fn block_on<T: Send>(work: impl Future<Output = Result<T, String>> + Send) -> Result<T, String> {
    let run = || {
        let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build();
        runtime.map_err(|cause| cause.to_string())?.block_on(work)
    };
    thread::scope(|scope| scope.spawn(run).join()).unwrap_or_else(|it| panic::resume_unwind(it))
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

/// Trusts the system's certificates and `PIP_CERT`. reqwest reads the proxy variables itself.
fn client() -> Result<Client, Box<dyn std::error::Error>> {
    let mut roots = RootCertStore::empty();
    roots.add_parsable_certificates(rustls_native_certs::load_native_certs().certs);
    if let Some(bundle) = env::var_os("PIP_CERT") {
        let found = rustls_native_certs::load_certs_from_paths(Some(bundle.as_ref()), None);
        roots.add_parsable_certificates(found.certs);
    }
    #[allow(deprecated, reason = "sqlx uses ring too, and the download is public and checksummed")]
    let provider = Arc::new(rustls::crypto::ring::default_provider());
    let tls = ClientConfig::builder_with_provider(provider)
        .with_safe_default_protocol_versions()?
        .with_root_certificates(roots)
        .with_no_client_auth();
    let client = Client::builder()
        .tls_backend_preconfigured(tls)
        .user_agent(concat!("subledger/", env!("CARGO_PKG_VERSION")))
        .connect_timeout(Duration::from_secs(30))
        .read_timeout(Duration::from_secs(180))
        .timeout(Duration::from_secs(1800));
    Ok(client.build()?)
}
