#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| award_fuzz::read("V2,K1ZZZ,,03/04/21,1202,7MHz,CW,K1AAA\n", data));
