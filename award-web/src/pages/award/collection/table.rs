//! A collection's items against bands and modes.

use award_core::{Collection, Item, ItemState};
use leptos::prelude::*;

use super::open_contacts;
use crate::app::use_app;
use crate::components::{Button, Card, Draft, Each, Input, Pick, Radio, TextField, When};
use crate::format::{Progress, number};
use crate::pictures::class_of;

/// How many rows are added at a time.
const STEP: usize = 60;

#[component]
pub fn ItemTable(collection: Signal<Collection>, words: Progress) -> impl IntoView {
    let (search, showing, limit) = (Draft::default(), RwSignal::new(None), RwSignal::new(STEP));
    let matching = move |limit: usize| {
        let (wanted, state) = (search.text().to_lowercase(), showing.get());
        let matches = |item: &&Item| {
            state.is_none_or(|state| item.state == state)
                && (item.label.to_lowercase().contains(&wanted) || item.code.eq_ignore_ascii_case(&wanted))
        };
        collection.with(|collection| {
            let found = collection.items.iter().filter(matches);
            (found.clone().count(), found.take(limit).cloned().collect::<Vec<_>>())
        })
    };
    let total = Signal::derive(move || matching(0).0);
    let choice = move |state: Option<ItemState>| {
        let count = collection.pick(move |collection| {
            collection.items.iter().filter(|item| state.is_none_or(|state| item.state == state)).count()
                as u32
        });
        let label = count.pick(move |&count| {
            format!("{} ({})", state.map_or("All", |state| words.of(state)), number(count))
        });
        // Where a list has no end, "Needed (0)" would say that the award is complete.
        view! {
            <When is=move || count.get() != 0 || showing.get() == state>
                <Radio group="items" label checked=move || showing.get() == state on_choose=move || showing.set(state) />
            </When>
        }
    };
    let headings = move || {
        collection
            .read()
            .columns
            .iter()
            .map(|column| view! { <th scope="col">{column.clone()}</th> })
            .collect_view()
    };
    let key = if words.needs_confirming {
        "C is confirmed, W is worked, and a dot is needed."
    } else {
        "W is worked, and a dot is needed."
    };
    view! {
        <Card title="By band and mode">
            <div class="row switch">{choice(None)} {words.states().iter().copied().map(Some).map(choice).collect_view()}</div>
            <div class="fields"><TextField label="Find one by name" value=search input=Input::Search /></div>
            <p class="small quiet">{key} " Press a letter to see its contacts."</p>
            <div class="scrolls items" role="group" aria-label="Items by band and mode" tabindex="0">
                <table>
                    <thead><tr><th scope="col">"Name"</th><th scope="col">"Overall"</th>{headings}</tr></thead>
                    <tbody>
                        <Each of=move || matching(limit.get()).1 key=|item| item.code.clone() let:item><Row collection item words /></Each>
                    </tbody>
                </table>
            </div>
            <When is=move || total.get() == 0><p>"There are none."</p></When>
            <When is=total.pick(move |total| *total > limit.get())>
                <div class="row">
                    <Button label="Show more" on_press=move || *limit.write() *= 3 />
                    <p class="quiet">{total.pick(move |total| format!("{} of {} are shown.", number(limit.get() as u32), number(*total as u32)))}</p>
                </div>
            </When>
        </Card>
    }
}

#[component]
fn Row(collection: Signal<Collection>, item: Signal<Item>, words: Progress) -> impl IntoView {
    let app = use_app();
    let cell = move |state: ItemState, column: Option<String>| {
        if state == ItemState::Needed {
            return view! { <td class="needed">"·"<span class="unseen">"Needed"</span></td> }.into_any();
        }
        let name =
            format!("{}, {}: {}", item.read().label, column.as_deref().unwrap_or("overall"), words.of(state));
        let open = move |_| open_contacts(app, collection, item.get().code, column.clone());
        view! { <td><button type="button" class=class_of(state) aria-label=name on:click=open>{&words.of(state)[..1]}</button></td> }.into_any()
    };
    let cells = move || {
        let Item { state, cells, .. } = item.get();
        let columns = collection.read().columns.clone().into_iter().map(Some);
        [cell(state, None)]
            .into_iter()
            .chain(cells.into_iter().zip(columns).map(|(state, column)| cell(state, column)))
            .collect_view()
    };
    view! { <tr><th scope="row">{item.pick(|item| item.label.clone())}</th>{cells}</tr> }
}
