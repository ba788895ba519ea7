//! One page for each route.

mod award;
mod cards;
mod catalogue;
mod club;
mod conditions;
mod contacts;
mod file_questions;
mod files;
mod holders;
mod lookup;
mod members;
mod overview;
mod own_station;
mod questions;
mod roster;
mod whom_to_work;

use leptos::prelude::*;

use crate::app::use_app;
use crate::components::{Button, Link, When};
use crate::route::Route;
use crate::session::Session;

#[component]
pub fn Page() -> impl IntoView {
    let app = use_app();
    let route = Memo::new(move |_| app.page());
    // A newcomer can drop a log before the engine has arrived, and a file that cannot be scored can be removed.
    let is_ready = move || {
        let needs_no_report = match *route.read() {
            Route::Awards => app.is(|saved| !saved.has_contacts_or_files) && app.site.read().logs.is_none(),
            Route::Files => app.saved.read().is_some(),
            _ => false,
        };
        needs_no_report || app.report.read().is_some()
    };
    let page = move || match route.get() {
        Route::Awards => view! { <overview::Overview /> }.into_any(),
        Route::Award(id) => view! { <award::AwardPage id /> }.into_any(),
        Route::Catalogue => view! { <catalogue::CataloguePage /> }.into_any(),
        Route::Cards(award) => view! { <cards::CardsPage award /> }.into_any(),
        Route::Contacts => view! { <contacts::ContactsPage /> }.into_any(),
        Route::Contact(key) => view! { <contacts::ContactPage key /> }.into_any(),
        Route::AddContact => view! { <contacts::AddPage /> }.into_any(),
        Route::WhomToWork => view! { <whom_to_work::WhomToWork /> }.into_any(),
        Route::Roster => view! { <roster::RosterPage /> }.into_any(),
        Route::Files => view! { <files::FilesPage /> }.into_any(),
        Route::Lookup(call) => view! { <lookup::LookupPage call /> }.into_any(),
        Route::Holders => view! { <holders::HoldersPage /> }.into_any(),
        Route::ClubDesign => view! { <club::DesignPage /> }.into_any(),
        Route::ClubRegister => view! { <club::RegisterPage /> }.into_any(),
        Route::Club => view! { <club::ClubPage /> }.into_any(),
        Route::ClubNets => view! { <club::NetsPage /> }.into_any(),
        Route::ClubClaim => view! { <club::ClaimPage /> }.into_any(),
        Route::ClubRules => view! { <club::RulesPage /> }.into_any(),
        Route::ClubForm => view! { <club::FormPage /> }.into_any(),
        Route::ClubSite => view! { <club::SitePage /> }.into_any(),
        Route::Unknown => view! { <NotFound /> }.into_any(),
    };
    // As a key, the address gives each page new elements, even where it is the same kind of page.
    view! {
        <When is=is_ready otherwise=NotScored>
            <For each=move || [route.read().to_string()] key=String::clone children=move |_| untrack(page) />
        </When>
    }
}

#[component]
fn NotScored() -> impl IntoView {
    let app = use_app();
    view! {
        <When is=move || app.pending.get() == 0 otherwise=|| view! { <p class="lead quiet">"One moment…"</p> }>
            <h1>"Your log has not been scored"</h1>
            <div class="row">
                <Button label="Try again" primary=true on_press=move || app.run("Scoring", Session::refresh) />
                <Link to=Route::Files label="See my files" class="button" />
            </div>
        </When>
    }
}

#[component]
fn NotFound() -> impl IntoView {
    view! {
        <h1>"There is nothing here"</h1>
        <Link to=Route::Awards label="See all awards" />
    }
}
