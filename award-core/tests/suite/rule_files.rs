//! Rule files: their examples, their mistakes, and the documentation of them.

use std::fs;
use std::path::{Path, PathBuf};

use award_core::{Level, Status, check_rules};
use serde_json::json;

use crate::support::*;

fn in_repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)
}

const SOUND: &str = "format = 1
id = \"mine\"
name = \"Café\"

[[awards]]
id = \"mine\"
name = \"Mine\"

[[awards.lines]]
name = \"One\"
where = { band = \"40m\" }
count = 1
";

#[test]
fn every_shipped_file_is_sound_and_its_examples_hold() {
    for folder in ["award-core/programmes", "public/examples", "tests/fixtures/rules-1"] {
        for entry in fs::read_dir(in_repository(folder)).unwrap() {
            let check = check_rules(&fs::read(entry.as_ref().unwrap().path()).unwrap());
            assert!(check.passed() && !check.examples.is_empty(), "{entry:?}: {check:?}");
        }
    }
}

#[test]
fn a_mistake_gives_its_line_column_and_cause() {
    let cases = [
        ("count = 1", "cuont = 1", "12:1", "unknown key `cuont`"),
        ("count = 1", "count = \"many\"", "12:9", "`many` is not a whole number"),
        ("count = 1", "count = 0", "12:9", "from 1 to"),
        ("count = 1", "count = 1\nrun = 2", "9:1", "exactly one of"),
        ("count = 1", "count = 1\neach = 2", "9:1", "`each` has no meaning"),
        ("count = 1", "count = 1\ndistinct = \"planet\"", "13:12", "unknown value `planet`"),
        ("count = 1", "count = { reading = \"x\", a = 1 }", "12:9", "has the id `x`"),
        ("where = { band = \"40m\" }\ncount = 1", "controls_of = \"days\"", "11:15", "must name a line"),
        ("\"40m\"", "[\"40m\", \"41m\"]", "11:26", "`41m` is not a band"),
        ("{ band = \"40m\" }", "true", "11:9", "expected a table"),
        ("name = \"Mine\"", "name = \"Mine", "7:13", "string"),
        ("name = \"Mine\"", "", "5:1", "the key `name` is missing"),
        ("name = \"Mine\"", "name = \"Mine\"\nafter = \"none\"", "8:9", "earlier award"),
        ("name = \"Mine\"", "name = \"Mine\"\ngoal = 5", "8:8", "`goal` does not go"),
        ("format = 1", "format = 2", "1:10", "only `format = 1`"),
    ];
    for (old, new, place, cause) in cases {
        let error = check_rules(SOUND.replace(old, new).as_bytes()).error.unwrap();
        assert!(
            format!("{}:{}", error.line, error.column) == place && error.cause.contains(cause),
            "{new}: {error}"
        );
    }
}

#[test]
fn a_mistake_cannot_hide_behind_a_default_reading() {
    let readings = "[[readings]]\nid = 'r'\nquestion = '?'\nchoices = [{ id = 'a', text = '' }, { id = 'b', text = '' }]";
    let text = SOUND.replace("count = 1", &format!("count = {{ reading = 'r', a = 1, b = -1 }}\n{readings}"));
    assert!(check_rules(text.as_bytes()).error.unwrap().cause.contains("`-1`"));
}

#[test]
fn a_failing_example_says_what_differs() {
    let text = format!(
        "{SOUND}[[examples]]\nname = 'x'\naward = 'mine'\nfilled = 1\nfiles = \"Date,Call,Band\\n2021-01-01,K1AAA,20m\""
    );
    assert_eq!(check_rules(text.as_bytes()).examples[0].failures, ["Expected filled 1, but found 0."]);
}

#[test]
fn a_dropped_file_is_scored_beside_the_built_in_awards_however_it_is_saved() {
    for rules in crate::tables::encodings(SOUND) {
        let report = score(&[rules, plain(&["K1AAA"]).into_bytes()], json!({}));
        assert_eq!(
            (report.awards.len(), report.awards[12].status, &*report.programmes[4].name),
            (13, Status::Earned, "Café")
        );
    }
}

#[test]
fn a_faulty_file_is_a_note_and_the_rest_is_scored() {
    for (rules, cause) in [
        (SOUND.replace("count", "cuont"), "Line 12, column 1"),
        (SOUND.replace("\"mine\"\nname = \"Mine", "\"war69\"\nname = \"Mine"), "another programme"),
    ] {
        let report = score(&[rules], json!({}));
        assert_eq!((report.awards.len(), report.notes[0].level), (12, Level::Error));
        assert!(report.notes[0].message.contains(cause));
    }
}

#[test]
fn a_file_with_a_built_in_id_takes_its_place() {
    let rules =
        include_str!("../../programmes/nata-star-trek.toml").replace("nets = \"NATA\"", "nets = \"Hilltop\"");
    let report = score(&[rules, plain(&["KQ4AB NET=Hilltop"])], json!({}));
    assert_eq!((report.awards.len(), report.award("nata-q").unwrap().points), (12, Some(350)));
}

#[test]
fn worked_all_states_needs_confirmations_and_its_endorsements_need_it() {
    let rules = fs::read_to_string(in_repository("tests/fixtures/rules-1/worked-all-states.toml")).unwrap();
    let states = include_str!("../../data/regions.csv").lines().take(50).enumerate();
    let rows: Vec<_> = states
        .map(|(number, line)| format!("{} STATE={} LOTW_QSL_RCVD=Y", call("K4", number), &line[..2]))
        .collect();
    let statuses = |log: String| {
        score(&[&rules, &log], json!({ "programmes": [] }))
            .awards
            .iter()
            .map(|award| award.status.id())
            .take(3)
            .collect::<Vec<_>>()
    };
    assert_eq!(statuses(plain(&rows)), ["earned", "earned", "in-progress"]);
    assert_eq!(
        statuses(plain(&rows).replacen("RCVD:1>Y", "RCVD:1>N", 1)),
        ["awaiting-cards", "awaiting-cards", "in-progress"]
    );
}

/// Each page's TOML blocks, in order, are one growing file, which must be sound at the end of every block.
#[test]
fn the_examples_in_the_docs_hold() {
    for page in ["docs/tutorial.md", "docs/rule-files.md"] {
        let text = fs::read_to_string(in_repository(page)).unwrap();
        let mut file = String::new();
        for block in text.split("```toml\n").skip(1) {
            file += block.split("```").next().unwrap();
            assert!(check_rules(file.as_bytes()).passed(), "{page}: {:?}", check_rules(file.as_bytes()));
        }
        assert!(!check_rules(file.as_bytes()).examples.is_empty(), "{page}");
    }
}

#[test]
fn the_reference_covers_every_key_and_value() {
    fn words(schema: &serde_json::Value) -> Vec<String> {
        let own = schema["properties"].as_object().into_iter().flat_map(|keys| keys.keys().cloned());
        let values = schema["enum"]
            .as_array()
            .into_iter()
            .flatten()
            .filter_map(|value| Some(value.as_str()?.to_owned()));
        let children = schema
            .as_object()
            .into_iter()
            .flat_map(|object| object.values())
            .chain(schema.as_array().into_iter().flatten());
        own.chain(values).chain(children.flat_map(words)).collect()
    }
    let reference = fs::read_to_string(in_repository("docs/rule-files.md")).unwrap();
    let mut missing = words(
        &serde_json::from_slice(&fs::read(in_repository("public/rule-file.schema.json")).unwrap()).unwrap(),
    );
    assert!(missing.len() > 150);
    missing.retain(|word| !reference.contains(&format!("`{word}`")));
    assert_eq!(missing, Vec::<String>::new());
}
