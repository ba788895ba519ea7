#![no_main]

use std::io::{Cursor, Write};

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

// Mutations rarely survive a zip's checksums, so the data is packed as the content of an ods file.
libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    let stored = SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    archive.start_file("content.xml", stored).expect("it is in memory");
    archive.write_all(data).expect("it is in memory");
    award_fuzz::read("", archive.finish().expect("it is in memory").get_ref());
});
