//! The first page before there is a log.

use award_core::{Award, Programme};
use award_workspace::dashboard::following::{awards_of, followed, is_club_site};
use award_workspace::dashboard::medal::Medal;
use leptos::prelude::*;

use super::where_is_my_log::WhereIsMyLog;
use crate::app::use_app;
use crate::components::{Button, Card, Chip, DropZone, Each, Link, Pick, Sign, When};
use crate::format::words;
use crate::pages::conditions::Conditions;
use crate::pages::files::{CarryOver, People};
use crate::pictures::{Badge, Bar, StateTiles};
use crate::route::Route;
use crate::session::Session;

#[component]
pub fn Welcome() -> impl IntoView {
    let app = use_app();
    let programmes = Signal::derive(move || {
        app.read(|report| {
            followed(report, &app.preferences.read().following).into_iter().cloned().collect::<Vec<_>>()
        })
    });
    // A club's own site has none of these awards.
    let is_general = Signal::derive(move || app.site.read().rules.is_empty() || !app.read(is_club_site));
    let badge = move |ribbon: &'static str, face: &'static str, look: usize| {
        let medal = move || Medal { ribbon: ribbon.into(), face: face.into(), shape: look, colour: look };
        view! { <When is=is_general><Badge medal=medal() /></When> }
    };
    let lead = move || {
        if is_general.get() {
            "Your awards, your map, and whom to work next."
        } else {
            "Your awards, and whom to work next."
        }
    };
    let open_sample = move || app.run("Opening the sample", Session::open_sample);
    let awards = move || app.read(|report| report.awards.len());
    view! {
        <div class="banner welcome">
            <h1>"See which awards your log has earned"</h1>
            <p class="lead">{lead}</p>
            <div class="stage">
                <div class="trophies">{badge("COUNTRIES", "100", 15)}{badge("ZONES", "40", 32)}</div>
                <div class="card">
                    <DropZone invitation="Drop your log here" hint="It stays on your computer. No account is needed." />
                    <WhereIsMyLog />
                </div>
                <div class="trophies">{badge("STATES", "50", 16)}{badge("GRIDS", "100", 28)}</div>
            </div>
            <div class="row centred">
                <When is=app.offers_sample><Button label="Try a sample log" on_press=open_sample /></When>
                <Link to=Route::AddContact label="Type in contacts by hand" class="button" />
            </div>
        </div>
        <div class="stack lift">
            <People />
            <CarryOver />
            <Each of=move || programmes.get() key=|programme| programme.id.clone() let:programme>
                <Offer programme />
            </Each>
            <When is=move || awards() != 0 && programmes.read().is_empty()><Foretaste /></When>
            <When is=move || awards() != 0>
                <p class="row centred"><Link to=Route::Catalogue label="Find more awards" class="button" /></p>
            </When>
        </div>
    }
}

/// What a club's awards ask for.
#[component]
fn Offer(programme: Signal<Programme>) -> impl IntoView {
    let app = use_app();
    let awards = move || app.read(|report| awards_of(report, &programme.read()).cloned().collect::<Vec<_>>());
    let asks_for =
        |award: &Award| if award.text.is_empty() { award.figure.clone() } else { award.text.clone() };
    view! {
        <Card title=programme.pick(|programme| programme.name.clone())>
            <p class="quiet">{programme.pick(|programme| programme.text.clone())}</p>
            <Conditions programme />
            <Each of=awards key=|award| award.id.clone() let:award>
                <div class="award explanation">
                    <h3>
                        <Link
                            to=award.pick(|award| Route::Award(award.id.clone()))
                            label=award.pick(|award| award.name.clone())
                            class="name"
                        />
                    </h3>
                    <span>{award.pick(asks_for)}</span>
                </div>
            </Each>
        </Card>
    }
}

/// Invented figures, to show what a log would bring.
#[component]
fn Foretaste() -> impl IntoView {
    let bar = |name: &'static str, [confirmed, worked, goal]: [u32; 3]| {
        view! {
            <li>
                <h3>{name}</h3>
                <p class="tally"><b>{confirmed}</b>" of "{goal}</p>
                <Bar counts=[confirmed, worked, goal].map(f64::from) />
            </li>
        }
    };
    let station = |call: &'static str, sign: Sign, text: &'static str| {
        view! { <li><span class="call">{call}</span><Chip sign text /></li> }
    };
    let worked = words(
        "WA OR CA NV ID MT CO AZ TX OK KS MN IA MO WI IL MI IN OH KY TN GA FL NC VA PA NY NJ MA ME ON BC",
    );
    view! {
        <div class="trio">
            <Card title="Watch your map fill in"><StateTiles worked /></Card>
            <Card title="See how close you are">
                <ul class="rows">
                    {bar("Zones", [38, 39, 40])}{bar("Islands", [64, 88, 100])}{bar("Counties", [312, 440, 500])}
                </ul>
            </Card>
            <Card title="Know whom to call">
                <ul class="peek">
                    {station("SU1QAB", Sign::Prize, "New country")}
                    {station("JT1QUB", Sign::Card, "Confirm zone 23")}
                    {station("OY2QFA", Sign::New, "New on 20m")}
                    {station("HA8QZP", Sign::New, "New prefix")}
                </ul>
            </Card>
        </div>
        <p class="small quiet row centred">"These three pictures are only examples."</p>
    }
}
