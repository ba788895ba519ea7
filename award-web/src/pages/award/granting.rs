//! Marking an award as granted or sent, which keeps its contacts as they are.

use award_core::{Award, Grant, Status};
use leptos::prelude::*;

use crate::app::use_app;
use crate::components::{Button, Disclosure, Draft, Form, Pick, TextArea, When};
use crate::format::{only_if, words};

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
                <p>"You marked this as granted or sent, so its contacts will not change."</p>
                <Button label="Take that back" on_press=take_back />
            </div>
        </When>
    }
}

#[component]
fn Marking(award: Signal<Award>) -> impl IntoView {
    let app = use_app();
    let is_rank = award.pick(move |award| {
        award.after.is_some()
            || app.read(|report| report.awards.iter().any(|other| other.after.as_ref() == Some(&award.id)))
    });
    let verb = award.pick(|award| if award.application.only_once { "submitted" } else { "granted" });
    let mark = move |grant: Grant| {
        let Award { id, name, .. } = award.get();
        app.change(format!("{name} is marked as {}.", verb.get()), move |profile| {
            _ = profile.granted.insert(id, grant)
        });
    };
    let effect = is_rank.pick(|&is_rank| {
        "This keeps these contacts on it for good.".to_owned()
            + &only_if(is_rank, " Their stations will not be used for another rank.")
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

fn as_claimed(award: &Award) -> Grant {
    let (lines, points) = award.claimed();
    let entries = lines.iter().flat_map(|line| &line.entries);
    let (stations, contacts) =
        entries.filter_map(|entry| Some((entry.call.clone(), entry.key.clone()?))).unzip();
    Grant { stations, contacts, points }
}
