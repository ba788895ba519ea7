//! Many files that tell of the same nets, and what the secretary is shown of them.

use award_core::{AnomalyKind, File, Format, Standings, Status, Topic, Tracker};
use serde_json::{Value, json};

use crate::support::*;

const ID: &str = "3905-ncs";
const NET: &str = "3905 40m SSB Early Net";

/// A past-nets list, and a check-in list for each net: its start, and calls such as `K1ZZZ(nc) W2AAA`.
fn with_archive(lists: &[&str], nets: &[(&str, &str)], more: Value) -> Tracker {
    let mut tracker = tracker(lists, more);
    let mut past = String::new();
    for ((start, stations), id) in nets.iter().zip(501..) {
        past += &format!("<Net><NetID>{id}</NetID><NetName>{NET}</NetName><Date>{start}:00</Date></Net>");
        let row = |station: &str| {
            let (call, status) = station.split_at(station.find('(').unwrap_or(station.len()));
            format!("<Checkin><Callsign>{call}</Callsign><Status>{status}</Status></Checkin>")
        };
        let rows: String = stations.split(' ').map(row).collect();
        let list =
            format!("<NetLoggerXML><CheckinList><NetName>{NET}</NetName>{rows}</CheckinList></NetLoggerXML>");
        tracker.add(File { name: &format!("checkins-{id}.xml"), bytes: list.as_bytes() });
    }
    tracker.add(File { name: "past.xml", bytes: format!("<NetLoggerXML>{past}</NetLoggerXML>").as_bytes() });
    tracker
}

fn list(rows: &[(&str, &str, &str)]) -> String {
    rows.iter()
        .fold("Date,Net,NCS\n".into(), |list, (date, net, call)| format!("{list}{date},{net},{call}\n"))
}

fn points(standings: &Standings) -> Vec<(&str, u32)> {
    standings.operators.iter().map(|operator| (&*operator.call, operator.points)).collect()
}

fn kinds(standings: &Standings) -> Vec<AnomalyKind> {
    standings.anomalies.iter().map(|anomaly| anomaly.kind).collect()
}

#[test]
fn a_net_is_one_however_its_name_is_spelled() {
    for name in [
        "3905 Century Club 40 Meter SSB Early",
        "3905CCN Early 40M Net",
        "3905 40m SSB Erly Net",
        "3905 40m Net",
    ] {
        let list = list(&[("2020-03-02", name, "K1ZZZ")]);
        let standings =
            with_archive(&[&list], &[("2020-03-02 00:05", "K1ZZZ(nc)")], json!({})).standings(ID).unwrap();
        assert_eq!((points(&standings), kinds(&standings)), (vec![("K1ZZZ", 4)], vec![]), "{name}");
    }
}

#[test]
fn another_band_mode_or_hour_is_another_net() {
    for name in ["3905 75m SSB Early Net", "3905 40m CW Early Net", "3905 40m SSB Late Net"] {
        let list = list(&[("2020-03-02", NET, "K1ZZZ"), ("2020-03-02", name, "K1ZZZ")]);
        assert_eq!(award(ID, &[list], json!({})).points, Some(8), "{name}");
    }
}

#[test]
fn nightly_nets_that_open_before_midnight_are_matched_under_either_date() {
    let archive = [("2020-03-01 23:50", "K1ZZZ(nc)"), ("2020-03-02 23:50", "W2AAA(nc)")];
    for [first, second] in [["2020-03-01", "2020-03-02"], ["2020-03-02", "2020-03-03"]] {
        for rows in [&[(first, NET, "K1ZZZ"), (second, NET, "W2AAA")][..], &[(second, NET, "W2AAA")]] {
            let standings = with_archive(&[&list(rows)], &archive, json!({})).standings(ID).unwrap();
            assert_eq!(
                (points(&standings), kinds(&standings)),
                (vec![("K1ZZZ", 4), ("W2AAA", 4)], vec![]),
                "{rows:?}"
            );
        }
    }
    let two_nights = list(&[("2020-03-01", NET, "K1ZZZ"), ("2020-03-02", NET, "K1ZZZ")]);
    assert_eq!(
        points(&with_archive(&[&two_nights], &archive[..1], json!({})).standings(ID).unwrap()),
        [("K1ZZZ", 8)]
    );
}

