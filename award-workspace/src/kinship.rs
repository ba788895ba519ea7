//! Whether a dropped file is a newer copy of one that is there already.

use award_core::FileKind;

use crate::outline::{Loss, Outline};
use crate::workspace::split_ending;

/// How a dropped file stands to an older one with a [similar name](are_similar).
#[derive(Debug, PartialEq, Eq)]
pub enum Kinship {
    /// It is another file.
    Unrelated,
    /// It is the same file.
    Same,
    /// It is a log that holds all of the older one, so it may replace that unasked.
    Outgrows,
    /// It is a log that lacks some of the older one, so both stay unless the user says otherwise.
    Lacks(Loss),
    /// It is a roster, a rule file or the like under the same name.
    Revises,
    /// It is such a file under another name, so the user must say.
    MayRevise,
}

/// Compares a dropped file with an older one. Each is given by its name and its outline.
pub fn kinship((name, newer): (&str, &Outline), (older_name, older): (&str, &Outline)) -> Kinship {
    // The digits in a check-in list's name date it, so they matter even when the bytes are the same.
    if newer.digest == older.digest && without_copy_number(name) == without_copy_number(older_name) {
        return Kinship::Same;
    }
    if newer.kind != older.kind || older.has_question {
        return Kinship::Unrelated;
    }
    match newer.kind {
        // Lists of nets pile up week by week under one name.
        FileKind::Sessions | FileKind::CheckIns => Kinship::Unrelated,
        FileKind::Log => match newer.loss_from(older) {
            loss if loss.is_nothing() => Kinship::Outgrows,
            loss => Kinship::Lacks(loss),
        },
        _ if name == older_name => Kinship::Revises,
        _ => Kinship::MayRevise,
    }
}

/// Whether two names differ only in the dates, numbers and marks that tell copies apart.
pub fn are_similar(one: &str, other: &str) -> bool {
    let letters = |name: &str| -> String {
        name.to_uppercase().replace("COPY", "").chars().filter(|c| c.is_alphabetic()).collect()
    };
    letters(one) == letters(other)
}

/// A browser saves a second `Contacts.adi` as `Contacts (1).adi` or `Contacts(1).adi`.
fn without_copy_number(name: &str) -> (&str, &str) {
    let (stem, ending) = split_ending(name);
    match stem.strip_suffix(')').and_then(|rest| rest.rsplit_once('(')) {
        Some((stem, number)) if number.parse::<u32>().is_ok() => (stem.trim_end(), ending),
        _ => (stem, ending),
    }
}
