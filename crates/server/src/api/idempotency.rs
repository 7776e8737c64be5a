//! The header `Idempotency-Key`. The IETF draft has it in quotes, and most clients send it bare.

use axum::http::HeaderMap;
use subledger_domain::{Input, Name};

use crate::auth::Caller;
use crate::problem::Problem;

pub(super) struct IdempotencyKey {
    /// `None` if quotes make it too long for an id.
    as_sent: Option<Name>,
    unquoted: Name,
}

impl IdempotencyKey {
    pub(super) fn of(headers: &HeaderMap) -> Result<Option<Self>, Problem> {
        let invalid = |cause: &str| Problem::invalid(format!("Idempotency-Key: {cause}"));
        let mut values = headers.get_all("idempotency-key").iter();
        let Some(value) = values.next() else { return Ok(None) };
        if values.next().is_some() {
            return Err(invalid("must be given once"));
        }
        let text = str::from_utf8(value.as_bytes()).map_err(|_| invalid("must be UTF-8"))?;
        let unquoted = unquote(text).as_deref().unwrap_or(text).parse();
        let unquoted = unquoted.map_err(|cause: String| invalid(&cause))?;
        Ok(Some(Self { as_sent: text.parse().ok(), unquoted }))
    }

    pub(super) fn id(&self) -> &Name {
        &self.unquoted
    }

    /// The id that the command is to have.
    pub(super) async fn id_for(&self, input: &Input, caller: &Caller) -> Result<Name, Problem> {
        let quoted = self.as_sent.as_ref().filter(|it| **it != self.unquoted);
        match (input.id(), input, quoted) {
            (Some(id), ..) if *id == self.unquoted || Some(id) == quoted => Ok(id.clone()),
            (Some(_), ..) => {
                Err(Problem::invalid("`id` and Idempotency-Key differ; give one of them"))
            }
            // Version 0.1 stored the quotes as part of the id, and a retry must still find that.
            (None, Input::Account(command), Some(quoted))
                if caller.has_command(&command.account, quoted).await? =>
            {
                Ok(quoted.clone())
            }
            (None, ..) => Ok(self.unquoted.clone()),
        }
    }
}

/// Reads a string of RFC 8941, section 3.3.3. Parameters after it mean nothing here.
fn unquote(text: &str) -> Option<String> {
    let (mut letters, mut unquoted) = (text.strip_prefix('"')?.chars(), String::new());
    loop {
        match letters.next()? {
            '\\' => unquoted.push(letters.next().filter(|it| matches!(it, '"' | '\\'))?),
            '"' => return matches!(letters.next(), None | Some(';')).then_some(unquoted),
            letter => unquoted.push(letter),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::unquote;

    #[test]
    fn only_a_well_formed_string_loses_its_quotes() {
        for (text, expected) in
            [(r#""k1""#, "k1"), (r#""a\"b\\""#, r#"a"b\"#), (r#""k1";v=2"#, "k1")]
        {
            assert_eq!(unquote(text).as_deref(), Some(expected));
        }
        for text in ["k1", r#""k1"#, r#""a"b"#, r#""a\n""#, r#"""#] {
            assert_eq!(unquote(text), None, "{text}");
        }
    }
}
