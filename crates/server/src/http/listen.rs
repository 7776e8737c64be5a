//! Accepting connections, within limits, and letting them finish at shutdown.

use std::pin::pin;
use std::sync::Arc;
use std::time::Duration;

use axum::Router;
use hyper::server::conn::http1;
use hyper_util::rt::{TokioIo, TokioTimer};
use hyper_util::service::TowerToHyperService;
use tokio::io::{self, AsyncWriteExt};
use tokio::net::{TcpListener, TcpStream};
use tokio::sync::Semaphore;
use tokio::time::{sleep, timeout};
use tokio_util::sync::CancellationToken;

use crate::limits::Limits;
use crate::problem::Problem;

/// How long a connection may go without a complete request head. Longer than the idle time of
/// the usual load balancers, so that they hang up first and never send into a closing socket.
const MAX_IDLE_TIME: Duration = Duration::from_secs(75);
const MAX_HEAD_BYTES: usize = 64 << 10;
const MAX_LINGER_TIME: Duration = Duration::from_secs(1);

/// Serves until `stop`, then gives the requests under way their time limit to finish.
pub(crate) async fn listen(
    listener: TcpListener,
    router: Router,
    limits: Limits,
    stop: CancellationToken,
) {
    let slots = Arc::new(Semaphore::new(limits.connections as usize));
    while let Some(accepted) = stop.run_until_cancelled(listener.accept()).await {
        let stream = match accepted {
            Ok((stream, _)) => stream,
            Err(error) => {
                // Usually out of file descriptors: trying again at once would only spin.
                tracing::warn!(%error, "cannot accept a connection");
                sleep(Duration::from_millis(100)).await;
                continue;
            }
        };
        let Ok(slot) = Arc::clone(&slots).try_acquire_owned() else {
            tokio::spawn(refuse_connection(stream));
            continue;
        };
        let (router, stop) = (router.clone(), stop.child_token());
        tokio::spawn(async move {
            serve_connection(stream, router, stop).await;
            drop(slot);
        });
    }
    drop(listener);
    let all_closed = slots.acquire_many(limits.connections);
    if timeout(limits.request_time + MAX_LINGER_TIME, all_closed).await.is_err() {
        tracing::warn!("stopping with connections still open");
    }
}

async fn serve_connection(mut stream: TcpStream, router: Router, stop: CancellationToken) {
    let _ = stream.set_nodelay(true);
    {
        let mut connection = pin!(
            http1::Builder::new()
                .timer(TokioTimer::new())
                .header_read_timeout(MAX_IDLE_TIME)
                .max_buf_size(MAX_HEAD_BYTES)
                // The buffer's size alone lets a longer head through if it arrives at once.
                .max_header_size(MAX_HEAD_BYTES)
                .serve_connection(TokioIo::new(&mut stream), TowerToHyperService::new(router))
        );
        let ended = tokio::select! {
            biased;
            ended = connection.as_mut() => ended,
            () = stop.cancelled() => {
                connection.as_mut().graceful_shutdown();
                connection.await
            }
        };
        if let Err(error) = ended {
            tracing::debug!(%error, "a connection broke");
        }
    }
    stop.run_until_cancelled(linger(stream)).await;
}

async fn refuse_connection(mut stream: TcpStream) {
    // Some clients, hyper among them, take an answer that precedes their request for a fault.
    let _ = timeout(MAX_LINGER_TIME, stream.peek(&mut [0])).await;
    let body = serde_json::to_string(&Problem::overloaded()).unwrap_or_default();
    let response = format!(
        "HTTP/1.1 503 Service Unavailable\r\nretry-after: 1\r\nconnection: close\r\n\
         content-type: application/json\r\ncontent-length: {}\r\n\r\n{body}",
        body.len()
    );
    if stream.write_all(response.as_bytes()).await.is_ok() {
        linger(stream).await;
    }
}

/// Closing with input unread resets the connection, and a client that is still sending would
/// lose the refusal that says why.
async fn linger(mut stream: TcpStream) {
    let _ = stream.shutdown().await;
    let _ = timeout(MAX_LINGER_TIME, io::copy(&mut stream, &mut io::sink())).await;
}
