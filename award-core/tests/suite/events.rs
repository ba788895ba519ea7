//! Awards that are scored from the logs of an event's stations.

use award_core::{Error, File, Format, Hunt, Slot, Status, Tracker, check_rules};
use serde_json::{Value, json};

use crate::support::*;

fn rules(award: &str) -> String {
    format!(
        "format = 1\nid = 'fair'\nname = 'Fair'\nlogs = 'organiser'\n[[awards]]\nid = 'fair'\nname = 'Fair'\n{award}"
    )
}

fn station(fields: &str, rows: &[&str]) -> String {
    adi(&format!("QSO_DATE=20210101 TIME_ON=0100 BAND=40m MODE=SSB STATION_CALLSIGN={fields}"), rows)
}

fn slots() -> Vec<String> {
    vec![
        rules("collect = ['station', 'band']\ngoal = 3\nendorse = 'band'"),
        station("W1F MY_STATE=MA", &["K1ZZZ", "K1ZZZ/P BAND=20m", "G4AAA", "F5AAA", "JA1AAA", "N0AAA SWL=Y"]),
        station("W2F MY_STATE=NY", &["K1ZZZ STATE=CT", "G4AAA", "F5AAA"]),
    ]
}

fn board(tracker: &mut Tracker, award: &str) -> Vec<String> {
    let hunters = tracker.leaderboard(award).unwrap();
    hunters.iter().map(|hunter| format!("{} {} {}", hunter.rank, hunter.call, hunter.count.worked)).collect()
}

#[test]
fn equal_scores_share_a_rank_and_a_log_dropped_twice_adds_nothing() {
    let mut files = slots();
    files.push(files[1].clone());
    let mut tracker = tracker(&files, json!({ "call": null }));
    assert_eq!(board(&mut tracker, "fair"), ["1 K1ZZZ 3", "2 F5AAA 2", "2 G4AAA 2", "4 JA1AAA 1"]);
    assert_eq!(board(&mut tracker, "fair/20m"), ["1 K1ZZZ 1"]);
    assert!(matches!(tracker.leaderboard("war69"), Err(Error::Unsuitable(_))));
}

#[test]
fn each_row_is_what_that_hunters_own_report_says() {
    let hunters = tracker(&slots(), json!({})).leaderboard("fair").unwrap();
    assert_eq!(hunters[0].status, Status::Earned);
    for hunter in hunters {
        let own = award("fair", &slots(), json!({ "call": hunter.call }));
        assert_eq!((own.status, own.count), (hunter.status, hunter.count));
    }
}

#[test]
fn the_stations_own_end_is_the_place_that_the_hunter_worked() {
    let contacts = tracker(&slots(), json!({})).log().contacts;
    let places: Vec<_> = contacts.iter().map(|contact| (&*contact.call, contact.state.as_deref())).collect();
    assert_eq!(places, [("W1F", Some("MA")), ("W1F", Some("MA")), ("W2F", Some("NY"))]);
}

#[test]
fn only_the_organisers_word_counts() {
    let worked = |more_files: &[String], profile: Value| {
        award("fair", &[&slots(), more_files].concat(), profile).count.worked
    };
    let own_logs = [station("K1ZZZ", &["W3F", "W1F"]), plain(&["W4F"])];
    let inbox = format!("<PROGRAMID:21>eQSL.cc DownloadInBox{}", station("W5F", &["K1ZZZ"]));
    let typed = json!({ "added": { "a": { "Call": "W6F", "Date": "2021-01-01", "Band": "40m" } } });
    assert_eq!(
        [worked(&own_logs, json!({})), worked(&[inbox], json!({})), worked(&[], typed)],
        [3.into(); 3]
    );

    let key = tracker(&slots(), json!({})).log().contacts.remove(0).key;
    for fields in [json!({ "Band": "10m" }), json!({ "State": "TX" })] {
        assert_eq!(worked(&[], json!({ "edits": { &key: { "fields": fields } } })), 2.into());
    }
}

