//! The secretary is told what rests on the applicant's word, and the applicant's answers are heeded.

use award_core::{ClaimCheck, File, Format, Tracker};
use serde_json::{Value, json};

use crate::support::*;

fn send(member: &mut Tracker, id: &str, club: &[&str], format: Format) -> ClaimCheck {
    let export = member.export(id, format).unwrap();
    tracker(club, json!({ "call": null }))
        .check_claim(File { name: &export.name, bytes: &export.bytes })
        .unwrap()
}

#[test]
fn a_tag_in_the_applicants_log_is_flagged_unless_the_clubs_records_agree() {
    let log = [nata(&["K1AAA COMMENT=#triple-play", "K2BBB COMMENT=#ncs"])];
    let cautions = |club: &[&str]| {
        let mut cautions = send(&mut tracker(&log, json!({})), "nata-cadet", club, Format::Csv).cautions;
        cautions.retain(|caution| !caution.contains("no check-in list"));
        cautions
    };
    let [holder, control] = &cautions(&[])[..] else { panic!("{:?}", cautions(&[])) };
    assert!(holder.starts_with("Two Triple Play holders rests on tags") && holder.ends_with("K1AAA."));
    assert!(control.starts_with("Two net controls rests on tags") && control.ends_with("K2BBB."));
    assert_eq!(
        cautions(&["Call,Tags\nK1AAA,triple-play", "Date,Net,NCS\n2021-01-01,NATA 40m Net,K2BBB"]),
        [""; 0]
    );
}

#[test]
fn the_applicants_entity_is_heeded_and_pointed_out() {
    let sheet = ["Local Date,Local Time,Call,State,Module,Role\n2021-03-01,19:00,N1AAA,MA,C,responded"];
    for format in [Format::Csv, Format::Adif, Format::Pdf] {
        let mut member = tracker(&sheet, json!({ "dxcc": 230, "timeZone": "Europe/Berlin" }));
        let checked = send(&mut member, "war69", &[], format);
        assert_eq!(checked.points, Some(4), "{format:?}");
        assert!(checked.cautions[0].contains("operated from") && checked.cautions[0].contains("Germany"));
    }
}

#[test]
fn an_entity_given_to_a_station_at_sea_is_heeded_and_pointed_out() {
    let log = [adi("QSO_DATE=20170301 TIME_ON=0100 NET=3905", &["XE1AAA/MM"])];
    let key = read(&log).contacts.remove(0).key;
    let mut member = tracker(&log, json!({ "edits": { key: { "fields": { "DXCC": "50" } } } }));
    let checked = send(&mut member, "3905-40th", &[], Format::Csv);
    assert_eq!((checked.points, &checked.faults[..]), (Some(5), &[][..]));
    assert!(checked.cautions[0].ends_with("XE1AAA/MM in Mexico."), "{:?}", checked.cautions);
}

#[test]
fn a_pdf_without_its_rows_is_refused_with_advice() {
    let mut pdf = tracker(&[nata(&["K1AAA"])], json!({})).export("nata-borg", Format::Pdf).unwrap().bytes;
    pdf.truncate(100);
    let error = Tracker::default().check_claim(File { name: "scan.pdf", bytes: &pdf }).unwrap_err();
    assert!(error.to_string().starts_with("scan.pdf has no claim stored inside it"));
}

const MEMBERS_WORKED: &str = "format = 1\nid = \"p\"\nname = \"P\"\n[[awards]]\nid = \"a\"\nname = \"A\"\n\
                              collect = \"operator\"\ngoal = 2\nwhere = { in_roster = true }";

#[test]
fn the_clubs_roster_decides_who_is_a_member() {
    let log = plain(&["K1AAA", "N9XYZ"]);
    let own = json!({ "applicant": { "Name": "Zoë Good" } });
    let mut member = tracker(&[MEMBERS_WORKED, &log, "Call,Tags\nK1AAA,\nN9XYZ,yl"], own);
    let claim = member.export("a", award_core::Format::Csv).unwrap();
    let check = |roster: &str| {
        let file = award_core::File { name: "claim", bytes: &claim.bytes };
        tracker(&[MEMBERS_WORKED, roster], json!({})).check_claim(file).unwrap()
    };
    let refused = check("Call,Tags\nK1AAA,\nW2BBB,");
    assert_eq!((refused.complete, &*refused.faults[0].call), (false, "N9XYZ"));
    let accepted = check("Call,Tags\nK1AAA,\nN9XYZ,");
    assert_eq!((accepted.complete, accepted.applicant.as_deref()), (true, Some("Zoë Good")));
    assert!(!accepted.lacks_roster);

    let unchecked = check("Date,Call\n2021-03-01,W9OWN");
    assert!(unchecked.lacks_roster && unchecked.cautions[0].starts_with("No roster is loaded"));
}

#[test]
fn a_claim_needs_no_roster_for_the_sake_of_another_award() {
    let rules = format!("{MEMBERS_WORKED}\n[[awards]]\nid = 'b'\nname = 'B'\ncollect = 'station'\ngoal = 1");
    let claim =
        tracker(&[&rules, &plain(&["K1AAA"])], json!({})).export("b", award_core::Format::Csv).unwrap();
    let file = award_core::File { name: "claim", bytes: &claim.bytes };
    let check = tracker(&[&rules], json!({})).check_claim(file).unwrap();
    assert!(check.complete && !check.lacks_roster);
}

