//! What a tracker lists on request: cards to chase, near misses, contacts in order, and members.

use award_core::{ContactColumn, ContactOrder, ContactQuery, Tracker};
use serde_json::json;

use crate::support::{call, tracker};

fn with_log(rows: &[&str]) -> Tracker {
    let log = format!("Date,Call,Band,State,Card,EQSL_QSL_RCVD,QSL_VIA,QSL_SENT\n{}", rows.join("\n"));
    tracker(&[log], json!({ "programmes": ["arrl"] }))
}

#[test]
fn every_contact_that_could_confirm_an_item_is_a_card_with_its_route() {
    let mut tracker = with_log(&[
        "2024-01-01,K5AAA,20m,TX,,,,",
        "2024-01-02,K5BBB,40m,TX,,,W5MGR,Y",
        "2024-01-03,K5CCC,60m,TX,,,,",
        "2024-01-04,K1DDD,20m,VT,,,,",
        "2024-01-05,K1EEE,40m,VT,Y,,,",
    ]);
    let mut cards = |id| -> Vec<String> {
        let cards = tracker.cards(id).unwrap().into_iter();
        cards
            .map(|card| format!("{} {} {:?} {}", card.entry.slot, card.entry.call, card.via, card.sent))
            .collect()
    };
    assert_eq!(cards("arrl-was"), ["Texas K5AAA None false", "Texas K5BBB Some(\"W5MGR\") true"]);
    assert_eq!(cards("arrl-was/20m"), ["Texas K5AAA None false", "Vermont K1DDD None false"]);
}

#[test]
fn near_misses_are_grouped_by_reason_and_leave_out_what_counts_anyway() {
    let mut tracker = with_log(&[
        "2024-01-01,K5AAA,60m,TX,Y,,,",
        "2024-01-02,K4BBB,60m,GA,Y,,,",
        "2024-01-03,K1CCC,60m,VT,Y,,,",
        "2024-01-04,K1DDD,20m,VT,Y,,,",
        "2024-01-05,K7EEE,20m,UT,,Y,,",
        "2024-01-06,K0FFF,20m,,Y,,,",
        "2024-01-07,DL1GGG,20m,,Y,,,",
        "2024-01-08,K6HHH,20m,CA,,,,",
    ]);
    let misses = tracker.near_misses("arrl-was").unwrap();
    let found: Vec<_> = misses.iter().map(|miss| (miss.contacts, miss.items.join(" "))).collect();
    assert_eq!(found, [(2, "Georgia Texas".into()), (1, "Utah".into()), (1, String::new())]);
    for (miss, word) in misses.iter().zip(["60m", "eQSL", "state"]) {
        assert!(miss.reason.contains(word), "{}", miss.reason);
    }
    assert!(misses[2].keys[0].contains("K0FFF"));
}

#[test]
fn being_on_another_band_than_an_endorsements_is_no_near_miss() {
    let mut rows: Vec<_> =
        (0..30).map(|number| format!("2024-01-01,{},40m,TX,Y,,,", call("K5", number))).collect();
    rows.push("2024-01-02,K1AAA,20m,VT,Y,,,".into());
    let rows: Vec<_> = rows.iter().map(String::as_str).collect();
    assert_eq!(with_log(&rows).near_misses("arrl-was/20m").unwrap(), []);
}

#[test]
fn an_item_has_its_prefix_and_the_day_that_it_was_first_worked() {
    let mut tracker = with_log(&["2020-01-01,DK1AAA,20m,,,,,", "2024-01-01,DJ2BBB,20m,,Y,,,"]);
    let items = tracker.collection("arrl-dxcc").unwrap().items;
    let germany = items.iter().find(|item| item.code == "230").unwrap();
    assert_eq!(
        (germany.prefix.as_deref(), germany.first_worked.as_deref()),
        (Some("DL"), Some("2020-01-01"))
    );
}

#[test]
fn contacts_sort_either_way_with_those_that_lack_the_value_last() {
    let mut tracker = with_log(&[
        "2024-01-01,K5BBB,160m,TX,,,,",
        "2024-01-02,DL1AAA,,,,,,",
        "2024-01-03,K1CCC,20m,MA,,,,",
        "2024-01-04,K1DDD,20m,VT,,,,",
    ]);
    let mut calls = |column, reversed| {
        let page = tracker.contacts_by(&ContactQuery::default(), ContactOrder::new(column, reversed), 0, 10);
        page.rows.into_iter().map(|row| row.contact.call).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(calls(ContactColumn::Band, false), "K5BBB K1DDD K1CCC DL1AAA");
    assert_eq!(calls(ContactColumn::Band, true), "K1DDD K1CCC K5BBB DL1AAA");
    assert_eq!(calls(ContactColumn::Call, false), "DL1AAA K1CCC K1DDD K5BBB");
    assert_eq!(calls(ContactColumn::Place, false), "DL1AAA K1CCC K5BBB K1DDD");
    assert_eq!(calls(ContactColumn::Time, true), "K5BBB DL1AAA K1CCC K1DDD");
    assert_eq!(calls(ContactColumn::Time, false), "K1DDD K1CCC DL1AAA K5BBB");
}

#[test]
fn logged_member_numbers_are_counted_until_the_roster_is_there_to_list() {
    let log = "Date,Call,Mode,SKCC\n2024-01-01,W1AAA,CW,200\n2024-01-02,W2BBB,CW,";
    let roster = "SKCCNR|CALL|NAME|SPC|OLDCALL|DXCODE|JOINDATE|CENTDATE|TRIBDATE|TX8DATE|SENDATE|MBRSTATUS\n\
        100|K1ZZZ||CT||291|02 Jan 2010|||||A\n200|W1AAA||MA||291|02 Jan 2010|||||A";
    let counts = |tracker: &mut Tracker| {
        let programme = tracker.report().programmes.remove(0);
        (programme.logged_members, programme.members)
    };
    assert_eq!(counts(&mut tracker(&[log], json!({ "programmes": ["skcc"] }))), (1, 0));
    let mut both = tracker(&[log, roster], json!({ "programmes": ["skcc"] }));
    assert_eq!(counts(&mut both), (0, 2));
    for search in ["w1", "200"] {
        assert_eq!(both.members(search, 10).iter().map(|line| &line.call).collect::<Vec<_>>(), ["W1AAA"]);
    }
}

#[test]
fn a_search_finds_a_place_by_its_name() {
    let log = "Date,Call,State\n2021-03-01,9A1AAA,\n2021-03-02,N0BBB,ND\n2021-03-03,OH2CCC,";
    let mut tracker = tracker(&[log], json!({}));
    for (search, call) in [("croat", "9A1AAA"), ("North Dakota", "N0BBB"), ("ND", "N0BBB")] {
        let page = tracker.contacts(&ContactQuery { search: search.into(), ..ContactQuery::default() }, 0, 9);
        assert_eq!((page.total, &*page.rows[0].contact.call), (1, call), "{search}");
    }
}