#[test]
fn a_members_own_log_still_counts_for_other_awards() {
    let files = [slots(), vec![station("K1ZZZ", &["JA1AAA", "W1F"])]].concat();
    let report = score(&files, json!({ "programmes": ["arrl"] }));
    assert_eq!((report.contacts, report.award("arrl-dxcc").unwrap().count.worked), (4, 2.into()));
}

#[test]
fn a_log_that_names_no_station_must_be_named_after_it() {
    let with_log_named = |name| {
        let mut tracker = tracker(&[rules("collect = 'station'")], json!({}));
        tracker.add(File { name, bytes: plain(&["K1ZZZ"]).as_bytes() });
        (board(&mut tracker, "fair"), messages(&tracker.report().notes))
    };
    let (hunters, notes) = with_log_named("logs/w1f_day2.adi");
    assert!(hunters == ["1 K1ZZZ 1"] && notes.contains("is taken for W1F's log"), "{notes}");
    let (hunters, notes) = with_log_named("log.adi");
    assert!(hunters.is_empty() && notes.contains("does not say which station made 1 contact"), "{notes}");
}

#[test]
fn a_goal_goes_by_where_the_stations_logged_the_hunter() {
    let goal = "goal = [{ points = 3, applicant = { state = 'CT' } }, { points = 2, applicant = { continent = 'EU' } }, { points = 1 }]";
    let log = station("W1F", &["K1AAA STATE=CT", "G4AAA", "F/JA1AAA", "JA1BBB"]);
    let hunters =
        tracker(&[rules(&format!("collect = 'station'\n{goal}")), log], json!({})).leaderboard("fair");
    let goals: Vec<_> = hunters
        .unwrap()
        .iter()
        .map(|hunter| format!("{} {}", hunter.call, hunter.count.goal.unwrap()))
        .collect();
    assert_eq!(goals, ["G4AAA 2", "JA1AAA 2", "JA1BBB 1", "K1AAA 3"]);
}

#[test]
fn a_claim_is_checked_against_the_organisers_logs() {
    let claim = tracker(&slots(), json!({})).export("fair", Format::Csv).unwrap();
    let faults = |files: &[String], claim: &[u8]| {
        let check =
            tracker(files, json!({ "call": null })).check_claim(File { name: "claim.csv", bytes: claim });
        check.unwrap().faults.len()
    };
    let copied = String::from_utf8_lossy(&claim.bytes).replace("K1ZZZ", "W9CPY");
    assert_eq!(
        [
            faults(&slots(), &claim.bytes),
            faults(&slots()[..2], &claim.bytes),
            faults(&slots(), copied.as_bytes())
        ],
        [0, 1, 3]
    );
}

#[test]
fn an_event_takes_no_other_confirmation() {
    let error = check_rules(rules("collect = 'station'\nconfirm = 'card'").as_bytes()).error.unwrap();
    assert!(error.cause.contains("the organiser's log is the confirmation"));
}

#[test]
fn a_visitors_own_log_is_no_part_of_an_event_whose_logs_are_named() {
    let files = [slots(), vec![station("G4AAA", &["K1ZZZ", "VK2AAA"])]].concat();
    let mut tracker = tracker(&files, json!({ "eventLogs": ["2", "3"] }));
    assert_eq!(board(&mut tracker, "fair"), ["1 K1ZZZ 3", "2 F5AAA 2", "2 G4AAA 2", "4 JA1AAA 1"]);
    assert_eq!(tracker.report().award("fair").unwrap().count.worked, 3.into());
}

fn hunt_of(call: &str, award: &str) -> Hunt {
    let logs = [
        station("W1F", &["K1ZZZ", "G4AAA MODE=CW", "G4AAA BAND=20m MODE=FT8", "F5AAA BAND=20m MODE=RTTY"]),
        station("W2F", &["G4AAA BAND=20m MODE=CW", "G4AAA BAND=10m SWL=Y"]),
        station("W9OUT", &["G4AAA"]),
    ];
    let rules = rules(&format!("where = {{ call = 'W?F' }}\n{award}"));
    tracker(&[&[rules], &logs[..]].concat(), json!({ "call": null })).hunt("fair", call).unwrap()
}