#[test]
fn the_members_still_to_work_are_those_of_the_roster() {
    let roster = "Call,Tags,To\nK1AAA,,\nW2BBB,,\nK1ZZZ,,\nW3OLD,,1999";
    let items =
        tracker(&[MEMBERS_WORKED, &plain(&["K1AAA"]), roster], json!({})).collection("a").unwrap().items;
    let states: Vec<_> = items.iter().map(|item| (&*item.label, item.state)).collect();
    assert_eq!(
        states,
        [("K1AAA", award_core::ItemState::Confirmed), ("W2BBB", award_core::ItemState::Needed)]
    );
}

const HILLTOP: &str = "format = 1\nid = 'h'\nname = 'H'\nnets = 'Hilltop'\n\
    [[readings]]\nid = 'h-goal'\nquestion = 'Are you overseas?'\n\
    choices = [{ id = 'no', text = 'No.' }, { id = 'yes', text = 'Yes.' }]\n\
    [[awards]]\nid = 'h'\nname = 'H'\ncollect = 'station'\ngoal = { reading = 'h-goal', no = 2, yes = 1 }";

/// The club has one check-in list: K1AAA, W2BBB and K1ZZZ on the first day.
fn against_check_ins(rows: &[&str], member: Value, format: Format) -> ClaimCheck {
    let log = adi("QSO_DATE=20210101 TIME_ON=0110 BAND=40m NET=Hilltop_Net", rows);
    let claim = tracker(&[HILLTOP, &log], member).export("h", format).unwrap();
    let nets = "<NetLoggerXML><ServerList><Server><Net><NetID>3</NetID><NetName>Hilltop Net</NetName>\
        <Date>2021-01-01 01:00:00</Date></Net></Server></ServerList></NetLoggerXML>";
    let calls =
        ["K1AAA", "W2BBB", "K1ZZZ"].map(|call| format!("<Checkin><Callsign>{call}</Callsign></Checkin>"));
    let list = format!(
        "<NetLoggerXML><CheckinList><NetName>Hilltop Net</NetName>{}</CheckinList></NetLoggerXML>",
        calls.concat()
    );
    let mut club = tracker(&[HILLTOP, nets, &list], json!({ "call": null, "today": "2021-06-01" }));
    club.check_claim(File { name: &claim.name, bytes: &claim.bytes }).unwrap()
}

#[test]
fn both_stations_must_be_on_the_clubs_check_in_list() {
    let causes = |rows: &[&str], call: &str| {
        let checked = against_check_ins(rows, json!({ "call": call }), Format::Csv);
        assert_eq!((checked.complete, checked.cautions.len()), (checked.faults.is_empty(), 0));
        checked.faults.into_iter().map(|fault| fault.cause).collect::<Vec<_>>()
    };
    let absent = |call| format!("{call} is not on your check-in list for Hilltop Net of 2021-01-01.");
    assert_eq!(causes(&["K1AAA", "W2BBB/M"], "K1ZZZ/P"), [""; 0]);
    assert_eq!(causes(&["K1AAA", "N3CCC"], "K1ZZZ"), [absent("N3CCC")]);
    assert_eq!(causes(&["K1AAA", "W2BBB"], "W9CPY"), [absent("W9CPY"), absent("W9CPY")]);
}

#[test]
fn nets_without_a_list_are_left_to_the_secretary_and_those_to_come_are_refused() {
    let checked = against_check_ins(&[&on(7, "K1AAA"), &on(14, "W2BBB")], json!({}), Format::Csv);
    assert!(checked.complete && checked.cautions.len() == 1, "{checked:?}");
    assert!(checked.cautions[0].contains("2021-01-08") && checked.cautions[0].contains("2021-01-15"));
    assert!(!against_check_ins(&["K1AAA", &on(300, "W2BBB")], json!({}), Format::Csv).complete);
}

#[test]
fn the_clubs_reading_decides_and_the_secretary_hears_of_the_members() {
    for format in [Format::Csv, Format::Adif, Format::Xlsx, Format::Pdf] {
        let checked = against_check_ins(&["K1AAA"], json!({ "readings": { "h-goal": "yes" } }), format);
        let told = "Are you overseas? The claim goes by “Yes.” It was checked by your own answer, “No.”";
        assert_eq!((checked.complete, &*checked.cautions[0]), (false, told), "{format:?}");
    }
}

#[test]
fn a_copied_claim_has_the_fingerprint_of_its_original() {
    let of =
        |rows: &[&str], call, format| against_check_ins(rows, json!({ "call": call }), format).fingerprint;
    let original = of(&["K1AAA", "W2BBB"], "K1ZZZ", Format::Csv);
    assert_eq!(of(&["W2BBB", "K1AAA"], "W9CPY", Format::Adif), original);
    assert_ne!(of(&["K1AAA", "W2BBB TIME_ON=0111"], "K1ZZZ", Format::Csv), original);
}

#[test]
fn rules_that_count_members_say_when_there_is_no_roster() {
    let is_told = |files: &[&str]| messages(&score(files, json!({})).notes).contains("no roster is loaded");
    assert_eq!([is_told(&[MEMBERS_WORKED]), is_told(&[MEMBERS_WORKED, "Call,Tags\nK1AAA,"])], [true, false]);
}
