//! Marking an award as granted or sent, which keeps its contacts as they are.

use award_core::{Award, Grant, Status};
use leptos::prelude::*;

use crate::app::use_app;
use crate::components::{Button, Disclosure, Draft, Form, Pick, TextArea, When};
use crate::format::words;

#[component]
pub fn Granting(award: Signal<Award>) -> impl IntoView {
    let app = use_app();
    let take_back = move || {
        let id = award.read().id.clone();
        app.change("The mark is removed.", move |profile| _ = profile.granted.remove(&id));
    };
    view! {
        <When is=award.pick(|award| award.granted) otherwise=move || view! { <Marking award /> }>
            <div class="row">
                <p>"You marked this as granted or sent" {award.pick(|award| if award.collection { "." } else { ", so its contacts will not change." })}</p>
                <Button label="Take that back" on_press=take_back />
            </div>
        </When>
    }
}

#[component]
fn Marking(award: Signal<Award>) -> impl IntoView {
    let app = use_app();
    let is_rank = award.pick(move |award| {
        let is_followed =
            || app.read(|report| report.awards.iter().any(|other| other.after.as_ref() == Some(&award.id)));
        !award.collection && (award.after.is_some() || is_followed())
    });
    let verb = award.pick(|award| if award.application.only_once { "submitted" } else { "granted" });
    let mark = move |grant: Grant| {
        let Award { id, name, .. } = award.get();
        app.change(format!("{name} is marked as {}.", verb.get()), move |profile| {
            _ = profile.granted.insert(id, grant)
        });
    };
    let effect = award.pick(move |award| match (award.collection, is_rank.get()) {
        (true, _) => "It then leaves your list of applications to send. New contacts still add to it.",
        (_, true) => {
            "This keeps these contacts on it for good. Their stations will not be used for another rank."
        }
        (_, false) => "This keeps these contacts on it for good.",
    });
    let calls = Draft::default();
    view! {
        <When is=award.pick(|award| award.status == Status::Earned && award.levels.is_empty())>
            <div class="row">
                <Button label=verb.pick(|verb| format!("Mark as {verb}")) on_press=move || mark(award.with(as_claimed)) />
                <p class="small quiet">{effect}</p>
            </div>
        </When>
        <When is=is_rank>
            <Disclosure summary="The club has already granted me this rank">
                <Form action="Mark as granted with these calls" on_submit=move || mark(Grant { stations: words(&calls.text()), ..Grant::default() })>
                    <TextArea label="The calls on that application" value=calls required=true />
                </Form>
            </Disclosure>
        </When>
    }
}

/// A collection goes on growing, so nothing of it is kept as it is.
fn as_claimed(award: &Award) -> Grant {
    if award.collection {
        return Grant::default();
    }
    let (lines, points) = award.claimed();
    let entries = lines.iter().flat_map(|line| &line.entries);
    let (stations, contacts) =
        entries.filter_map(|entry| Some((entry.call.clone(), entry.key.clone()?))).unzip();
    Grant { stations, contacts, points }
}
