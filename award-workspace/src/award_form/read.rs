//! A rule file to answers.

use toml::{Table, Value};

use super::describe::describe;
use super::questions::{
    BANDS, CALLS, CLOCK, CLUB, COLLECT, CONFIRM, ENDORSE, EVERY, FROM, GOAL, ID, LEVELS, MODES, NAME, NETS,
    RELAYS, SECTIONS, TAGS, TEXT, TO, WEEKDAYS, WHOM,
};
use super::{Answers, write};

/// The answers that would write this rule file. `None` if it says anything that the form cannot show, so that
/// opening a file never drops a rule.
pub fn read(text: &str) -> Option<Answers> {
    let file = Value::Table(text.parse::<Table>().ok()?);
    let answers = answers_in(&file)?;
    let is_shown = SECTIONS.iter().flat_map(|section| section.1).all(|question| {
        let is_offered = |value: &&str| question.choices().iter().any(|choice| choice.0 == *value);
        question.choices().is_empty() || answers.list(question).iter().all(is_offered)
    });
    (is_shown && Value::Table(write(&answers).ok()?.parse().ok()?) == file).then_some(answers)
}

fn answers_in(file: &Value) -> Option<Answers> {
    let award = file.get("awards")?.get(0)?;
    let condition = |key| award.get("where")?.get(key);
    let collect = award.get("of").or(award.get("collect")).filter(|key| key.as_str() != Some("operator"));
    let levels = award.get("levels").and_then(Value::as_array).map_or(&[][..], Vec::as_slice);
    let mut answers = Answers::default();
    for (question, value) in [
        (NAME, file.get("name")),
        (CLUB, file.get("club")),
        (ID, file.get("id")),
        (NETS, file.get("nets")),
        (FROM, file.get("from")),
        (TO, file.get("to")),
        (CLOCK, file.get("clock")),
        (TEXT, award.get("text")),
        (COLLECT, collect),
        (GOAL, award.get("goal").or_else(|| levels.first()?.get("points"))),
        (EVERY, levels.last().and_then(|last| last.get("every"))),
        (CONFIRM, award.get("confirm")),
        (ENDORSE, award.get("endorse")),
        (TAGS, condition("tag")),
        (CALLS, condition("call")),
        (WEEKDAYS, condition("weekday")),
        (BANDS, condition("band")),
        (MODES, condition("mode")),
    ] {
        answers.set(&question, &as_typed(value));
    }
    answers.set(&WHOM, condition("in_roster").map_or("", |_| "roster"));
    answers.set(&RELAYS, condition("relayed").map_or("", |_| "refused"));
    answers.set(&LEVELS, &levels_as_typed(levels));
    // A sentence that the form wrote must go on following the answers.
    if answers.get(&TEXT) == describe(&answers) {
        answers.set(&TEXT, "");
    }
    Some(answers)
}

/// A first level with no name says no more than the goal does.
fn levels_as_typed(levels: &[Value]) -> String {
    let bare_goal = levels.first().is_some_and(|first| first.get("name").is_none());
    let typed = |level: &Value| {
        let points = as_typed(Some(level.get("points")?));
        Some(format!("{} {points}", as_typed(level.get("name"))).trim().to_owned())
    };
    levels.iter().skip(bare_goal.into()).filter_map(typed).collect::<Vec<_>>().join(", ")
}

fn as_typed(value: Option<&Value>) -> String {
    match value {
        Some(Value::String(text)) => text.clone(),
        Some(Value::Integer(number)) => number.to_string(),
        Some(Value::Datetime(date)) => date.to_string(),
        Some(Value::Array(items)) => items.iter().map(Some).map(as_typed).collect::<Vec<_>>().join(", "),
        _ => String::new(),
    }
}
