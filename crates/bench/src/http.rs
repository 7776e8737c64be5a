//! Just enough of an HTTP client to send commands, so that it leaves the processors to the server.

use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use futures_util::future::try_join_all;
use tokio::io::{AsyncBufReadExt, AsyncReadExt, AsyncWriteExt, BufReader};
use tokio::net::TcpStream;

use crate::ledger::Server;
use crate::workload::Mix;

pub(crate) struct Client {
    stream: BufReader<TcpStream>,
    head: String,
}

impl Client {
    pub async fn connect(server: &Server) -> Result<Self> {
        Self::connect_to(server, "POST /v1/commands").await
    }

    /// `route` is a method and a path.
    pub async fn connect_to(Server { address, key, .. }: &Server, route: &str) -> Result<Self> {
        let stream = TcpStream::connect(address).await?;
        stream.set_nodelay(true)?;
        let head = format!(
            "{route} HTTP/1.1\r\nhost: {address}\r\nauthorization: Bearer {key}\r\n\
             content-type: application/json\r\ncontent-length: "
        );
        Ok(Self { stream: BufReader::new(stream), head })
    }

    /// Returns the milliseconds until the whole answer was in. Fails unless it is an acceptance.
    pub async fn send(&mut self, command: &str) -> Result<f64> {
        let request = format!("{}{}\r\n\r\n{command}", self.head, command.len());
        let started = Instant::now();
        self.stream.write_all(request.as_bytes()).await?;
        let mut head = String::with_capacity(256);
        while !head.ends_with("\r\n\r\n") {
            ensure!(self.stream.read_line(&mut head).await? > 0, "the server hung up");
        }
        if head.starts_with("HTTP/1.1 204") {
            return Ok(started.elapsed().as_secs_f64() * 1e3);
        }
        let length = head.lines().find_map(|line| line.strip_prefix("content-length: "));
        let mut body = vec![0; length.context("the answer has no length")?.parse()?];
        self.stream.read_exact(&mut body).await?;
        let is_accepted = head.starts_with("HTTP/1.1 200");
        ensure!(is_accepted, "{command:.300} got {:.1000}", String::from_utf8_lossy(&body));
        Ok(started.elapsed().as_secs_f64() * 1e3)
    }
}

/// Sends each mix on a connection of its own for as long as `goes_on`, with a `pause` before each
/// request, and returns the latencies in milliseconds.
pub(crate) async fn load(
    server: &Server,
    mixes: &mut [Mix],
    pause: Duration,
    goes_on: impl Fn() -> bool,
) -> Result<Vec<f64>> {
    let count = mixes.len() as u32;
    let converse = async |(place, mix): (u32, &mut Mix)| -> Result<Vec<f64>> {
        let mut client = Client::connect(server).await?;
        let mut latencies = Vec::new();
        // Staggered, or the connections would send in step.
        let mut wait = pause * place / count;
        loop {
            if !wait.is_zero() {
                tokio::time::sleep(wait).await;
            }
            latencies.push(client.send(&mix.command()).await?);
            wait = pause;
            if !goes_on() {
                return Ok(latencies);
            }
        }
    };
    Ok(try_join_all((0..).zip(mixes).map(converse)).await?.concat())
}
