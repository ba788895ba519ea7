#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| award_fuzz::read(
    "",
    &award_fuzz::zipped(&[("content.xml", data)])
));
