//! One award: where it stands, what it asks for, how its rules are read, and its application.

mod apply;
mod collection;
mod endorsements;
mod entries;
mod granting;
mod lines;
mod readings;
pub mod standing;

use award_core::{Award, AwardKind, Programme, Status, Topic};
use award_workspace::protocol::TryReadings;
use leptos::html;
use leptos::prelude::*;

pub use apply::readiness;
pub use lines::Line;

use super::NotFound;
use super::catalogue::{Conditions, Provenance};
use super::questions::{self, Answer, Fact};
use crate::app::use_app;
use crate::components::{
    BackLink, Button, Card, Draft, Each, Form, Given, Input, Link, Meter, Pick, StatusBadge, TextField, When,
};
use crate::following::programme_of;
use crate::format::only_if;
use crate::pictures::{Ladder, PointsOverTime};
use crate::route::Route;
use apply::Apply;
use collection::Items;
use endorsements::{Endorsements, parent_of};
use lines::Lines;
use readings::Readings;

#[component]
pub fn AwardPage(id: String) -> impl IntoView {
    let app = use_app();
    view! { <Given value=move || app.read(|report| endorsements::find(report, &id)) otherwise=NotFound let:award><Sections award /></Given> }
}

#[component]
fn Sections(award: Signal<Award>) -> impl IntoView {
    let app = use_app();
    let programme = Signal::derive(move || app.read(|report| programme_of(report, &award.read()).cloned()));
    let alternatives = app.follow("Trying the other answers", move || {
        award.with(|award| {
            (!award.readings.is_empty() && parent_of(award).is_none())
                .then(|| TryReadings { award: award.id.clone() })
        })
    });
    let alternatives = alternatives.pick(|found| found.clone().unwrap_or_default());
    let stands_alone = award.pick(|award| !award.only_endorsements);
    let is_earned = award.pick(move |award| award.status == Status::Earned && stands_alone.get());
    // The application leads if the award was earned when the page opened. It does not move while the user is here.
    let leads = is_earned.get_untracked();
    let application = NodeRef::<html::Div>::new();
    let apply = move || view! { <div tabindex="-1" node_ref=application><When is=stands_alone><Apply award /></When></div> };
    view! {
        <Summary award programme />
        <Asked award />
        <When is=move || is_earned.get() && !leads>
            <Button label="Go to the application" primary=true on_press=move || _ = application.get().map(|section| section.focus()) />
        </When>
        {leads.then(apply)}
        <When is=move || stands_alone.get() && award.read().collection><Items award /></When>
        <When is=award.pick(|award| !award.collection && !award.requirements.is_empty())><Lines award alternatives /></When>
        <Endorsements award />
        <Readings award alternatives />
        {(!leads).then(apply)}
        <Given value=move || programme.get() let:programme><Provenance programme /></Given>
    }
}

#[component]
fn Summary(award: Signal<Award>, programme: Signal<Option<Programme>>) -> impl IntoView {
    let club = programme
        .pick(|programme| programme.as_ref().map(|programme| programme.club.clone()).unwrap_or_default());
    let parent = award.pick(parent_of);
    view! {
        <div class="summary">
            <BackLink to=parent.pick(|parent| parent.clone().map_or(Route::Awards, Route::Award)) label=move || if parent.read().is_some() { "The main award" } else { "All awards" } />
            <div class="row">
                <h1>{award.pick(|award| award.name.clone())}</h1>
                <StatusBadge status=award.pick(|award| award.status) />
            </div>
            <p class="quiet">{club}</p>
            <p>{award.pick(|award| award.text.clone())}</p>
            <p class="lead strong">{award.pick(standing::figures)}</p>
            <When is=award.pick(|award| award.count.goal.is_some())><Meter percent=award.pick(|award| award.progress) /></When>
            <p>{award.pick(|award| only_if(award.questions.iter().all(|question| question.text != award.summary), &award.summary))}</p>
            <When is=award.pick(|award| !award.proven)>
                <p class="notice">"This is the best choice of contacts that was found. A better one may exist."</p>
            </When>
            <Given value=move || programme.get() let:programme><Conditions programme without_roster=true /></Given>
            <Ladder award />
            <PointsOverTime award />
        </div>
    }
}

#[component]
fn Asked(award: Signal<Award>) -> impl IntoView {
    let open = move || {
        award.get().questions.into_iter().filter(|question| question.about != Topic::Fact).collect::<Vec<_>>()
    };
    let is_record = award.pick(|award| award.kind == AwardKind::NetControl);
    let has_questions = award.pick(|award| !award.questions.is_empty());
    view! {
        <When is=move || is_record.get() || has_questions.get() || !award.read().facts.is_empty()>
            <Card title="For you to answer" class="asks" asks=has_questions>
                <Each of=move || award.get().facts key=|fact| fact.0.clone() let:fact>
                    <Fact id=fact.get_untracked().0 text=fact.pick(|fact| fact.1.clone()) />
                </Each>
                <Each of=open key=questions::key let:question><Answer question /></Each>
                <When is=is_record>
                    <OpeningBalance />
                    <div><Link to=Route::ClubNets label="Add the nets that you ran" /></div>
                </When>
            </Card>
        </When>
    }
}

#[component]
fn OpeningBalance() -> impl IntoView {
    let app = use_app();
    let call = Signal::derive(move || app.read(|report| report.call.clone()));
    let value = Draft::of(move || app.profile.read().opening_balances.get(&call.get()?).map(u32::to_string));
    let save = move || {
        let balance = call.get().map(|call| (call, value.text().parse().unwrap_or(0)));
        app.change("Your earlier points are saved.", move |profile| profile.opening_balances.extend(balance));
    };
    view! {
        <When is=call.pick(Option::is_some)>
            <Form action="Save my earlier points" on_submit=save>
                <TextField label="Points that you had before these records" value input=Input::Number />
            </Form>
        </When>
    }
}
