//! What a mail server's refusal means. Only a dead mailbox ends the attempts: a wrong sender, a
//! spent quota or a policy can be put right, and would otherwise cost every notice.

use std::error::Error as _;

use lettre::Address;
use lettre::transport::smtp;

use super::failure::Failure;

const RECIPIENT: &str = "[recipient]";

/// The enhanced codes (RFC 3463, and RFC 7505 for the last) of an unknown mailbox or domain, a
/// malformed, moved or disabled mailbox, and a domain that takes no mail.
const DEAD_MAILBOX: [&str; 6] = ["5.1.1", "5.1.2", "5.1.3", "5.1.6", "5.2.1", "5.1.10"];

/// For a server without enhanced codes, whose 550 may mean anything.
const DEAD_WORDS: [&str; 5] = ["unknown", "no such", "not exist", "not found", "not local"];

pub(super) fn failure(error: &smtp::Error, to: &Address) -> Failure {
    let reply = error.source().map(|text| without_addresses(&text.to_string(), to));
    let mut cause = without_addresses(&error.to_string(), to);
    if error.is_client() && cause.contains("STARTTLS") {
        cause += "; to do without encryption, even of a password, end --smtp-url with ?tls=none";
    }
    match error.status().zip(reply) {
        Some((code, reply)) if is_dead_mailbox(code.into(), &reply) => Failure::permanent(cause),
        _ => Failure::temporary(cause),
    }
}

/// Lettre does not say which command was refused, and servers often refuse a sender only at RCPT.
fn is_dead_mailbox(code: u16, reply: &str) -> bool {
    let reply = reply.to_lowercase();
    let says = |words: &[&str]| words.iter().any(|word| reply.contains(word));
    let first = reply.split_whitespace().next().unwrap_or_default();
    if code < 500 || says(&["sender"]) {
        return false;
    }
    if first.split('.').map(|part| part.parse::<u16>().is_ok()).eq([true; 3]) {
        return DEAD_MAILBOX.contains(&first);
    }
    matches!(code, 550 | 551 | 553)
        && says(&DEAD_WORDS)
        && says(&["recipient", "user", "mailbox"])
        && !says(&["[address]", "relay"])
}

/// Servers quote an address in any case, form or part, and logs cannot be erased.
fn without_addresses(text: &str, to: &Address) -> String {
    let user = to.user().to_lowercase();
    let scrub = |word| {
        let lower = str::to_lowercase(word);
        let bare = lower.trim_matches(|letter: char| "<>()[]\"'`.,:;".contains(letter));
        match bare.split_once('@') {
            Some((before, _)) if before == user => RECIPIENT,
            Some(_) => "[address]",
            None if bare == user => RECIPIENT,
            None => word,
        }
    };
    text.split_whitespace().map(scrub).collect::<Vec<_>>().join(" ")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn scrubbed(text: &str) -> String {
        without_addresses(text, &"Ann.Lee@xn--bcher-kva.test".parse().unwrap())
    }

    #[test]
    fn only_a_dead_mailbox_is_given_up() {
        let dead = [
            "550 5.1.1 <ann.lee@bücher.test>: Recipient address rejected: User unknown",
            "556 5.1.10 Recipient address has null MX",
            "550 5.2.1 The account is disabled",
            "550 No such user here",
            "550 <ann.lee@bücher.test> is unknown",
            "551 User not local",
        ];
        let retried = [
            "553 5.7.1 <billing@shop.test>: Sender address rejected: not owned by user",
            "550 5.4.5 Daily user sending quota exceeded",
            "550 5.1.8 Bad domain",
            "550 5.7.1 <ann.lee@bücher.test>: Relaying denied",
            "552 5.2.2 Mailbox full",
            "535 5.7.8 Unknown user or wrong password",
            "450 4.1.1 <ann.lee@bücher.test>: User unknown",
            "550 Sender verify failed: unknown user",
            "550 <billing@shop.test>: unknown user",
            "550 relay not permitted",
            "550 ",
        ];
        for (replies, expected) in [(&dead[..], true), (&retried, false)] {
            for (code, text) in replies.iter().filter_map(|reply| reply.split_once(' ')) {
                assert_eq!(
                    is_dead_mailbox(code.parse().unwrap(), &scrubbed(text)),
                    expected,
                    "{text}"
                );
            }
        }
    }

    #[test]
    fn no_form_of_an_address_is_kept() {
        assert_eq!(
            scrubbed("<ANN.LEE@BÜCHER.test>: user \"ann.lee\" has moved,\ntry to=al@home.test."),
            "[recipient] user [recipient] has moved, try [address]"
        );
    }
}
