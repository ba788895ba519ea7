//! Logs, rosters and lists of nets kept as tables.

use award_core::{FileKind, FileQuestion, Log};
use rust_xlsxwriter::{ExcelDateTime, Format, Workbook};
use serde_json::json;

use crate::support::*;

const TABLE: &str = "Date,Time,Call,Band,Mode,State,Name\n2021-03-15,01:15,W0AAA,80m,SSB,MN,René\n2021-03-16,00:05,K1BBB,40m,CW,MA,Al\n";

fn assert_as_table(log: &Log, what: &str) {
    assert_eq!(log.contacts, read(&[TABLE]).contacts, "{what}: {}", messages(&log.notes));
    assert_eq!(log.files[0].skipped, 0, "{what}");
}

/// The ways in which a text file gets saved.
pub fn encodings(text: &str) -> Vec<Vec<u8>> {
    let utf16 = |bytes: fn(u16) -> [u8; 2], mark: &str| {
        format!("{mark}{text}").encode_utf16().flat_map(bytes).collect()
    };
    let mut saved = vec![
        utf16(u16::to_le_bytes, "\u{feff}"),
        utf16(u16::to_be_bytes, "\u{feff}"),
        utf16(u16::to_le_bytes, ""),
    ];
    saved.push(text.chars().map(|c| c as u8).collect());
    saved.extend(
        [
            format!("\u{feff}{text}"),
            text.replace('\n', "\r\n"),
            text.replace('\n', "\r"),
            format!("\n\n{text}\u{1a}"),
        ]
        .map(String::into_bytes),
    );
    saved
}

#[test]
fn a_table_reads_the_same_however_it_is_saved() {
    let respelled = [
        TABLE.replace(',', ";"),
        TABLE.replace(',', "\t"),
        TABLE.replace(',', " | "),
        TABLE.replace(',', "   "),
        format!("sep=;\n{}", TABLE.replace(',', ";")),
        format!("My log, 2021\n\n,,\n{TABLE},,\nTotal,2\n"),
        TABLE.replace("\n2021-03-16", &format!("\n{}\n2021-03-16", TABLE.lines().next().unwrap())),
        TABLE.replace("Date,Time,Call", "QSO_DATE,time_on,CALL SIGN"),
        TABLE.replace("2021-03-15", "3/15/2021").replace("2021-03-16", "3/16/21"),
        TABLE.replace("2021-03-15", "15 Mar 2021").replace("2021-03-16", "44271"),
        TABLE.replace("01:15", "115").replace("00:05", "5"),
        TABLE.replace("01:15", "11500").replace("00:05", "500"),
        TABLE.replace("01:15", "=\"0115\"").replace("00:05", "12:05 AM"),
        TABLE.replace("SSB", "ＳＳＢ").replace("W0AAA", "Ｗ０AAA\0"),
        TABLE.replace("Date,Time", "Date").replace(",0", " 0"),
        TABLE.replace("W0AAA", "wøaaa").replace("MN", "Minnesota").replace("80m", "75m"),
        TABLE.replace(',', ";").replace("Band", "Freq (kHz)").replace("80m", "3,902").replace("40m", "7053"),
    ];
    for text in &respelled {
        assert_as_table(&read(&[text]), text);
    }
    for (number, bytes) in encodings(TABLE).iter().enumerate() {
        assert_as_table(&read(&[bytes]), &format!("encoding {number}"));
    }
}

#[test]
fn adi_and_rosters_read_the_same_in_any_encoding() {
    let log = "<EOH>\n<call:5>G4AAA<name:4>René<qso_date:8>20170301<net:4>3905<eor>\n<CALL:5>K1AAA<QSO_DATE:8>20170301<NET:4>3905<EOR>\n";
    let roster = "Officers, 2017\nCall;Tags\nk1aaa;Charter Member\n";
    for (log_bytes, roster_bytes) in encodings(log).into_iter().zip(encodings(roster)) {
        assert_eq!(read(&[&log_bytes]).contacts, read(&[log]).contacts);
        assert_eq!(award("3905-40th", &[log_bytes, roster_bytes], json!({})).points, Some(55));
    }
}

#[test]
fn a_workbook_reads_as_its_table() {
    let mut workbook = Workbook::new();
    workbook.add_worksheet().write(0, 0, "Notes to self").unwrap();
    let sheet = workbook.add_worksheet();
    sheet.write(0, 0, "My log").unwrap();
    for (line, row) in TABLE.lines().zip(2..) {
        sheet.write_row(row, 1, line.split(',')).unwrap();
    }
    sheet
        .write_with_format(
            3,
            1,
            ExcelDateTime::from_ymd(2021, 3, 15).unwrap(),
            &Format::new().set_num_format("m/d/yy"),
        )
        .unwrap();
    sheet.write(3, 2, 115).unwrap();
    sheet
        .write_with_format(
            4,
            2,
            ExcelDateTime::from_hms(0, 5, 0).unwrap(),
            &Format::new().set_num_format("hh:mm"),
        )
        .unwrap();
    let log = read(&[workbook.save_to_buffer().unwrap()]);
    assert_as_table(&log, "xlsx");
    assert!(messages(&log.notes).contains("Sheet “Sheet1”: No headings"));
}

#[test]
fn older_and_open_workbooks_read_as_their_table() {
    for (name, format) in [("log.xls", "xls"), ("log.ods", "ods")] {
        let log = read(&[std::fs::read(crate::cases::folder("../fixtures").join(name)).unwrap()]);
        assert_as_table(&log, name);
        assert_eq!(log.files[0].format, format);
    }
}

