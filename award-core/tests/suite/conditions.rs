//! The general conditions and keys of a rule file, and a club's own roster.

use award_core::{File, FileKind, Status, Topic, check_rules};
use serde_json::json;

use crate::collections::{explanations, rules, tracker_for};
use crate::support::*;

#[test]
fn every_condition_says_why_a_contact_fails_it() {
    let cases = [
        ("relayed = false", "", "PROP_MODE=RPT", "repeater"),
        ("satellite = false", "", "SAT_NAME=AO-7", "satellite"),
        ("mode = \"phone\"", "MODE=FM", "MODE=CW", "CW"),
        ("weekday = \"Friday\"", "", "QSO_DATE=20210102", "Saturday"),
        ("to = 2021-01-01T01:30:00", "", "TIME_ON=0200", "01:30"),
        ("field = { TX_PWR = { max = 5 } }", "TX_PWR=5", "TX_PWR=100", "100"),
        ("field = { TX_PWR = { max = 5 } }", "TX_PWR=0.5", "", "does not give its TX_PWR"),
        ("field = { SOTA_REF = \"W1/*\" }", "SOTA_REF=w1/ha-001", "SOTA_REF=G/LD-001", "G/LD-001"),
        ("except = { field = { CONTEST_ID = true } }", "", "CONTEST_ID=CQ-WW", "CONTEST_ID"),
        ("minutes = { min = 30 }", "TIME_OFF=0130", "TIME_OFF=0129", "29"),
        ("distance = { min = 1000 }", "MY_GRIDSQUARE=FN31 GRIDSQUARE=CM87", "DISTANCE=999", "999"),
        ("in = { zone = 5 }", "CQZ=5", "CQZ=4", "Zone 4"),
    ];
    for (condition, passes, fails, cause) in cases {
        let rows = [format!("K1AAA {passes}"), format!("K1BBB {fails}")];
        let said = explanations(&mut tracker_for(
            &format!("collect = \"station\"\nwhere = {{ {condition} }}"),
            &rows,
        ));
        assert!(said[0] == "Used for K1AAA." && said[1].contains(cause), "{condition}: {said:?}");
    }
}

#[test]
fn a_local_weekday_waits_for_the_time_zone_only_if_that_could_earn_the_award() {
    let status = |goal: u32, more| {
        let rules = format!(
            "format = 1\nid = \"p\"\nname = \"P\"\nclock = \"local\"\n[[awards]]\nid = \"a\"\nname = \"A\"\n\
             collect = \"station\"\ngoal = {goal}\nwhere = {{ weekday = \"Thursday\" }}"
        );
        award("a", &[rules, plain(&["K1AAA", "K1BBB"])], more).status
    };
    assert_eq!([status(2, json!({})), status(3, json!({}))], [Status::NeedsInfo, Status::InProgress]);
    assert_eq!(status(2, json!({ "timeZone": "America/New_York" })), Status::Earned);
    assert_eq!(status(2, json!({ "timeZone": "Europe/Paris" })), Status::InProgress);
}

#[test]
fn a_rule_file_that_comes_after_the_log_reads_any_column() {
    let log =
        "Date,Call,Lighthouse\n2024-01-01,K1AAA,usa-001\n2024-01-02,K1BBB,USA 1\n2024-01-03,K1CCC,USA-002";
    let mut tracker = tracker(&[log], json!({ "programmes": [] }));
    tracker.report();
    let rules = rules("collect = \"light\"\n[keys.light]\nfrom = \"LIGHTHOUSE\"\ndigits = 3");
    tracker.add(File { name: "rules", bytes: rules.as_bytes() });
    assert_eq!(tracker.report().awards[0].figure, "2 lights");
}

#[test]
fn likely_slips_are_warned_of() {
    let check =
        check_rules(rules("collect = \"station\"\nwhere = { tag = \"offcer\", dxcc = 999 }").as_bytes());
    let warnings: Vec<_> = check.warnings.iter().map(|warning| (warning.line, &*warning.cause)).collect();
    assert_eq!(
        warnings,
        [
            (8, "`offcer` is no standard tag. Did you mean `officer`?"),
            (8, "no DXCC entity has the number 999")
        ]
    );

    let notes = score(
        &[&rules("collect = \"station\"\nwhere = { tag = \"founder\" }"), "Call,Tags\nK1AAA,foundr"],
        json!({}),
    )
    .notes;
    assert!(messages(&notes).contains("Did you mean “founder”?"), "{notes:?}");
}

#[test]
fn common_slips_in_typing_get_advice() {
    for (slip, advice) in
        [("where = { from = 1/1/2027 }", "2027-01-31"), ("text = “Ours”", "straight"), ("```", "delete it")]
    {
        let error = check_rules(rules(&format!("collect = \"station\"\n{slip}")).as_bytes()).error.unwrap();
        assert!(error.line == 8 && error.cause.contains(advice), "{error}");
    }
}

const FOR_MEMBERS: &str = "collect = \"member\"\ngoal = 1\nwhere = { rank = \"elder\" }\n[members]\nsource = \"Ask the secretary.\"\n\
    columns = { number = \"Nr\", call = \"Call\", former_calls = \"Was\", from = \"Date\" }\nranks.elder = { column = \"Elder\", name = \"an Elder\" }";
const ROSTER: &str = "Nr;Call;Was;Date;Elder\n1;K1ZZZ;;2000-01-01;\n2;K1AA;K1AAA;2000-01-01;2020-01-01\n3;K1BBB;;2000-01-01;2022-01-01\nx;K1CCC;;;";

#[test]
fn a_clubs_own_roster_gives_numbers_former_calls_and_dated_ranks() {
    let mut tracker = tracker(
        &[ROSTER, &plain(&["K1AAA", "K1BBB", "K1CCC"]), &rules(FOR_MEMBERS)],
        json!({ "programmes": [] }),
    );
    let report = tracker.report();
    assert_eq!((report.files[0].kind, report.files[0].skipped, report.contacts), (FileKind::Roster, 1, 3));
    assert_eq!(messages(&report.notes), "1, record 5: Skipped: “x” is not a member number.\n");
    assert_eq!(
        explanations(&mut tracker),
        ["Used for No. 2.", "That member was not yet an Elder.", "The station is not in the club's roster."]
    );
}

#[test]
fn without_the_roster_a_members_award_asks_for_it() {
    let award = award("a", &[plain(&["K1AAA"]), rules(FOR_MEMBERS)], json!({}));
    assert_eq!((award.status, award.questions[0].about), (Status::NeedsInfo, Topic::Roster));
    assert_eq!(award.summary, "Add the club's roster. Ask the secretary.");
}
