#![no_main]

const FIRST_LINE: &str = "2021-03-02,01:00:15,2021-03-02,01:01:30,K1AAA,FN42,7.075,FT8,-10,+02,100,,\n";

libfuzzer_sys::fuzz_target!(|data: &[u8]| award_fuzz::read(FIRST_LINE, data));
