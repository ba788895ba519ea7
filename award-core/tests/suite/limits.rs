//! Oversized and hostile files. tests/package/limits.test.mjs tries more of them, under a cap on memory.

use award_core::{Level, check_rules, limits};

use crate::support::*;

fn refusal(bytes: &[u8]) -> String {
    let log = read(&[bytes]);
    assert_eq!((log.contacts.len(), log.notes.len(), log.notes[0].level), (0, 1, Level::Error));
    log.notes[0].message.clone()
}

#[test]
fn an_oversized_file_is_refused() {
    assert!(refusal(&vec![0; limits::FILE_BYTES + 1]).contains("256 MB"));
}

#[test]
fn an_oversized_rule_file_is_refused() {
    assert!(
        refusal(format!("format = 1\n#{}", "x".repeat(limits::RULE_FILE_BYTES)).as_bytes()).contains("1 MB")
    );
}

#[test]
fn a_rule_file_may_nest_up_to_its_limit() {
    let cause = |depth: usize| {
        let filter = format!("{}{{ mobile = true }}{}", "{ not = ".repeat(depth - 1), " }".repeat(depth - 1));
        let text = format!(
            "format = 1\nid = 'a'\nname = 'a'\nwhere = {filter}\n[[awards]]\nid = 'a'\nname = 'a'\nlines = [{{ name = 'a', count = 1 }}]"
        );
        check_rules(text.as_bytes()).error.map(|error| error.cause)
    };
    assert_eq!(cause(limits::RULE_FILE_DEPTH), None);
    assert!(
        [limits::RULE_FILE_DEPTH + 1, 5000]
            .into_iter()
            .all(|depth| cause(depth).unwrap().contains("32 levels"))
    );
}

#[test]
fn a_sheets_far_corner_costs_nothing() {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    let sheet = workbook
        .add_worksheet()
        .write_row(0, 0, ["Date", "Call"])
        .unwrap()
        .write_row(1, 0, ["2021-03-15", "K1AAA"])
        .unwrap();
    sheet.write(1_048_575, 16_383, "far away").unwrap();
    assert_eq!(calls(&read(&[workbook.save_to_buffer().unwrap()])), ["K1AAA"]);
}

#[test]
fn an_xml_entity_is_never_expanded() {
    let file = "<!DOCTYPE ADX [<!ENTITY a \"aaaa\">]><ADX><RECORD><CALL>K1AAA</CALL><QSO_DATE>20210101</QSO_DATE><NAME>&a;</NAME></RECORD></ADX>";
    assert_eq!(read(&[file]).contacts[0].name.as_deref(), Some("&a;"));
}
