#![no_main]

const FIRST_LINE: &[u8] = b"K,United States,291,NA,5,8,37.60,91.87,5.0,K;\n";

// The first line is a callsign to look up in the rest.
libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let (call, table) = data.split_at(data.iter().position(|&byte| byte == b'\n').unwrap_or(0));
    award_fuzz::tracker_of(&[&[FIRST_LINE, table].concat(), &[b"Date,Call\n2021-01-01,", call].concat()])
        .log();
});
