//! An award for collecting different things: its map, its table, and what it still needs.

mod needed;
mod table;

use award_core::{Award, Collection};
use award_workspace::protocol::{ListItemContacts, ListItems};
use leptos::prelude::*;

use super::entries::Entries;
use crate::app::{App, use_app};
use crate::components::{Card, Given, Pick, When};
use crate::format::Progress;
use crate::pictures::ItemMap;
use crate::session::Outcome;
use needed::NeededList;
use table::ItemTable;

#[component]
pub fn Items(award: Signal<Award>) -> impl IntoView {
    let app = use_app();
    let collection = app.follow("", move || Some(ListItems { award: award.read().id.clone() }));
    let words = Progress { needs_confirming: award.read_untracked().confirmed.is_some() };
    view! {
        <Given value=move || collection.get() let:collection>
            <ItemMap collection words on_open=move |code| open_contacts(app, collection, code, None) />
            <When is=collection.pick(|collection| !collection.cards_to_chase.is_empty())>
                <Card title="Cards to chase">
                    <p>"A confirmation of any of these would add to your count."</p>
                    <Entries label="Cards to chase" entries=collection.pick(|collection| collection.cards_to_chase.clone()) />
                </Card>
            </When>
            <NeededList collection />
            <When is=collection.pick(|collection| !collection.items.is_empty())><ItemTable collection words /></When>
        </Given>
    }
}

/// Opens the contacts of one item, or of one of its cells.
fn open_contacts(app: App, collection: Signal<Collection>, code: String, column: Option<String>) {
    let request = ListItemContacts { award: collection.read().id.clone(), code, column };
    app.run("", async move |session| {
        app.show_contacts(session.engine.ask(request).await?);
        Ok(Outcome::default())
    });
}
