#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| award_fuzz::read("START-OF-LOG: 3.0\n", data));
