use award_core::{File, Format, Profile, Tracker};
use award_workspace::verdicts::Verdict;

fn verdict(file: &str, call: &str, worked: &str) -> Verdict {
    let mut tracker = Tracker::new(Profile { call: Some(call.into()), ..Profile::default() });
    tracker.add(File {
        name: "log",
        bytes: format!("Date,Call,Net\n2021-03-01,{worked},NATA 40m Net").as_bytes(),
    });
    let claim = tracker.export("nata-borg", Format::Csv).unwrap();
    let check = tracker.check_claim(File { name: file, bytes: &claim.bytes }).unwrap();
    Verdict { file: file.into(), date: crate::TODAY.into(), check, basis: "then".into() }
}

#[test]
fn two_claims_with_the_same_rows_are_pointed_out() {
    let all =
        [verdict("a", "K1ZZZ", "K1AAA"), verdict("b", "W9CPY", "K1AAA"), verdict("c", "N3OWN", "W2BBB")];
    let said = |verdict: &Verdict| verdict.same_rows_as(&all);
    assert_eq!(said(&all[0]).unwrap(), "It has the same rows as the claim of W9CPY. One may be a copy.");
    assert_eq!(said(&all[2]), None);
    assert_eq!(said(&verdict("d", "N3OWN", "W2BBB")).unwrap(), "It is the same claim as c.");
}

#[test]
fn a_verdict_is_in_doubt_once_the_clubs_files_change() {
    let checked = verdict("a.csv", "K1AAA", "W2BBB");
    assert_eq!(checked.doubt("then"), None);
    assert!(checked.doubt("now").unwrap().starts_with("The club's files have changed"));
    assert_eq!(Verdict { basis: String::new(), ..checked }.doubt("now"), None);
}