#[test]
fn a_doubtful_date_is_asked_about_and_the_answer_settles_it() {
    let cases = [
        (
            "03/04/2021",
            FileQuestion::DateOrder("03/04/2021".into()),
            json!({ "dateOrder": "dmy" }),
            "could be swapped",
        ),
        ("3 April", FileQuestion::Year("3 April".into()), json!({ "year": 2021 }), "has no year"),
    ];
    for (date, question, answer, cause) in cases {
        let mut tracker = tracker(&[format!("Date,Call\n\n{date},K1AAA")], json!({}));
        let log = tracker.log();
        assert_eq!(
            (log.contacts.len(), &log.files[0].question, log.notes[0].record),
            (0, &Some(question), Some(3))
        );
        assert!(log.notes[0].message.contains(cause));
        tracker.set_profile(profile(json!({ "files": { "1": answer } })));
        assert_eq!(tracker.log().contacts[0].time, "2021-04-03T00:00:00Z");
    }
    assert_eq!(read(&["Date (DD/MM/YYYY),Call\n03/04/2021,K1AAA"]).contacts[0].time, "2021-04-03T00:00:00Z");
}

#[test]
fn unknown_columns_can_be_mapped() {
    for headings in ["Wann;Wer\n", ""] {
        let mut tracker = tracker(&[format!("{headings}2021-03-15;K1AAA\n2021-03-16;K2BBB")], json!({}));
        assert!(
            matches!(&tracker.log().files[0].question, Some(FileQuestion::Columns(rows)) if rows.concat().contains(&"K1AAA".into()))
        );
        tracker.set_profile(profile(json!({ "files": { "1": { "columns": { "Date": 0, "Call": 1 } } } })));
        let log = tracker.log();
        assert_eq!((calls(&log), log.notes.len()), (vec!["K1AAA", "K2BBB"], 0));
    }
}

#[test]
fn a_stray_quotation_mark_swallows_no_rows() {
    let log = read(&[
        "Date,Call,Comment\n2021-03-15,K1AAA,\"a long chat\n2021-03-16,K2BBB,fine\n2021-03-17,K3CCC,\"two\nlines\"\n2021-03-18,K4DDD,",
    ]);
    assert_eq!(calls(&log), ["K1AAA", "K2BBB", "K3CCC", "K4DDD"]);
}

#[test]
fn a_table_that_quotes_adif_is_still_a_table() {
    assert_eq!(calls(&read(&["Date,Call,Comment\n2021-03-15,K1AAA,<call:5>K2BBB<eor>"])), ["K1AAA"]);
}

#[test]
fn local_times_wait_for_the_zone() {
    let table = ["Date,Time (local),Call\n2021-07-01,20:00,K1AAA"];
    assert!(messages(&read(&table).notes).contains("until you give your time zone"));
    assert_eq!(
        tracker(&table, json!({ "timeZone": "America/Denver" })).log().contacts[0].time,
        "2021-07-02T02:00:00Z"
    );
}

#[test]
fn kinds_of_table_are_told_apart_by_their_headings() {
    let kind = |headings: &str| read(&[headings]).files[0].kind;
    assert_eq!(kind("Call,Tags,Date joined"), FileKind::Roster);
    assert_eq!(kind("Date,Net,Scheduled,Band"), FileKind::Sessions);
    assert_eq!(kind("Date,Net,Call,NCS"), FileKind::Log);
    assert_eq!(kind("Wann,Call,Band,Operator"), FileKind::Unknown);
}

#[test]
fn a_spreadsheets_numbers_and_entity_names_are_understood() {
    let contact = &read(&["Date,Call,RST Sent,DXCC\n2021-03-15,K1AAA,59.0,Puerto Rico"]).contacts[0];
    assert_eq!((contact.rst_sent.as_deref(), contact.dxcc), (Some("59"), Some(202)));
}

#[test]
fn a_roster_for_an_unknown_club_says_so() {
    assert!(
        messages(&read(&["Call,Tags,Club\nK1AAA,officer,Hilltop"]).notes)
            .contains("belongs to the club “Hilltop”")
    );
}

#[test]
fn a_bad_value_is_named_and_its_record_kept() {
    let log = read(&["Date,Time,Call,Band,State\n2021-03-15,noon,K1AAA,11m,Texs"]);
    assert!(messages(&log.notes).contains("“Texs” is not a state"));
    assert_eq!(calls(&log), ["K1AAA"]);
    assert!(
        ["record 2: “noon” is not a time", "record 2: “11m” is not an amateur band"]
            .iter()
            .all(|cause| messages(&log.notes).contains(cause))
    );
}

#[test]
fn a_mode_that_is_not_known_is_told_of_once() {
    let rows = ["SBB", "FT8", "SBB", "Data", "Sideband"].into_iter().zip(1..);
    let rows: String = rows.map(|(mode, day)| format!("\n2021-03-0{day},K1AAA,{mode}")).collect();
    let notes = crate::support::read(&[format!("Date,Call,Mode{rows}")]).notes;
    assert_eq!(notes.len(), 1, "{notes:?}");
    assert!(notes[0].message.contains("“SBB” is no known mode, so contacts in it count as digital"));
}

#[test]
fn a_column_that_does_not_say_what_confirmed_a_contact_is_named() {
    let read = |heading| crate::support::read(&[format!("Date,Call,{heading}\n2021-03-01,K1AAA,yes")]);
    for heading in ["QSL", "Confirmed?"] {
        let log = read(heading);
        assert!(log.contacts[0].confirmed.is_empty());
        assert!(log.notes[0].message.starts_with(&format!("The column “{heading}” confirms nothing.")));
    }
    assert!(read("Card").notes.is_empty());
}
