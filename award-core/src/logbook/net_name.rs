//! Finds a net's name in a comment.

use crate::base::text::{has_words, remark_parts, word_spans, words};
use crate::radio::Mode;

/// Words that may stand in a net's name beside the club's own, figures and modes.
const NAME_WORDS: &str = "the net nets m cm meter meters mtr metre metres mhz khz digital early late test century club cc ccn \
    award awards morning afternoon evening night daily weekly weekend hf vhf uhf \
    monday tuesday wednesday thursday friday saturday sunday";

/// Whether the comment could name one of the nets at all. Most do not, and this is quick to tell.
pub fn may_name(comment: &str, net_words: &[String]) -> bool {
    let holds = |word: &str| {
        comment.as_bytes().windows(word.len()).any(|letters| letters.eq_ignore_ascii_case(word.as_bytes()))
    };
    net_words.iter().filter_map(|phrase| words(phrase).next()).any(holds)
}

/// The part of a comment that is just a net's name.
pub fn named_in(comment: &str, net_words: &[String]) -> Option<String> {
    let is_name = |part: &&str| {
        !part.contains('?')
            && club_word(part, net_words)
                .is_some_and(|(_, phrase)| words(part).all(|word| belongs(word, phrase)))
    };
    remark_parts(comment).find(is_name).map(|name| marked_as_test(name, comment))
}

/// The name of a net that a sentence mentions. That proves nothing, so it is only ever suggested.
pub fn mentioned_in(comment: &str, net_words: &[String]) -> Option<String> {
    let (position, phrase) = club_word(comment, net_words)?;
    let spans: Vec<_> = word_spans(comment).collect();
    let continues = |&&(_, word): &&(usize, &str)| belongs(word, phrase) && !word.eq_ignore_ascii_case("the");
    let &(start, _) = spans[..=position].iter().rev().take_while(continues).last()?;
    let &(last, word) = spans[position..].iter().take_while(continues).last()?;
    let name = &comment[start..last + word.len()];
    has_words(name, phrase).then(|| marked_as_test(name, comment))
}

/// The first of `net_words` that the text has, and the position of its first word there.
fn club_word<'a>(text: &str, net_words: &'a [String]) -> Option<(usize, &'a str)> {
    word_spans(text).enumerate().find_map(|(position, (start, word))| {
        let begins =
            |phrase: &&String| words(phrase).next().is_some_and(|first| first.eq_ignore_ascii_case(word));
        let phrase = net_words.iter().filter(begins).find(|phrase| has_words(text, phrase))?;
        (!is_part_of_a_figure(text, start, word)).then_some((position, phrase.as_str()))
    })
}

fn belongs(word: &str, phrase: &str) -> bool {
    word.starts_with(|c: char| c.is_ascii_digit())
        || words(NAME_WORDS).chain(words(phrase)).any(|known| known.eq_ignore_ascii_case(word))
        || word.eq_ignore_ascii_case("ft")
        || Mode::listed(word).is_some()
}

fn marked_as_test(name: &str, comment: &str) -> String {
    if has_words(comment, "test net") && !has_words(name, "test") {
        format!("{name} test")
    } else {
        name.to_owned()
    }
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
    word.starts_with(|c: char| c.is_ascii_digit())
        && (glued_to_before || has_decimals || has_unit || is_member_number(after))
}

/// `3905 12345` is a membership number.
fn is_member_number(after: &str) -> bool {
    words(after).next().is_some_and(|next| next.len() > 3 && next.parse::<u32>().is_ok())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn names(comment: &str) -> [Option<String>; 2] {
        [named_in, mentioned_in].map(|find| find(comment, &["NATA".into(), "3905".into()]))
    }

    #[test]
    fn a_part_that_is_just_a_name_is_the_net() {
        let cases = [
            ("Bob, NATA 40m Net #ncs, nice chat", "NATA 40m Net"),
            ("Nice chat. 75m 3905CCN early", "75m 3905CCN early"),
            ("3905, a test net", "3905 test"),
        ];
        for (comment, name) in cases {
            assert_eq!(names(comment)[0].as_deref(), Some(name));
        }
    }

    #[test]
    fn a_sentence_only_mentions_it() {
        for (comment, name) in
            [("also a NATA member", "NATA"), ("not on a 3905 net", "3905 net"), ("NATA net?", "NATA net")]
        {
            assert_eq!(names(comment), [None, Some(name.into())]);
        }
    }

    #[test]
    fn figures_and_other_words_are_no_net() {
        for comment in ["POTA K-3905", "on 3905 kHz", "7.3905", "3905.5", "Renata", "39050", "3905 12345"] {
            assert_eq!(names(comment), [None, None], "{comment}");
        }
    }
}