fn slots_in(hunt: &Hunt) -> Vec<String> {
    let state = |slot: &Slot| slot.gain.map_or("worked".into(), |gain| format!("+{gain}"));
    hunt.slots
        .iter()
        .map(|slot| format!("{} {} {} {}", slot.station, slot.band, slot.mode, state(slot)))
        .collect()
}

#[test]
fn a_hunter_sees_each_slot_that_counts_and_the_fewest_that_reach_the_next_level() {
    let award = "collect = ['station', 'band', 'mode-group']\nlevels = [1, 7, 9]\n\
        worth = [{ points = 3, where = { mode = 'CW' } }, { points = 1 }]";
    let hunt = hunt_of("k1zzz/p", award);
    assert_eq!(
        slots_in(&hunt),
        ["W1F 40m CW +3", "W1F 20m Digital +1", "W1F 40m Phone worked", "W2F 20m CW +3"]
    );
    assert_eq!((&*hunt.call, hunt.award.level, &hunt.way_up[..]), ("K1ZZZ", Some(1), &[0, 3][..]));
    assert_eq!(hunt.bands, ["40m", "20m"]);
    assert_eq!(hunt.newest.len(), 2);
}

#[test]
fn slots_that_bring_the_same_item_are_not_added_up() {
    let hunt = hunt_of("VK2NEW", "collect = 'station'\ngoal = 2");
    assert_eq!((hunt.award.count.worked, &hunt.way_up[..]), (0.into(), &[0, 3][..]));
    assert_eq!(hunt_of("VK2NEW", "collect = 'station'\ngoal = 3").way_up, [0; 0]);
}

#[test]
fn modes_are_told_apart_only_where_the_award_does() {
    assert!(slots_in(&hunt_of("G4AAA", "collect = ['station', 'mode']")).contains(&"W1F 20m RTTY +1".into()));
    let refusal = tracker(&slots(), json!({})).hunt("fair", "hello").unwrap_err();
    assert_eq!(refusal.to_string(), "“hello” is not a callsign.");
}

#[test]
fn the_organisers_own_log_is_not_a_stations() {
    let mut files = slots();
    files.push(station("W1OWN/P", &["VE3AAA", "W1F"]));
    let mut tracker = tracker(&files, json!({ "call": "W1OWN", "notEventStations": ["w1own"] }));
    assert_eq!(board(&mut tracker, "fair"), ["1 K1ZZZ 3", "2 F5AAA 2", "2 G4AAA 2", "4 JA1AAA 1"]);
    assert!(!tracker.public_files()[0].text.contains("W1OWN"));
    assert_eq!(tracker.report().contacts, 2);
}

#[test]
fn an_organisers_contacts_are_left_out_of_a_shared_log_and_their_former_call_is_left_out_of_their_own() {
    let hunters = |rows: &[&str]| {
        let log = adi("QSO_DATE=20210101 TIME_ON=0100 BAND=40m MODE=SSB", rows);
        let files = [rules("collect = 'station'\ngoal = 1"), log];
        board(&mut tracker(&files, json!({ "call": "W1OWN", "notEventStations": ["W1OWN"] })), "fair")
    };
    let shared = ["G4AAA OPERATOR=W1OWN", "F5AAA OPERATOR=W2F", "JA1AAA OPERATOR=W2F"];
    assert_eq!(hunters(&shared), ["1 F5AAA 1", "1 JA1AAA 1"]);
    let own =
        ["G4AAA OPERATOR=KB1OLD", "F5AAA OPERATOR=N1OLD", "JA1AAA OPERATOR=W1OWN", "K2AAA OPERATOR=W1OWN"];
    assert_eq!(hunters(&own), [""; 0]);
}

#[test]
fn a_station_that_the_rules_name_and_that_has_no_log_is_told_of() {
    let mut files = slots();
    files[0] = rules("collect = 'station'\ngoal = 1\nwhere = { call = ['W1F', 'W2F', 'W3F'] }");
    assert!(messages(&score(&files, json!({})).notes).contains("No loaded log was made as W3F."));
    files.push(station("W3F/P", &["G4AAA"]));
    assert!(!messages(&score(&files, json!({})).notes).contains("No loaded log"));
}
