//! One contact: where it is used or why not, and correcting it.

use award_core::{Contact, ContactPage, ContactQuery, Explanation, Report, Source};
use leptos::prelude::*;

use super::{ROLES, role_field};
use crate::app::App;
use crate::format::{self, clock, date, dotted, non_empty, words};
use crate::pages::not_found;
use crate::session::to_js;
use crate::widgets::{
    Field, button, checkbox, form, group, link, live, nothing, paragraph, section, span, title,
};

pub fn page(app: App, key: String) -> AnyView {
    let query = ContactQuery { keys: Some(vec![key.clone()]), ..ContactQuery::default() };
    let found =
        app.follow::<ContactPage>("contacts", "", move || Some(vec![to_js(&query), 0.into(), 1.into()]));
    let explanations = app.follow::<Vec<Explanation>>("explain", "", move || {
        found.get().filter(|page| page.total > 0).map(|_| vec![key.as_str().into()])
    });
    live(move || {
        let (Some(page), Some(report)) = (found.get(), app.report.get_untracked()) else { return nothing() };
        let Some(row) = page.rows.first() else { return not_found(app) };
        let contact = &row.contact;
        let when = format::when(&contact.time, contact.local);
        let facts = dotted(&[
            Some(&when),
            contact.name.as_deref(),
            contact.country.as_deref(),
            contact.net.as_deref(),
            Some(&format::sources(&contact.confirmed)),
        ]);
        let explanations = explanations.get().unwrap_or_default();
        let troubles = report
            .notes
            .iter()
            .filter(|note| note.file.is_empty() && note.message.contains(&format!("{} on", contact.call)));
        group(
            "",
            [
                group("small", [link(app, "contacts", "← All contacts")]),
                title(&contact.call),
                paragraph("lead", &facts),
                group("", troubles.map(|note| paragraph("notice problem", &note.message))),
                section(
                    "card",
                    "Where it counts",
                    explanations.iter().map(|explanation| explained(app, explanation)),
                ),
                choices(app, &report, contact, &explanations),
                editor(app, contact),
            ],
        )
    })
}

fn explained(app: App, Explanation { award, name, used, text }: &Explanation) -> AnyView {
    let name = award.as_ref().map_or_else(|| span("", name), |id| link(app, &format!("award/{id}"), name));
    group("explanation", [name, span(if *used { "used" } else { "quiet" }, text)])
}

fn choices(app: App, report: &Report, contact: &Contact, explanations: &[Explanation]) -> AnyView {
    let edit = app.profile().edits.get(&contact.key).cloned();
    let key = || [contact.key.clone()];
    let (for_exclude, for_card, for_pin, [for_reset]) = (key(), key(), key(), key());
    let excluded = edit.as_ref().is_some_and(|edit| edit.exclude == Some(true));
    let exclude = checkbox("Leave it out of all claims", excluded, move |on| {
        app.edit(&for_exclude, &|edit| edit.exclude = Some(on))
    });
    let card = checkbox("I have the QSL card", contact.confirmed.contains(&Source::Card), move |on| {
        app.edit(&for_card, &|edit| _ = edit.fields.insert("Card".into(), if on { "Y" } else { "N" }.into()));
    });
    let awards = explanations
        .iter()
        .filter_map(|explanation| report.award(explanation.award.as_ref()?))
        .map(|award| (award.id.clone(), award.name.clone()));
    let pinned = edit.as_ref().and_then(|edit| edit.pin.as_deref()).unwrap_or("");
    let pin = Field::menu(
        "Pin it to an award, to stand for its station there",
        pinned,
        [(String::new(), "Not pinned".into())].into_iter().chain(awards),
    );
    let pin = form(vec![pin], "", move |values| app.edit(&for_pin, &|edit| edit.pin = non_empty(&values[0])));
    let reset = edit.map(|_| {
        button("", "Go back to what the log says", move || {
            app.change(|profile| _ = profile.edits.remove(&for_reset))
        })
    });
    section("card", "Your choices", [card, exclude, pin].into_iter().chain(reset))
}

fn editor(app: App, contact: &Contact) -> AnyView {
    let on_reflector = contact.module.is_some();
    let is_role = |tag: &&String| on_reflector && ROLES.iter().any(|role| role.0 == *tag);
    let stations = contact.tags.iter().find_map(|tag| tag.strip_prefix("stations="));
    let tags: Vec<String> =
        contact.tags.iter().filter(|tag| !is_role(tag) && !tag.starts_with("stations=")).cloned().collect();
    let values: Vec<(&str, String)> = [
        ("Call", Some(contact.call.as_str())),
        ("Date", Some(date(&contact.time))),
        ("Time", contact.timed.then(|| clock(&contact.time))),
        ("Band", contact.band.as_deref()),
        ("Mode", contact.submode.as_deref().or(contact.mode.as_deref())),
        ("Net", contact.net.as_deref()),
        ("Name", contact.name.as_deref()),
        ("City", contact.city.as_deref()),
        ("State", contact.state.as_deref()),
        ("Country", contact.country.as_deref()),
        ("RST Sent", contact.rst_sent.as_deref()),
        ("RST Rcvd", contact.rst_rcvd.as_deref()),
        ("Comment", contact.comment.as_deref()),
        ("Module", contact.module.as_deref()),
        ("Role", contact.tags.iter().find(is_role).map(String::as_str)),
        ("Stations", stations),
    ]
    .into_iter()
    .map(|(heading, value)| (heading, value.unwrap_or("").replace(['\r', '\n'], "").trim().to_owned()))
    .collect();
    let field = |(heading, value): &(&str, String)| match *heading {
        "Date" => Field::text(if contact.local { "Date (local)" } else { "Date (UTC)" }, value)
            .kind("date")
            .required(),
        "Time" => Field::text(if contact.local { "Time (local)" } else { "Time (UTC)" }, value).kind("time"),
        "Role" => role_field(value),
        "Stations" => Field::text("Stations on that net", value).kind("number"),
        _ => Field::text(heading, value),
    };
    let fields = values.iter().map(field).chain([Field::text("Tags", &tags.join(" "))]).collect();
    let key = [contact.key.clone()];
    let form = form(fields, "Save the correction", move |typed| {
        let wanted = words(&typed[values.len()].to_ascii_lowercase());
        app.edit(&key, &|edit| {
            let changed = values.iter().zip(typed).filter(|((_, old), new)| old != *new);
            edit.fields.extend(changed.map(|((heading, _), new)| ((*heading).to_owned(), new.clone())));
            edit.tags.extend(tags.iter().filter(|tag| !wanted.contains(tag)).map(|tag| (tag.clone(), false)));
            edit.tags.extend(wanted.iter().filter(|tag| !tags.contains(tag)).map(|tag| (tag.clone(), true)));
        });
    });
    let hint = "Tags such as mobile, ncs, capital or tri-point say what a log does not. Your file itself is never changed.";
    section("card", "Correct it", [form, paragraph("small quiet", hint)])
}
