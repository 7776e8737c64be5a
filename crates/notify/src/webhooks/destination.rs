//! Where a webhook may point. Without this, an API key could reach into the server's own network.

use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr};

use reqwest::dns::{Addrs, Name, Resolve, Resolving};
use url::{Host, Url};

pub(super) const MAX_URL_BYTES: usize = 2_000;

/// Which addresses webhooks may be sent to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reach {
    Public,
    Anywhere,
}

/// Checks all that can be told without a look-up. No resolver sees a host that is an address.
pub(crate) fn check(text: &str, reach: Reach) -> Result<Url, String> {
    if text.len() > MAX_URL_BYTES {
        return Err(format!("url: must be at most {MAX_URL_BYTES} bytes long"));
    }
    let example = "must look like https://example.com/hooks";
    let url = Url::parse(text).map_err(|cause| format!("url: {cause}; it {example}"))?;
    let Some(host) = url.host().filter(|_| matches!(url.scheme(), "http" | "https")) else {
        return Err(format!("url: {example}"));
    };
    if !url.username().is_empty() || url.password().is_some() {
        return Err("url: must hold no user name or password; check the signature instead".into());
    }
    let may_be_public = match host {
        Host::Ipv4(address) => is_public(address.into()),
        Host::Ipv6(address) => is_public(address.into()),
        Host::Domain(name) => name.trim_end_matches('.').rsplit('.').next() != Some("localhost"),
    };
    if reach == Reach::Public && !may_be_public {
        return Err(refusal(&host.to_string()));
    }
    Ok(url)
}

fn refusal(host: &str) -> String {
    format!("{host} is a private address, which needs --allow-private-webhooks")
}

/// The client connects only to what this gives, so a name cannot change between check and use.
impl Resolve for Reach {
    fn resolve(&self, name: Name) -> Resolving {
        let reach = *self;
        Box::pin(async move {
            let found = tokio::net::lookup_host((name.as_str(), 0)).await?.collect();
            Ok(Box::new(reach.permitted(name.as_str(), found)?.into_iter()) as Addrs)
        })
    }
}

impl Reach {
    fn permitted(self, host: &str, mut found: Vec<SocketAddr>) -> Result<Vec<SocketAddr>, String> {
        found.retain(|address| self == Self::Anywhere || is_public(address.ip()));
        if found.is_empty() { Err(refusal(host)) } else { Ok(found) }
    }
}

/// The blocks of IANA's special-purpose registry that are not reachable across the Internet, with
/// multicast. Each is a first address and a prefix length.
const RESERVED_V4: [([u8; 4], u32); 14] = [
    ([0, 0, 0, 0], 8),
    ([10, 0, 0, 0], 8),
    ([100, 64, 0, 0], 10),
    ([127, 0, 0, 0], 8),
    ([169, 254, 0, 0], 16),
    ([172, 16, 0, 0], 12),
    ([192, 0, 0, 0], 24),
    ([192, 0, 2, 0], 24),
    ([192, 88, 99, 0], 24),
    ([192, 168, 0, 0], 16),
    ([198, 18, 0, 0], 15),
    ([198, 51, 100, 0], 24),
    ([203, 0, 113, 0], 24),
    ([224, 0, 0, 0], 3),
];

fn is_public(address: IpAddr) -> bool {
    match address.to_canonical() {
        IpAddr::V4(address) => !RESERVED_V4.iter().any(|&(first, prefix)| {
            (address.to_bits() ^ u32::from_be_bytes(first)).leading_zeros() >= prefix
        }),
        IpAddr::V6(address) => is_public_v6(address),
    }
}

fn is_public_v6(address: Ipv6Addr) -> bool {
    match address.segments() {
        // NAT64 leads to the IPv4 address in the last bits.
        [0x64, 0xff9b, 0, 0, 0, 0, ..] => {
            is_public(Ipv4Addr::from_bits(address.to_bits() as u32).into())
        }
        // Teredo and other protocols' own, documentation, and 6to4.
        [0x2001, ..0x200 | 0xdb8, ..] | [0x2002, ..] | [0x3fff, ..0x1000, ..] => false,
        [first, ..] => (0x2000..0x4000).contains(&first),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tells_public_addresses_from_private_ones_at_the_edges_of_each_block() {
        let private = "0.0.0.0 0.255.255.255 10.0.0.0 10.255.255.255 100.64.0.0 100.127.255.255 \
            127.0.0.1 127.255.255.255 169.254.0.0 169.254.255.255 172.16.0.0 172.31.255.255 \
            192.0.0.1 192.0.2.1 192.88.99.1 192.168.0.0 192.168.255.255 198.18.0.0 198.19.255.255 \
            198.51.100.1 203.0.113.1 224.0.0.0 255.255.255.255 :: ::1 ::10.0.0.1 ::ffff:10.0.0.1 \
            64:ff9b::10.0.0.1 64:ff9b:1::1 100::1 2001::1 2001:1ff::1 2001:db8::1 2002:a00:1:: \
            3fff::1 fc00::1 fdff::1 fe80::1 fec0::1 ff02::1";
        let public = "1.0.0.0 9.255.255.255 11.0.0.0 100.63.255.255 100.128.0.0 126.255.255.255 \
            128.0.0.0 169.253.255.255 169.255.0.0 172.15.255.255 172.32.0.0 192.167.255.255 \
            192.169.0.0 198.17.255.255 198.20.0.0 223.255.255.255 ::ffff:11.0.0.0 \
            64:ff9b::11.0.0.0 2001:200::1 2003::1 2a00::1";
        for (list, expected) in [(private, false), (public, true)] {
            for address in list.split_whitespace() {
                assert_eq!(is_public(address.parse().unwrap()), expected, "{address}");
            }
        }
    }

    #[test]
    fn refuses_a_private_host_however_it_is_spelt() {
        let hosts = "127.0.0.1 127.1 2130706433 0x7f000001 0177.0.0.1 [::1] [::ffff:7f00:1] \
            localhost LOCALHOST. app.localhost";
        for url in hosts.split_whitespace().map(|host| format!("http://{host}/")) {
            assert!(check(&url, Reach::Public).unwrap_err().contains("private address"), "{url}");
            assert!(check(&url, Reach::Anywhere).is_ok(), "{url}");
        }
        assert!(check("https://example.com:8443/hooks?a=1", Reach::Public).is_ok());
    }

    #[test]
    fn refuses_what_is_not_a_plain_web_address() {
        let long = format!("https://example.com/{}", "a".repeat(MAX_URL_BYTES));
        for url in ["", "example.com", "ftp://example.com", "https://a:b@example.com", &long] {
            assert!(check(url, Reach::Anywhere).unwrap_err().starts_with("url: "), "{url}");
        }
    }

    #[test]
    fn keeps_only_the_public_addresses_of_a_name() {
        let [private, public] = ["10.0.0.1:0", "11.0.0.1:0"].map(|it| it.parse().unwrap());
        assert_eq!(Reach::Public.permitted("a", vec![private, public]), Ok(vec![public]));
        assert_eq!(Reach::Public.permitted("a", vec![private]), Err(refusal("a")));
        assert_eq!(Reach::Anywhere.permitted("a", vec![private]), Ok(vec![private]));
    }

    #[tokio::test]
    async fn the_resolver_applies_the_rule() {
        let name = || "127.0.0.1".parse().unwrap();
        assert!(Reach::Public.resolve(name()).await.is_err());
        assert!(Reach::Anywhere.resolve(name()).await.is_ok());
    }
}
