//! Contacts typed in by hand.

use award_core::ManualContact;
use leptos::prelude::*;

use super::role_field;
use crate::app::App;
use crate::format::{counted, dotted, now, today_here};
use crate::widgets::{
    Field, button, group, link, nothing, paragraph, resetting_form, section, span, title, with_report,
};

/// The headings of the fields after the call, the date, the time and its clock.
const HEADINGS: [&str; 10] =
    ["Name", "State", "Country", "Net", "Band", "Mode", "Module", "Role", "Stations", "Tags"];

pub fn page(app: App) -> AnyView {
    let mut fields = vec![
        Field::text("Call, or a net's ID", "").required(),
        Field::text("Date", &today_here()).kind("date").required(),
        Field::text("Time", "").kind("time"),
        Field::choice("That date and time are", "Local", &[("Local", "On my own clock"), ("", "UTC")]),
    ];
    fields.extend(HEADINGS.map(|heading| match heading {
        "Module" => Field::text("Reflector module", ""),
        "Role" => role_field(""),
        "Stations" => Field::text("Stations on that net", "").kind("number"),
        _ => Field::text(heading, ""),
    }));
    let form = resetting_form(fields, "Add this contact", move |values| {
        let clocked = |heading| format!("{} {heading}", values[3]).trim().to_owned();
        let headings =
            ["Call".into(), clocked("Date"), clocked("Time")].into_iter().chain(HEADINGS.map(String::from));
        let mut contact = ManualContact::new();
        contact.extend(
            headings
                .zip(values[..3].iter().chain(&values[4..]).cloned())
                .filter(|(_, value)| !value.is_empty()),
        );
        app.change(|profile| _ = profile.added.insert(format!("{} {}", now(), values[0]), contact));
    });
    let hint =
        paragraph("", "For a club net, fill in Net. For a reflector, fill in its module and your role.");
    group(
        "",
        [
            group("small", [link(app, "contacts", "← All contacts")]),
            title("Add a contact by hand"),
            group("card", [hint, form]),
            added(app),
        ],
    )
}

fn added(app: App) -> AnyView {
    with_report(app, move |report| {
        let profile = app.profile();
        if profile.added.is_empty() {
            return nothing();
        }
        let row = |(id, contact): (&String, &ManualContact)| {
            let (id, get) = (id.clone(), |heading: &str| contact.get(heading).map(String::as_str));
            let facts = dotted(
                &["Call", "Local Date", "Date", "Local Time", "Time", "Name", "Net", "Module", "Role"]
                    .map(get),
            );
            group(
                "row spread need",
                [
                    span("", &facts),
                    button("", "Remove", move || app.change(|profile| _ = profile.added.remove(&id))),
                ],
            )
        };
        let troubles = report
            .notes
            .iter()
            .filter(|note| note.record.is_some() && report.files.iter().all(|file| file.name != note.file));
        let parts = troubles
            .map(|note| paragraph("notice problem", &note.to_string()))
            .chain(profile.added.iter().rev().map(row));
        section(
            "card",
            &format!("{} added by hand", counted(profile.added.len() as u32, "contact")),
            parts.chain([group("", [link(app, "", "See my awards")])]),
        )
    })
}
