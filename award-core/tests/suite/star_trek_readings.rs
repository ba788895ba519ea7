//! Both sides of each of the series' readings.

use award_core::Award;
use serde_json::json;

use crate::support::*;

/// The award under the default, and under the other choice.
fn both(id: &str, files: &[String], reading: &str, other: &str) -> [Award; 2] {
    [json!({}), json!({ reading: other })].map(|readings| {
        award(
            id,
            files,
            json!({ "readings": readings, "timeZone": "America/Chicago", "granted": ranks_below(id) }),
        )
    })
}

#[test]
fn a_day_is_the_utc_date_or_the_evening() {
    let log = nata(&[on(0, "K4AAA TIME_ON=2350"), on(1, "K4BBB TIME_ON=0010")]);
    assert_eq!(
        both("nata-cadet", &[log], "nata-day", "evening").map(|cadet| line(&cadet, "days").have),
        [2, 1]
    );
}

#[test]
fn a_call_area_is_as_signed_or_by_state() {
    let awards = both("nata-cadet", &[nata(&["W5AAA/3 STATE=MA"])], "nata-call-area", "state");
    assert_eq!(awards.map(|cadet| line(&cadet, "areas").entries[0].slot.clone()), ["Area 3", "Area 1"]);
}

#[test]
fn a_contact_fills_several_lines_or_one() {
    let log = [nata(&["W1AAA STATE=PA"])];
    assert_eq!(both("nata-klingon", &log, "nata-overlap", "no").map(|klingon| klingon.filled), [4, 1]);
    let cadets = both("nata-cadet", &log, "nata-overlap", "no");
    assert_eq!(
        cadets.map(|cadet| [
            line(&cadet, "days").have + line(&cadet, "areas").have,
            line(&cadet, "total").have
        ]),
        [[2, 1], [1, 1]]
    );
}

#[test]
fn sessions_in_a_row_are_one_nets_or_the_clubs() {
    let net = |number: usize| ["NATA 40m Net", "NATA 75m Net"][number % 2];
    let rows = (0..10).flat_map(|number| {
        ["K4AAA", "K4BBB", "K4CCC", "K4DDD"]
            .map(|call| on(number, &format!("{call} NET={}", net(number).replace(' ', "_"))))
    });
    let list = (0..10).fold("Date,Net,NCS\n".to_owned(), |list, number| {
        format!("{list}{},{},W2AAA\n", day(number), net(number))
    });
    let awards = both("nata-captain", &[nata(&rows.collect::<Vec<_>>()), list], "nata-sessions", "all-nets");
    assert_eq!(awards.map(|captain| line(&captain, "net-control").have), [5, 10]);
}

#[test]
fn a_klingon_word_is_earned_by_its_contact_or_spelled_too() {
    let filled = |rows: &[&str]| {
        both("nata-klingon", &[nata(rows)], "nata-klingon-spelling", "yes")
            .map(|klingon| line(&klingon, "no").done)
    };
    assert_eq!(filled(&["AQ4O"]), [true, false]);
    assert_eq!(filled(&["AQ4O", "K4OX"]), [true, true]);
}

#[test]
fn a_q_station_scores_once_or_each_time() {
    let log = nata(&[on(0, "KQ4AB"), on(1, "KQ4AB/M")]);
    assert_eq!(both("nata-q", &[log], "nata-q-repeats", "every").map(|q| q.points), [Some(350), Some(700)]);
}

#[test]
fn several_qs_double_as_in_the_example_or_the_sentence() {
    let awards = both("nata-q", &[nata(&["KB7QQQ"])], "nata-q-doubling", "sentence");
    assert!(awards[0].requirements[0].entries[0].working.starts_with("(64 letters + 7 digit) × 5"));
    assert_eq!(awards.map(|q| q.points), [Some(17_040), Some(8_520)]);
}

#[test]
fn the_other_readings_effect_is_reported() {
    let alternatives = tracker(&[nata(&["KB7QQQ"])], json!({})).alternatives("nata-q").unwrap();
    let changes: Vec<_> =
        alternatives.iter().map(|other| (other.choice.as_str(), other.changes.concat())).collect();
    assert_eq!(changes, [("every", String::new()), ("sentence", "Points: 17,040 → 8,520".into())]);
}

#[test]
fn an_unknown_choice_is_reported() {
    let report = score::<&str>(&[], json!({ "readings": { "nata-day": "lunar" } }));
    assert!(messages(&report.notes).contains("“lunar” is not a choice of the reading nata-day"));
}
