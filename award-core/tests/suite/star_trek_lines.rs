//! Every line of the nine awards: met by a least log, and missed without that log's last contact.

use serde_json::json;

use crate::support::*;

fn stations(count: usize, prefix: &str, fields: &str) -> Vec<String> {
    (0..count).map(|number| format!("{} {fields}", call(prefix, number))).collect()
}

fn areas(digits: &str, each: usize) -> Vec<String> {
    digits.chars().flat_map(|digit| stations(each, &format!("K{digit}"), "")).collect()
}

fn daily(days: usize, row: &str) -> Vec<String> {
    (0..days).map(|day| on(day, row)).collect()
}

fn rows(rows: &[&str]) -> Vec<String> {
    rows.iter().map(|row| row.to_string()).collect()
}

fn capitals(count: usize) -> Vec<String> {
    let all = [
        "AL Montgomery",
        "AZ Phoenix",
        "CA Sacramento",
        "CO Denver",
        "GA Atlanta",
        "ID Boise",
        "MA Boston",
        "MN St._Paul",
        "OR Salem",
        "TX Austin",
    ];
    (0..count)
        .map(|number| format!("{} STATE={}", call("K4", number), all[number].replace(' ', " QTH=")))
        .collect()
}

fn twice_daily(days: usize) -> Vec<String> {
    // Two more each day than the run of days itself takes.
    (0..days).flat_map(|day| ["K4AAA", "K4BBB", "K4CCC"].map(|call| on(day, call))).collect()
}

/// Each call has just one letter that the phrase can use.
fn spelling(phrase: &str) -> Vec<String> {
    phrase
        .replace(' ', "")
        .chars()
        .enumerate()
        .map(|(number, letter)| format!("K{}{letter}{}", number % 10, ["XX", "YY"][number / 10]))
        .collect()
}

const NORTH_AMERICA: [u16; 49] = [
    1, 6, 12, 36, 37, 43, 50, 60, 62, 64, 65, 66, 69, 70, 72, 74, 76, 77, 78, 79, 80, 82, 84, 86, 88, 89, 94,
    95, 96, 97, 98, 105, 182, 202, 204, 211, 213, 216, 249, 252, 277, 285, 289, 291, 308, 17, 516, 518, 519,
];

fn least_logs() -> Vec<(&'static str, &'static str, Vec<String>)> {
    let all_areas = "0123456789";
    let provinces =
        ["VE2AA", "VE3AA", "VE4AA", "VE5AA", "VE6AA"].iter().flat_map(|call| daily(2, call)).collect();
    let entities = NORTH_AMERICA
        .iter()
        .enumerate()
        .map(|(number, dxcc)| format!("{} DXCC={dxcc}", call("XE1", number)))
        .collect();
    let mut logs = vec![
        ("cadet", "mobiles", rows(&["K5AAA/M STATE=TX", "K5AAA/M STATE=OK", "K5BBB COMMENT=#mobile"])),
        ("cadet", "triple-play", stations(2, "K4", "COMMENT=#triple-play")),
        ("cadet", "controls", stations(2, "K4", "COMMENT=NCS")),
        ("ensign", "mobiles", rows(&["K5AAA/M", "K5BBB/M", "K5CCC APP_NETLOGGER_MP_STATUS=M"])),
        ("ensign", "triple-play", stations(4, "K4", "COMMENT=#triple-play")),
        ("captain", "area-5", areas("5", 15)),
        ("captain", "area-pairs", areas("3789", 2)),
        ("captain", "areas", areas("1246", 1)),
        ("commodore", "capitals", capitals(5)),
        ("admiral", "areas", areas(all_areas, 2)),
        ("admiral", "provinces", provinces),
        ("admiral", "capitals", capitals(10)),
        ("admiral", "entities", entities),
        ("admiral", "net-control", twice_daily(30)),
        ("romulan", "war-bird", spelling("ROMULAN WAR BIRD")),
        ("romulan", "ale", spelling("ROMULAN ALE")),
        ("romulan", "empire", spelling("LONG LIVE THE EMPIRE")),
        ("romulan", "controls", daily(10, "K4XXX COMMENT=#ncs")),
        ("klingon", "first", rows(&["K4AAA"])),
        ("klingon", "control", rows(&["K4AAA", "K4BBB COMMENT=#ncs"])),
        ("klingon", "area-1", rows(&["K1AAA/2", "K4AAA/1"])),
        ("klingon", "texans", stations(3, "K5", "STATE=TX")),
        ("klingon", "pennsylvania", rows(&["K3AAA STATE=MD", "K4AAA STATE=PA"])),
        ("klingon", "alaska", rows(&["KL7AAA STATE=CA", "AL7ZZZ"])),
        ("klingon", "restroom", rows(&["K4RAR", "K4APP"])),
        ("klingon", "yl", rows(&["K4AAA QSL_VIA=YL", "K4BBB COMMENT=#yl"])),
        ("klingon", "combo", vec![on(1, "W9OM"), on(0, "W9YL"), on(0, "W9OM")]),
        ("klingon", "two-by-one", rows(&["K4AY", "AB4AY", "AY4B"])),
        ("klingon", "luq", rows(&["K4LLL", "KL4UA", "K4QAU"])),
        ("klingon", "no", rows(&["K4ON", "K4QA", "N4OA", "N0ABC"])),
        ("klingon", "midnight", vec![on(180, "K4AAA TIME_ON=0459"), on(180, "K4BBB TIME_ON=0359")]),
        ("klingon", "five-nets", [rows(&["K4AAA TIME_ON=0200", "K4BBB"]), daily(5, "K4AAA")].concat()),
        (
            "klingon",
            "five-nine",
            [rows(&["K4BBB RST_SENT=59 RST_RCVD=59"]), daily(5, "K4AAA RST_SENT=599 RST_RCVD=5x9")].concat(),
        ),
        ("klingon", "special-event", rows(&["G4A", "W4AA", "W4A"])),
        ("klingon", "two-two", rows(&["K4AAA RST_SENT=22 RST_RCVD=-22", "K4BBB RST_SENT=22 RST_RCVD=229"])),
        ("klingon", "good-day", rows(&["K4AAA RST_SENT=22 RST_RCVD=59", "K4BBB RST_SENT=59 RST_RCVD=22"])),
        ("q", "points", rows(&["KB7QQQ", "KQ9QQQ"])),
        ("q", "contacts", stations(30, "KQ4", "")),
        ("borg", "drones", stations(100, "K4", "")),
    ];
    for (rank, days, total) in [
        ("cadet", 10, 25),
        ("ensign", 20, 40),
        ("captain", 30, 60),
        ("commodore", 50, 100),
        ("admiral", 50, 250),
    ] {
        logs.extend([(rank, "days", daily(days, "K4AAA")), (rank, "total", daily(total, "K4AAA"))]);
    }
    logs.push(("romulan", "days", daily(10, "K4XXX")));
    logs.extend(["cadet", "ensign", "commodore"].map(|rank| (rank, "areas", areas(all_areas, 1))));
    logs.extend(
        [("cadet", 2), ("ensign", 3), ("captain", 3), ("commodore", 3)]
            .map(|(rank, count)| (rank, "canada", stations(count, "VE3", ""))),
    );
    logs.extend(
        ["commodore", "admiral"].map(|rank| (rank, "alaska-hawaii", rows(&["NH6ZZZ", "K7AAA STATE=AK"]))),
    );
    logs.extend(["captain", "commodore"].map(|rank| (rank, "net-control", twice_daily(10))));
    logs
}

