//! Every programme, to search, follow or hide.

use award_core::{Award, Programme};
use award_workspace::dashboard::following::{is_followed, is_started};
use award_workspace::dashboard::search::search;
use leptos::prelude::*;

use super::conditions::{Conditions, Provenance};
use crate::app::use_app;
use crate::components::{BackLink, Card, Checkbox, Each, Input, Link, Pick, TextField};
use crate::format::{counted, figures, only_if};
use crate::route::Route;

#[component]
pub fn CataloguePage() -> impl IntoView {
    let app = use_app();
    let wanted = app.drafts.catalogue_search;
    let found: Memo<Vec<(Programme, Vec<Award>)>> = Memo::new(move |_| {
        let owned = |(programme, awards): (&Programme, Vec<&Award>)| {
            (programme.clone(), awards.into_iter().cloned().collect())
        };
        app.read(|report| search(report, &wanted.text()).into_iter().map(owned).collect())
    });
    let count = move || found.read().iter().map(|(_, awards)| awards.len()).sum::<usize>();
    view! {
        <BackLink to=Route::Awards label="My awards" />
        <h1>"Find more awards"</h1>
        <TextField label="Search by award, club or what it asks for" value=wanted input=Input::Search />
        <p aria-live="polite">{move || format!("{} found.", counted(count(), "award"))}</p>
        <Each of=move || found.get() key=|(programme, _)| programme.id.clone() let:found>
            <Listing programme=found.pick(|found| found.0.clone()) awards=found.pick(|found| found.1.clone()) />
        </Each>
    }
}

#[component]
fn Listing(programme: Signal<Programme>, awards: Signal<Vec<Award>>) -> impl IntoView {
    let app = use_app();
    let follows = programme.pick(move |programme| {
        app.read(|report| is_followed(report, &app.preferences.read().following, programme))
    });
    let follow = move |follows: bool| {
        let Programme { id, name, .. } = programme.get();
        let done = format!("{name}: now {}.", if follows { "on your Awards page" } else { "hidden" });
        app.prefer(done, move |preferences| _ = preferences.following.insert(id, follows));
    };
    let tick =
        move || view! { <Checkbox label="Follow it on my Awards page" checked=follows on_change=follow /> };
    let so_far = |award: &Award| only_if(is_started(award), format!("So far: {}.", figures(award)));
    view! {
        <Card title=programme.pick(|programme| programme.name.clone()) aside=tick>
            <p class="quiet">{programme.pick(|programme| programme.text.clone())}</p>
            <Conditions programme />
            <Each of=move || awards.get() key=|award| award.id.clone() let:award>
                <div class="explanation">
                    <Link
                        to=award.pick(|award| Route::Award(award.id.clone()))
                        label=award.pick(|award| award.name.clone())
                        class="name"
                    />
                    <span>{award.pick(|award| award.text.clone())}" "<strong>{award.pick(so_far)}</strong></span>
                </div>
            </Each>
            <Provenance programme />
        </Card>
    }
}
