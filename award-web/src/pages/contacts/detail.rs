//! One contact: where it is used or why not, and the user's choices about it.

use award_core::{Contact, ContactEdit, ContactOrder, ContactQuery, Explanation, Source};
use award_workspace::protocol::{Explain, ListContacts};
use leptos::prelude::*;

use super::correct::Corrections;
use super::evidence::Sources;
use crate::app::use_app;
use crate::components::{
    BackLink, Button, Card, Checkbox, Disclosure, Draft, Each, Given, Link, Options, Pick, Select, When,
};
use crate::format::{self, dotted, only_if};
use crate::pages::NotFound;
use crate::route::Route;

/// With more explanations than this, the reasons against are folded away.
const ALL_SHOWN: usize = 14;

#[component]
pub fn ContactPage(key: String) -> impl IntoView {
    let query = ContactQuery { keys: Some(vec![key]), ..ContactQuery::default() };
    let found = use_app().follow("", move || {
        Some(ListContacts { query: query.clone(), order: ContactOrder::default(), offset: 0, limit: 1 })
    });
    view! {
        <When is=found.pick(Option::is_some)>
            <Given value=move || found.get()?.rows.pop().map(|row| row.contact) otherwise=NotFound let:contact>
                <Sections contact />
            </Given>
        </When>
    }
}

#[component]
fn Sections(contact: Signal<Contact>) -> impl IntoView {
    let app = use_app();
    let explanations = app.follow("", move || Some(Explain { key: contact.get().key }));
    let explanations = explanations.pick(|found| found.clone().unwrap_or_default());
    // Among dozens of awards, only the uses come first.
    let is_relevant =
        move |explanation: &Explanation| explanation.used || explanations.with(|all| all.len() <= ALL_SHOWN);
    let list = move |relevant: bool| {
        let listed = move || {
            explanations
                .get()
                .into_iter()
                .filter(|explanation| is_relevant(explanation) == relevant)
                .collect::<Vec<_>>()
        };
        view! { <Each of=listed key=|own| own.name.clone() let:explanation><Explained explanation /></Each> }
    };
    let is_unused = explanations.pick(|all| !all.is_empty() && all.iter().all(|one| !one.used));
    let facts = contact.pick(|contact| {
        dotted(&[
            Some(&format::when_made(contact)),
            contact.band.as_deref(),
            contact.submode.as_deref().or(contact.mode.as_deref()),
            contact.name.as_deref(),
            contact.country.as_deref(),
            contact.net.as_deref(),
            Some(&format::sources(&contact.confirmed)),
        ])
    });
    view! {
        <BackLink to=Route::Contacts label="All contacts" />
        <h1>{contact.pick(|contact| contact.call.clone())}</h1>
        <p class="lead">{facts}</p>
        <p class="notice">{contact.pick(|contact| contact.void.clone().unwrap_or_default())}</p>
        <Card title="Where it counts">
            <p>{move || only_if(is_unused.get(), "No application uses this contact.")}</p>
            {list(true)}
            <When is=explanations.pick(move |all| !all.iter().all(is_relevant))>
                <Disclosure summary="Why each of the other awards does not use it">{list(false)}</Disclosure>
            </When>
        </Card>
        <Choices contact explanations />
        <Sources contact />
        <Corrections contact />
    }
}

fn sentence(explanation: &Explanation) -> String {
    let endorsed: Vec<_> =
        explanation.endorsements.iter().filter(|part| part.used).map(|part| part.name.as_str()).collect();
    explanation.text.clone()
        + &only_if(!endorsed.is_empty(), format!(" Endorsements that use it: {}.", endorsed.join(", ")))
}

#[component]
fn Explained(explanation: Signal<Explanation>) -> impl IntoView {
    let name = explanation.pick(|explanation| explanation.name.clone());
    let plain = move || view! { <span>{name}</span> };
    view! {
        <div class="explanation">
            <Given value=move || explanation.get().award.map(Route::Award) otherwise=plain let:to>
                <Link to label=name />
            </Given>
            <span class="quiet" class:used=explanation.pick(|explanation| explanation.used)>
                {explanation.pick(sentence)}
            </span>
        </div>
    }
}

#[component]
fn Choices(contact: Signal<Contact>, explanations: Signal<Vec<Explanation>>) -> impl IntoView {
    const SAVED: &str = "Your choice is saved.";
    let app = use_app();
    let key = move || contact.read().key.clone();
    let edit: Signal<Option<ContactEdit>> =
        Signal::derive(move || app.profile.read().edits.get(&key()).cloned());
    let has_card = contact.pick(|contact| contact.confirmed.contains(&Source::Card));
    let is_left_out = edit.pick(|edit| edit.as_ref().is_some_and(|edit| edit.exclude == Some(true)));
    let set_card = move |has: bool| {
        app.correct(SAVED, key(), move |edit| {
            _ = edit.fields.insert("Card".into(), if has { "Y" } else { "N" }.into())
        })
    };
    let leave_out = move |out: bool| app.correct(SAVED, key(), move |edit| edit.exclude = Some(out));
    let is_accepted = edit.pick(|edit| edit.as_ref().is_some_and(|edit| edit.accept == Some(true)));
    let accept = move |made: bool| app.correct(SAVED, key(), move |edit| edit.accept = Some(made));
    let kept_for = Draft::of(move || edit.get()?.pin);
    let keep = move || {
        let award = kept_for.given();
        app.correct(SAVED, key(), move |edit| edit.pin = award);
    };
    let awards = explanations.pick(|explanations| -> Options {
        let awards = explanations
            .iter()
            .filter_map(|explanation| Some((explanation.award.clone()?, explanation.name.clone())));
        [(String::new(), "Let the tracker choose".into())].into_iter().chain(awards).collect()
    });
    let reset = move || {
        let key = key();
        app.change("Your corrections to this contact are removed.", move |profile| {
            _ = profile.edits.remove(&key)
        });
    };
    view! {
        <Card title="Your choices">
            <When is=move || contact.read().unmatched || is_accepted.get()>
                <Checkbox
                    label="I did make this contact, so let the eQSL card count"
                    checked=is_accepted
                    on_change=accept
                />
            </When>
            <Checkbox label="I have the QSL card" checked=has_card on_change=set_card />
            <Checkbox label="Leave it out of all awards" checked=is_left_out on_change=leave_out />
            <div class="fields">
                <Select label="Keep this contact for one award" value=kept_for options=awards on_change=keep />
            </div>
            <When is=edit.pick(Option::is_some)><Button label="Go back to what the log says" on_press=reset /></When>
        </Card>
    }
}
