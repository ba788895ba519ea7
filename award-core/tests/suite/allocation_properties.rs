//! The optimiser against brute force, on the Fortieth's rules scaled down.

use std::collections::HashMap;

use proptest::prelude::*;
use serde_json::json;

use crate::support::*;

const RULES: &str = r#"
format = 1
id = "small"
name = "Small"

[[awards]]
id = "small"
name = "Small"
multipliers = [{ name = "CW", where = { mode = "CW" }, times = 3 }]
sections = [
  { id = "masters", name = "m", where = { tag = "master" }, points = 5, count = 1 },
  { id = "regions", name = "r", points = 1, count = 2, distinct = "state" },
  { id = "rounds", name = "o", points = 3, distinct = "state", after = "regions", rounds = { size = 2, later_points = 5, double_at = 3, short_last = SHORT } },
  { id = "more", name = "f", where = { tag = "master" }, points = 5, after = "masters" },
  { id = "yls", name = "y", where = { tag = "yl" }, points = 4 },
  { id = "combos", name = "c", points = 10, pair = true },
]
"#;

/// A state, and whether it was CW.
type Contact = (usize, bool);

#[derive(Clone, Debug)]
struct Operator {
    contacts: Vec<Contact>,
    master: bool,
    yl: bool,
}

/// The lines so far: a master's, then the states of the basic round and of each further one.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
struct Form {
    has_master: bool,
    states: [u8; 5],
    /// The multipliers of each further round, added up.
    weights: [u32; 5],
}

fn operators() -> impl Strategy<Value = Vec<Operator>> {
    let operator = (
        prop::collection::vec((0..3usize, prop::bool::weighted(0.3)), 1..3),
        prop::bool::weighted(0.2),
        prop::bool::weighted(0.2),
    );
    prop::collection::vec(
        operator.prop_map(|(contacts, master, yl)| Operator { contacts, master, yl }),
        2..10,
    )
}

fn multiplier(contact: &Contact) -> u32 {
    if contact.1 { 3 } else { 1 }
}

/// Tries every line for every operator, keeping the most fixed points for each distinct form.
fn forms(operators: &[Operator]) -> HashMap<Form, u32> {
    let mut forms = HashMap::from([(Form::default(), 0)]);
    for operator in operators {
        for (form, points) in forms.clone() {
            let mut offer = |form: Form, gain: u32| {
                let best = forms.entry(form).or_default();
                *best = (points + gain).max(*best);
            };
            for contact in &operator.contacts {
                let times = multiplier(contact);
                if operator.yl {
                    offer(form.clone(), 4 * times);
                }
                if operator.master {
                    offer(Form { has_master: true, ..form.clone() }, 5 * times);
                }
                for round in (0..5).filter(|&round| form.states[round] & 1 << contact.0 == 0) {
                    let mut next = form.clone();
                    next.states[round] |= 1 << contact.0;
                    next.weights[round] += if round == 0 { 0 } else { times };
                    // Later rounds are alike, so one order of them is enough.
                    let mut later: Vec<_> = (2..5)
                        .map(|round| {
                            (next.states[round].count_ones(), next.states[round], next.weights[round])
                        })
                        .collect();
                    later.sort_by(|a, b| b.cmp(a));
                    later.into_iter().zip(2..).for_each(|((_, states, weight), round)| {
                        (next.states[round], next.weights[round]) = (states, weight)
                    });
                    offer(next, if round == 0 { times } else { 0 });
                }
            }
        }
    }
    forms
}

/// The filled lines and points of a form, if it is allowed.
fn value(form: &Form, mut points: u32, short_last: bool) -> Option<(u32, u32)> {
    let sizes = form.states.map(u8::count_ones);
    for round in (1..5).filter(|&round| sizes[round] > 0) {
        if sizes[round - 1] < 2 || (sizes[round] < 2 && !short_last) {
            return None;
        }
        points +=
            form.weights[round] * if round == 1 { 3 } else { 5 } * if sizes[round] == 3 { 2 } else { 1 };
    }
    (sizes[0] <= 2).then_some((u32::from(form.has_master) + sizes[0], points))
}

/// The first two operators are partners, and everyone is worked in one net session.
fn best_by_brute_force(operators: &[Operator], short_last: bool) -> (u32, u32) {
    let best = |operators: &[Operator], bonus| {
        forms(operators)
            .into_iter()
            .filter_map(|(form, points)| value(&form, points + bonus, short_last))
            .max()
    };
    let combo = 10
        * operators[..2]
            .iter()
            .map(|operator| operator.contacts.iter().map(multiplier).max().unwrap())
            .min()
            .unwrap();
    best(operators, 0).max(best(&operators[2..], combo)).unwrap()
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn the_optimiser_equals_brute_force(operators in operators(), short_last: bool) {
        let mut rows = Vec::new();
        let mut roster = format!("Call,Tags,Partner\n{},,{}\n", call("K4", 0), call("K4", 1));
        for (number, operator) in operators.iter().enumerate() {
            let call = call("K4", number);
            rows.extend(operator.contacts.iter().map(|&(state, cw)| format!("{call} NET=n STATE={} MODE={}", ["AL", "GA", "FL"][state], if cw { "CW" } else { "SSB" })));
            roster += &format!("{call},{} {},\n", if operator.master { "master" } else { "" }, if operator.yl { "yl" } else { "" });
        }
        let found = award("small", &[RULES.replace("SHORT", &short_last.to_string()), plain(&rows), roster], json!({ "programmes": [] }));
        prop_assert!(found.proven);
        prop_assert_eq!((found.filled, found.points.unwrap()), best_by_brute_force(&operators, short_last));
    }
}
