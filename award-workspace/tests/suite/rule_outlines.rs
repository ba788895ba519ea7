use award_workspace::rule_outline::RuleOutline;
use award_workspace::sample;

const RULES: &str = r#"
id = "hilltop"
examples = [
  { status = "earned", readings = { repeats = "yes" }, files = "under another reading" },
  { status = "in-progress", files = "not earned" },
  { status = "earned", call = "K1ZZZ", files = ["log", "roster"] },
]
"#;

#[test]
fn the_sample_is_an_example_that_earns_the_award_under_the_default_readings() {
    let example = RuleOutline::of(RULES).example.unwrap();
    assert_eq!(example.files, ["log", "roster"]);
    let workspace = example.workspace();
    assert_eq!((workspace.files.len(), workspace.profile().unwrap().call.as_deref()), (2, Some("K1ZZZ")));
}

#[test]
fn a_copy_is_known_by_its_id_and_differs_only_if_its_words_do() {
    let (club, revised) = (RuleOutline::of(RULES), RuleOutline::of(&format!("{RULES}name = \"New\"")));
    assert!(club.same_programme(&revised) && club != revised);
    assert_eq!(club, RuleOutline::of(&RULES.replace('\n', "\r\n")));
    assert!(!club.same_programme(&RuleOutline::of("id = \"valley\"")));
    assert!(!RuleOutline::of("= =").same_programme(&RuleOutline::of("= =")));
}

#[test]
fn the_shipped_sample_suits_only_a_site_with_awards_that_it_touches() {
    let suits = |id: &str| sample::suits(Some(&[id.into()]));
    assert!(sample::suits(None) && suits("all") && suits("nata") && !suits("skcc"));
}
