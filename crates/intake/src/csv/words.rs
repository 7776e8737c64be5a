//! Keywords, yes and no, lists and tags.

use std::collections::BTreeMap;

use crate::line::trim;

/// Trimmed and in lower case, with the full-width forms of East Asian keyboards made ASCII.
pub(super) fn fold(text: &str) -> String {
    let narrow = |c: char| match c {
        '！'..='～' => char::from_u32(u32::from(c) - 0xfee0).unwrap_or(c),
        _ if c.is_whitespace() => ' ',
        _ => c,
    };
    trim(text).chars().map(|c| narrow(c).to_ascii_lowercase()).collect()
}

/// `Top Up` and `top-up` are `top_up`.
pub(super) fn keyword(text: &str) -> String {
    fold(text).split([' ', '-', '_']).filter(|word| !word.is_empty()).collect::<Vec<_>>().join("_")
}

/// `1 M` and `1 month` are `1m`.
pub(super) fn term(text: &str) -> String {
    let term = fold(text).replace(' ', "");
    let unit = term.trim_start_matches(|c: char| c.is_ascii_digit());
    match unit {
        "month" | "months" => term.replace(unit, "m"),
        "year" | "years" => term.replace(unit, "y"),
        _ => term,
    }
}

pub(super) fn boolean(text: &str) -> Result<bool, &'static str> {
    match fold(text).as_str() {
        "true" | "t" | "yes" | "y" | "on" | "1" => Ok(true),
        "false" | "f" | "no" | "n" | "off" | "0" => Ok(false),
        // What spreadsheets in other languages write for TRUE and FALSE.
        "wahr" | "vrai" | "verdadero" | "verdadeiro" | "vero" | "waar" | "是" => Ok(true),
        "falsch" | "faux" | "falso" | "onwaar" | "否" => Ok(false),
        _ => Err("is neither yes nor no; write true or false"),
    }
}

/// A JSON array of strings, or items with separators between them.
pub(super) fn list(text: &str) -> Result<Vec<String>, &'static str> {
    if text.starts_with('[') {
        return serde_json::from_str(text).map_err(|_| "is not a JSON array of strings");
    }
    Ok(items(text).map(str::to_owned).collect())
}

/// A JSON object of strings, or `key=value` pairs with separators between them.
pub(super) fn tags(text: &str) -> Result<Vec<(String, String)>, &'static str> {
    if text.starts_with('{') {
        let tags = serde_json::from_str::<BTreeMap<_, _>>(text);
        return tags.map(Vec::from_iter).map_err(|_| "is not a JSON object of strings");
    }
    let pair = |item: &str| {
        let (key, value) = item.split_once('=').ok_or("is not like env=prod; team=web")?;
        Ok((trim(key).to_owned(), trim(value).to_owned()))
    };
    items(text).map(pair).collect()
}

/// Commas separate only where nothing else does, so that an item can hold one.
fn items(text: &str) -> impl Iterator<Item = &str> {
    const STRONG: &[char] = &[';', '|', '\n'];
    let separators = if text.contains(STRONG) { STRONG } else { &[','] };
    text.split(separators).map(trim).filter(|item| !item.is_empty())
}
