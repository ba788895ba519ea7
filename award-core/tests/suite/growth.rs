//! Contacts that arrive after a log has been scored.

use award_core::File;
use serde_json::json;

use crate::support::*;

#[test]
fn scoring_after_each_new_file_equals_scoring_afresh() {
    let mut random = fastrand::Rng::with_seed(21);
    let calls =
        ["K1AAA", "W6AAA", "KH6AA", "G4AAA", "JA1AAA", "I2AAA", "VE3AAA", "K1ZZZ", "N5AAA/M", "KB7QQQ"];
    let extras = [
        "STATE=TX QSL_RCVD=Y",
        "GRIDSQUARE=FN42 LOTW_QSL_RCVD=Y",
        "STATION_CALLSIGN=K1ZZZ",
        "STATION_CALLSIGN=K1ZZZ MY_DXCC=110",
        "STATION_CALLSIGN=W1ZYY",
        "COMMENT=#ncs",
        "COMMENT=NATA",
        "CQZ=3",
        "SWL=Y",
        "RIG=Homebrew",
    ];
    let typed = json!({ "a": { "Call": "ZS6AAA", "Date": "2020-01-01", "Card": "Y" } });
    let edits = json!({ "G4AAA|2021-01-01T02:00:00Z|||": { "fields": { "Call": "F5AAA" } } });
    let programmes = ["arrl", "cq", "nata"];
    for call in [json!("K1ZZZ"), json!(null)] {
        let given = json!({ "call": call, "programmes": programmes, "added": typed, "edits": edits });
        let (mut kept, mut files, mut minute) = (tracker::<&str>(&[], given.clone()), Vec::new(), 60);
        kept.report();
        for number in 1..=30 {
            let mut row = || {
                minute += random.i32(-2..9);
                let (call, extra) = (random.choice(calls).unwrap(), random.choice(extras).unwrap());
                let band = random.choice(["40m", "20m", "15m", "10m", "6m"]).unwrap();
                format!("{call} TIME_ON={:02}{:02} BAND={band} {extra}", minute / 60, minute % 60)
            };
            let file = if number % 5 == 0 { plain(&[row(), row()]) } else { plain(&[row()]) };
            kept.add(File { name: &number.to_string(), bytes: file.as_bytes() });
            files.push(file);
            let mut fresh = tracker(&files, given.clone());
            assert!(kept.log() == fresh.log() && kept.report() == fresh.report(), "after {files:?}");
        }
    }
}

#[test]
fn a_later_contact_solves_again_only_the_awards_that_it_touches() {
    let mut tracker = tracker::<&str>(&[], json!({}));
    let log = nata(&["K4AAA", "K4BBB"]);
    tracker.update(File { name: "log", bytes: log.as_bytes() });
    tracker.report();
    let before = tracker.searches();

    tracker.update(File { name: "log", bytes: (log + &plain(&["JA1AAA TIME_ON=0200"])).as_bytes() });
    assert_eq!((tracker.report().contacts, tracker.searches()), (3, before));
    tracker.add(File { name: "new", bytes: plain(&["G4AAA TIME_ON=0300"]).as_bytes() });
    assert_eq!((tracker.report().contacts, tracker.searches()), (4, before));
}

