#![no_main]

// The data is tried as a zip or gzip itself, and as a file within a sound zip.
libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    award_fuzz::read("", data);
    award_fuzz::read("", &award_fuzz::zipped(&[("inner", data)]));
});
