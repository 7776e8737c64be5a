//! What one server takes on before it refuses.

use std::time::Duration;

/// Bounds on requests. Each one is answered with a refusal that names it.
#[derive(Clone, Copy, Debug)]
pub struct Limits {
    /// The largest request body.
    pub body_bytes: usize,
    /// The most commands in one array.
    pub batch_commands: usize,
    /// The most reads being served at once and, counted apart, the most writes.
    pub requests: u32,
    /// The most open connections.
    pub connections: u32,
    /// How long a request may take, from its headers to the start of its answer.
    pub request_time: Duration,
    /// The requests a second of a key that is limited to an account. 0 for no limit.
    pub limited_key_rate: u32,
    /// The same for any other key.
    pub key_rate: u32,
}

impl Limits {
    /// The limits of a server that is given no settings.
    pub const DEFAULT: Self = Self {
        body_bytes: 2 << 20,
        batch_commands: 1_000,
        requests: 1_024,
        connections: 4_096,
        request_time: Duration::from_secs(30),
        limited_key_rate: 25,
        key_rate: 0,
    };
}
