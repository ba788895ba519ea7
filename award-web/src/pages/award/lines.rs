//! An award's lines, as worked, as confirmed, or only those still needed.

use award_core::{Alternative, Award, Entry, Report, Requirement, Source};
use leptos::prelude::*;

use super::readings;
use crate::app::App;
use crate::format::{self, counted, date, dotted, number, when};
use crate::pages::contact_route;
use crate::pictures;
use crate::widgets::{
    checkbox, disclosure, group, heading, link, nothing, paragraph, radio, section, span, table,
};

/// A longer list is left to the downloads.
const SHOWN_ENTRIES: usize = 500;
const OPEN_ENTRIES: usize = 5;

#[derive(Clone, Copy, Default, PartialEq)]
enum Showing {
    #[default]
    Worked,
    Confirmed,
    Needed,
}

#[derive(Clone, Copy, Default)]
pub struct View {
    showing: Showing,
    /// For each of [`Source::ALL`].
    ignored: [bool; 4],
}

pub fn all(
    app: App,
    report: &Report,
    award: &Award,
    view: RwSignal<View>,
    alternatives: &[Alternative],
) -> AnyView {
    let View { showing, ignored } = view.get();
    let choice = |(choice, label)| {
        radio("showing", label, showing == choice, move || view.update(|view| view.showing = choice))
    };
    let choices = group(
        "row switch",
        [(Showing::Worked, "Worked"), (Showing::Confirmed, "Confirmed"), (Showing::Needed, "Needed")]
            .map(choice),
    );
    let accepted = |entry: &Entry| entry.confirmed.iter().any(|&source| !ignored[source as usize]);

    let (note, lines) = match (showing, &award.confirmed) {
        (Showing::Worked, _) => (nothing(), award.requirements.clone()),
        (Showing::Needed, _) => {
            let lines: Vec<_> =
                award.requirements.iter().filter(|line| !line.done && !line.optional).cloned().collect();
            (paragraph("", if lines.is_empty() { "No line is missing anything." } else { "" }), lines)
        }
        (Showing::Confirmed, Some(confirmed)) => {
            let text = format!(
                "The best claim on confirmed contacts alone. This award accepts: {}.",
                format::sources(&confirmed.sources)
            );
            (paragraph("", &text), confirmed.requirements.clone())
        }
        (Showing::Confirmed, None) => {
            let tick = |source: Source| {
                checkbox(source.label(), !ignored[source as usize], move |on| {
                    view.update(|view| view.ignored[source as usize] = !on)
                })
            };
            let confirmed_part = |line: &Requirement| Requirement {
                missing: format!(
                    "{} of {} confirmed.",
                    line.entries.iter().filter(|entry| accepted(entry)).count(),
                    counted(line.entries.len() as u32, "contact")
                ),
                entries: line.entries.iter().filter(|entry| accepted(entry)).cloned().collect(),
                picture: None,
                ..line.clone()
            };
            let text = paragraph(
                "",
                "This award needs no confirmations. These are the claimed contacts that are confirmed by:",
            );
            (
                group("", [text, group("row", Source::ALL.map(tick))]),
                award.requirements.iter().map(confirmed_part).collect(),
            )
        }
    };
    let (shown, unused): (Vec<_>, Vec<_>) = lines.iter().partition(|line| !line.optional || line.have > 0);
    let cards = |lines: &[&Requirement]| {
        group(
            "",
            lines.iter().map(|line| requirement(app, line, readings::of_line(report, line, alternatives))),
        )
    };
    let unused = if unused.is_empty() {
        nothing()
    } else {
        disclosure("Optional categories with no contacts yet", cards(&unused))
    };
    let chase =
        award.confirmed.as_ref().map(|confirmed| &confirmed.cards_to_chase).filter(|cards| !cards.is_empty());
    let chase = chase.map_or_else(nothing, |cards| {
        section("card", "Cards to chase", [entries(app, "Cards to chase", cards)])
    });
    group("", [section("", "Lines", [choices, note, cards(&shown), unused]), chase])
}

pub fn requirement(app: App, line: &Requirement, readings: AnyView) -> AnyView {
    let count = match (line.optional, line.need) {
        (true, _) => counted(line.have, "line"),
        (false, 0) => String::new(),
        (false, need) => format!("{} of {}", number(line.have), number(need)),
    };
    let points = line.points.filter(|_| line.id != "points").map(|points| counted(points, "point"));
    let filled = line.done && !line.optional;
    let standing = span(
        if filled { "badge earned" } else { "badge" },
        &dotted(&[filled.then_some("Filled"), Some(&count), points.as_deref()]),
    );
    let parts = [
        group("row spread", [heading(span("", &line.name)), standing]),
        paragraph("", &line.text),
        paragraph("missing", &line.missing),
        pictures::of_requirement(line),
        entries(app, &line.name, &line.entries),
        readings,
    ];
    group(if filled { "card line earned" } else { "card line" }, parts)
}

type Column = (&'static str, fn(&Entry) -> String);

const COLUMNS: [Column; 7] = [
    ("For", |entry| {
        dotted(&[entry.round.map(|round| format!("Round {round}")).as_deref(), Some(&entry.slot)])
    }),
    (
        "When",
        |entry| if entry.key.is_some() { when(&entry.time, entry.local) } else { date(&entry.time).into() },
    ),
    ("Band and mode", |entry| dotted(&[entry.band.as_deref(), entry.mode.as_deref()])),
    ("Serving as", |entry| if entry.net_control { "Net control".into() } else { String::new() }),
    ("Confirmed", |entry| format::sources(&entry.confirmed)),
    ("Points", |entry| entry.points.map(number).unwrap_or_default()),
    ("How they add up", |entry| entry.working.clone()),
];

fn entries(app: App, name: &str, entries: &[Entry]) -> AnyView {
    if entries.is_empty() {
        return nothing();
    }
    let shown = &entries[..entries.len().min(SHOWN_ENTRIES)];
    let columns: Vec<_> =
        COLUMNS.iter().filter(|column| shown.iter().any(|entry| !column.1(entry).is_empty())).collect();
    let row = |entry: &Entry| {
        let call = entry.key.as_ref().map_or_else(
            || span("call", &entry.call),
            |key| group("call", [link(app, &contact_route(key), &entry.call)]),
        );
        [call].into_iter().chain(columns.iter().map(|column| span("", &column.1(entry)))).collect()
    };
    let headings: Vec<_> = ["Call"].into_iter().chain(columns.iter().map(|column| column.0)).collect();
    let rows = table(name, &headings, shown.iter().map(row).collect());
    if entries.len() <= OPEN_ENTRIES {
        return rows;
    }
    let more = if entries.len() > SHOWN_ENTRIES {
        format!("The first {SHOWN_ENTRIES} are shown. The downloads hold them all.")
    } else {
        String::new()
    };
    let noun = if entries[0].key.is_some() { "contact" } else { "net" };
    disclosure(
        &format!("Show the {}", counted(entries.len() as u32, noun)),
        group("", [rows, paragraph("small quiet", &more)]),
    )
}
