use subledger_domain::Reply;

/// The result of a command in JSON: accepted, or refused by the rules.
///
/// ```
/// # subledger_doctest::with_customer(async |ledger, _| {
/// let response = ledger.execute("shop", r#"{"account":"nobody","type":"go_live"}"#).await?;
/// assert!(!response.is_ok());
/// assert_eq!(response.error_code(), Some("not_found"));
/// assert!(response.to_json().starts_with(r#"{"ok":false,"error":"#));
/// # Ok(()) });
/// ```
#[derive(Debug)]
pub struct Response(pub(crate) Reply);

impl Response {
    /// Whether the command was accepted.
    pub fn is_ok(&self) -> bool {
        self.0.result.is_ok()
    }

    /// Why the command was refused, such as `insufficient_funds`.
    pub fn error_code(&self) -> Option<&str> {
        self.0.result.as_ref().err().map(|refusal| refusal.code.as_str())
    }

    /// The whole result, as `subledger apply --json` prints it.
    pub fn to_json(&self) -> String {
        subledger_domain::to_json(&self.0)
    }
}
