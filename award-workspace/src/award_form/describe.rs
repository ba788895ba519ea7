//! The answers as sentences for members, for an award whose author wrote none.

use super::Answers;
use super::questions::{
    BANDS, CALLS, COLLECT, CONFIRM, FROM, GOAL, MODES, NETS, Question, RELAYS, TAGS, TO, WEEKDAYS, WHOM,
};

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
    let sentences = [
        listed("Needed:", &GOAL),
        Some(format!("Each different {thing} counts once.")),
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
