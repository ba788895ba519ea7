//! The Fortieth Anniversary's rules, one at a time.

use award_core::{Award, Grant, Status, Topic};
use serde_json::{Value, json};

use crate::cases;
use crate::support::*;

const ID: &str = "3905-40th";

fn log<T: AsRef<str>>(rows: &[T]) -> String {
    adi("QSO_DATE=20170301 TIME_ON=0100 BAND=40m MODE=SSB NET=3905_Early_Net", rows)
}

fn fortieth(rows: &[&str], roster: &str, more: Value) -> Award {
    award(ID, &[log(rows), format!("Call,Tags,Operator,Partner,From,To,Club\n{roster}")], more)
}

fn points(rows: &[&str], roster: &str) -> u32 {
    fortieth(rows, roster, json!({})).points.unwrap()
}

/// Rounds of the given sizes, each of different states.
fn regions(sizes: &[usize]) -> String {
    let states: Vec<_> =
        include_str!("../../data/regions.csv").lines().take(50).map(|line| &line[..2]).collect();
    log(&sizes
        .iter()
        .flat_map(|&size| &states[..size])
        .enumerate()
        .map(|(number, state)| format!("{} STATE={state}", call("K4", number)))
        .collect::<Vec<_>>())
}

#[test]
fn the_window_is_the_anniversary_year_in_utc() {
    let times =
        ["20170206 TIME_ON=2359", "20170207 TIME_ON=0000", "20180206 TIME_ON=2359", "20180207 TIME_ON=0000"];
    assert_eq!(times.map(|time| points(&[&format!("K1AAA STATE=MA QSO_DATE={time}")], "")), [0, 1, 1, 0]);
}

#[test]
fn the_highest_multiplier_alone_applies() {
    let ways =
        ["MODE=SSB", "MODE=PSK31", "MODE=RTTY", "MODE=CW", "BAND=160m", "BAND=160m MODE=RTTY", "MODE=FT8"];
    assert_eq!(ways.map(|way| points(&[&format!("G4AAA {way}")], "")), [5, 10, 10, 15, 15, 15, 5]);
}

#[test]
fn each_optional_category_scores_its_points() {
    let tags = [
        "mobile",
        "yl",
        "from-tri-point",
        "tri-point",
        "from-high-point",
        "high-point",
        "charter-signer",
        "charter-member",
    ];
    assert_eq!(
        tags.map(|tag| points(&[&format!("K1AAA COMMENT=#{tag}")], "")),
        [3, 5, 10, 5, 10, 5, 100, 50]
    );
}

#[test]
fn a_basic_line_comes_before_any_number_of_points() {
    assert_eq!(points(&["K1AAA STATE=MA"], "K1AAA,charter-signer"), 1);
}

#[test]
fn club_and_special_event_calls_never_count_but_their_trustee_does() {
    assert_eq!(
        points(&["W1A STATE=MA", "W1CLB STATE=VT", "W1SPE STATE=NH"], "W1CLB,club\nW1SPE,special-event"),
        0
    );
    assert_eq!(points(&["W1CLB STATE=VT", "K1AAA STATE=MA"], "W1CLB,club,K1AAA"), 1);
}

#[test]
fn dc_is_neither_a_region_nor_dx_and_canada_is_not_basic_dx() {
    assert_eq!(
        ["K3AAA STATE=DC", "VE3AAA", "KH6ZZZ", "KP4ZZZ", "K1AAA/MM"].map(|row| points(&[row], "")),
        [0, 1, 1, 5, 0]
    );
}

#[test]
fn an_officer_who_is_a_master_or_a_net_control_is_no_officer() {
    let officers = |row, roster| line(&fortieth(&[row], roster, json!({})), "officers").have;
    assert_eq!(officers("K1AAA", "K1AAA,officer"), 1);
    assert_eq!(
        [
            officers("K1AAA", "K1AAA,officer master"),
            officers("K1AAA", "K1AAA,officer ncs"),
            officers("K1AAA COMMENT=#ncs", "K1AAA,officer")
        ],
        [0; 3]
    );
}

#[test]
fn roster_tags_are_bounded_by_their_dates_and_their_club() {
    let rows = [
        "K1AAA,officer,,,2017-03-01,2017-03-01",
        "K1AAA,officer,,,2017-03-02",
        "K1AAA,officer,,,,2016",
        "K1AAA,officer,,,,,3905 Century Club",
        "K1AAA,officer,,,,,NATA",
    ];
    assert_eq!(rows.map(|roster| points(&["K1AAA"], roster)), [5, 0, 0, 5, 0]);
}

