//! Exported claims read back to the same claim, and a doctored one is caught.

use award_core::{ClaimCheck, Export, File, Format, Requirement, Tracker};
use serde_json::json;

use crate::cases;
use crate::support::*;

fn check(club: &mut Tracker, export: &Export) -> ClaimCheck {
    club.check_claim(File { name: &export.name, bytes: &export.bytes }).unwrap()
}

fn outline(lines: &[Requirement]) -> Vec<(u32, Option<u32>, Vec<String>)> {
    let of_line = |line: &Requirement| {
        let mut entries: Vec<_> = line
            .entries
            .iter()
            .filter(|entry| entry.key.is_some())
            .map(|entry| format!("{} {} {}", entry.call, entry.time, entry.slot))
            .collect();
        entries.sort();
        (line.have, line.points, entries)
    };
    lines.iter().map(of_line).collect()
}

fn fortieth_csv() -> (Tracker, String) {
    let (mut tracker, ..) = cases::load(&cases::folder("solving/40th-minimum"));
    let text = String::from_utf8(tracker.export("3905-40th", Format::Csv).unwrap().bytes).unwrap();
    (tracker, text)
}

#[test]
fn every_kind_of_claim_reads_back_from_every_format() {
    let claims = [
        ("solving/40th-220-operators", &["3905-40th"][..]),
        ("solving/startrek-rank-4-just", &["nata-cadet", "nata-commodore", "nata-q", "nata-borg"]),
        ("solving/romulan-just", &["nata-romulan"]),
        ("rules/klingon-complete", &["nata-klingon"]),
        ("rules/war69-tiers", &["war69"]),
        ("rules/war69-responded-other-state", &["war69"]),
    ];
    for (case, awards) in claims {
        let (mut tracker, ..) = cases::load(&cases::folder(case));
        let report = tracker.report();
        for (id, format) in awards
            .iter()
            .flat_map(|id| [Format::Csv, Format::Xlsx, Format::Adif, Format::Pdf].map(|format| (id, format)))
        {
            let (export, (lines, points)) =
                (tracker.export(id, format).unwrap(), report.award(id).unwrap().claimed());
            let checked = check(&mut tracker, &export);
            assert_eq!(
                (&checked.faults[..], checked.points, checked.call.as_deref()),
                (&[][..], points, Some("K1ZZZ")),
                "{id} {format:?}"
            );
            assert_eq!(outline(&checked.requirements), outline(lines), "{id} {format:?}");
        }
    }
}

#[test]
fn a_club_without_a_roster_is_told_what_rests_on_the_applicants_word() {
    let (mut member, ..) = cases::load(&cases::folder("solving/40th-220-operators"));
    let checked = check(&mut Tracker::default(), &member.export("3905-40th", Format::Csv).unwrap());
    assert_eq!((checked.complete, checked.points), (true, Some(3457)));
    assert!(checked.cautions.concat().contains("Club officers rests on tags that the applicant gave"));
}

#[test]
fn each_doctored_row_is_named_with_its_cause() {
    let (mut tracker, text) = fortieth_csv();
    let rows: Vec<&str> = text.lines().collect();
    let call = |row: usize| rows[row].split(',').nth(4).unwrap();
    let cases = [
        (rows[1].replace("2017-", "2016-").replace("2018-", "2016-"), "outside the dates"),
        (rows[1].replace("3905 ", "OMISS "), "not on a 3905 net"),
        (rows[1].replace(",dx,", ",officers,"), "not tagged officer"),
        (rows[1].replace(",dx,", ",moon,"), "“moon” is not a line"),
        (
            rows[1].replace(call(1), call(2)).replace(":00,", ":59,").replace(",01:", ",05:"),
            "already used for DX",
        ),
    ];
    for (row, cause) in cases {
        let checked = tracker
            .check_claim(File { name: "claim.csv", bytes: text.replace(rows[1], &row).as_bytes() })
            .unwrap();
        assert!(
            !checked.complete && checked.faults.len() == 1 && checked.faults[0].cause.contains(cause),
            "{cause}: {:?}",
            checked.faults
        );
    }
}

#[test]
fn a_file_that_is_no_claim_is_refused() {
    let error = Tracker::default()
        .check_claim(File { name: "log.adi", bytes: plain(&["K1AAA"]).as_bytes() })
        .unwrap_err();
    assert_eq!(
        error.to_string(),
        "log.adi holds no exported claim: no row names an award. Ask the member for a file downloaded from the award's page."
    );
}

#[test]
fn only_an_unearned_claim_is_a_draft() {
    assert!(!fortieth_csv().1.contains("DRAFT"));
    let mut tracker = tracker(&[nata(&["K1AAA"])], json!({}));
    for format in [Format::Csv, Format::Adif] {
        assert!(
            String::from_utf8(tracker.export("nata-cadet", format).unwrap().bytes).unwrap().contains("DRAFT")
        );
    }
}

#[test]
fn a_sample_says_so() {
    let mut tracker = tracker(&[nata(&["K1AAA"])], json!({ "sample": true }));
    for format in [Format::Csv, Format::Adif] {
        let text = String::from_utf8(tracker.export("nata-cadet", format).unwrap().bytes).unwrap();
        assert!(text.contains("SAMPLE: invented contacts"));
    }
}

#[test]
fn a_formula_in_a_name_stays_text_and_reads_back() {
    let mut tracker = tracker(&[nata(&["K1AAA NAME==cmd()"])], json!({}));
    let csv = tracker.export("nata-borg", Format::Csv).unwrap().bytes;
    assert!(String::from_utf8_lossy(&csv).contains(",'=cmd(),"));
    for bytes in [csv, tracker.export("nata-borg", Format::Xlsx).unwrap().bytes] {
        assert_eq!(read(&[bytes]).contacts[0].name.as_deref(), Some("=cmd()"));
    }
}

#[test]
fn files_are_named_as_the_club_asks() {
    let name = |call: &str| {
        tracker::<&str>(&[], json!({ "call": call })).export("war69", Format::Xlsx).unwrap().name
    };
    assert_eq!(
        [name("k1zzz"), name("K1ZZZ/4")],
        ["K1ZZZ-WAR69 LOGSHEET.xlsx", "K1ZZZ-4-WAR69 LOGSHEET.xlsx"]
    );
}

#[test]
fn the_net_control_record_reads_back_to_the_same_points() {
    let (mut tracker, ..) = cases::load(&cases::folder("rules/ncs-split-reaches-basic"));
    for format in [Format::Csv, Format::Xlsx] {
        assert_eq!(
            award("3905-ncs", &[tracker.export("3905-ncs", format).unwrap().bytes], json!({})).points,
            Some(100)
        );
    }
    let week = tracker.export_week("3905-ncs", "2021-01-01", Format::Csv).unwrap();
    assert!(String::from_utf8(week.bytes).unwrap().contains("2021-01-02,K1ZZZ,NCS Basic,100,To issue"));
}

#[test]
fn every_award_can_be_written_with_nothing_loaded() {
    let mut tracker = Tracker::default();
    for award in tracker.report().awards {
        assert!(tracker.export(&award.id, Format::Pdf).unwrap().bytes.starts_with(b"%PDF"));
        assert!(tracker.export(&award.id, Format::Xlsx).unwrap().bytes.starts_with(b"PK"));
    }
}
