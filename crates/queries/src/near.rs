//! Finds names whatever their case and Unicode form.
//!
//! PostgreSQL's `lower` and `normalize` depend on the database's locale and encoding, so the
//! spellings are worked out here.

use sqlx::PgConnection;
use subledger_domain::{Name, spellings};
use subledger_store::{Error, stored_name};

const MAX_LOOKUPS: usize = 40;

/// Another account whose name differs from `name` only in case, in Unicode form, or by the spaces
/// around `name`.
///
/// It leaps along the primary key, from each spelling to the next account and from there to the
/// next spelling. So it needs no index that every write would pay for.
pub async fn account(connection: &mut PgConnection, name: &Name) -> Result<Option<Name>, Error> {
    let letters = spellings(name.as_str().trim());
    let mut floor = String::new();
    for _ in 0..MAX_LOOKUPS {
        let Some(spelling) = least_spelling(&letters, &floor) else { break };
        let next = sqlx::query_scalar::<_, String>(
            "SELECT account FROM accounts WHERE account >= $1 ORDER BY account LIMIT 1",
        );
        let Some(next) = next.bind(spelling).fetch_optional(&mut *connection).await? else { break };
        if next != name.as_str() && least_spelling(&letters, &next).is_some_and(|it| it == next) {
            return stored_name(&next).map(Some);
        }
        floor = next + "\u{1}";
    }
    Ok(None)
}

/// The first spelling that does not sort before `floor`.
fn least_spelling(letters: &[Vec<String>], floor: &str) -> Option<String> {
    let Some((forms, rest)) = letters.split_first() else {
        return floor.is_empty().then(String::new);
    };
    forms.iter().find_map(|form| {
        let floor = floor.strip_prefix(form).or((form.as_str() > floor).then_some(""))?;
        Some(format!("{form}{}", least_spelling(rest, floor)?))
    })
}

/// A regular expression for the hexadecimal UTF-8 of any text that contains `part`.
pub(crate) fn containing(part: &str) -> String {
    let letter = |forms: Vec<String>| {
        format!("(?:{})", Vec::from_iter(forms.iter().map(hex::encode)).join("|"))
    };
    format!("^(?:..)*{}", String::from_iter(spellings(part).into_iter().map(letter)))
}
