//! Who is who: tags, main calls and partners.

use std::sync::Arc;

use award_core::{RosterEntry, RosterLine, RosterSuggestion, Suggestions};
use leptos::prelude::*;

use crate::app::App;
use crate::format::{counted, non_empty, words};
use crate::widgets::{
    Field, button, group, live, nothing, paragraph, resetting_form, section, span, table, title, with_report,
};

const SHOWN: usize = 300;

type Roster = RwSignal<Option<Arc<Vec<RosterLine>>>>;

pub fn page(app: App) -> AnyView {
    let roster: Roster = app.follow("roster", "", || Some(Vec::new()));
    let suggestions = app.follow::<Suggestions>("suggestions", "", || Some(Vec::new()));
    let editing = RwSignal::new(None::<RosterLine>);
    let tags = with_report(app, |report| {
        let mut tags: Vec<&str> = Vec::new();
        for tag in report.programmes.iter().flat_map(|programme| &programme.tags) {
            tags.extend((!tags.contains(&tag.as_str())).then_some(tag.as_str()));
        }
        paragraph("small quiet", &format!("Tags that these awards look for: {}.", tags.join(", ")))
    });
    let text = "Some lines need to know who is an officer, a YL or half of a combo. Drop the club's roster on this page, or tag calls here.";
    group(
        "",
        [
            title("Roster"),
            paragraph("lead", text),
            section("card", "Tag calls", [live(move || editor(app, roster, editing)), tags]),
            live(move || {
                suggestions.get().map_or_else(nothing, |found| suggested(app, roster, editing, &found.roster))
            }),
            live(move || roster.get().map_or_else(nothing, |lines| listing(app, editing, &lines))),
        ],
    )
}

/// What is known of a call now, as an entry to change.
fn entry_for(roster: Roster, call: &str) -> RosterEntry {
    let lines = roster.get_untracked().unwrap_or_default();
    let entry = |line: &RosterLine| RosterEntry {
        tags: line.tags.clone(),
        operator: line.operator.clone(),
        partner: line.partner.clone(),
    };
    lines.iter().find(|line| line.call == call).map(entry).unwrap_or_default()
}

fn editor(app: App, roster: Roster, editing: RwSignal<Option<RosterLine>>) -> AnyView {
    let line = editing.get();
    let shown = |read: fn(&RosterLine) -> Option<String>| line.as_ref().and_then(read).unwrap_or_default();
    let fields = vec![
        Field::text("Calls", &shown(|line| Some(line.call.clone()))).required(),
        Field::text("Tags", &shown(|line| Some(line.tags.join(" ")))),
        Field::text("Combo partner", &shown(|line| line.partner.clone())),
        Field::text("Main call, if this is a second one", &shown(|line| line.operator.clone())),
    ];
    let replaces = line.is_some();
    let form = resetting_form(fields, "Save to the roster", move |values| {
        app.change(|profile| {
            for call in words(&values[0].to_ascii_uppercase()) {
                let mut entry = if replaces { RosterEntry::default() } else { entry_for(roster, &call) };
                entry.tags.extend(non_empty(&values[1]));
                entry.partner = non_empty(&values[2]).or(entry.partner);
                entry.operator = non_empty(&values[3]).or(entry.operator);
                profile.roster.insert(call, entry);
            }
        });
        editing.set(None);
    });
    let bounded = line.is_some_and(|line| line.bounded).then_some(
        "The roster file limits this call's tags by date or club. Saving here lifts those limits.",
    );
    group("", [paragraph("notice", bounded.unwrap_or("")), form])
}

fn edit(app: App, editing: RwSignal<Option<RosterLine>>, line: RosterLine) {
    editing.set(Some(line));
    app.back_to_top.notify();
}

fn suggested(
    app: App,
    roster: Roster,
    editing: RwSignal<Option<RosterLine>>,
    suggestions: &[RosterSuggestion],
) -> AnyView {
    if suggestions.is_empty() {
        return nothing();
    }
    let row = |suggestion: &RosterSuggestion| {
        let RosterSuggestion { call, tags } = suggestion.clone();
        let needs_partner = tags.iter().any(|tag| tag == "combo");
        let accept = button(
            "",
            &if needs_partner { format!("Name {call}'s partner") } else { format!("Accept for {call}") },
            move || {
                let mut entry = entry_for(roster, &call);
                entry.tags.extend(tags.iter().filter(|tag| *tag != "combo").cloned());
                if needs_partner {
                    edit(
                        app,
                        editing,
                        RosterLine {
                            call: call.clone(),
                            tags: entry.tags,
                            operator: entry.operator,
                            partner: None,
                            bounded: false,
                        },
                    );
                } else {
                    app.change(|profile| _ = profile.roster.insert(call.clone(), entry));
                }
            },
        );
        vec![span("call", &suggestion.call), span("", &suggestion.tags.join(", ")), accept]
    };
    let rows = table(
        "Suggestions",
        &["Call", "Suggested", "Action"],
        suggestions.iter().take(SHOWN).map(row).collect(),
    );
    section(
        "card",
        "Suggestions",
        [paragraph("", "These come from each station's QSL Info. They count only if you accept them."), rows],
    )
}

fn listing(app: App, editing: RwSignal<Option<RosterLine>>, lines: &[RosterLine]) -> AnyView {
    if lines.is_empty() {
        return nothing();
    }
    let profile = app.profile();
    let row = |line: &RosterLine| {
        let (edited, call) = (line.clone(), line.call.clone());
        let change = button("", &format!("Edit {call}"), move || edit(app, editing, edited.clone()));
        let revert = profile.roster.contains_key(&call).then(|| {
            button("", "Remove my entry", move || app.change(|profile| _ = profile.roster.remove(&call)))
        });
        let other = |call: &Option<String>| span("call", call.as_deref().unwrap_or(""));
        vec![
            span("call", &line.call),
            span("", &line.tags.join(", ")),
            other(&line.partner),
            other(&line.operator),
            group("row", [change].into_iter().chain(revert)),
        ]
    };
    let (own, listed): (Vec<_>, Vec<_>) =
        lines.iter().partition(|line| profile.roster.contains_key(&line.call));
    let rows = table(
        "Roster",
        &["Call", "Tags", "Partner", "Main call", "Action"],
        own.into_iter().chain(listed).take(SHOWN).map(row).collect(),
    );
    let more = (lines.len() > SHOWN)
        .then(|| format!("The first {SHOWN} are shown. To tag another, type its call above."));
    section(
        "card",
        &counted(lines.len() as u32, "call"),
        [rows, paragraph("small quiet", &more.unwrap_or_default())],
    )
}
