#![no_main]

const LOG: &str = "Date,Time,Call,State,Band,Mode,Net,Tags,Card
2017-03-01,01:00,K1AAQ,MA,40m,SSB,3905 NATA Hilltop,ncs officer,Y
2017-03-01,01:05,K5BBB/M,TX,40m,CW,3905 NATA Hilltop,yl,Y
2017-03-02,01:00,K5BBB/M,OK,160m,CW,3905 NATA Hilltop,master,
2017-03-02,01:10,G4CCC,,40m,SSB,3905 NATA Hilltop,,
2017-03-03,01:00,W1A,VT,20m,RTTY,3905 NATA Hilltop,,Y";
const ROSTER: &str = "Call,Partner\nK1AAQ,K5BBB";

// With debug assertions on, this also checks that the verifier accepts every claim that the search makes.
libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let mut tracker = award_fuzz::tracker_of(&[data, LOG.as_bytes(), ROSTER.as_bytes()]);
    if let Some(award) = tracker.report().awards.first() {
        tracker.export(&award.id, award_core::Format::Csv).expect("every award can be written as CSV");
    }
});
