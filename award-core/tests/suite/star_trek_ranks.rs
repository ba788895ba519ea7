//! Sharing stations between ranks, serving as net control, and what must be asked.

use std::collections::HashSet;

use award_core::{Award, Grant, Status, Topic};
use serde_json::json;

use crate::cases;
use crate::support::*;

fn stations(award: &Award) -> HashSet<String> {
    let entries =
        award.requirements.iter().flat_map(|line| &line.entries).filter(|entry| entry.key.is_some());
    entries.map(|entry| entry.call.trim_end_matches("/M").to_owned()).collect()
}

fn served(days: impl IntoIterator<Item = usize>) -> String {
    days.into_iter()
        .fold("Date,Net,NCS\n".into(), |list, number| format!("{list}{},NATA 40m Net,K1ZZZ\n", day(number)))
}

#[test]
fn no_station_serves_two_ranks_nor_the_progress_of_the_next() {
    let report = cases::load(&cases::folder("solving/startrek-rank-3-just")).0.report();
    for (lower, earned) in report.awards[..3].iter().enumerate() {
        assert!(
            report.awards[lower + 1..5].iter().all(|higher| stations(earned).is_disjoint(&stations(higher)))
        );
    }
}

#[test]
fn a_granted_rank_keeps_its_stations_even_at_the_cost_of_the_next() {
    let (mut tracker, mut profile, _) = cases::load(&cases::folder("solving/startrek-rank-2-just"));
    let needed_by_ensign = stations(&tracker.report().awards[1]).into_iter().collect();
    profile.granted.insert("nata-cadet".into(), Grant { stations: needed_by_ensign, ..Grant::default() });
    tracker.set_profile(profile);
    let report = tracker.report();
    assert_eq!((report.awards[0].status, report.awards[0].granted), (Status::Earned, true));
    assert_eq!(report.awards[1].status, Status::InProgress);
}

#[test]
fn a_rank_with_every_line_filled_waits_for_the_one_below() {
    let mut rows: Vec<_> = (0..80)
        .map(|number| {
            on(number / 2, &format!("{}/M COMMENT=#triple-play", call(&format!("K{}", number % 10), number)))
        })
        .collect();
    rows.extend((0..9).map(|number| on(39, &call("VE3", number))));
    let ensign = award("nata-ensign", &[nata(&rows)], json!({}));
    assert_eq!(
        (ensign.filled, ensign.status, ensign.summary.as_str()),
        (6, Status::InProgress, "Cadet comes first.")
    );
}

#[test]
fn one_net_run_serves_captain_and_commodore_but_admiral_needs_six_months_in_a_row() {
    let filled = |days: &[usize]| {
        let report = score(&[served(days.iter().copied())], json!({}));
        [2, 3, 4].map(|rank| line(&report.awards[rank], "net-control").done)
    };
    assert_eq!(filled(&[0]), [true, true, false]);
    assert_eq!(filled(&[0, 31, 59, 90, 120, 181]), [true, true, false]);
    assert_eq!(filled(&[0, 31, 59, 90, 120, 151]), [true, true, true]);
}

#[test]
fn the_alternates_contacts_serve_no_other_line_but_the_total() {
    let rows: Vec<_> = (0..30).flat_map(|day| [on(day, "K4AAA"), on(day, "K4BBB")]).collect();
    let captain = award("nata-captain", &[nata(&rows)], json!({ "granted": ranks_below("nata-captain") }));
    assert_eq!(
        [line(&captain, "days").done, line(&captain, "net-control").done, line(&captain, "total").done],
        [true, false, true]
    );
}

#[test]
fn a_list_of_nets_lets_weekly_sessions_be_consecutive() {
    let log = nata(
        &(0..10)
            .flat_map(|week| ["K4AAA", "K4BBB", "K4CCC"].map(|call| on(week * 7, call)))
            .collect::<Vec<_>>(),
    );
    let list = served((0..10).map(|week| week * 7)).replace("K1ZZZ", "W2AAA");
    let filled = |files: &[&String]| {
        line(&award("nata-captain", files, json!({ "granted": ranks_below("nata-captain") })), "net-control")
            .done
    };
    assert!(!filled(&[&log]));
    assert!(filled(&[&log, &list]));
    assert!(!filled(&[&log, &format!("{list}{},NATA 40m Net,W2AAA", day(30))]));

    let corrections: serde_json::Map<_, _> =
        (0..10).map(|week| (format!("{}|NATA 40m Net", day(week * 7)), json!(["W2AAA"]))).collect();
    let corrected = award(
        "nata-captain",
        &[&log],
        json!({ "credits": corrections, "granted": ranks_below("nata-captain") }),
    );
    assert!(!line(&corrected, "net-control").done);
}

#[test]
fn romulan_asks_who_ran_the_nets_when_no_record_says() {
    let (mut tracker, ..) = cases::load(&cases::folder("solving/romulan-just"));
    tracker.remove("sessions.csv");
    let report = tracker.report();
    let romulan = report.award("nata-romulan").unwrap();
    assert_eq!(romulan.status, Status::NeedsInfo);
    assert!(romulan.questions.iter().any(|question| question.about == Topic::Sessions));
}

#[test]
fn klingon_asks_for_the_time_zone_and_never_assumes_one() {
    let (mut tracker, mut profile, _) = cases::load(&cases::folder("rules/klingon-complete"));
    profile.time_zone = None;
    tracker.set_profile(profile);
    let report = tracker.report();
    let klingon = report.award("nata-klingon").unwrap();
    assert_eq!(
        (klingon.status, klingon.filled, klingon.questions[0].about),
        (Status::NeedsInfo, 17, Topic::TimeZone)
    );
}

#[test]
fn borg_is_earned_only_once_the_diagram_is_confirmed() {
    let log = [nata(&(0..100).map(|number| call("K4", number)).collect::<Vec<_>>())];
    assert_eq!(award("nata-borg", &log, json!({})).status, Status::NeedsInfo);
    assert_eq!(award("nata-borg", &log, json!({ "facts": ["nata-borg-diagram"] })).status, Status::Earned);
}

#[test]
fn progress_on_a_run_is_its_longest_unbroken_stretch() {
    let log = nata(&[0, 1, 2, 4, 5, 6, 7, 9].map(|number| on(number, "K4AAA")));
    let cadet = award("nata-cadet", &[log], json!({}));
    assert_eq!(
        line(&cadet, "days").entries.iter().map(|entry| entry.slot.clone()).collect::<Vec<_>>(),
        [4, 5, 6, 7].map(day)
    );
    assert_eq!(line(&cadet, "areas").missing.matches("Area").count(), 9);
}