#[test]
fn a_correction_finds_its_net_under_any_date_and_name_that_it_was_told_by() {
    let name = "3905 40m Early";
    let list = list(&[("2020-03-02", name, "K1ZZZ")]);
    for key in [format!("2020-03-01|{NET}"), format!("2020-03-02|{name}")] {
        let profile = json!({ "credits": { &key: ["W2AAA"] } });
        let standings =
            with_archive(&[&list], &[("2020-03-01 23:50", "K1ZZZ(nc)")], profile).standings(ID).unwrap();
        assert_eq!((points(&standings), &standings.nets[0].key), (vec![("W2AAA", 4)], &key));
    }
}

#[test]
fn nets_of_one_name_on_two_bands_are_corrected_apart() {
    let list =
        ["Date,Net,Band,NCS\n2020-03-02,3905 Early Net,40m,K1ZZZ\n2020-03-02,3905 Early Net,75m,W2AAA"];
    let nets = tracker(&list, json!({})).standings(ID).unwrap().nets;
    let key = &nets.iter().find(|net| net.controls == ["K1ZZZ"]).unwrap().key;
    let corrected =
        |key: &str, call| tracker(&list, json!({ "credits": { key: [call] } })).standings(ID).unwrap();
    assert_eq!(points(&corrected(key, "W3AAA")), [("W2AAA", 4), ("W3AAA", 4)]);
    assert_eq!(points(&corrected("2020-03-02|3905 Early Net", "K1ZZZ")), [("K1ZZZ", 4), ("W2AAA", 4)]);
}

#[test]
fn a_meeting_earns_nothing_until_someone_decides() {
    for name in ["3905 Board Meeting", "3905 40m Early Practice", "3905 Net"] {
        let list = [list(&[("2020-03-02", name, "K1ZZZ")])];
        let asked = award(ID, &list, json!({}));
        assert_eq!((asked.points, asked.questions[0].about), (Some(0), Topic::Sessions), "{name}");
        assert_eq!(kinds(&tracker(&list, json!({})).standings(ID).unwrap()), [AnomalyKind::Undecided]);
        let decided = json!({ "credits": { &asked.questions[0].subjects[0]: ["K1ZZZ"] } });
        assert_eq!(award(ID, &list, decided).points, Some(4));
    }
}

#[test]
fn a_calendar_credits_only_those_who_checked_in() {
    let calendar =
        list(&[("2020-03-02", NET, "K1ZZZ"), ("2020-03-03", NET, "K1ZZZ"), ("2020-03-04", NET, "Open")]);
    let standings =
        with_archive(&[&calendar], &[("2020-03-02 00:05", "K1ZZZ W2AAA")], json!({})).standings(ID).unwrap();
    assert_eq!(
        (points(&standings), kinds(&standings)),
        (vec![("K1ZZZ", 4)], vec![AnomalyKind::NoArchive; 2])
    );
}

#[test]
fn a_club_call_earns_nothing() {
    let files = [&*list(&[("2020-03-02", NET, "W1CLB")]), "Call,Tags\nW1CLB,club"];
    let mut tracker = tracker(&files, json!({ "call": "W1CLB", "openingBalances": { "W1CLB": 100 } }));
    let standings = tracker.standings(ID).unwrap();
    assert_eq!((points(&standings), kinds(&standings)), (vec![], vec![AnomalyKind::Ineligible]));
    assert!(tracker.report().award(ID).unwrap().summary.contains("tagged club"));
}