fn is_filled(award_id: &str, line_id: &str, rows: &[String]) -> bool {
    let files = [nata(rows), "Call,Tags,Partner\nW9YL,yl,W9OM".into()];
    let id = format!("nata-{award_id}");
    let profile =
        json!({ "timeZone": "America/New_York", "programmes": ["nata"], "granted": ranks_below(&id) });
    line(&award(&id, &files, profile), line_id).done
}

#[test]
fn each_line_is_met_and_just_missed() {
    for (award, line, mut rows) in least_logs() {
        assert!(is_filled(award, line, &rows), "{award} {line} should be met");
        // The alternate's spare contact on its last day has to go too.
        rows.truncate(rows.len() - if line == "net-control" { 2 } else { 1 });
        assert!(!is_filled(award, line, &rows), "{award} {line} should be missed");
    }
}

#[test]
fn no_line_is_left_out_of_that() {
    let tested: Vec<_> =
        least_logs().into_iter().map(|(award, line, _)| format!("nata-{award} {line}")).collect();
    let report = score::<&str>(&[], json!({ "programmes": ["nata"] }));
    let all = report
        .awards
        .iter()
        .flat_map(|award| award.requirements.iter().map(|line| format!("{} {}", award.id, line.id)));
    // The cases klingon-complete and klingon-reports-reversed meet and miss that one.
    assert_eq!(all.filter(|line| !tested.contains(line)).collect::<Vec<_>>(), ["nata-klingon last"]);
}

#[test]
fn a_station_covers_one_call_area_however_it_signs() {
    let cadet = award("nata-cadet", &[nata(&["W5AAA", "W5AAA/3 TIME_ON=0200"])], json!({}));
    assert_eq!(line(&cadet, "areas").have, 1);
}

#[test]
fn a_mobile_with_no_state_is_not_taken_for_another_state() {
    let cadet = award("nata-cadet", &[nata(&["K5AAA/M STATE=TX", "K5AAA/M TIME_ON=0200"])], json!({}));
    assert_eq!(line(&cadet, "mobiles").have, 1);
}

#[test]
fn only_a_station_at_home_is_in_a_capital() {
    let rows = [
        "K5AAA/M STATE=TX QTH=Austin",
        "K1AAA/P STATE=MA QTH=Boston",
        "K7AAA STATE=MA QTH=Salem",
        "K6AAA STATE=CA COMMENT=#capital",
    ];
    let profile = json!({ "granted": ranks_below("nata-commodore") });
    assert_eq!(line(&award("nata-commodore", &[nata(&rows)], profile), "capitals").have, 1);
}

#[test]
fn only_contacts_on_the_clubs_own_nets_count() {
    let rows = [
        "K1AAA NET=OMISS_Net",
        "K1BBB NET=NATA_Test_Net",
        "K1CCC QSL_VIA=NATA",
        "K1DDD COMMENT=Bob,_the_nata_net TIME_ON=2000",
        "K1EEE COMMENT=met_on_the_nata_net_once TIME_ON=2000",
        "K1ZZZ NET=NATA",
    ];
    let borg = award("nata-borg", &[plain(&rows)], json!({}));
    assert_eq!(borg.requirements[0].entries.iter().map(|entry| &entry.call).collect::<Vec<_>>(), ["K1DDD"]);
}
