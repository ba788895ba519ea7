//! Finds a net's name in a comment.

use crate::base::text::{has_words, word_spans, words};

/// Words that may stand in a net's name beside the club's own.
const NAME_WORDS: &str = "net m meter meters mtr ssb cw psk rtty digital early late test century club cc ccn awards \
                          160 80 75 60 40 30 20 17 15 12 10 6 2 31";

/// The run of such words around the first of `net_words` that the comment has.
pub fn in_comment(comment: &str, net_words: &[String]) -> Option<String> {
    let starts_name = |word: &str| {
        net_words
            .iter()
            .find(|phrase| words(phrase).next().is_some_and(|first| first.eq_ignore_ascii_case(word)))
    };
    let (position, phrase) = word_spans(comment).enumerate().find_map(|(position, (start, word))| {
        let phrase = starts_name(word).filter(|_| !is_part_of_a_figure(comment, start, word))?;
        Some((position, phrase))
    })?;
    let spans: Vec<_> = word_spans(comment).collect();
    let belongs = |&&(_, word): &&(usize, &str)| {
        words(NAME_WORDS).chain(words(phrase)).any(|known| known.eq_ignore_ascii_case(word))
    };
    let &(start, _) = spans[..=position].iter().rev().take_while(belongs).last()?;
    let &(last, word) = spans[position..].iter().take_while(belongs).last()?;
    let name = &comment[start..last + word.len()];
    let test_net = has_words(comment, "test net") && !has_words(name, "test");
    has_words(name, phrase).then(|| if test_net { format!("{name} test") } else { name.to_owned() })
}

/// `14.3905`, `K-3905`, `W3905` and `3905 kHz` name no net.
fn is_part_of_a_figure(comment: &str, start: usize, word: &str) -> bool {
    let after = &comment[start + word.len()..];
    let glued_to_before = comment[..start].ends_with(|c: char| c.is_alphanumeric() || ".-$".contains(c));
    let has_decimals =
        after.strip_prefix('.').is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()));
    let has_unit = words(after).next().is_some_and(|next| {
        ["khz", "kc", "mi", "km", "miles"].iter().any(|unit| unit.eq_ignore_ascii_case(next))
    });
    word.starts_with(|c: char| c.is_ascii_digit()) && (glued_to_before || has_decimals || has_unit)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn name(comment: &str) -> Option<String> {
        in_comment(comment, &["NATA".into(), "3905".into()])
    }

    #[test]
    fn the_name_is_cut_out_of_the_chat_around_it() {
        assert_eq!(name("Bob on the NATA 40m Net #ncs, nice chat").as_deref(), Some("NATA 40m Net"));
        assert_eq!(name("75m 3905CCN early").as_deref(), Some("75m 3905CCN early"));
        assert_eq!(name("3905 trial, a test net").as_deref(), Some("3905 test"));
    }

    #[test]
    fn figures_and_other_words_are_no_net() {
        for comment in ["POTA K-3905", "on 3905 kHz", "7.3905", "3905.5", "Renata", "39050"] {
            assert_eq!(name(comment), None, "{comment}");
        }
    }
}
