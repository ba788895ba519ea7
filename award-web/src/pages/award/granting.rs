//! Marking an award as granted or sent, which keeps its contacts as they are.

use award_core::{Award, Grant, Status};
use award_workspace::dashboard::Goal;
use award_workspace::{Mark, Stage};
use leptos::prelude::*;

use crate::app::use_app;
use crate::components::{Button, Disclosure, Draft, Form, Given, Pick, TextArea, When};
use crate::format::{today_here, words};

/// A reminder of how far the application has come. It changes no score.
#[component]
pub fn Marks(award: Signal<Award>, goal: Signal<Goal>) -> impl IntoView {
    let app = use_app();
    let key = goal.pick(Goal::mark_key);
    let mark = Signal::derive(move || app.preferences.read().marks.get(&*key.read()).cloned());
    let verb = |stage| if stage == Stage::Sent { "sent" } else { "granted" };
    let set = move |stage: Stage| {
        let (key, mark) = (key.get(), Mark { stage, date: today_here() });
        let done = format!("{} is marked as {}.", goal.read().name, verb(stage));
        app.prefer(done, |preferences| _ = preferences.marks.insert(key, mark));
    };
    let take_back = move || {
        let key = key.get();
        app.prefer("The mark is removed.", move |preferences| _ = preferences.marks.remove(&key));
    };
    let stage = mark.pick(|mark| mark.as_ref().map(|mark| mark.stage));
    // Any other award is marked as granted in the profile, where that can keep its contacts.
    let is_marked_here = award.pick(|award| !award.levels.is_empty() || award.id.contains('/'));
    let is_open =
        award.pick(move |award| is_marked_here.get() || !(award.granted || award.application.only_once));
    view! {
        <When is=is_open>
            <div class="row">
                <Given value=move || mark.get() let:mark>
                    <p>{mark.pick(move |mark| format!("You marked this as {} on {}.", verb(mark.stage), mark.date))}</p>
                    <Button label="Remove the mark" on_press=take_back />
                </Given>
                <When is=stage.pick(Option::is_none)>
                    <Button label="I have sent it" on_press=move || set(Stage::Sent) />
                </When>
                <When is=move || is_marked_here.get() && stage.get() != Some(Stage::Granted)>
                    <Button label="Mark as granted" on_press=move || set(Stage::Granted) />
                </When>
            </div>
        </When>
    }
}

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
                <p>
                    {award.pick(|award| format!("You marked this as {}", verb_of(award)))}
                    {award.pick(|award| if award.collection && award.application.spends.is_none() { "." } else { ", so its contacts will not change." })}
                </p>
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
    let verb = award.pick(verb_of);
    let mark = move |grant: Grant| {
        let Award { id, name, .. } = award.get();
        app.change(format!("{name} is marked as {}.", verb.get()), move |profile| {
            _ = profile.granted.insert(id, grant)
        });
    };
    let effect = award.pick(move |award| match (award.collection, is_rank.get()) {
        _ if award.application.spends.is_some() => "This keeps these contacts spent for good.",
        (true, _) => "Its badge then says so. New contacts still add to it.",
        (_, true) => {
            "This keeps these contacts on it for good. Their stations will not be used for another rank."
        }
        (_, false) => "This keeps these contacts on it for good.",
    });
    let calls = Draft::default();
    let mark_as_claimed = move || mark(award.with(as_claimed));
    let mark_with_calls = move || mark(Grant { stations: words(&calls.text()), ..Grant::default() });
    view! {
        <When is=award.pick(|award| award.status == Status::Earned && award.levels.is_empty())>
            <div class="row">
                <Button label=verb.pick(|verb| format!("Mark as {verb}")) on_press=mark_as_claimed />
                <p class="small quiet">{effect}</p>
            </div>
        </When>
        <When is=is_rank>
            <Disclosure summary="The club has already granted me this rank">
                <Form action="Mark as granted with these calls" on_submit=mark_with_calls>
                    <TextArea label="The calls on that application" value=calls required=true />
                </Form>
            </Disclosure>
        </When>
    }
}

fn verb_of(award: &Award) -> &'static str {
    if award.application.only_once { "submitted" } else { "granted" }
}

/// A collection goes on growing, so only what it has spent is kept as it is.
fn as_claimed(award: &Award) -> Grant {
    if award.collection {
        let contacts = award.application.spends.as_ref().map(|spends| spends.contacts.clone());
        return Grant { contacts: contacts.unwrap_or_default(), ..Grant::default() };
    }
    let (lines, points) = award.claimed();
    let entries = lines.iter().flat_map(|line| &line.entries);
    let (stations, contacts) =
        entries.filter_map(|entry| Some((entry.call.clone(), entry.key.clone()?))).unzip();
    Grant { stations, contacts, points }
}
