//! Contacts typed in by hand.

use award_core::{ManualContact, Note};
use leptos::prelude::*;

use super::DetailField;
use crate::app::use_app;
use crate::components::{
    BackLink, Button, Card, Each, Form, Input, Link, Pick, Select, TextField, When, options,
};
use crate::format::{counted, dotted, now, today_here};
use crate::route::Route;
use crate::session::NewContact;

/// The next contact from a paper log usually has the same.
const CARRIED_OVER: [&str; 4] = ["Net", "Band", "Mode", "Module"];

#[component]
pub fn AddPage() -> impl IntoView {
    let app = use_app();
    let NewContact { call, date, time, clock, details } = app.drafts.new_contact;
    // A half-typed contact keeps its date. The page may have been open since before midnight.
    if untrack(|| call.given()).is_none() {
        date.set(&today_here());
    }
    let add = move || {
        let (date_heading, time_heading) =
            if clock.text() == "local" { ("Local Date", "Local Time") } else { ("Date", "Time") };
        let fields = [("Call", call), (date_heading, date), (time_heading, time)].into_iter().chain(details);
        let contact: ManualContact =
            fields.filter_map(|(heading, value)| Some((heading.into(), value.given()?))).collect();
        let call_text = call.text().to_uppercase();
        let may_be_a_net = ["Net", "Module", "Role"].iter().any(|heading| contact.contains_key(*heading));
        if !may_be_a_net && !call_text.contains(|c: char| c.is_ascii_digit()) {
            return app.complain(&format!("{call_text} is not a callsign, as it has no digit."));
        }
        app.run("Scoring", async move |session| {
            let left = if session.leave_sample() { " The sample is closed." } else { "" };
            let id = format!("{} {call_text}", now());
            session
                .change_profile(
                    format!("{call_text} was added.{left}"),
                    Box::new(|profile| _ = profile.added.insert(id, contact)),
                )
                .await
        });
        let finished = details
            .into_iter()
            .filter(|(heading, _)| !CARRIED_OVER.contains(heading))
            .map(|(_, value)| value);
        finished.chain([call, time]).for_each(|value| value.set(""));
    };
    view! {
        <BackLink to=Route::Contacts label="All contacts" />
        <h1>"Add a contact by hand"</h1>
        <div class="card">
            <p>"For a club net, fill in Net. For a reflector, fill in its module and your role."</p>
            <Form action="Add this contact" on_submit=add>
                <TextField label="Call, or a net's ID" value=call required=true />
                <TextField label="Date" value=date input=Input::Date required=true />
                <TextField label="Time" value=time input=Input::Time />
                <Select label="That date and time are" value=clock options=options(&[("local", "On my own clock"), ("utc", "UTC")]) />
                {details.into_iter().map(|(heading, value)| view! { <DetailField heading value /> }).collect_view()}
            </Form>
        </div>
        <When is=move || !app.profile.read().added.is_empty()><Added /></When>
    }
}

#[component]
fn Added() -> impl IntoView {
    let app = use_app();
    let newest_first = move || app.profile.read().added.clone().into_iter().rev().collect::<Vec<_>>();
    let troubles = move || {
        app.read(|report| {
            let is_typed = |note: &&Note| {
                note.record.is_some() && report.files.iter().all(|file| file.name != note.file)
            };
            report.notes.iter().filter(is_typed).map(Note::to_string).collect::<Vec<_>>()
        })
    };
    let facts = |(_, contact): &(String, ManualContact)| {
        let headings = ["Call", "Local Date", "Date", "Local Time", "Time", "Name", "Net", "Module", "Role"];
        dotted(&headings.map(|heading| contact.get(heading).map(String::as_str)))
    };
    let remove = move |id: String| {
        app.change("The contact was removed.", move |profile| _ = profile.added.remove(&id))
    };
    view! {
        <Card title=move || format!("{} added by hand", counted(app.profile.read().added.len(), "contact"))>
            <Each of=troubles key=String::clone let:trouble><p class="notice problem">{trouble}</p></Each>
            <Each of=newest_first key=|added| added.0.clone() let:added>
                <div class="row spread need">
                    <span>{added.pick(facts)}</span>
                    <Button label="Remove" on_press=move || remove(added.get().0) />
                </div>
            </Each>
            <p><Link to=Route::Awards label="See my awards" /></p>
        </Card>
    }
}
