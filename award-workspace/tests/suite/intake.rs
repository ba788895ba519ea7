use award_core::{DateOrder, File, FileKind, Profile, score};
use award_workspace::intake::{Intake, Kinship, Outline, kinship};
use award_workspace::{FileId, StoredFile};

use crate::{edit, file, holding, names};

fn log(first: &str, last: &str, digest: u64) -> Outline {
    Outline { kind: FileKind::Log, span: Some((first.into(), last.into())), digest }
}

fn newer(name: &str) -> StoredFile {
    StoredFile { id: FileId("newer".into()), name: name.into() }
}

#[test]
fn a_log_gives_way_only_to_one_that_covers_its_dates() {
    let older = file("Contacts.adi");
    let relatives = [(older.clone(), log("2020", "2021", 1))];
    for (name, outline, expected) in [
        ("Contacts.adi", log("2020", "2021", 1), Kinship::Same),
        ("Contacts (1).adi", log("2020", "2021", 1), Kinship::Same),
        ("Contacts.adi", log("2020", "2022", 2), Kinship::Replaces(older.clone())),
        ("Contacts (1).adi", log("2020", "2021", 2), Kinship::MayReplace(older.clone())),
        ("Contacts.adi", log("2021", "2022", 2), Kinship::Unrelated),
    ] {
        assert_eq!(kinship(name, &outline, &relatives), expected, "{name} {outline:?}");
    }
}

#[test]
fn a_roster_replaces_its_namesake_but_lists_of_nets_pile_up() {
    let outline = |kind, digest| Outline { kind, span: None, digest };
    let again = |kind| kinship("a.csv", &outline(kind, 2), &[(file("a.csv"), outline(kind, 1))]);
    assert_eq!(again(FileKind::Roster), Kinship::Replaces(file("a.csv")));
    assert_eq!(again(FileKind::Sessions), Kinship::Unrelated);

    let list = outline(FileKind::CheckIns, 1);
    assert_eq!(kinship("net-2.xml", &list, &[(file("net-1.xml"), list.clone())]), Kinship::Unrelated);
}

#[test]
fn copies_are_told_by_their_names() {
    let intake =
        Intake::new(holding(&["Contacts.adi", "contacts 2024-05-01.ADI", "Contacts - Copy.adi", "lotw.adi"]));
    assert_eq!(
        names(&intake.relatives("Contacts(3).adi")),
        ["Contacts.adi", "contacts 2024-05-01.ADI", "Contacts - Copy.adi"]
    );
}

#[test]
fn answers_about_a_file_pass_to_its_newer_copy() {
    let before = holding(&["log.csv"]);
    let before = before.with(&edit(&before, |profile| {
        profile.files.entry("log.csv".into()).or_default().date_order = Some(DateOrder::Dmy)
    }));
    let mut intake = Intake::new(before.clone());
    intake.admit(newer("log (1).csv"), Some(file("log.csv")));
    let after = before.with(&intake.change());
    assert_eq!(names(&after.files), ["log (1).csv"]);
    assert_eq!(after.profile().unwrap().files["log (1).csv"].date_order, Some(DateOrder::Dmy));
}

#[test]
fn an_unusable_file_is_turned_away_and_replaces_nothing() {
    let mut intake = Intake::new(holding(&["notes.txt"]));
    intake.admit(newer("notes.txt"), Some(file("notes.txt")));
    intake.admit(file("log.csv"), None);
    let files = [
        File { name: "notes.txt", bytes: b"Dear Al, thanks for the card." },
        File { name: "log.csv", bytes: b"Date,Call\n2021-03-01,K1AAA\nsoon,K2BBB" },
    ];
    intake.review(&score(&files, &Profile::default()));
    assert_eq!(intake.after(), holding(&["notes.txt", "log.csv"]));
    assert_eq!(intake.remarks, ["log.csv was added."]);
    assert!(intake.problems[0].starts_with("notes.txt: "));
    assert_eq!(intake.problems[1], "log.csv: 1 of 2 records were skipped. My files says why.");
}
