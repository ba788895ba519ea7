//! One page of contacts as a table, whose headings sort it.

use award_core::{Contact, ContactColumn, ContactOrder, ContactRow};
use leptos::prelude::*;

use crate::app::use_app;
use crate::components::{Checkbox, Each, Link, Pick, Scrolls};
use crate::format::{dotted, sources, when_made};
use crate::route::Route;

const SORTED_BY: [(ContactColumn, &str); 5] = [
    (ContactColumn::Call, "Call"),
    (ContactColumn::Time, "When"),
    (ContactColumn::Band, "Band"),
    (ContactColumn::Mode, "Mode"),
    (ContactColumn::Place, "Place"),
];

/// Such as `newest first`.
pub fn order_in_words(order: ContactOrder) -> String {
    match SORTED_BY.iter().find(|(column, _)| *column == order.column) {
        Some((ContactColumn::Time, _)) | None => {
            format!("{} first", if order.reversed { "oldest" } else { "newest" })
        }
        Some((_, heading)) => format!("by {}", heading.to_ascii_lowercase()),
    }
}

#[component]
pub fn ContactTable(rows: Signal<Vec<ContactRow>>, ticked: RwSignal<Vec<String>>) -> impl IntoView {
    view! {
        <Scrolls label="Contacts" class="contacts runs-on">
            <table>
                <thead>
                    <tr>
                        <th scope="col"><span class="unseen">"Select"</span></th>
                        {SORTED_BY.map(|(column, heading)| view! { <Heading column heading /> })}
                        <th scope="col">"Confirmed"</th>
                        <th scope="col">"Used for"</th>
                    </tr>
                </thead>
                <tbody>
                    <Each of=move || rows.get() key=|row| row.contact.key.clone() let:row><Row row ticked /></Each>
                </tbody>
            </table>
        </Scrolls>
    }
}

#[component]
fn Heading(column: ContactColumn, heading: &'static str) -> impl IntoView {
    let list = use_app().contact_list;
    let direction = move || {
        let order = list.read().order;
        let is_descending = order.reversed != (column == ContactColumn::Time);
        (order.column == column).then_some(if is_descending { "descending" } else { "ascending" })
    };
    let sort = move |_| {
        list.update(|list| {
            list.order = ContactOrder::new(column, list.order.column == column && !list.order.reversed);
            list.offset = 0;
        });
    };
    view! {
        <th scope="col" aria-sort=direction><button type="button" tabindex="-1" on:click=sort>{heading}</button></th>
    }
}

#[component]
fn Row(row: Signal<ContactRow>, ticked: RwSignal<Vec<String>>) -> impl IntoView {
    let key = row.pick(|row| row.contact.key.clone());
    let time = row.pick(|row| when_made(&row.contact));
    let text = move |read: fn(&Contact) -> String| row.pick(move |row| read(&row.contact));
    let tick = move |on: bool| {
        ticked.write().retain(|other| *other != *key.read());
        ticked.write().extend(on.then(|| key.get()));
    };
    view! {
        <tr class="contact">
            <td>
                <Checkbox
                    label=row.pick(move |row| format!("Select {} {}", row.contact.call, time.read()))
                    checked=move || ticked.read().contains(&key.read())
                    on_change=tick
                />
            </td>
            <td><Link to=move || Route::Contact(key.get()) label=text(|own| own.call.clone()) class="call" /></td>
            <td class="when">{time}</td>
            <td>{text(|contact| contact.band.clone().unwrap_or_default())}</td>
            <td>{text(|contact| contact.submode.clone().or(contact.mode.clone()).unwrap_or_default())}</td>
            <td class="wraps">
                <p>{text(|contact| dotted(&[contact.state.as_deref(), contact.country.as_deref()]))}</p>
                <p class="quiet">{text(|contact| dotted(&[contact.name.as_deref(), contact.net.as_deref()]))}</p>
            </td>
            <td>{text(|contact| sources(&contact.confirmed))}</td>
            <td class="wraps">
                <p class="verdict quiet" class:used=row.pick(|row| row.used)>
                    {row.pick(|row| row.verdict.clone())}
                </p>
            </td>
        </tr>
    }
}
