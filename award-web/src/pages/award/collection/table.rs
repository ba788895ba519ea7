//! A collection's items against bands and modes.

use award_core::{Award, Collection, Item, ItemState, Status};
use leptos::prelude::*;

use super::needed::NeededList;
use super::open_contacts;
use crate::app::use_app;
use crate::components::{
    Button, Card, Draft, Each, Icon, Input, Pick, Radio, Scrolls, Sign, TextField, When,
};
use crate::format::{Progress, number};
use crate::pictures::class_of;

/// How many rows are shown at first.
const FIRST: usize = 60;

#[component]
pub fn ItemTable(award: Signal<Award>, collection: Signal<Collection>, words: Progress) -> impl IntoView {
    let (search, showing, limit) = (Draft::default(), RwSignal::new(None), RwSignal::new(FIRST));
    let matching = move |limit: usize| {
        let (wanted, state) = (search.text().to_uppercase(), showing.get());
        let matches = |item: &&Item| {
            let by_prefix =
                item.prefix.as_ref().is_some_and(|prefix| prefix.to_uppercase().starts_with(&wanted));
            let by_name =
                item.label.to_uppercase().contains(&wanted) || item.code.eq_ignore_ascii_case(&wanted);
            state.is_none_or(|state| item.state == state) && (by_prefix || by_name)
        };
        collection.with(|collection| {
            // A prefix is short enough to be part of many names, so the item that it belongs to comes first.
            let is_its_prefix =
                |item: &&Item| item.prefix.as_ref().is_some_and(|own| own.eq_ignore_ascii_case(&wanted));
            let (first, rest): (Vec<_>, Vec<_>) =
                collection.items.iter().filter(matches).partition(is_its_prefix);
            (first.len() + rest.len(), first.into_iter().chain(rest).take(limit).cloned().collect::<Vec<_>>())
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
        let checked = move || showing.get() == state;
        // Where a list has no end, "Needed (0)" would say that the award is complete.
        view! {
            <When is=move || count.get() != 0 || checked()>
                <Radio group="items" label checked on_choose=move || showing.set(state) />
            </When>
        }
    };
    let key = if words.needs_confirming {
        "A tick is confirmed, W is worked, and a dot is needed."
    } else {
        "A tick is worked, and a dot is needed."
    };
    let search_label = collection.pick(|collection| {
        let has_prefixes = collection.items.iter().any(|item| item.prefix.is_some());
        String::from(if has_prefixes { "Find by name or prefix" } else { "Find one by name" })
    });
    let shown = total.pick(move |total| format!("{} of {} are shown.", limit.get(), number(*total as u32)));
    view! {
        <Card title="By band and mode">
            <div class="row spread tools">
                <div class="row switch">
                    {choice(None)}
                    {words.states().iter().copied().map(Some).map(choice).collect_view()}
                </div>
                <TextField label=search_label value=search input=Input::Search />
            </div>
            <Scrolls label="Items by band and mode" class="items">
                <table>
                    <Head award collection />
                    <tbody>
                        <Each of=move || matching(limit.get()).1 key=|item| item.code.clone() let:item>
                            <Row collection item words />
                        </Each>
                    </tbody>
                </table>
            </Scrolls>
            <When is=move || total.get() == 0><p>"There are none."</p></When>
            <p class="small quiet">{key}" Press one to see its contacts. A star marks an earned endorsement."</p>
            <div class="row spread">
                <When is=total.pick(move |total| *total > limit.get())>
                    <div class="row">
                        <Button label="Show more" on_press=move || *limit.write() *= 3 />
                        <p class="quiet">{shown}</p>
                    </div>
                </When>
                <NeededList collection />
            </div>
        </Card>
    }
}

/// Each column's heading, and under it how many of its cells count.
#[component]
fn Head(award: Signal<Award>, collection: Signal<Collection>) -> impl IntoView {
    let headings = move || {
        collection
            .read()
            .columns
            .iter()
            .map(|column| view! { <th scope="col">{column.clone()}</th> })
            .collect_view()
    };
    let totals = move || {
        let (award, collection) = (award.read(), collection.read());
        let total = |(position, column): (usize, &String)| {
            let count =
                collection.items.iter().filter(|item| item.cells[position] == ItemState::Confirmed).count();
            let is_earned =
                award.endorsements.iter().any(|own| own.name == *column && own.status == Status::Earned);
            let star =
                is_earned.then(|| view! { <Icon sign=Sign::Prize /><span class="unseen">"Earned: "</span> });
            view! { <td><span class:chip=is_earned class:prize=is_earned>{star}{number(count as u32)}</span></td> }
        };
        collection.columns.iter().enumerate().map(total).collect_view()
    };
    let overall =
        collection.pick(|own| own.items.iter().filter(|item| item.state == ItemState::Confirmed).count());
    view! {
        <thead>
            <tr><th scope="col">"Name"</th><th scope="col">"Overall"</th>{headings}</tr>
            <tr class="sums"><th scope="row">"Counted"</th><td>{move || number(overall.get() as u32)}</td>{totals}</tr>
        </thead>
    }
}

#[component]
fn Row(collection: Signal<Collection>, item: Signal<Item>, words: Progress) -> impl IntoView {
    let app = use_app();
    let cell = move |state: ItemState, column: Option<String>| {
        let face = match state {
            ItemState::Needed => {
                return view! { <td class="needed">"·"<span class="unseen">"Needed"</span></td> }.into_any();
            }
            ItemState::Worked => "W".into_any(),
            ItemState::Confirmed => view! { <Icon sign=Sign::Done /> }.into_any(),
        };
        let name =
            format!("{}, {}: {}", item.read().label, column.as_deref().unwrap_or("overall"), words.of(state));
        let open = move |_| open_contacts(app, collection, item.get().code, column.clone());
        view! {
            <td>
                <button type="button" tabindex="-1" class=class_of(state) aria-label=name on:click=open>{face}</button>
            </td>
        }
        .into_any()
    };
    let cells = move || {
        let Item { state, cells, .. } = item.get();
        let columns = collection.read().columns.clone().into_iter().map(Some);
        [cell(state, None)]
            .into_iter()
            .chain(cells.into_iter().zip(columns).map(|(state, column)| cell(state, column)))
            .collect_view()
    };
    let prefix = move || item.read().prefix.clone().map(|prefix| view! { <b class="prefix">{prefix}</b>" " });
    view! { <tr><th scope="row">{prefix}{item.pick(|item| item.label.clone())}</th>{cells}</tr> }
}
