//! What every fuzz target checks: nothing panics, and every record is accounted for.

use std::io::{Cursor, Write};

use award_core::{File, Profile, Tracker};
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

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

/// Mutations rarely survive a zip's checksums, so targets pack their data afresh.
pub fn zipped(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    for (name, bytes) in files {
        archive.start_file(*name, stored).expect("it is in memory");
        archive.write_all(bytes).expect("it is in memory");
    }
    archive.finish().expect("it is in memory").into_inner()
}
