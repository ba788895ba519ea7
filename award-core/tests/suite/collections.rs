//! Awards for collecting different things.

use award_core::{Amount, Award, File, Format, ItemState, MapKind, Status, Tracker};
use proptest::prelude::*;
use serde_json::json;

use crate::support::*;

/// `keys` belong to the award `a`, and may go on to further tables.
pub fn rules(keys: &str) -> String {
    format!("format = 1\nid = \"p\"\nname = \"P\"\n[[awards]]\nid = \"a\"\nname = \"A\"\n{keys}\n")
}

pub fn tracker_for<T: AsRef<str>>(keys: &str, rows: &[T]) -> Tracker {
    let mut tracker = tracker(&[rules(keys), plain(rows)], json!({ "programmes": [] }));
    assert_eq!(messages(&tracker.report().notes), "");
    tracker
}

fn collected<T: AsRef<str>>(keys: &str, rows: &[T]) -> Award {
    tracker_for(keys, rows).report().awards.remove(0)
}

/// What the first award makes of each contact.
pub fn explanations(tracker: &mut Tracker) -> Vec<String> {
    tracker
        .log()
        .contacts
        .iter()
        .map(|contact| tracker.explain(&contact.key).unwrap().remove(0).text)
        .collect()
}

const STATES: &str =
    "collect = \"state\"\nof = [\"MA\", \"NH\", \"VT\"]\ngoal = 3\nconfirm = \"card\"\nendorse = \"band\"";
const LOG: [&str; 4] =
    ["K1AAA STATE=MA", "K1BBB STATE=MA QSL_RCVD=Y BAND=20m", "K1CCC STATE=VT", "K2DDD STATE=NY"];

#[test]
fn a_collection_speaks_in_its_own_unit_and_names_what_is_needed() {
    let award = collected(STATES, &LOG);
    assert_eq!((&*award.figure, award.progress, award.points), ("1 of 3 states confirmed", 33, None));
    assert_eq!(award.summary, "Still to work: New Hampshire.");
    let endorsements: Vec<_> = award
        .endorsements
        .iter()
        .map(|own| (&*own.id, own.count.worked.whole(), own.count.confirmed.whole()))
        .collect();
    assert_eq!(endorsements, [("40m", 2, 0), ("20m", 1, 1)]);
}

#[test]
fn every_contact_is_explained_for_the_award_and_each_endorsement() {
    let mut tracker = tracker_for(STATES, &LOG);
    assert_eq!(
        explanations(&mut tracker),
        [
            "Massachusetts is already counted, by the contact with K1BBB on 2021-01-01.",
            "Used for Massachusetts.",
            "Used for Vermont, once it is confirmed.",
            "NY is not on this award's list."
        ]
    );
    let key = tracker.log().contacts.remove(0).key;
    let endorsements = tracker.explain(&key).unwrap().remove(0).endorsements;
    assert_eq!(
        endorsements.iter().map(|own| (&*own.name, own.used)).collect::<Vec<_>>(),
        [("40m", true), ("20m", false)]
    );
}

#[test]
fn the_table_sets_items_against_bands_and_modes() {
    use ItemState::*;
    let mut tracker = tracker_for(STATES, &LOG);
    let table = tracker.collection("a").unwrap();
    assert_eq!(
        (table.map, table.columns.join(" ")),
        (Some(MapKind::States), "40m 20m CW Phone Digital".into())
    );
    let rows: Vec<_> = table.items.iter().map(|item| (&*item.code, item.state, item.cells[0])).collect();
    assert_eq!(rows, [("MA", Confirmed, Worked), ("NH", Needed, Needed), ("VT", Worked, Worked)]);
    assert_eq!(table.cards_to_chase.iter().map(|entry| &*entry.call).collect::<Vec<_>>(), ["K1CCC"]);
    assert_eq!(
        [None, Some("20m"), Some("6m")].map(|column| tracker.item_contacts("a", "MA", column).unwrap().len()),
        [2, 1, 0]
    );
    assert!(tracker.collection("a/6m").is_err());
}

#[test]
fn a_filter_narrows_what_is_needed() {
    let table =
        tracker_for("collect = \"county\"\nwhere = { state = \"DE\" }", &["W3AAA STATE=DE CNTY=Kent"])
            .collection("a")
            .unwrap();
    assert_eq!(table.items.iter().map(|item| &*item.code).collect::<Vec<_>>(), ["10001", "10003", "10005"]);
}

#[test]
fn a_ladder_goes_on_as_far_as_the_log_does() {
    let log: Vec<_> = (0..12).map(|number| on(number, &call("K4", number))).collect();
    let award = collected("collect = \"station\"\nlevels = { from = 5, every = 3 }", &log);
    let tiers: Vec<_> = award.levels.iter().map(|tier| (tier.points, tier.date.clone())).collect();
    assert_eq!(tiers, [(5, Some(day(4))), (8, Some(day(7))), (11, Some(day(10))), (14, None)]);
    assert_eq!((award.level, &*award.summary), (Some(3), "2 more for 14 stations."));
}

#[test]
fn a_level_waits_for_what_it_needs() {
    let keys = "collect = \"station\"\nlevels = [{ points = 1 }, { points = 2, needs = { band = 2 } }]";
    assert_eq!(
        [collected(keys, &["K1AAA", "K1BBB"]).level, collected(keys, &["K1AAA", "K1BBB BAND=20m"]).level],
        [Some(1), Some(2)]
    );
}

