//! The readings that an award was scored under, and what the others would change.

use award_core::{Alternative, Award, Reading, Report, Requirement};
use leptos::prelude::*;

use crate::app::App;
use crate::widgets::{group, nothing, paragraph, radio, section};

fn named<'a>(
    report: &'a Report,
    programme: Option<&'a str>,
    ids: &'a [String],
) -> impl Iterator<Item = &'a Reading> {
    let programmes =
        report.programmes.iter().filter(move |candidate| programme.is_none_or(|id| candidate.id == id));
    ids.iter().filter_map(move |id| {
        programmes.clone().flat_map(|programme| &programme.readings).find(|reading| reading.id == *id)
    })
}

pub fn of_line(report: &Report, line: &Requirement, alternatives: &[Alternative]) -> AnyView {
    let note = |reading: &Reading| {
        let chosen =
            reading.choices.iter().find(|choice| choice.0 == reading.chosen).map_or("", |choice| &choice.1);
        let others = alternatives.iter().filter(|other| other.reading == reading.id);
        let matters = others.flat_map(|other| &other.changes).any(|change| change.starts_with(&line.name));
        let warning = if matters { " Another reading would change this line; see below." } else { "" };
        paragraph("small quiet", &format!("Reading: {} {chosen}{warning}", reading.question))
    };
    group("", named(report, None, &line.readings).map(note))
}

pub fn all(app: App, report: &Report, award: &Award, alternatives: &[Alternative]) -> AnyView {
    if award.readings.is_empty() {
        return nothing();
    }
    let of_reading = |reading: &Reading| {
        let choice = |(choice, text): &(String, String)| {
            let other = alternatives.iter().find(|other| {
                other.reading == reading.id && other.choice == *choice && *choice != reading.chosen
            });
            let effect = other.map_or_else(nothing, |other| match &other.changes[..] {
                [] => paragraph("small quiet effect", "This would change nothing here."),
                changes => paragraph(
                    "small effect missing",
                    &format!("This would change the outcome. {}.", changes.join("; ")),
                ),
            });
            let (id, chosen) = (reading.id.clone(), choice.clone());
            let select =
                move || app.change(|profile| _ = profile.readings.insert(id.clone(), chosen.clone()));
            group("", [radio(&reading.id, text, *choice == reading.chosen, select), effect])
        };
        let choices: Vec<_> = reading.choices.iter().map(choice).collect();
        view! { <fieldset><legend>{reading.question.clone()}</legend>{choices}</fieldset> }.into_any()
    };
    let text = paragraph(
        "",
        "The club's text leaves these points open. The first answer to each is our reading, not the club's ruling.",
    );
    section(
        "card",
        "How the rules are read",
        [text].into_iter().chain(named(report, Some(&award.programme), &award.readings).map(of_reading)),
    )
}
