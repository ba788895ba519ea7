//! Every folder under `tests/cases`: input files, and a `case.json` with the profile and the expected result.

use std::fs;
use std::path::{Path, PathBuf};

use award_core::{File, Profile, Tracker};
use serde_json::{Value, json};

pub fn folder(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../tests/cases").join(name)
}

fn entries(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<_> = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths
}

/// A case's files loaded under its profile, and what it expects.
pub fn load(folder: &Path) -> (Tracker, Profile, Value) {
    let case: Value = serde_json::from_slice(&fs::read(folder.join("case.json")).unwrap()).unwrap();
    let profile: Profile = serde_json::from_value(case.get("profile").cloned().unwrap_or(json!({}))).unwrap();
    let mut tracker = Tracker::new(profile.clone());
    for path in entries(folder).iter().filter(|path| !path.ends_with("case.json")) {
        tracker
            .add(File { name: path.file_name().unwrap().to_str().unwrap(), bytes: &fs::read(path).unwrap() });
    }
    (tracker, profile, case)
}

fn assert_has(found: &Value, wanted: &Value, what: &str) {
    for (key, value) in wanted.as_object().unwrap() {
        assert_eq!(&found[key], value, "{what}: {key}");
    }
}

fn check_all(kind: &str) {
    let folders = entries(&folder(kind));
    assert!(!folders.is_empty());
    for folder in folders {
        let (mut tracker, _, case) = load(&folder);
        let name = folder.display();
        if let Some(wanted) = case["contacts"].as_array() {
            let contacts = tracker.log().contacts;
            assert_eq!(contacts.len(), wanted.len(), "{name}");
            contacts
                .iter()
                .zip(wanted)
                .for_each(|(contact, wanted)| assert_has(&json!(contact), wanted, &name.to_string()));
        }
        let report = tracker.report();
        assert!(report.awards.iter().all(|award| award.proven), "{name} is not proven");
        for (id, wanted) in case["awards"].as_object().into_iter().flatten() {
            let mut award = json!(report.award(id).unwrap());
            award["earned"] = json!(award["status"] == "earned");
            assert_has(&award, wanted, &format!("{name}, {id}"));
        }
    }
}

#[test]
fn faults_seen_in_other_log_software_are_avoided() {
    check_all("reading");
}

#[test]
fn the_clubs_worked_examples_hold() {
    check_all("rules");
}

#[test]
fn optima_proven_by_another_solver_are_reached_and_proven() {
    check_all("solving");
}
