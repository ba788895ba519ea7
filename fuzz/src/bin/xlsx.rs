#![no_main]

const PARTS: [&str; 6] = [
    "_rels/.rels",
    "xl/workbook.xml",
    "xl/_rels/workbook.xml.rels",
    "xl/styles.xml",
    "xl/sharedStrings.xml",
    "xl/worksheets/sheet1.xml",
];

// Each line is one part.
libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let parts: Vec<_> = PARTS.into_iter().zip(data.split(|&byte| byte == b'\n')).collect();
    award_fuzz::read("", &award_fuzz::zipped(&parts));
});
