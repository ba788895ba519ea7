//! The answers as sentences for members, for an award whose author wrote none.

use super::questions::{
    AGAIN, BANDS, CALLS, COLLECT, CONFIRM, DX_GOAL, DX_LEVELS, FROM, GOAL, LEVELS, LOCALS, MODE_POINTS,
    MODES, NETS, Question, RELAYS, STATION_POINTS, TAGS, TO, WEEKDAYS, WHOM,
};
use super::{Answers, points};

pub(super) fn describe(answers: &Answers) -> String {
    let label = |question: &Question, value| {
        let choice = question.choices().iter().find(|choice| choice.0 == value && !choice.1.is_empty());
        choice.map_or(value, |choice| choice.1)
    };
    let listed = |lead: &str, question| {
        let labels: Vec<_> = answers.list(question).into_iter().map(|value| label(question, value)).collect();
        (!labels.is_empty()).then(|| format!("{lead} {}.", labels.join(" or ")))
    };
    let given = |question, sentence: &str| (!answers.get(question).is_empty()).then(|| sentence.to_owned());
    let thing = label(&COLLECT, answers.get(&COLLECT)).split(',').next().unwrap_or_default();
    let is_name = ["US", "DXCC", "CQ", "Canadian"].iter().any(|name| thing.starts_with(name));
    let thing = if is_name { thing.to_owned() } else { thing.to_lowercase() };
    let has_points = [&STATION_POINTS, &MODE_POINTS].iter().any(|question| !answers.get(question).is_empty());
    let target = |goal, levels| {
        let unit = if has_points { " points" } else { "" };
        match answers.list(levels).join(", ") {
            levels if levels.is_empty() => format!("{}{unit}", answers.get(goal)),
            levels => format!("{}{unit} ({levels})", answers.get(goal)),
        }
    };
    let needed = match answers.list(&LOCALS).join(" or ") {
        locals if locals.is_empty() => format!("Needed: {}.", target(&GOAL, &LEVELS)),
        locals => format!(
            "If you are in {locals} you need {}. Anyone else needs {}.",
            target(&GOAL, &LEVELS),
            target(&DX_GOAL, &DX_LEVELS)
        ),
    };
    let mut again = answers.list(&AGAIN);
    again.retain(|key| *key != answers.get(&COLLECT));
    let again: Vec<_> = again.into_iter().map(|key| label(&AGAIN, key).to_lowercase()).collect();
    let per = if again.is_empty() { String::new() } else { format!(" on each {}", again.join(" and ")) };
    let points = |question| {
        let pairs = points::listed(answers, question).unwrap_or_default();
        let pairs: Vec<_> = pairs.iter().map(|(name, points)| format!("{name} {points}")).collect();
        Some(pairs.join(", ")).filter(|pairs| !pairs.is_empty())
    };
    let worth = match (points(&STATION_POINTS).map(|calls| calls.to_uppercase()), points(&MODE_POINTS)) {
        (Some(calls), Some(modes)) => Some(format!(
            "Points for a station: {calls}, others 1. They are multiplied by its mode: {modes}."
        )),
        (calls, modes) => calls.or(modes).map(|pairs| format!("Points: {pairs}, others 1.")),
    };
    let sentences = [
        Some(needed),
        Some(format!("Each different {thing} counts once{per}.")),
        worth,
        given(&WHOM, "Who: members in our roster."),
        listed("Tagged:", &TAGS),
        listed("Calls:", &CALLS),
        listed("Net:", &NETS),
        listed("From", &FROM),
        listed("Until", &TO),
        listed("Days:", &WEEKDAYS),
        listed("Bands:", &BANDS),
        listed("Modes:", &MODES),
        given(&RELAYS, "Repeaters and internet links do not count."),
        listed("Confirmed by:", &CONFIRM),
    ];
    sentences.into_iter().flatten().collect::<Vec<_>>().join(" ")
}
