//! The tools for a club's webmaster and awards manager.

mod claim;
mod nets;
mod rules;

use leptos::prelude::*;

pub use claim::ClaimPage;
pub use nets::NetsPage;
pub use rules::RulesPage;

use crate::app::use_app;
use crate::components::{BackLink, Card, Link};
use crate::route::Route;

#[component]
pub fn ClubPage() -> impl IntoView {
    let has_own_site = use_app().navigation.whole_page;
    view! {
        <h1>"For clubs"</h1>
        <div class="cards">
            <Tool to=Route::ClubNets name="Net control standings" text="Who is credited for each net, what needs a look, and the weekly report." />
            <Tool to=Route::ClubClaim name="Check a claim" text="Check a member's application line by line, and make the certificate." />
            <Tool to=Route::ClubRules name="Write an award" text="Edit a rule file and see it scored on the loaded log as you type." />
        </div>
        {has_own_site.then(|| view! { <p><a href="snippet.html">"Put this tracker on your club's site"</a></p> })}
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
