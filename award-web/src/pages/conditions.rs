//! What stands behind a programme's figures.

use award_core::{FileKind, Level, Note, Programme};
use leptos::prelude::*;

use crate::app::use_app;
use crate::components::{Disclosure, Each, Given, Pick, When};
use crate::format::only_if;

/// What a member must know before trusting a programme's figures.
#[component]
pub fn Conditions(
    programme: Signal<Programme>,
    /// A question on the same page asks for the roster already.
    #[prop(optional)]
    without_roster: bool,
) -> impl IntoView {
    let roster = programme.pick(move |programme| match &programme.roster {
        Some(source) if !without_roster && programme.members == 0 => {
            format!("It needs the club's roster. {source}")
        }
        _ => String::new(),
    });
    let closed = programme
        .pick(|own| only_if(own.closed, "These awards are closed. New contacts do not count for them."));
    let estimate = programme
        .pick(|own| own.estimate.as_ref().map(|why| format!("These figures are an estimate. {why}")));
    view! {
        <p class="missing">{closed}</p>
        <p class="missing">{estimate.pick(|text| text.clone().unwrap_or_default())}</p>
        <p class="notice">{roster}</p>
    }
}

/// Where a programme's rules come from, and which of them were not seen there.
#[component]
pub fn Provenance(programme: Signal<Programme>) -> impl IntoView {
    // A rule file may come from anyone, so only an address on the web becomes a link.
    let url = move || {
        programme.read().url.clone().filter(|url| url.starts_with("https://") || url.starts_with("http://"))
    };
    view! {
        <When is=programme.pick(|programme| !programme.unconfirmed.is_empty())>
            <Disclosure summary="What we could not find in the sponsor's rules">
                <Each of=move || programme.get().unconfirmed key=String::clone let:fact><p>{fact}</p></Each>
            </Disclosure>
        </When>
        <Given value=url let:url>
            <p>
                <a href=url target="_blank" rel="noreferrer">
                    {programme.pick(|programme| format!("The rules on the site of {}", programme.club))}
                </a>
            </p>
        </Given>
    }
}

/// What the loaded rule files look for, and no other file has.
#[component]
pub fn Lacking() -> impl IntoView {
    let app = use_app();
    let warnings = move || {
        app.read(|report| {
            let is_rules = |name: &str| {
                report.files.iter().any(|file| file.name == name && file.kind == FileKind::Rules)
            };
            let notes =
                report.notes.iter().filter(|note| note.level == Level::Warning && note.record.is_none());
            notes.filter(|note| is_rules(&note.file)).map(Note::to_string).collect()
        })
    };
    view! { <Each of=warnings key=String::clone let:warning><p class="notice">{warning}</p></Each> }
}
