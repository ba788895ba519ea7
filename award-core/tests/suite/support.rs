//! Short ways to write logs and profiles.

use award_core::{Award, File, Log, Profile, Report, Requirement, Tracker};
use chrono::{Days, NaiveDate};
use proptest::test_runner::{Config, RngSeed};
use serde_json::{Value, json};

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(3905), failure_persistence: None, ..Config::default() }
}

/// The applicant K1ZZZ, with whatever `more` adds.
pub fn profile(more: Value) -> Profile {
    let mut profile = json!({ "call": "K1ZZZ" });
    profile.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
    serde_json::from_value(profile).unwrap()
}

/// The files are named `1`, `2` and so on.
pub fn tracker<T: AsRef<[u8]>>(files: &[T], more: Value) -> Tracker {
    let mut tracker = Tracker::new(profile(more));
    for (file, number) in files.iter().zip(1..) {
        tracker.add(File { name: &number.to_string(), bytes: file.as_ref() });
    }
    tracker
}

pub fn read<T: AsRef<[u8]>>(files: &[T]) -> Log {
    tracker(files, json!({})).log()
}

pub fn score<T: AsRef<[u8]>>(files: &[T], more: Value) -> Report {
    tracker(files, more).report()
}

pub fn award<T: AsRef<[u8]>>(id: &str, files: &[T], more: Value) -> Award {
    let report = score(files, more);
    report.award(id).unwrap_or_else(|| panic!("no {id}: {:?}", report.notes)).clone()
}

/// Grants that make this award the next rank, if it is a rank.
pub fn ranks_below(id: &str) -> Value {
    let ranks = ["nata-cadet", "nata-ensign", "nata-captain", "nata-commodore", "nata-admiral"];
    let below = ranks.iter().position(|rank| *rank == id).unwrap_or(0);
    ranks[..below].iter().map(|rank| (*rank, json!({}))).collect()
}

pub fn line<'a>(award: &'a Award, id: &str) -> &'a Requirement {
    award.requirements.iter().find(|line| line.id == id).unwrap()
}

pub fn calls(log: &Log) -> Vec<&str> {
    log.contacts.iter().map(|contact| contact.call.as_str()).collect()
}

pub fn messages(notes: &[award_core::Note]) -> String {
    notes.iter().map(|note| format!("{note}\n")).collect()
}

/// The date this many days after 2021-01-01.
pub fn day(number: usize) -> String {
    (NaiveDate::from_ymd_opt(2021, 1, 1).unwrap() + Days::new(number as u64)).to_string()
}

/// A call that differs for each number, such as `K4ZAB`.
pub fn call(prefix: &str, number: usize) -> String {
    let letter = |value: usize| char::from(b'A' + (value % 16) as u8);
    format!("{prefix}Z{}{}", letter(number / 16), letter(number))
}

/// An ADI file from rows such as `K1AAA STATE=MA`. Underscores in a value are spaces; fields left out take `defaults`.
pub fn adi<T: AsRef<str>>(defaults: &str, rows: &[T]) -> String {
    let record = |row: &T| {
        let (call, fields) = row.as_ref().split_once(' ').unwrap_or((row.as_ref(), ""));
        let mut written = format!("<CALL:{}>{call}", call.len());
        for (name, value) in fields
            .split_whitespace()
            .chain(defaults.split_whitespace())
            .map(|field| field.split_once('=').unwrap())
        {
            if !written.contains(&format!("<{name}:")) {
                written += &format!("<{name}:{}>{}", value.len(), value.replace('_', " "));
            }
        }
        written + "<EOR>\n"
    };
    format!("<EOH>\n{}", rows.iter().map(record).collect::<String>())
}

pub fn plain<T: AsRef<str>>(rows: &[T]) -> String {
    adi("QSO_DATE=20210101 TIME_ON=0100 BAND=40m MODE=SSB", rows)
}

pub fn nata<T: AsRef<str>>(rows: &[T]) -> String {
    adi("QSO_DATE=20210101 TIME_ON=0100 NET=NATA_40m_Net", rows)
}

/// A row for [`adi`] on the given day.
pub fn on(number: usize, row: &str) -> String {
    format!("{row} QSO_DATE={}", day(number).replace('-', ""))
}
