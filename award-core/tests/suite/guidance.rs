//! Why a contact counts or not, whom to work next, and what is suggested.

use award_core::{ContactQuery, Tonight, Tracker};
use serde_json::json;

use crate::cases;
use crate::support::*;

fn explanations(tracker: &mut Tracker, key: &str) -> String {
    tracker
        .explain(key)
        .unwrap()
        .iter()
        .map(|explanation| format!("{}: {}\n", explanation.name, explanation.text))
        .collect()
}

#[test]
fn an_unused_contact_says_why() {
    let rows = [
        "K1AAA STATE=MA QSO_DATE=20170301",
        "K1AAA STATE=VT QSO_DATE=20170302",
        "K1BBB QSO_DATE=20190301",
        "K1CCC NET=OMISS QSO_DATE=20200301",
    ];
    let mut tracker = tracker(&[adi("NET=3905", &rows)], json!({}));
    let texts: Vec<_> =
        tracker.log().contacts.iter().map(|contact| explanations(&mut tracker, &contact.key)).collect();
    assert!(texts[..2].concat().contains("Used for States, provinces and territories ("));
    assert!(texts[..2].concat().contains("The operator is already used for States"));
    assert!(texts[2].contains("outside the dates, which run from 2017-02-07 to 2018-02-06"));
    assert!(texts[3].contains("It was not on a 3905 net."));
}

#[test]
fn a_station_says_which_rank_it_is_used_for() {
    let (mut tracker, ..) = cases::load(&cases::folder("solving/startrek-rank-2-just"));
    let key = tracker.report().awards[1].requirements[0].entries[0].key.clone().unwrap();
    assert!(explanations(&mut tracker, &key).contains("Captain: The station is already used for Ensign."));
}

#[test]
fn the_table_is_searched_and_paged_newest_first() {
    let rows = [on(0, "K1AAA STATE=MA NAME=René"), on(1, "K1BBB STATE=MA"), on(2, "K5CCC NET=OMISS")];
    let mut tracker = tracker(&[nata(&rows)], json!({}));
    let mut found = |search: &str, used, offset| {
        let page = tracker.contacts(&ContactQuery { search: search.into(), used, keys: None }, offset, 1);
        (page.total, page.rows[0].contact.call.clone())
    };
    assert_eq!(found("", None, 1), (3, "K1BBB".into()));
    assert_eq!(found("RENÉ ma", None, 0), (1, "K1AAA".into()));
    assert_eq!(found("2021-01-02", None, 0), (1, "K1BBB".into()));
    assert_eq!(found("", Some(false), 0), (1, "K5CCC".into()));
}

#[test]
fn stations_are_ranked_by_what_they_would_really_add() {
    let mut tracker = tracker(&[nata(&["K4AAA", "VE3AAA"])], json!({}));
    let before = tracker.report();
    let tonight = Tonight {
        calls: "k4aaa, VE7BBB and K1ZZZ; K4CCC".into(),
        net: "NATA 40m Net".into(),
        time: "2021-01-01T02:00:00Z".into(),
        file: None,
    };
    let prospects: Vec<_> =
        tracker.candidates(&tonight).unwrap().iter().map(|candidate| tracker.prospect(candidate)).collect();
    let [again, canadian, newcomer] = &prospects[..] else { panic!("{prospects:?}") };
    assert!(canadian.worth > newcomer.worth && newcomer.worth > again.worth);
    assert!(canadian.gains[0].1.contains(&"Two Canadians: 1 → 2".to_owned()));
    assert_eq!(tracker.report(), before);
}

#[test]
fn labels_and_habits_become_suggestions_and_nothing_more() {
    let rows = [
        on(0, "K1AAA NET=NATA FREQ=7.185 QSL_VIA=NCS,YL"),
        on(1, "K1BBB FREQ=7.186"),
        on(1, "K1CCC FREQ=7.186 TIME_ON=1200"),
        on(1, "K1DDD FREQ=7.2"),
    ];
    let mut tracker = tracker(&[plain(&rows), "Call,Tags\nK1AAA,ncs".into()], json!({}));
    let suggestions = tracker.suggestions();
    assert_eq!((&*suggestions.roster[0].call, suggestions.roster[0].tags.concat()), ("K1AAA", "yl".into()));
    assert_eq!(
        (&*suggestions.nets[0].net, suggestions.nets[0].keys.len(), &suggestions.nets[0].keys[0][..5]),
        ("NATA", 1, "K1BBB")
    );
    assert_eq!(tracker.report().programmes[0].contacts, 1);
}

