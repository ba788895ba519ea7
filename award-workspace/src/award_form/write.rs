//! Answers to a rule file.

use toml_writer::{ToTomlValue, TomlStringBuilder};

use super::Answers;
use super::describe::describe;
use super::questions::{
    BANDS, CALLS, CLOCK, CLUB, COLLECT, CONFIRM, ENDORSE, EVERY, FROM, GOAL, ID, LEVELS, MODES, NAME, NETS,
    Question, RELAYS, TAGS, TEXT, TO, WEEKDAYS, WHOM,
};

/// An id that is made from a long name stops here.
const ID_LENGTH: usize = 48;

/// A key and its value as TOML. Without a value it is left out.
type Entry = (&'static str, Option<String>);

/// The rule file that the answers describe, or a sentence that says which to put right.
pub fn write(answers: &Answers) -> Result<String, String> {
    let text = |question| Some(answers.get(question)).filter(|text| !text.is_empty()).map(quoted);
    let list = |question| one_or_many(&answers.list(question));
    let name = text(&NAME).ok_or("Give the award a name.")?;
    let id = quoted(&id(answers)?);
    let (from, to) = (date(answers, &FROM)?, date(answers, &TO)?);
    if to.is_some() && from > to {
        return Err("The last day is before the first day.".into());
    }
    let (collect, of) = match answers.get(&COLLECT) {
        "" => ("operator", None),
        regions @ ("us-states" | "canada") => ("state", Some(regions)),
        key => (key, None),
    };
    let counts_members = !answers.get(&WHOM).is_empty();
    let calls = answers.get(&CALLS).to_uppercase();
    let calls: Vec<_> = calls.split([',', ' ']).filter(|call| !call.is_empty()).collect();

    let programme = [
        ("format", Some("1".into())),
        ("id", Some(id.clone())),
        ("name", Some(name.clone())),
        ("club", text(&CLUB)),
        ("nets", list(&NETS)),
        ("from", from),
        ("to", to),
        ("clock", text(&CLOCK)),
    ];
    let award = [
        ("id", Some(id)),
        ("name", Some(name)),
        ("text", text(&TEXT).or_else(|| Some(quoted(&describe(answers))))),
        ("collect", Some(quoted(collect))),
        ("of", of.map(quoted)),
        ("unit", (counts_members && collect == "operator").then(|| quoted("members"))),
        goal_or_levels(answers)?,
        ("confirm", list(&CONFIRM)),
        ("endorse", list(&ENDORSE)),
    ];
    let conditions = [
        ("in_roster", counts_members.then(|| "true".into())),
        ("tag", list(&TAGS)),
        ("call", one_or_many(&calls)),
        ("weekday", list(&WEEKDAYS)),
        ("band", list(&BANDS)),
        ("mode", list(&MODES)),
        ("relayed", text(&RELAYS).map(|_| "false".into())),
    ];
    let tables =
        [table("", &programme), table("[[awards]]\n", &award), table("[awards.where]\n", &conditions)];
    Ok(tables.into_iter().flatten().collect::<Vec<_>>().join("\n"))
}

fn table(heading: &str, entries: &[Entry]) -> Option<String> {
    let line = |(key, value): &Entry| Some(format!("{key} = {}\n", value.as_ref()?));
    let lines: String = entries.iter().filter_map(line).collect();
    (!lines.is_empty()).then(|| format!("{heading}{lines}"))
}

fn quoted(text: &str) -> String {
    TomlStringBuilder::new(text).as_basic().to_toml_value()
}

fn one_or_many(items: &[&str]) -> Option<String> {
    match items {
        [] => None,
        [one] => Some(quoted(one)),
        many => Some(format!("[{}]", many.iter().map(|item| quoted(item)).collect::<Vec<_>>().join(", "))),
    }
}

/// One that is made starts with the club, so that it takes the place of no other programme.
fn id(answers: &Answers) -> Result<String, String> {
    let given = answers.get(&ID);
    if !given.chars().all(|c| c.is_ascii_lowercase() || c.is_ascii_digit() || c == '-') {
        return Err(format!("“{}” takes only small letters, digits and hyphens.", ID.label));
    }
    if !given.is_empty() {
        return Ok(given.into());
    }
    let words = |question| -> Vec<String> {
        let plain = deunicode::deunicode(answers.get(question)).to_lowercase().replace('\'', "");
        plain.split(|c: char| !c.is_ascii_alphanumeric()).filter(|w| !w.is_empty()).map(Into::into).collect()
    };
    let club = words(&CLUB).into_iter().next().unwrap_or_else(|| "our".into());
    let name = Some(words(&NAME).join("-")).filter(|name| !name.is_empty());
    let id = format!("{club}-{}", name.as_deref().unwrap_or("award"));
    Ok(id.chars().take(ID_LENGTH).collect::<String>().trim_end_matches('-').into())
}

fn date(answers: &Answers, question: &Question) -> Result<Option<String>, String> {
    match answers.get(question) {
        "" => Ok(None),
        text if text.len() == 10 && text.parse::<toml::value::Datetime>().is_ok() => Ok(Some(text.into())),
        _ => Err(format!("“{}” needs a date with a year of four digits.", question.label)),
    }
}

fn number(answers: &Answers, question: &Question) -> Result<Option<u32>, String> {
    match (answers.get(question), answers.get(question).parse()) {
        ("", _) => Ok(None),
        (_, Ok(number @ 1..)) => Ok(Some(number)),
        _ => Err(format!("“{}” takes a whole number from 1.", question.label)),
    }
}

/// `Silver 25`, or just `25`.
fn level(text: &str) -> Result<(&str, u32), String> {
    let (name, points) = text.rsplit_once(' ').unwrap_or(("", text));
    if name.split(' ').any(|word| word.parse::<u32>().is_ok()) {
        return Err(format!(
            "“{text}” looks like several levels. Put commas between them, as in Bronze 10, Silver 25."
        ));
    }
    match points.parse() {
        Ok(points @ 1..) => Ok((name.trim(), points)),
        _ => Err(format!(
            "The level “{text}” needs its number last, as in Silver 25. Write 1000 with no comma."
        )),
    }
}

fn goal_or_levels(answers: &Answers) -> Result<Entry, String> {
    let goal = number(answers, &GOAL)?.ok_or("Say how many earn the award.")?;
    let every = number(answers, &EVERY)?;
    let mut levels = answers.list(&LEVELS).into_iter().map(level).collect::<Result<Vec<_>, _>>()?;
    if levels.is_empty() && every.is_none() {
        return Ok(("goal", Some(goal.to_string())));
    }
    if levels.first().is_none_or(|first| first.1 != goal) {
        levels.insert(0, ("", goal));
    }
    if !levels.is_sorted_by(|lower, higher| lower.1 < higher.1) {
        return Err(format!("Each level needs more than the one before it, and none fewer than {goal}."));
    }
    let mut rows = Vec::new();
    for (name, points) in &levels {
        let name = if name.is_empty() { String::new() } else { format!("name = {}, ", quoted(name)) };
        rows.push(format!("  {{ {name}points = {points} }},\n"));
    }
    if let Some((every, (_, highest))) = every.zip(levels.last()) {
        rows.push(format!("  {{ from = {}, every = {every} }},\n", highest.saturating_add(every)));
    }
    Ok(("levels", Some(format!("[\n{}]", rows.concat()))))
}
