//! The form that corrects one contact.

use award_core::Contact;
use leptos::prelude::*;

use super::{DetailField, ROLES};
use crate::app::use_app;
use crate::components::{Card, Draft, Each, Form, Input, Pick, TextField};
use crate::format::{clock, date, words};

const STATIONS: &str = "stations=";

/// A standard heading, and what a contact has under it.
type Detail = (&'static str, fn(&Contact) -> Option<&str>);

const DETAILS: [Detail; 18] = [
    ("Call", |contact| Some(&contact.call)),
    ("Date", |contact| Some(date(&contact.time))),
    ("Time", |contact| contact.timed.then(|| clock(&contact.time))),
    ("Band", |contact| contact.band.as_deref()),
    ("Mode", |contact| contact.submode.as_deref().or(contact.mode.as_deref())),
    ("Net", |contact| contact.net.as_deref()),
    ("Name", |contact| contact.name.as_deref()),
    ("City", |contact| contact.city.as_deref()),
    ("State", |contact| contact.state.as_deref()),
    ("Country", |contact| contact.country.as_deref()),
    ("County", |_| None),
    ("Grid", |_| None),
    ("RST Sent", |contact| contact.rst_sent.as_deref()),
    ("RST Rcvd", |contact| contact.rst_rcvd.as_deref()),
    ("Comment", |contact| contact.comment.as_deref()),
    ("Module", |contact| contact.module.as_deref()),
    ("Role", |contact| contact.tags.iter().map(String::as_str).find(|tag| is_role(contact, tag))),
    ("Stations", |contact| contact.tags.iter().find_map(|tag| tag.strip_prefix(STATIONS))),
];

fn is_role(contact: &Contact, tag: &str) -> bool {
    contact.module.is_some() && ROLES.iter().any(|role| role.0 == tag)
}

/// The tags that have no field of their own.
fn plain_tags(contact: &Contact) -> Vec<String> {
    contact.tags.iter().filter(|tag| !is_role(contact, tag) && !tag.starts_with(STATIONS)).cloned().collect()
}

#[component]
pub fn Corrections(contact: Signal<Contact>) -> impl IntoView {
    let app = use_app();
    // An input drops line breaks, which must not pass for a correction.
    let logged = move |(_, read): Detail| {
        read(&contact.read()).map(|value| value.replace(['\r', '\n'], "").trim().to_owned())
    };
    let fields = DETAILS.map(|detail| (detail, Draft::of(move || logged(detail))));
    let tags = Draft::of(move || Some(contact.with(plain_tags).join(" ")));
    let save = move || {
        let changed =
            fields.iter().filter(|(detail, value)| value.text() != logged(*detail).unwrap_or_default());
        let changed: Vec<_> =
            changed.map(|((heading, _), value)| ((*heading).to_owned(), value.text())).collect();
        let (had, wanted) = (contact.with(plain_tags), words(&tags.text().to_ascii_lowercase()));
        let retagged = had.iter().chain(&wanted).filter(|tag| had.contains(tag) != wanted.contains(tag));
        let retagged: Vec<_> = retagged.map(|tag| (tag.clone(), wanted.contains(tag))).collect();
        app.correct("Your correction is saved.", contact.get().key, move |edit| {
            edit.fields.extend(changed);
            edit.tags.extend(retagged);
        });
    };
    let clocked = move |heading| {
        contact.pick(move |contact| format!("{heading} ({})", if contact.local { "local" } else { "UTC" }))
    };
    let field = move |((heading, _), value): (Detail, Draft)| match heading {
        "Date" => {
            view! { <TextField label=clocked(heading) value input=Input::Date required=true /> }.into_any()
        }
        "Call" => view! { <TextField label=heading value required=true /> }.into_any(),
        "Time" => view! { <TextField label=clocked(heading) value input=Input::Time /> }.into_any(),
        _ => view! { <DetailField heading value /> }.into_any(),
    };
    let refused = move || {
        let about = contact.with(|contact| format!("{} on ", contact.call));
        app.read(|report| {
            report
                .notes
                .iter()
                .filter(|note| note.file.is_empty() && note.message.contains(&about))
                .map(|note| note.message.clone())
                .collect::<Vec<_>>()
        })
    };
    view! {
        <Card title="Correct it">
            <Form action="Save the correction" on_submit=save>
                {fields.into_iter().map(field).collect_view()}
                <TextField label="Tags" value=tags />
            </Form>
            <Each of=refused key=String::clone let:message><p class="notice problem">{message}</p></Each>
            <p class="small quiet">"Tags such as mobile, ncs, capital or tri-point say what a log does not. Your file itself is never changed."</p>
        </Card>
    }
}
