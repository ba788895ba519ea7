//! The search against brute force, on a series small enough to try every way of sharing the stations out.

use std::collections::HashSet;

use award_core::{Report, Status};
use proptest::prelude::*;
use serde_json::json;

use crate::support::*;

const RULES: &str = r#"
format = 1
id = "small"
name = "Small"

[[awards]]
id = "first"
name = "First"
lines = [{ name = "a", run = 2 }, { name = "b", where = { mobile = true }, count = 1 }, { name = "c", total = 3 }]

[[awards]]
id = "second"
name = "Second"
after = "first"
lines = [{ name = "a", cover = "area", of = [1, 2] }, { name = "b", run = 3 }]

[[awards]]
id = "third"
name = "Third"
after = "second"
lines = [
  { name = "a", where = { area = 1 }, count = 1 },
  { name = "b", either = [{ name = "x", serve = 1 }, { name = "y", run = 2, exclusive = "contacts" }] },
]

[[awards]]
id = "words"
name = "Words"
lines = [{ name = "a", spell = "AB" }, { name = "b", spell = "BC", exclusive = "stations" }, { name = "c", run = 2 }]
"#;

const CALLS: [&str; 7] = ["K1AB", "K1BC", "K1CC", "K2AA", "K2BB", "K3AC", "K3XX"];

/// A station, a day, and whether it was mobile.
type Contact = (usize, usize, bool);

fn logs() -> impl Strategy<Value = Vec<Contact>> {
    let contacts = prop::collection::btree_map((0..CALLS.len(), 0..5usize), prop::bool::weighted(0.3), 3..18);
    contacts.prop_map(|contacts| {
        contacts.into_iter().map(|((station, day), mobile)| (station, day, mobile)).collect()
    })
}

fn scored(log: &[Contact]) -> Report {
    let rows: Vec<_> = log
        .iter()
        .map(|&(station, day, mobile)| {
            on(day, &format!("{}{}", CALLS[station], if mobile { "/M" } else { "" }))
        })
        .collect();
    score(&[RULES, &plain(&rows)], json!({ "programmes": [] }))
}

fn ranks(report: &Report) -> usize {
    report.awards[..3].iter().take_while(|award| award.status == Status::Earned).count()
}

fn has_run(log: &[Contact], length: usize) -> bool {
    (0..5).any(|first| (first..first + length).all(|day| log.iter().any(|contact| contact.1 == day)))
}

fn in_area(contact: &Contact, area: char) -> bool {
    CALLS[contact.0].contains(area)
}

fn meets(rank: usize, log: &[Contact]) -> bool {
    let without = |used: &Contact| log.iter().copied().filter(|other| other != used).collect::<Vec<_>>();
    match rank {
        0 => has_run(log, 2) && log.iter().any(|contact| contact.2) && log.len() >= 3,
        1 => {
            ['1', '2'].iter().all(|&area| log.iter().any(|contact| in_area(contact, area))) && has_run(log, 3)
        }
        _ => log.iter().any(|contact| in_area(contact, '1') && has_run(&without(contact), 2)),
    }
}

fn ranks_by_brute_force(log: &[Contact]) -> usize {
    let reached = |sharing: usize| {
        let own = |rank| {
            log.iter()
                .copied()
                .filter(|contact| sharing / 3usize.pow(contact.0 as u32) % 3 == rank)
                .collect::<Vec<_>>()
        };
        (0..3).take_while(|&rank| meets(rank, &own(rank))).count()
    };
    (0..3usize.pow(CALLS.len() as u32)).map(reached).max().unwrap()
}

fn spells_by_brute_force(log: &[Contact]) -> bool {
    let with =
        |letter| log.iter().map(|contact| contact.0).filter(move |&station| CALLS[station].contains(letter));
    let works = |[a, b, c, d]: [usize; 4]| {
        let rest: Vec<_> = log.iter().copied().filter(|contact| contact.0 != c && contact.0 != d).collect();
        HashSet::from([a, b, c, d]).len() == 4 && has_run(&rest, 2)
    };
    with('A').any(|a| with('B').any(|b| with('B').any(|c| with('C').any(|d| works([a, b, c, d])))))
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn the_search_equals_brute_force(log in logs()) {
        let report = scored(&log);
        prop_assert!(report.awards.iter().all(|award| award.proven));
        prop_assert_eq!(ranks(&report), ranks_by_brute_force(&log));
        prop_assert_eq!(report.awards[3].status == Status::Earned, spells_by_brute_force(&log));
    }

    #[test]
    fn record_order_changes_nothing((log, shuffled) in logs().prop_flat_map(|log| (Just(log.clone()), Just(log).prop_shuffle()))) {
        prop_assert_eq!(scored(&log).awards, scored(&shuffled).awards);
    }

    #[test]
    fn adding_a_contact_never_loses_a_rank(log in logs().prop_shuffle()) {
        prop_assert!(ranks(&scored(&log)) >= ranks(&scored(&log[1..])));
    }
}

#[test]
fn record_order_changes_nothing_in_the_real_series() {
    for case in ["startrek-rank-3-just", "40th-130-operators"] {
        let folder = crate::cases::folder("solving").join(case);
        let (mut tracker, ..) = crate::cases::load(&folder);
        let forwards = tracker.report().awards;
        let log = std::fs::read_to_string(folder.join("log.adi")).unwrap();
        let backwards: Vec<_> = log.lines().skip(2).collect::<Vec<_>>().into_iter().rev().collect();
        tracker.remove("log.adi");
        tracker.add(award_core::File { name: "log.adi", bytes: backwards.join("\n").as_bytes() });
        assert!(tracker.report().awards == forwards, "{case}");
    }
}