#[test]
fn a_level_that_rests_on_a_conflict_is_asked_about() {
    let list = list(&[("2020-03-02", NET, "K1ZZZ")]);
    let outcome = |stations| {
        let mut tracker = with_archive(
            &[&list],
            &[("2020-03-02 00:05", stations)],
            json!({ "openingBalances": { "K1ZZZ": 96 } }),
        );
        assert_eq!(kinds(&tracker.standings(ID).unwrap()), [AnomalyKind::Conflict]);
        tracker.report().award(ID).map(|award| (award.points, award.status))
    };
    assert_eq!(outcome("W2AAA(nc) K1ZZZ"), Some((Some(100), Status::NeedsInfo)));
    assert_eq!(outcome("W2AAA(nc)"), Some((Some(96), Status::InProgress)));
}

#[test]
fn a_call_one_slip_from_the_scheduled_one_is_pointed_out() {
    let calendar = format!("Date,Net,Scheduled\n2020-03-02,{NET},K1AAA");
    for stations in ["K1AA(nc) W2BBB", "K1AA W2BBB"] {
        let standings =
            with_archive(&[&calendar], &[("2020-03-02 00:05", stations)], json!({})).standings(ID).unwrap();
        assert_eq!(kinds(&standings), [AnomalyKind::NearMiss]);
        assert!(standings.anomalies[0].message.contains("K1AA where K1AAA was expected"));
    }
}

#[test]
fn a_level_stays_on_the_weekly_report_until_it_is_issued() {
    let files =
        [&*list(&[("2020-03-02", NET, "K1ZZZ"), ("2020-03-03", NET, "")]), "Call,Operator\nW1OLD,K1ZZZ"];
    let report = |issued: Value| {
        let mut tracker = tracker(&files, json!({ "openingBalances": { "K1ZZZ": 96 }, "issued": issued }));
        String::from_utf8(tracker.export_week(ID, "2020-03-23", Format::Csv).unwrap().bytes).unwrap()
    };
    assert!(report(json!({})).contains("2020-03-02,K1ZZZ,NCS Basic,100,To issue"));
    assert!(report(json!({})).contains("there is no check-in list"));
    for key in ["3905-ncs|K1ZZZ|NCS Basic", "3905-ncs|W1OLD|NCS Basic"] {
        assert!(!report(json!({ key: "2020-03-10" })).contains("NCS Basic"), "{key}");
    }
    assert!(
        report(json!({ "3905-ncs|K1ZZZ|NCS Expert": "" }))
            .contains("NCS Expert is marked as issued to K1ZZZ")
    );
}

#[test]
fn a_record_reads_back_with_its_opening_balance_and_its_decisions() {
    let list = list(&[("2020-03-02", NET, "K1ZZZ W2AAA"), ("2020-03-03", "3905 Holiday Net", "K1ZZZ")]);
    let profile = json!({ "openingBalances": { "K1ZZZ": 96 }, "credits": { "2020-03-03|3905 Holiday Net": ["K1ZZZ"] } });
    for format in [Format::Csv, Format::Xlsx] {
        let record = tracker(&[&list], profile.clone()).export(ID, format).unwrap().bytes;
        assert_eq!(award(ID, &[&record, &record], json!({})).points, Some(102));
        assert_eq!(award(ID, &[&record], profile.clone()).points, Some(102));
    }
}

#[test]
fn a_contacts_band_chooses_between_two_nets_of_one_name() {
    let nets = "Date,Net,Band,NCS\n2021-01-01,Hilltop Net,40m,K1AAA\n2021-01-01,Hilltop Net,80m,K1BBB";
    let log = plain(&["K1AAA NET=Hilltop_Net BAND=80m", "K1BBB NET=Hilltop_Net BAND=80m"]);
    let rules = crate::collections::rules("collect = \"station\"\nwhere = { net_control = true }");
    let claimed = award("a", &[nets, &log, &rules], json!({})).requirements.remove(0).entries;
    assert_eq!(claimed.iter().map(|entry| &*entry.call).collect::<Vec<_>>(), ["K1BBB"]);
}