#[test]
fn a_file_that_grows_shrinks_or_is_rewritten_reads_as_it_would_afresh() {
    let start = format!("<PROGRAMID:8>Club Log{}", plain(&["K1AAA QSL_RCVD=V", "K2BBB RIG=Old"]));
    let record = |row: &str| plain(&[row]).replace("<EOH>", "");
    let ends = [
        record("G4AAA TIME_ON=0200 QSL_RCVD=V ANTENNA=Wire"),
        record("F5AAA QSO_DATE=20210102"),
        record("F5AAA QSO_DATE=20210102 NAME=Twice"),
        String::new(),
        record("JA1AAA QSO_DATE=20210103 NAME=José"),
        record("JA1BBB QSO_DATE=someday"),
        record("JA1CCC QSO_DATE=20210104"),
        "<CALL:6>VK2".into(),
        "AAA<QSO_DATE:8>20210105<EOR>".into(),
        record("ZS6AAA QSO_DATE=20210106"),
    ];
    let mut copies: Vec<String> =
        (0..=ends.len()).map(|count| start.clone() + &ends[..count].concat()).collect();
    copies.extend([copies[ends.len()].replace("K1AAA", "W6AAA"), start, String::new()]);

    let given = json!({ "programmes": ["arrl"] });
    let mut kept = tracker::<&str>(&[], given.clone());
    for copy in copies {
        let file = File { name: "log.adi", bytes: copy.as_bytes() };
        let mut fresh = tracker::<&str>(&[], given.clone());
        assert_eq!(kept.update(file), fresh.add(file));
        assert!(kept.log() == fresh.log() && kept.report() == fresh.report(), "after {copy}");
        for contact in fresh.log().contacts {
            assert_eq!(kept.evidence(&contact.key), fresh.evidence(&contact.key));
        }
    }
}

#[test]
fn a_tracker_may_go_to_another_thread() {
    let mut tracker = tracker(&[plain(&["K1AAA"])], json!({ "programmes": ["arrl"] }));
    tracker.report();
    assert_eq!(std::thread::spawn(move || tracker.searches()).join().unwrap(), 0);
}

/// A large log has its keys read ahead, and one that grew from a small one has them read as they are needed.
#[test]
fn a_large_log_scores_as_one_that_grew_to_that_size() {
    let mut random = fastrand::Rng::with_seed(22);
    let prefixes = ["K1", "W6", "KH6", "G4", "JA1", "I2", "VE3", "VK2"];
    let extras =
        ["STATE=TX CNTY=TX,Travis", "GRIDSQUARE=FN42", "CQZ=4", "POTA_REF=US-0001", "MY_GRIDSQUARE=EM10"];
    let row = |number: u32| {
        let (prefix, extra) = (random.choice(prefixes).unwrap(), random.choice(extras).unwrap());
        let (band, card) = (random.choice(["40m", "6m"]).unwrap(), random.choice(["Y", "N"]).unwrap());
        let when = format!("QSO_DATE={}0101 TIME_ON={:02}00", 1920 + number / 24, number % 24);
        format!("{prefix}Z{} {when} BAND={band} QSL_RCVD={card} {extra}", random.uppercase())
    };
    let rows: Vec<_> = (300..2400).map(row).collect();
    let (files, given) = ([plain(&rows[..10]), plain(&rows[10..])], json!({ "programmes": ["all"] }));
    let mut grown = tracker(&files[..1], given.clone());
    grown.report();
    grown.add(File { name: "later", bytes: files[1].as_bytes() });
    let report = tracker(&files, given).report();
    assert_eq!(report.contacts, 2100);
    assert!(grown.report().awards == report.awards);
}

#[test]
fn a_log_that_is_large_enough_to_be_read_ahead_scores_as_its_contacts_say() {
    let mut rows: Vec<_> = (0..2100).map(|number| on(number % 300, &call("K1", number))).collect();
    let rules = "format = 1\nid = 'p'\nname = 'P'\n[[awards]]\nid = 'towns'\nname = 'T'\ncollect = 'QTH'";
    let worked = |rows: &[String], mut given: serde_json::Value| {
        given["programmes"] = json!(["pota", "iota"]);
        let report = score(&[rules, &plain(rows)], given);
        ["pota-hunter", "iota", "towns"].map(|id| report.award(id).unwrap().count.worked.whole())
    };
    assert_eq!(worked(&rows, json!({})), [0, 0, 0]);
    rows[7] += " SIG_INFO=US-0001 IOTA=NA-046";
    let key = read(&[plain(&rows)]).contacts.remove(0).key;
    assert_eq!(worked(&rows, json!({ "edits": { key: { "fields": { "City": "Salem" } } } })), [1, 1, 1]);
}