#[test]
fn spots_and_decodes_are_ranked_across_the_open_programmes() {
    let log = plain(&["JA1AAA BAND=20m MODE=CW LOTW_QSL_RCVD=Y", "G4BBB BAND=20m MODE=CW"]);
    let mut tracker = tracker(&[log], json!({ "programmes": ["arrl", "nata"] }));
    let calls = "DX de K1AAA: 14025.0 JA2CCC CW 1234Z\nDX de K1AAA: 7025.0 JA3DDD CW 1234Z\nM0EEE\n123015 -12 0.2 1234 ~ CQ VK2FFF QF56";
    let tonight =
        Tonight { file: None, calls: calls.into(), net: "NATA".into(), time: "2026-01-01T02:00:00Z".into() };
    let prospects = tracker.prospects(&tonight, "20m", "CW").unwrap();
    let for_dxcc = |prospect: &award_core::Prospect| {
        let gains = prospect
            .gains
            .iter()
            .filter(|gain| gain.0 == "DXCC")
            .flat_map(|gain| gain.1.iter().take(1).cloned());
        format!("{}: {}", prospect.call, gains.collect::<String>())
    };
    assert_eq!(
        prospects.iter().map(for_dxcc).collect::<Vec<_>>(),
        [
            "VK2FFF: New: Australia",
            "JA3DDD: New for 40m: Japan",
            "M0EEE: Worked but not confirmed: England",
            "JA2CCC: "
        ]
    );
    assert_eq!(prospects[3].worth, 0);
}

#[test]
fn the_station_whose_card_would_win_an_award_comes_first() {
    let rules = "format = 1\nid = \"p\"\nname = \"P\"\n\
                 [[awards]]\nid = \"two\"\nname = \"Two\"\ncollect = \"entity\"\nof = [230, 227]\ngoal = 2\nconfirm = \"card\"\n\
                 [[awards]]\nid = \"far\"\nname = \"Far\"\ncollect = \"entity\"\ngoal = 10";
    let first = |card: &str| {
        let log = format!("Date,Call,Card\n2021-03-01,DL1AAA,{card}\n2021-03-02,F5BBB,");
        let tonight = award_core::Tonight {
            calls: "JA1CCC F6DDD".into(),
            time: "2021-04-01T00:00:00Z".into(),
            ..Default::default()
        };
        let ranked = tracker(&[rules, &log], json!({ "programmes": [] })).prospects(&tonight, "20m", "CW");
        let best = ranked.unwrap().remove(0);
        (best.call, best.additions[0].wins)
    };
    assert_eq!([first("Y"), first("")], [("F6DDD".into(), true), ("JA1CCC".into(), false)]);
}

#[test]
fn a_card_wins_nothing_while_an_answer_or_another_award_stands_in_the_way() {
    let wins = |head: &str, needs: &str, made_as: &str| {
        let rules = format!(
            "format = 1\nid = 'p'\nname = 'P'\n{head}\n\
             [[awards]]\nid = 'first'\nname = 'First'\ncollect = 'state'\ngoal = 9\n\
             [[awards]]\nid = 'two'\nname = 'Two'\ncollect = 'entity'\ngoal = 2\nconfirm = 'card'\n{needs}"
        );
        let log = format!("Date,Call,Card,My Call\n2021-03-01,DL1AAA,Y,{made_as}\n2021-03-02,F5BBB,,K1ZZZ");
        let candidate =
            [("Call", "F6DDD"), ("Date", "2021-04-01")].map(|(name, text)| (name.into(), text.into()));
        let profile = json!({ "programmes": [], "call": "K1ZZZ" });
        let prospect = tracker(&[&rules, &log], profile).prospect(&candidate.into());
        prospect.additions.iter().find(|addition| addition.award == "two").unwrap().wins
    };
    assert!(wins("", "", "K1ZZZ"));
    assert!(!wins("", "requires = 'first'", "K1ZZZ"));
    assert!(!wins("[[facts]]\nid = 'paid'\ntext = 'I have paid.'", "facts = ['paid']", "K1ZZZ"));
    assert!(!wins("", "", "W1OLD"));
}