#[test]
fn net_controls_count_once_a_month() {
    let rows = ["K1AAA COMMENT=#ncs", "K1BBB COMMENT=#ncs", "K1CCC QSO_DATE=20170401"];
    assert_eq!(line(&fortieth(&rows, "K1CCC,ncs", json!({})), "controls").have, 2);
}

#[test]
fn a_combo_needs_one_session_and_scores_once() {
    assert_eq!(points(&["K1AAA", "K1BBB TIME_ON=0300"], "K1AAA,,,K1BBB"), 10);
    assert_eq!(points(&["K1AAA", "K1BBB QSO_DATE=20170302"], "K1AAA,,,K1BBB"), 0);
}

#[test]
fn further_dx_waits_for_three_entities_and_takes_canada_by_one_reading() {
    assert_eq!(points(&["G4AAA", "G4BBB", "F5AAA"], ""), 10);
    let rows = ["G4AAA", "G4BBB", "F5AAA", "JA1AAA", "VE3AAA", "VE3BBB"];
    assert_eq!(
        ["out", "in"]
            .map(|choice| fortieth(&rows, "", json!({ "readings": { "3905-further-dx": choice } })).points),
        [Some(21), Some(26)]
    );
}

#[test]
fn rounds_open_in_turn_and_double_at_fifty() {
    let points = |sizes: &[usize]| award(ID, &[regions(sizes)], json!({})).points.unwrap();
    assert_eq!(points(&[39, 39]), 39);
    assert_eq!(points(&[40, 40, 10]), 40 + 40 * 3 + 10 * 5);
    assert_eq!(points(&[40, 50]), 40 + 50 * 6);
    assert_eq!(points(&[40, 50, 50]), 40 + 50 * 6 + 50 * 10);
}

#[test]
fn a_short_last_round_scores_by_one_reading() {
    let points = |choice| {
        award(ID, &[regions(&[40, 10])], json!({ "readings": { "3905-short-round": choice } })).points
    };
    assert_eq!(["yes", "no"].map(points), [Some(70), Some(40)]);
}

#[test]
fn only_cards_confirm_unless_lotw_is_allowed() {
    let rows = ["G4AAA QSL_RCVD=Y", "F5AAA LOTW_QSL_RCVD=Y", "JA1AAA EQSL_QSL_RCVD=Y"];
    let confirmed = |choice| {
        fortieth(&rows, "", json!({ "readings": { "3905-confirmation": choice } })).confirmed.unwrap()
    };
    assert_eq!(
        ["card", "card-or-lotw"].map(confirmed).map(|claim| (claim.points, claim.cards_to_chase.len())),
        [(5, 2), (10, 1)]
    );
}

#[test]
fn without_a_roster_it_says_which_lines_need_one() {
    let award = award(ID, &[log(&["K1AAA STATE=MA"])], json!({}));
    let question = award.questions.iter().find(|question| question.about == Topic::Roster).unwrap();
    assert!(
        question.text.contains("Club officers, Master's Degree holders")
            && !question.text.contains("tri-point")
    );
}

#[test]
fn a_submitted_claim_no_longer_grows() {
    let (mut tracker, mut profile, _) = cases::load(&cases::folder("solving/40th-minimum"));
    let report = tracker.report();
    let (lines, points) = report.award(ID).unwrap().claimed();
    let contacts =
        lines.iter().flat_map(|line| &line.entries).filter_map(|entry| entry.key.clone()).collect();
    profile.granted.insert(ID.into(), Grant { contacts, points, ..Grant::default() });
    tracker.add(award_core::File { name: "more", bytes: log(&["G4AAA QSL_RCVD=Y"]).as_bytes() });
    assert_eq!(tracker.report().award(ID).unwrap().points, Some(160));
    tracker.set_profile(profile);
    let report = tracker.report();
    let frozen = report.award(ID).unwrap();
    assert_eq!((frozen.status, frozen.points, line(frozen, "more-dx").have), (Status::Earned, Some(155), 0));
}

#[test]
fn a_log_too_tangled_to_optimise_gets_a_valid_claim_marked_as_best_found() {
    let states: Vec<_> =
        include_str!("../../data/regions.csv").lines().take(50).map(|line| &line[..2]).collect();
    let visits = |number: usize| {
        [number % 50, number / 50 % 50, (number * 7 + number / 300) % 50].map(|state| states[state])
    };
    let rows: Vec<_> = (0..4000)
        .flat_map(|number| {
            visits(number).map(|state| {
                format!(
                    "{} STATE={state}",
                    call(&format!("K{}", number / 256 % 10).replace('K', ["K", "W"][number / 2560]), number)
                )
            })
        })
        .collect();
    let award = award(ID, &[log(&rows)], json!({ "programmes": [ID] }));
    assert!(!award.proven);
    assert_eq!(line(&award, "regions").have, 40);
    assert!(line(&award, "rounds").have > 3000);
}
