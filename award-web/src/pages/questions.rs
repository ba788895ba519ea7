//! The questions that an award asks, each with the way to answer it.

use award_core::{ContactQuery, Question, Report, Topic};
use leptos::prelude::*;

use crate::app::App;
use crate::format::{browser_time_zone, non_empty, time_zones};
use crate::widgets::{Field, button, checkbox, form, group, link, paragraph};

pub fn answer(app: App, report: &Report, question: &Question) -> AnyView {
    let text = &question.text;
    let with = |control| group("", [paragraph("", text), control]);
    match question.about {
        Topic::Call => form(vec![Field::text(text, "").required()], "Use this call", move |values| {
            app.change(|profile| profile.call = non_empty(&values[0]));
        }),
        Topic::State => {
            let field = Field::text(text, report.logged_state.as_deref().unwrap_or("")).required();
            form(vec![field], "Use this state", move |values| {
                app.change(|profile| profile.state = non_empty(&values[0]))
            })
        }
        Topic::TimeZone => form(
            vec![time_zone_field(text, &browser_time_zone()).required()],
            "Use this time zone",
            move |values| {
                app.change(|profile| profile.time_zone = non_empty(&values[0]));
            },
        ),
        Topic::Fact => fact(app, &question.subjects.concat(), text),
        Topic::Roster => with(link(app, "roster", "Go to the roster")),
        Topic::Sessions => with(link(app, "files", "Add a list of nets")),
        Topic::Contacts => {
            let keys = question.subjects.clone();
            with(button("", "Show these contacts", move || {
                app.contact_query.set(ContactQuery { keys: Some(keys.clone()), ..ContactQuery::default() });
                app.session().navigate("contacts");
            }))
        }
    }
}

pub fn fact(app: App, id: &str, text: &str) -> AnyView {
    let id = id.to_owned();
    checkbox(text, app.profile().facts.contains(&id), move |attested| {
        app.change(|profile| {
            profile.facts.retain(|fact| *fact != id);
            profile.facts.extend(attested.then(|| id.clone()));
        });
    })
}

pub fn time_zone_field(label: &str, chosen: &str) -> Field {
    let mut zones = time_zones();
    zones.retain(|zone| zone != chosen);
    let option = |zone: String| {
        (zone.clone(), if zone.is_empty() { "Not given".into() } else { zone.replace('_', " ") })
    };
    Field::menu(label, chosen, [chosen.to_owned()].into_iter().chain(zones).map(option))
}
