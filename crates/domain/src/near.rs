//! Names that a person would take for the same.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::Name;

impl Name {
    /// Asks whether this was meant by `given`, which differs from it in case or Unicode form.
    pub fn offered_for(&self, given: &Self) -> String {
        match self.as_str().nfc().eq(given.as_str().nfc()) {
            true => {
                format!("did you mean {self}, which looks the same but has another Unicode form?")
            }
            false => format!("did you mean {self}?"),
        }
    }
}

/// "; did you mean X?" if one of `known` is `word` but for case, accents, punctuation or one slip
/// of the hand. Else nothing.
pub(crate) fn suggestion<'a>(word: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    /// In a shorter word, one other letter makes another word.
    const MIN_LETTERS_FOR_A_SLIP: usize = 4;
    let word = skeleton(word);
    let near = known.into_iter().filter_map(|name| {
        let other = skeleton(name);
        let is_slip = word.len() >= MIN_LETTERS_FOR_A_SLIP && is_one_slip_apart(&word, &other);
        (!word.is_empty() && (word == other || is_slip)).then_some((word != other, name))
    });
    near.min().map(|(_, name)| format!("; did you mean {name}?")).unwrap_or_default()
}

fn skeleton(word: &str) -> Vec<char> {
    word.nfkd().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// Whether a letter was added, dropped, changed, or swapped with the next.
fn is_one_slip_apart(mut one: &[char], mut other: &[char]) -> bool {
    while let ([a, one_rest @ ..], [b, other_rest @ ..]) = (one, other)
        && a == b
    {
        (one, other) = (one_rest, other_rest);
    }
    while let ([one_rest @ .., a], [other_rest @ .., b]) = (one, other)
        && a == b
    {
        (one, other) = (one_rest, other_rest);
    }
    match (one, other) {
        ([a, b], [c, d]) => a == d && b == c,
        _ => one.len() <= 1 && other.len() <= 1,
    }
}

/// For each letter of `text`, how it is spelt in either case, composed and decomposed, in order.
pub fn spellings(text: &str) -> Vec<Vec<String>> {
    let decomposed: Vec<char> = text.nfd().collect();
    let mut letters = Vec::new();
    // The parts of a Korean syllable are no marks, yet compose like them.
    let continues = |c: char| is_combining_mark(c) || ('\u{1160}'..='\u{11ff}').contains(&c);
    for letter in decomposed.chunk_by(|_, next| continues(*next)).map(String::from_iter) {
        let mut cases = vec![letter.to_lowercase(), letter.to_uppercase(), letter];
        if cases[1] == "Σ" {
            cases.extend(["σ", "ς"].map(String::from));
        }
        let mut forms: Vec<String> = cases.iter().map(|case| case.nfc().collect()).collect();
        forms.extend(cases);
        forms.sort_unstable();
        forms.dedup();
        letters.push(forms);
    }
    letters
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn suggests_the_nearest_name_or_none() {
        let known = ["vm.small", "vm.smalls", "Café", "gpu", "top_up"];
        for (word, expected) in [
            ("VM-Small", "vm.small"),
            ("vm.smalls!", "vm.smalls"),
            ("vm.smlal", "vm.small"),
            ("cafe\u{301}", "Café"),
            ("topups", "top_up"),
        ] {
            assert_eq!(suggestion(word, known), format!("; did you mean {expected}?"));
        }
        for word in ["cpu", "vm.large", "-"] {
            assert_eq!(suggestion(word, known), "");
        }
    }

    #[test]
    fn spells_each_letter_in_every_case_and_form() {
        assert_eq!(spellings("é")[0], ["E\u{301}", "e\u{301}", "É", "é"]);
        assert_eq!(spellings("1Σ"), [vec!["1"], vec!["Σ", "ς", "σ"]]);
        assert_eq!(spellings("한"), [["\u{1112}\u{1161}\u{11ab}", "한"]]);
    }
}
