use award_workspace::backup::{self, Error};
use award_workspace::{FileId, Workspace};
use serde_json::Value;

use crate::{edit, holding};

const FORMAT_1: &str = include_str!("../../../tests/fixtures/backup-1.json");

#[test]
fn a_backup_in_format_1_is_written_back_whole() {
    let mut contents = Vec::new();
    let keep = |bytes| {
        contents.push(bytes);
        FileId(contents.len().to_string())
    };
    let workspace = backup::read(FORMAT_1, keep).unwrap();
    assert_eq!(contents, [b"Date,Call\n03/04/2021,KB7QQQ\n"]);
    assert_eq!(workspace.preferences().rule_draft, "format = 1\n");

    let written = backup::write(&workspace, &contents).unwrap();
    assert!(backup::is_backup(written.as_bytes()));
    assert_eq!(
        serde_json::from_str::<Value>(&written).unwrap(),
        serde_json::from_str::<Value>(FORMAT_1).unwrap()
    );
}

#[test]
fn a_backup_is_known_by_how_it_begins() {
    assert!(backup::is_backup(&FORMAT_1.as_bytes()[..backup::OPENING_BYTES]));
    assert!(!backup::is_backup(br#"{"kind": "shopping-list"}"#));
}

#[test]
fn a_damaged_or_newer_backup_is_refused() {
    let refusal = |text: &str| backup::read(text, |_| FileId(String::new())).unwrap_err();
    assert_eq!(refusal(&FORMAT_1[..300]), Error::Damaged);
    assert_eq!(refusal(&FORMAT_1.replace(r#""dxcc": 291"#, r#""dxcc": "USA""#)), Error::Damaged);
    assert_eq!(refusal(&FORMAT_1.replace("RGF0", "!")), Error::Damaged);
    assert_eq!(refusal(r#"{"kind": "award-tracker-backup", "format": 2}"#), Error::Newer);
}

#[test]
fn a_backup_is_needed_after_each_correction_but_not_for_files_alone() {
    let correct = |workspace: &Workspace, key: &str| {
        workspace.with(&edit(workspace, |profile| {
            profile.edits.entry(key.into()).or_default().exclude = Some(true)
        }))
    };
    let dropped = holding(&["log.adi"]);
    let corrected = correct(&dropped, "a");
    let saved = corrected.with(&corrected.backed_up());
    assert_eq!(
        [&dropped, &corrected, &saved, &correct(&saved, "b")].map(Workspace::needs_backup),
        [false, true, false, true]
    );
}
