//! What every fuzz target checks: nothing panics, and every record is accounted for.

use award_core::{File, Profile, Tracker};

/// A tracker with no built-in programme, which would only slow the fuzzer down.
pub fn tracker_of(files: &[&[u8]]) -> Tracker {
    let mut tracker = Tracker::new(Profile { programmes: Some(Vec::new()), ..Profile::default() });
    for (bytes, number) in files.iter().zip(1..) {
        tracker.add(File { name: &number.to_string(), bytes });
    }
    tracker
}

/// Reads `data` behind `start`, which steers it to one parser.
pub fn read(start: &str, data: &[u8]) {
    let log = tracker_of(&[&[start.as_bytes(), data].concat()]).log();
    let file = &log.files[0];
    let explained = log.notes.iter().filter(|note| note.message.contains("Skipped: ")).count();
    assert!(explained >= file.skipped as usize);
    assert!(log.contacts.len() <= (file.records - file.skipped - file.merged) as usize);
}
