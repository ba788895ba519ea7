#![no_main]

use std::io::{Cursor, Write};

// A whole file tries the container. Anything else is taken for the records within one.
libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    if data.starts_with(&[0xD0, 0xCF]) {
        return award_fuzz::read("", data);
    }
    let mut container = cfb::CompoundFile::create(Cursor::new(Vec::new())).expect("it is in memory");
    container
        .create_stream("Workbook")
        .and_then(|mut stream| stream.write_all(data))
        .expect("it is in memory");
    award_fuzz::read("", container.into_inner().get_ref());
});
