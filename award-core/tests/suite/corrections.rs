//! What the user changes by hand.

use award_core::ContactQuery;
use serde_json::{Value, json};

use crate::cases;
use crate::support::*;

fn edited(files: &[&str], position: usize, edit: Value) -> Value {
    json!({ "edits": { &read(files).contacts[position].key: edit } })
}

#[test]
fn an_edit_finds_its_contact_in_a_newer_export() {
    let older = plain(&["K1AAA"]);
    let profile =
        edited(&[&older], 0, json!({ "fields": { "Call": "kq4ab", "Net": "NATA", "Time": "05:00" } }));
    let newer = plain(&["K2BBB", "K1AAA TIME_ON=010040 STATE=MA", "K1AAA TIME_ON=0300"]);
    let mut tracker = tracker(&[newer], profile);
    assert_eq!(calls(&tracker.log()), ["K2BBB", "K1AAA", "KQ4AB"]);
    assert_eq!(tracker.report().award("nata-q").unwrap().points, Some(350));
}

#[test]
fn an_edit_outlasts_giving_the_time_zone_and_the_loss_of_its_file() {
    let sheet = "Local Date,Local Time,Call,Module\n2021-03-01,19:00,K1AAA,C";
    let mut profile = edited(&[sheet], 0, json!({ "fields": { "Role": "responded" } }));
    profile["timeZone"] = json!("America/Chicago");
    assert_eq!(award("war69", &[sheet], profile.clone()).points, Some(2));
    assert!(messages(&score::<&str>(&[], profile).notes).contains("1 correction"));
}

#[test]
fn an_edit_tells_a_mobiles_two_states_apart() {
    let log = plain(&["K5AAA/M STATE=TX", "K5AAA/M STATE=OK"]);
    let contacts =
        tracker(&[&log], edited(&[&log], 1, json!({ "tags": { "capital": true } }))).log().contacts;
    assert_eq!([contacts[0].tags.len(), contacts[1].tags.len()], [0, 1]);
}

#[test]
fn a_value_that_cannot_be_used_is_reported_and_changes_nothing() {
    let log = plain(&["K1AAA STATE=MA"]);
    let log = tracker(&[&log], edited(&[&log], 0, json!({ "fields": { "State": "Narnia" } }))).log();
    assert_eq!(log.contacts[0].state.as_deref(), Some("MA"));
    assert!(messages(&log.notes).contains("K1AAA on 2021-01-01: “Narnia” cannot be used as State"));
}

#[test]
fn a_ship_has_the_entity_that_the_user_gives() {
    let log = plain(&["K1AAA/MM"]);
    assert_eq!(
        tracker(&[&log], edited(&[&log], 0, json!({ "fields": { "Country": "USA" } }))).log().contacts[0]
            .dxcc,
        Some(291)
    );
}

#[test]
fn a_contact_can_be_excluded_or_pinned() {
    let log = nata(&[on(0, "KQ4AB"), on(1, "KQ4AB")]);
    let claimed = |position, edit| {
        award("nata-q", &[&log], edited(&[&log], position, edit)).requirements[0].entries[0].time[..10]
            .to_owned()
    };
    assert_eq!(
        [
            claimed(0, json!({})),
            claimed(0, json!({ "exclude": true })),
            claimed(1, json!({ "pin": "nata-q" }))
        ],
        [day(0), day(1), day(1)]
    );
    let reserved = award("nata-cadet", &[&log], edited(&[&log], 0, json!({ "pin": "nata-ensign" })));
    assert_eq!(line(&reserved, "total").have, 0);
}

#[test]
fn contacts_and_roster_entries_can_be_typed_in() {
    let profile = json!({
        "added": { "a": { "Call": "k1aaa", "Date": "2017-03-01", "Net": "3905" } },
        "roster": { "K1AAA": { "tags": ["Charter Signer"] } },
    });
    assert_eq!(award("3905-40th", &["Call,Tags\nK1AAA,club"], profile).points, Some(100));
}

#[test]
fn an_edit_solves_again_only_the_awards_that_it_touches() {
    let (mut tracker, mut profile, _) = cases::load(&cases::folder("solving/40th-130-operators"));
    tracker.add(award_core::File { name: "nata", bytes: nata(&["K4AAA", "K4BBB"]).as_bytes() });
    let key =
        tracker.contact_keys(&ContactQuery { search: "k4aaa".into(), ..ContactQuery::default() }).remove(0);
    let (before, fortieth) = (tracker.searches(), tracker.report().award("3905-40th").cloned());

    profile.edits.entry(key.clone()).or_default().fields.insert("Comment".into(), "nice chat".into());
    tracker.set_profile(profile.clone());
    tracker.report();
    assert_eq!(tracker.searches(), before);

    profile.edits.entry(key).or_default().fields.insert("State".into(), "TX".into());
    tracker.set_profile(profile);
    assert_eq!(tracker.report().award("3905-40th").cloned(), fortieth);
    // The ranks, Romulan, Klingon and Borg. The call has no Q.
    assert_eq!(tracker.searches(), before + 4);
}

