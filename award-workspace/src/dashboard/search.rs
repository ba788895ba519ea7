//! The catalogue's search. A word in an award's name counts for far more than one in its description.

use std::cmp::Reverse;

use award_core::{Arrange, Award, Programme, Report};

use super::following::awards_of;
use super::medal::initials;

/// The awards that match every word, by programme, the best first. With no words it is all of them, open ones first.
pub fn search<'a>(report: &'a Report, text: &str) -> Vec<(&'a Programme, Vec<&'a Award>)> {
    let wanted = words(text);
    let mut matches: Vec<(u32, &Programme, &Award)> = Vec::new();
    for programme in &report.programmes {
        let scored = |award| Some((score(programme, award, &wanted)?, programme, award));
        matches.extend(awards_of(report, programme).filter_map(scored));
    }
    matches.arrange_by_key(|(score, programme, _)| (Reverse(*score), programme.closed));

    let mut found: Vec<(&Programme, Vec<&Award>)> = Vec::new();
    for (_, programme, award) in matches {
        match found.iter_mut().find(|(known, _)| known.id == programme.id) {
            Some((_, awards)) => awards.push(award),
            None => found.push((programme, vec![award])),
        }
    }
    found
}

fn score(programme: &Programme, award: &Award, wanted: &[String]) -> Option<u32> {
    let name = words(&award.name);
    let short = words(&initials(&award.name));
    let places: [(u32, Vec<String>); 6] = [
        (100, name.clone()),
        (100, short.clone()),
        (40, words(&award.id)),
        (30, words(&format!("{} {}", programme.name, programme.club))),
        (10, words(&award.text)),
        (2, words(&programme.text)),
    ];
    let of_word = |wanted: &String| {
        let scores = places.iter().flat_map(|(weight, words)| {
            let begun = words.iter().filter(|word| word.starts_with(wanted));
            begun.map(move |word| if word == wanted { 2 * weight } else { *weight })
        });
        scores.max()
    };
    let is_named = !wanted.is_empty() && (name == wanted || short == wanted);
    Some(wanted.iter().map(of_word).sum::<Option<u32>>()? + if is_named { 1000 } else { 0 })
}

/// In capitals, and with operators' word for an entity taken as the same word.
fn words(text: &str) -> Vec<String> {
    let word = |word: &str| match word.to_uppercase() {
        word if ["ENTITY", "ENTITIES", "COUNTRY"].contains(&word.as_str()) => "COUNTRIES".to_owned(),
        word => word,
    };
    text.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty()).map(word).collect()
}
