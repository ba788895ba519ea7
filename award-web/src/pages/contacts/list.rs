//! Every contact, searchable. Only the rows in view exist, and the worker hands them over a page at a time.

use award_core::{ContactPage, ContactRow};
use leptos::html;
use leptos::prelude::*;

use super::bulk;
use crate::app::{App, effect};
use crate::format::{counted, date, dotted, when};
use crate::pages::contact_route;
use crate::session::to_js;
use crate::widgets::{
    button, checkbox, group, link, live, nothing, paragraph, radio, route_link, span, title,
};

/// The style sheet makes the window exactly this many rows high.
const ROWS_IN_VIEW: f64 = 7.0;
const ROW_EMS: f64 = 4.5;
const ROWS_PER_STEP: u32 = 10;
const ROWS_FETCHED: u32 = 4 * ROWS_PER_STEP;
/// Browsers limit an element's height, so past this many rows the scroll bar moves faster than they do.
const MOST_ROWS_HIGH: u32 = 150_000;

pub fn page(app: App) -> AnyView {
    let (query, offset) = (app.contact_query, RwSignal::new(0u32));
    let selected = RwSignal::new(Vec::<String>::new());
    let page = app.follow::<ContactPage>("contacts", "", move || {
        Some(vec![to_js(&query.get()), offset.get().into(), ROWS_FETCHED.into()])
    });
    let total = move || page.get().map_or(0, |page| page.total);
    let squeeze = move || f64::from(total().min(MOST_ROWS_HIGH)) / f64::from(total().max(1));

    let window = NodeRef::<html::Div>::new();
    effect(Box::new(move || {
        query.track();
        selected.set(Vec::new());
        window.get_untracked().inspect(|window| window.set_scroll_top(0));
    }));
    let scrolled = move |_| {
        let Some(window) = window.get_untracked() else { return };
        let row_height = window.get_bounding_client_rect().height() / ROWS_IN_VIEW;
        let first = (f64::from(window.scroll_top()) / row_height / untrack(squeeze).max(f64::EPSILON)) as u32;
        let wanted = (first / ROWS_PER_STEP).saturating_sub(1) * ROWS_PER_STEP;
        if wanted != offset.get_untracked() {
            offset.set(wanted);
        }
    };
    let rows = live(move || {
        let Some(page) = page.get() else { return nothing() };
        let ems = |rows: u32| format!("{}em", (f64::from(rows) * squeeze() * ROW_EMS * 2.0) as u32 / 2);
        let rows = group("", page.rows.iter().map(|contact| row(app, contact, selected)));
        view! { <div style:min-height=ems(page.total) style:padding-top=ems(page.offset)>{rows}</div> }
            .into_any()
    });
    let table = view! { <div class="contacts" role="group" aria-label="Contacts" tabindex="0" node_ref=window on:scroll=scrolled>{rows}</div> };
    let top = group(
        "row spread",
        [title("Contacts"), route_link(app, "add", "Add a contact by hand", "button", false)],
    );
    let count = live(move || paragraph("count", &format!("{}, newest first.", counted(total(), "contact"))));
    group(
        "",
        [
            top,
            bulk::net_suggestions(app),
            filters(app),
            count,
            table.into_any(),
            bulk::editor(app, selected, Signal::derive(total)),
        ],
    )
}

fn filters(app: App) -> AnyView {
    let query = app.contact_query;
    let typed = move |event| query.update(|query| query.search = event_target_value(&event));
    let search = view! {
        <label class="field">
            <span>"Search by call, date, state, net or anything else"</span>
            <input type="search" value=query.get_untracked().search on:input=typed />
        </label>
    };
    let choices = live(move || {
        let now = query.get();
        let choice = |(used, label)| {
            radio("used", label, now.used == used, move || query.update(|query| query.used = used))
        };
        let widen = now
            .keys
            .is_some()
            .then(|| button("", "Show all contacts again", move || query.update(|query| query.keys = None)));
        group(
            "row switch",
            [(None, "All"), (Some(true), "Used"), (Some(false), "Not used")]
                .map(choice)
                .into_iter()
                .chain(widen),
        )
    });
    group("", [search.into_any(), choices])
}

fn row(app: App, row: &ContactRow, selected: RwSignal<Vec<String>>) -> AnyView {
    let (contact, key) = (&row.contact, row.contact.key.clone());
    let when = if contact.timed { when(&contact.time, contact.local) } else { date(&contact.time).into() };
    let place = contact.state.as_deref().or(contact.country.as_deref());
    let facts = dotted(&[
        Some(&when),
        contact.band.as_deref(),
        contact.submode.as_deref().or(contact.mode.as_deref()),
        place,
        contact.name.as_deref(),
        contact.net.as_deref(),
    ]);
    let tick = checkbox(
        &format!("Select {} {when}", contact.call),
        selected.with(|keys| keys.contains(&key)),
        move |on| {
            selected.update(|keys| {
                keys.retain(|other| *other != key);
                keys.extend(on.then(|| key.clone()));
            });
        },
    );
    let verdict = if row.used {
        span("verdict used", &format!("Used for {}", row.verdict))
    } else {
        span("verdict quiet", &row.verdict)
    };
    group(
        "contact",
        [
            tick,
            group("call", [link(app, &contact_route(&contact.key), &contact.call)]),
            span("facts", &facts),
            verdict,
        ],
    )
}
