//! A table of the contacts, or nets run, that an award uses.

use award_core::Entry;
use leptos::prelude::*;

use crate::components::{Disclosure, Each, Link, Pick, Table, When};
use crate::format::{self, counted, date, dotted, number, only_if, when};
use crate::route::Route;

/// A longer list is left to the downloads.
const SHOWN: usize = 500;
/// A longer list is folded away.
const OPEN: usize = 5;

type Column = (&'static str, fn(&Entry) -> String);

/// Each is shown only if some entry has something in it.
const COLUMNS: [Column; 7] = [
    ("For", |entry| {
        dotted(&[entry.round.map(|round| format!("Round {round}")).as_deref(), Some(&entry.slot)])
    }),
    (
        "When",
        |entry| if entry.key.is_some() { when(&entry.time, entry.local) } else { date(&entry.time).into() },
    ),
    ("Band and mode", |entry| dotted(&[entry.band.as_deref(), entry.mode.as_deref()])),
    ("Serving as", |entry| only_if(entry.net_control, "Net control")),
    ("Confirmed", |entry| format::sources(&entry.confirmed)),
    ("Points", |entry| entry.points.map(number).unwrap_or_default()),
    ("How they add up", |entry| entry.working.clone()),
];

#[component]
pub fn Entries(
    #[prop(into)] label: Signal<String>,
    entries: Signal<Vec<Entry>>,
    /// They are someone else's, so they have no pages here.
    #[prop(optional)]
    unlinked: bool,
) -> impl IntoView {
    let count = entries.pick(Vec::len);
    let summary = entries.pick(|entries| {
        let noun = if entries.iter().any(|entry| entry.key.is_some()) { "contact" } else { "net" };
        format!("Show the {}", counted(entries.len(), noun))
    });
    let table = move || view! { <When is=count.pick(|count| *count > 0)><EntryTable label entries unlinked /></When> };
    view! {
        <When is=count.pick(|count| *count > OPEN) otherwise=table>
            <Disclosure summary>
                {table()}
                <p class="small quiet">{count.pick(|count| only_if(*count > SHOWN, format!("The first {SHOWN} are shown. The downloads hold them all.")))}</p>
            </Disclosure>
        </When>
    }
}

#[component]
fn EntryTable(label: Signal<String>, entries: Signal<Vec<Entry>>, unlinked: bool) -> impl IntoView {
    let shown = move || entries.read().iter().take(SHOWN).cloned().collect::<Vec<_>>();
    let is_used = Memo::new(move |_| {
        entries.with(|entries| {
            COLUMNS.map(|(_, cell)| entries.iter().take(SHOWN).any(|entry| !cell(entry).is_empty()))
        })
    });
    let columns = move || {
        COLUMNS.into_iter().zip(is_used.get()).filter_map(|(column, is_used)| is_used.then_some(column))
    };
    let headings = move || ["Call"].into_iter().chain(columns().map(|column| column.0)).collect::<Vec<_>>();
    let call = move |Entry { key, call, .. }| match key.filter(|_| !unlinked) {
        Some(key) => view! { <Link to=Route::Contact(key) label=call /> }.into_any(),
        None => call.into_any(),
    };
    view! {
        <Table label headings>
            <Each of=shown key=|entry| entry.key.clone().unwrap_or_else(|| entry.call.clone()) let:entry>
                <tr>
                    <td class="call">{move || call(entry.get())}</td>
                    {move || columns().map(|(_, cell)| view! { <td>{entry.with(cell)}</td> }).collect_view()}
                </tr>
            </Each>
        </Table>
    }
}
