//! The NCS awards, for one operator and for the club.

use award_core::{AnomalyKind, CreditRule, File, FileQuestion, Status};
use serde_json::json;

use crate::cases;
use crate::support::*;

const ID: &str = "3905-ncs";
const NET: &str = "3905 40m SSB Early Net";

fn check_ins(stations: &[(&str, &str)]) -> String {
    let rows: String = stations
        .iter()
        .map(|(call, status)| {
            format!("<Checkin><Callsign>{call}</Callsign><Status>{status}</Status></Checkin>")
        })
        .collect();
    format!("<NetLoggerXML><CheckinList><NetName>{NET}</NetName>{rows}</CheckinList></NetLoggerXML>")
}

/// One net, whose NetID is 2, so that it matches the second file's name.
fn past_nets() -> String {
    format!(
        "<NetLoggerXML><Net><NetID>2</NetID><NetName>{NET}</NetName><NetControl>W9HNT</NetControl><Date>2020-03-02 23:55:00</Date></Net></NetLoggerXML>"
    )
}

#[test]
fn each_net_of_the_archive_is_credited_by_its_rule() {
    use CreditRule::*;
    let standings = cases::load(&cases::folder("rules/ncs-from-archive")).0.standings(ID).unwrap();
    let credits: Vec<_> = standings.nets.iter().map(|net| (net.rule, net.controls.concat())).collect();
    let expected = [(Marked, "K1ZZZ"), (Scheduled, "K1ZZZ"), (Nobody, ""), (Nobody, ""), (Marked, "W2AAA")];
    assert_eq!(credits, expected.map(|(rule, call)| (rule, call.to_owned())));
    assert_eq!(
        standings.operators.iter().map(|operator| (&*operator.call, operator.points)).collect::<Vec<_>>(),
        [("K1ZZZ", 8), ("W2AAA", 4)]
    );
    assert_eq!(
        standings.anomalies.iter().map(|anomaly| anomaly.kind).collect::<Vec<_>>(),
        [AnomalyKind::ScheduledAbsent, AnomalyKind::NobodyMarked]
    );
}

#[test]
fn the_same_archive_twice_changes_nothing() {
    let folder = cases::folder("rules/ncs-from-archive");
    let (mut tracker, ..) = cases::load(&folder);
    let once = tracker.standings(ID).unwrap();
    for name in ["past-nets.xml", "calendar.csv", "checkins-50100.xml", "checkins-50101.xml"] {
        tracker.add(File {
            name: &format!("copy of {name}"),
            bytes: &std::fs::read(folder.join(name)).unwrap(),
        });
    }
    assert_eq!(tracker.standings(ID).unwrap(), once);
}

#[test]
fn two_share_a_net_and_three_wait_for_a_decision() {
    let marked = [("K1ZZZ", "(nc),(log)"), ("W2AAA", "(nc)"), ("W3AAA", "(NC)")];
    let outcome = |count: usize, credits| {
        let standings = tracker(&[past_nets(), check_ins(&marked[..count])], json!({ "credits": credits }))
            .standings(ID)
            .unwrap();
        (standings.nets[0].points, standings.anomalies.first().map(|anomaly| anomaly.kind))
    };
    assert_eq!(outcome(2, json!({})), (2, Some(AnomalyKind::Split)));
    assert_eq!(outcome(3, json!({})), (0, Some(AnomalyKind::TooManyControls)));
    assert_eq!(outcome(3, json!({ format!("2020-03-02|{NET}"): ["w3aaa"] })), (4, None));
}

#[test]
fn the_past_nets_lists_net_control_is_only_a_hint() {
    let standings = tracker(&[past_nets()], json!({})).standings(ID).unwrap();
    assert!(standings.operators.is_empty());
    assert_eq!(standings.anomalies[0].kind, AnomalyKind::NoArchive);
    assert!(standings.anomalies[0].message.contains("W9HNT"));
}

#[test]
fn an_undated_list_credits_no_one_until_it_is_dated() {
    let mut tracker = tracker(&[check_ins(&[("K1ZZZ", "(nc)")])], json!({}));
    assert_eq!(tracker.standings(ID).unwrap().anomalies[0].kind, AnomalyKind::UndatedList);
    assert_eq!(tracker.report().files[0].question, Some(FileQuestion::Date(NET.into())));
    tracker.set_profile(profile(json!({ "files": { "1": { "date": "2020-03-02" } } })));
    assert_eq!(tracker.report().award(ID).unwrap().points, Some(4));
}

#[test]
fn a_net_marked_as_not_counting_scores_nothing_and_a_second_call_scores_for_its_operator() {
    let list = format!("Date,Net,NCS,Counts\n2020-03-02,{NET},K1ZZZ,no\n2020-03-03,{NET},W1OLD/M,yes");
    assert_eq!(award(ID, &[&*list, "Call,Operator\nW1OLD,K1ZZZ"], json!({})).points, Some(4));
}

#[test]
fn levels_are_dated_by_the_net_that_crossed_them() {
    let list = [format!("Date,Net,NCS\n2020-03-02,{NET},K1ZZZ\n2020-03-09,{NET},K1ZZZ")];
    let mut tracker = tracker(&list, json!({ "openingBalances": { "k1zzz": 195, "W2AAA": 3000 } }));
    let report = tracker.report();
    let award = report.award(ID).unwrap();
    assert_eq!((award.status, award.points, award.level), (Status::Earned, Some(203), Some(2)));
    assert_eq!(
        [&award.levels[0].date, &award.levels[1].date].map(Option::as_deref),
        [None, Some("2020-03-09")]
    );
    let net = &award.requirements[0].entries[0];
    assert_eq!((net.band.as_deref(), net.mode.as_deref()), (Some("40m"), Some("SSB")));

    let standings = tracker.standings(ID).unwrap();
    assert_eq!(
        ["2020-03-02", "2020-03-03", "2020-03-09", "2020-03-10"]
            .map(|week| standings.earned_in_week(week).unwrap().len()),
        [0, 1, 1, 0]
    );
    assert_eq!(standings.operators[0].levels.iter().filter(|level| level.reached).count(), 6);
}

#[test]
fn without_a_call_it_asks_whose_points_to_show() {
    assert_eq!(
        award(ID, &[format!("Date,Net,NCS\n2020-03-02,{NET},K1ZZZ")], json!({ "call": null })).status,
        Status::NeedsInfo
    );
}