#[test]
fn halves_go_in_the_count_and_are_never_rounded_up() {
    let award =
        collected("collect = \"station\"\nworth = { points = 0.5 }\ngoal = 2", &["K1AAA", "K1BBB", "K1CCC"]);
    assert_eq!((award.count.worked.as_f64(), award.points, award.status), (1.5, Some(1), Status::InProgress));
}

#[test]
fn no_contact_serves_two_collections_in_a_series() {
    let keys = "collect = \"station\"\ngoal = 2\n[[awards]]\nid = \"b\"\nname = \"B\"\nafter = \"a\"\ncollect = \"station\"\ngoal = 2";
    let counts = |log: &[&str]| tracker_for(keys, log).report().awards[1].count.worked.whole();
    assert_eq!(
        [counts(&["K1AAA", "K1BBB", "K1CCC"]), counts(&["K1AAA", "K1BBB", "K1CCC", "K1AAA BAND=20m"])],
        [1, 2]
    );
}

#[test]
fn a_doctored_claim_is_caught() {
    let mut tracker = tracker_for(
        STATES,
        &["K1AAA STATE=MA QSL_RCVD=Y", "K1BBB STATE=NH QSL_RCVD=Y", "K1CCC STATE=VT QSL_RCVD=Y"],
    );
    let claim = String::from_utf8(tracker.export("a/40m", Format::Adif).unwrap().bytes).unwrap();
    let mut check = |old, new| {
        let check = tracker
            .check_claim(File { name: "claim", bytes: claim.replacen(old, new, 1).as_bytes() })
            .unwrap();
        (check.complete, check.faults.into_iter().map(|fault| fault.cause).collect::<String>())
    };
    assert_eq!(check("", ""), (true, String::new()));
    assert_eq!(check("<STATE:2>NH", "<STATE:2>MA"), (false, "Massachusetts is already counted.".into()));
    assert_eq!(check("<QSL_RCVD:1>Y", ""), (false, String::new()));
    assert!(check("<BAND:3>40m", "<BAND:3>20m").1.contains("20m"));
}

proptest! {
    #![proptest_config(seeded(60))]

    /// Each station scores 1, or 3 in one of two places on each band.
    #[test]
    fn the_claim_under_a_cap_is_the_best_of_all(worked in prop::collection::vec(0..8usize, 1..8)) {
        const BANDS: [&str; 3] = ["80m", "40m", "20m"];
        fn most_seated(stations: &[usize], room: [u32; 3]) -> u32 {
            let Some((bands, rest)) = stations.split_first() else { return 0 };
            let seat = |band: usize| 1 + most_seated(rest, std::array::from_fn(|other| room[other] - u32::from(other == band)));
            (0..3).filter(|&band| bands >> band & 1 == 1 && room[band] > 0).map(seat).fold(most_seated(rest, room), u32::max)
        }
        let rows: Vec<_> = worked.iter().enumerate().flat_map(|(number, &bands)| {
            (0..3).filter(move |band| bands >> band & 1 == 1).map(move |band| format!("{} BAND={}", call("K4", number), BANDS[band]))
        }).chain(["K1AAA BAND=6m".into()]).collect();
        let keys = "collect = \"station\"\nwhere = { except = { band = \"6m\" } }\nworth = [{ points = 3, cap = { per = \"band\", most = 2 } }, { points = 1 }]";
        let best = worked.iter().filter(|&&bands| bands > 0).count() as u32 + 2 * most_seated(&worked, [2; 3]);
        prop_assert_eq!(collected(keys, &rows).count.worked, Amount::from(best));
    }
}

#[test]
fn a_missing_state_is_asked_for_only_where_it_could_count() {
    let asks = |list: &str| {
        let mut tracker = tracker_for(&format!("collect = \"state\"\nof = \"{list}\"\ngoal = 5"), &["K1AAA"]);
        tracker.report().awards[0].questions.len()
    };
    assert_eq!([asks("us-states"), asks("canada")], [1, 0]);
}

#[test]
fn a_goal_beyond_the_list_is_warned_of() {
    let warnings = |goal: u32| {
        let text = rules(&format!("collect = \"state\"\nof = \"us-states\"\ngoal = {goal}"));
        award_core::check_rules(text.as_bytes()).warnings.len()
    };
    assert_eq!([warnings(50), warnings(60)], [0, 1]);
}

#[test]
fn an_item_is_confirmed_from_its_first_confirmed_contact_whichever_is_claimed() {
    let log =
        "Date,Call,State,Card,LoTW\n2014-03-01,K1AAA,VT,,\n2015-03-01,K1BBB,VT,Y,\n2024-03-01,K1CCC,VT,,Y";
    let was = tracker(&[log], json!({ "programmes": "arrl" })).collection("arrl-was").unwrap();
    let item = was.items.into_iter().find(|item| item.code == "VT").unwrap();
    assert_eq!(item.entry.unwrap().call, "K1CCC");
    assert_eq!([item.first_worked.unwrap(), item.first_confirmed.unwrap()], ["2014-03-01", "2015-03-01"]);
}
