//! What every programme of the catalogue must offer, and the page that lists them.

use std::fmt::Write;
use std::fs;
use std::path::Path;

use award_core::{Amount, File, Format, ItemState, Status, Tracker, catalogue};
use serde_json::json;

use crate::cases;
use crate::support::*;

const NO_FILES: [&str; 0] = [];

#[test]
fn programmes_are_selected_by_id_or_all() {
    let awards = |profile| score(&NO_FILES, profile).awards.len();
    assert_eq!(
        [json!({}), json!({ "programmes": ["all"] }), json!({ "programmes": ["iaru", "pota"] })].map(awards),
        [12, 78, 10]
    );

    let report = score(&NO_FILES, json!({ "programmes": ["all"] }));
    assert_eq!(messages(&report.notes), "");
    assert!(
        report.programmes.iter().map(|programme| &programme.id).eq(catalogue().iter().map(|entry| &entry.id))
    );
    assert!(report.programmes[4..].iter().all(|programme| programme.url.is_some() && !programme.closed));
}

#[test]
fn a_clubs_older_file_outranks_a_catalogue_award_with_its_id() {
    let rules = "format = 1\nid = \"ours\"\nname = \"Ours\"\n[[awards]]\nid = \"iota\"\nname = \"Our islands\"\nlines = { name = \"One\", count = 1 }";
    assert_eq!(award("iota", &[rules], json!({ "programmes": ["all"] })).name, "Our islands");
}

fn live_cases() -> impl Iterator<Item = (String, Tracker)> {
    cases::entries(&cases::folder("live"))
        .into_iter()
        .map(|folder| (folder.display().to_string(), cases::load(&folder).0))
}

/// The ids of the awards and endorsements that a contact counts for, with their status and count.
fn touched(tracker: &mut Tracker) -> Vec<(String, Status, award_core::Count)> {
    let of_award = |award: award_core::Award| {
        let endorsements: Vec<_> = award
            .endorsements
            .into_iter()
            .map(|own| (format!("{}/{}", award.id, own.id), own.status, own.count))
            .collect();
        endorsements.into_iter().take(2).chain([(award.id, award.status, award.count)])
    };
    tracker
        .report()
        .awards
        .into_iter()
        .flat_map(of_award)
        .filter(|found| found.2.worked > Amount::default())
        .collect()
}

#[test]
fn every_application_is_accepted_as_it_was_written() {
    // Unoptimised, a long PDF or workbook is slow to write.
    let mut formats =
        [Format::Csv, Format::Adif, Format::Xlsx, Format::Adif, Format::Pdf].into_iter().cycle();
    let mut seen = std::collections::BTreeSet::new();
    for (case, mut tracker) in live_cases() {
        for (id, status, count) in
            touched(&mut tracker).into_iter().filter(|found| seen.insert((found.0.clone(), found.1)))
        {
            let is_short = count.worked <= 20.into();
            let format =
                formats.find(|format| is_short || matches!(format, Format::Csv | Format::Adif)).unwrap();
            let export = tracker.export(&id, format).unwrap();
            let check = tracker.check_claim(File { name: &export.name, bytes: &export.bytes }).unwrap();
            let is_met = count.goal.is_none_or(|_| matches!(status, Status::Earned | Status::NeedsInfo));
            let claimed = if is_met { count.confirmed } else { count.worked };
            assert_eq!(
                (&check.faults, check.complete, check.requirements[0].have),
                (&vec![], is_met, claimed.whole()),
                "{case} {}",
                export.name
            );
        }
    }
}

#[test]
fn the_table_of_items_agrees_with_the_count() {
    let one_for_each = [
        "arrl-was",
        "arrl-dxcc",
        "arrl-vucc",
        "cq-waz",
        "cq-wpx",
        "usa-ca",
        "iota",
        "skcc-centurion",
        "cq-dx-marathon",
    ];
    for (case, mut tracker) in live_cases() {
        for (id, _, count) in touched(&mut tracker)
            .into_iter()
            .filter(|found| one_for_each.contains(&found.0.split('/').next().unwrap()))
        {
            let table = tracker.collection(&id).unwrap();
            let at_least =
                |state| Amount::from(table.items.iter().filter(|item| item.state >= state).count() as u32);
            assert_eq!(
                (at_least(ItemState::Worked), at_least(ItemState::Confirmed)),
                (count.worked, count.confirmed),
                "{case} {id}"
            );
        }
    }
}

/// `UPDATE_GENERATED=1 cargo test -p award-core catalogue` rewrites it.
#[test]
fn the_list_in_the_docs_is_current() {
    let report = score(&NO_FILES, json!({ "programmes": ["all"] }));
    let mut page = String::from(
        "# The catalogue\n\n<!-- Generated from the rule files by award-core/tests/suite/catalogue.rs. -->\n\n\
         These are readings of the sponsors' rules, not rulings. An unconfirmed fact was not seen in a sponsor's own text. \
         [How the rules are read](awards.md) says what holds for all of them.\n",
    );
    for (programme, entry) in report.programmes.iter().zip(catalogue()) {
        let state = if programme.closed { "closed to new contacts" } else { "open" };
        let rules =
            programme.url.iter().map(|url| format!(" · [Sponsor's rules]({url})")).collect::<String>();
        write!(
            page,
            "\n## {}\n\n`{}`, {state} · [Rule file](../award-core/programmes/{}){rules}\n\n",
            programme.name, programme.id, entry.file
        )
        .unwrap();
        page += "| Award | Id | Asks for |\n|---|---|---|\n";
        for award in report.awards.iter().filter(|award| award.programme == programme.id) {
            writeln!(page, "| {} | `{}` | {} |", award.name, award.id, award.text).unwrap();
        }
        let unconfirmed = Some(programme.unconfirmed.join(" ")).filter(|facts| !facts.is_empty());
        for (label, text) in [
            ("Roster", &programme.roster),
            ("An estimate", &programme.estimate),
            ("Unconfirmed", &unconfirmed),
        ] {
            page.extend(text.iter().map(|text| format!("\n**{label}.** {text}\n")));
        }
    }
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs/catalogue.md");
    if std::env::var_os("UPDATE_GENERATED").is_some() {
        fs::write(&path, &page).unwrap();
    }
    assert!(fs::read_to_string(path).unwrap() == page, "docs/catalogue.md is out of date");
}

#[test]
fn a_contact_on_a_reflector_is_relayed() {
    let worked = |log: &str| {
        let was = crate::support::award("arrl-was", &[log], serde_json::json!({ "programmes": "arrl" }));
        was.count.worked.whole()
    };
    let commented = |band_and_mode: &str| {
        worked(&format!("Date,Call,State,Comment,Band,Mode\n2021-03-01,N0AAA,ND,ref 69,{band_and_mode}"))
    };
    assert_eq!(worked("Date,Call,State,Module\n2021-03-01,N0AAA,ND,C"), 0);
    assert_eq!(worked("Date,Call,State,Module\n2021-03-01,N0AAA,ND,"), 1);
    assert_eq!(worked("Date,Call,State,Mode\n2021-03-01,N0AAA,ND,PNUT"), 0);
    assert_eq!(["70cm,DSTAR", ",", "20m,SSB", "20m,"].map(commented), [0, 0, 1, 1]);
    assert_eq!(worked("Date,Call,State,Band,Mode\n2021-03-01,N0AAA,ND,6m,DSTAR"), 1);
}