#[test]
fn a_correction_cannot_turn_a_confirmation_into_another() {
    let report = "<PROGRAMID:4>LoTW".to_owned() + &plain(&["K1AAA DXCC=291 STATE=MA QSL_RCVD=Y"]);
    let key = read(&[&report]).contacts[0].key.clone();
    let is_confirmed = |heading: &str, value: &str| {
        let edits = json!({ "programmes": ["arrl"], "edits": { &key: { "fields": { heading: value } } } });
        award("arrl-was", &[&report], edits).count.confirmed == 1.into()
    };
    assert!(is_confirmed("Name", "Al") && is_confirmed("State", "MA"));
    assert!(!is_confirmed("Call", "K1AAA/M") && !is_confirmed("State", "NE") && !is_confirmed("DXCC", "1"));
}

#[test]
fn scoring_after_each_correction_equals_scoring_afresh() {
    let mut random = fastrand::Rng::with_seed(69);
    let mut one_of = |choices: &[&'static str]| choices[random.usize(..choices.len())];
    let (states, bands, answers) = (["MA", "NH", "VT", "AK"], ["20m", "40m", "6m"], ["Y", "N"]);
    let row = |number| {
        let (state, band, card) = (one_of(&states), one_of(&bands), one_of(&answers));
        on(number, &format!("{} STATE={state} BAND={band} QSL_RCVD={card}", call("K1", number % 40)))
    };
    let log = [plain(&(0..120).map(row).collect::<Vec<_>>())];
    let mut given = json!({ "programmes": ["arrl", "cq"], "edits": {} });
    let mut kept = tracker(&log, given.clone());
    let keys: Vec<_> = kept.log().contacts.into_iter().map(|contact| contact.key).collect();
    for turn in 0..30 {
        let edit = match turn % 6 {
            0 => json!({ "fields": { "State": one_of(&["TX", "HI", "MA"]) } }),
            1 => json!({ "fields": { "Card": one_of(&answers), "Band": one_of(&["10m", "20m"]) } }),
            2 => json!({ "exclude": true }),
            3 => json!({ "fields": { "Date": one_of(&["2020-06-01", "2022-06-01"]) } }),
            4 => json!({ "pin": "arrl-was" }),
            _ => json!({ "fields": { "Call": one_of(&["DL1AAA", "W6AAA"]) } }),
        };
        kept.report();
        given["edits"][&keys[turn * turn * 7 % keys.len()]] = edit;
        kept.set_profile(profile(given.clone()));
        assert!(kept.report() == score(&log, given.clone()), "after {given}");
    }
}

#[test]
fn what_was_read_of_a_contact_does_not_outlast_its_correction() {
    let log = [plain(&["K1AAA STATE=MA GRIDSQUARE=FN42 BAND=6m", "K1BBB STATE=NH GRIDSQUARE=FN42 BAND=6m"])];
    let later = "Date,Time,Call\n2030-01-01,01:00,DL1CCC";
    let mut corrected = edited(&[&log[0]], 1, json!({ "fields": { "Grid": "FN43", "State": "MA" } }));
    corrected["programmes"] = json!(["arrl"]);
    for grows_meanwhile in [false, true] {
        let mut kept = tracker(&log, json!({ "programmes": ["arrl"] }));
        kept.report();
        kept.set_profile(profile(corrected.clone()));
        if grows_meanwhile {
            kept.log();
            kept.add(award_core::File { name: "later.csv", bytes: later.as_bytes() });
        }
        let report = kept.report();
        let worked = ["arrl-vucc", "arrl-was"].map(|id| report.award(id).unwrap().count.worked.whole());
        assert_eq!(worked, [2, 1]);
    }
}

#[test]
fn a_corrected_band_drops_a_frequency_that_is_not_in_it() {
    let log = plain(&["K1AA STATE=MA BAND=20m FREQ=3.668"]);
    let worked = |band| {
        let mut profile = edited(&[&log], 0, json!({ "fields": { "Band": band } }));
        profile["programmes"] = json!(["geratol"]);
        award("geratol-basic", &[&log], profile).count.worked
    };
    assert_eq!([worked("80m"), worked("40m")], [1.into(), 0.into()]);
}

#[test]
fn the_correction_in_a_released_backup_finds_its_contact() {
    let backup: Value = serde_json::from_str(include_str!("../../../tests/fixtures/backup-1.json")).unwrap();
    let mut tracker = tracker::<&str>(&[], backup["profile"].clone());
    tracker.add(award_core::File { name: "log.csv", bytes: b"Date,Call\n03/04/2021,KB7QQQ\n" });
    let contact = tracker.log().contacts.remove(0);
    assert_eq!((&*contact.key, contact.mobile), ("KB7QQQ|2021-04-03T00:00:00Z|||", true));
}
