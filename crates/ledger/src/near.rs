//! Points a command for an unknown account to one that is spelt nearly alike, so that nobody opens
//! a twin.

use subledger_domain::{Code, Name, Refusal, Reply};
use subledger_queries::near;
use subledger_store::Store;

/// Tells whether the reply needed a search.
pub(crate) async fn suggest(store: &Store, account: &Name, reply: &mut Reply) -> bool {
    let Err(refusal) = &mut reply.result else { return false };
    if refusal.code != Code::NotFound || *refusal != Refusal::no_account(account, None) {
        return false;
    }
    // Boxed, so that the future of every command is not as large as that of a query.
    let search = Box::pin(async { near::account(&mut *store.acquire().await?, account).await });
    // If the search fails, the refusal is still true.
    if let Ok(near) = search.await {
        *refusal = Refusal::no_account(account, near.as_ref());
    }
    true
}
