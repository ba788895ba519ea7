//! The tools for a club's webmaster and awards manager.

mod claims;
mod nets;
mod site;
mod writing;

use leptos::prelude::*;

pub use claims::ClaimPage;
pub use nets::NetsPage;
pub use site::SitePage;
pub use writing::{FormPage, RulesPage};

use crate::app::use_app;
use crate::components::{BackLink, Card, Link};
use crate::route::Route;

#[component]
pub fn ClubPage() -> impl IntoView {
    let app = use_app();
    let has_own_site =
        app.navigation.whole_page && location().protocol().is_ok_and(|scheme| scheme != "file:");
    view! {
        <h1>"For clubs"</h1>
        <div class="cards">
            <Tool to=Route::ClubForm name="Make an award" text="Fill in a form, and see the award scored on the loaded log." />
            <Tool to=Route::ClubSite name="Make our site" text="Download this tracker with your club's awards in it, ready to upload." />
            <Tool to=Route::ClubClaim name="Check claims" text="Check members' applications line by line, and make their certificates." />
            <Tool to=Route::ClubNets name="Net control standings" text="Who is credited for each net, what needs a look, and the weekly report." />
            <Tool to=Route::ClubRules name="Write a rule file" text="For an award that the form cannot make. Start from any in the catalogue." />
        </div>
        {has_own_site.then(|| view! { <p><a href="snippet.html">"Show this tracker inside another page"</a></p> })}
    }
}

#[component]
fn Tool(to: Route, name: &'static str, text: &'static str) -> impl IntoView {
    view! {
        <Card title=name>
            <p>{text}</p>
            <Link to label=name class="button" />
        </Card>
    }
}

#[component]
fn ToolTitle(name: &'static str) -> impl IntoView {
    view! {
        <BackLink to=Route::Club label="For clubs" />
        <h1>{name}</h1>
    }
}

/// Opens a page of the manual beside the tracker. `page` is its name in `docs`.
#[component]
fn ManualLink(page: &'static str, label: &'static str) -> impl IntoView {
    view! { <a href=format!("{}#{page}", use_app().manual()) target="_blank">{label}</a> }
}
