//! One award: where it stands, what it asks for, how its rules are read, and its application.

mod apply;
mod entries;
mod granting;
mod lines;
mod readings;
pub mod standing;

use award_core::{Award, AwardKind, Status, Topic};
use award_workspace::protocol::TryReadings;
use leptos::html;
use leptos::prelude::*;

pub use apply::readiness;
pub use lines::Line;

use super::NotFound;
use super::questions::{self, Answer, Fact};
use crate::app::use_app;
use crate::components::{
    BackLink, Button, Card, Draft, Each, Form, Given, Input, Link, Meter, Pick, StatusBadge, TextField, When,
};
use crate::pictures::{Ladder, PointsOverTime};
use crate::route::Route;
use apply::Apply;
use lines::Lines;
use readings::Readings;

#[component]
pub fn AwardPage(id: String) -> impl IntoView {
    let app = use_app();
    view! { <Given value=move || app.award(&id) otherwise=NotFound let:award><Sections award /></Given> }
}

#[component]
fn Sections(award: Signal<Award>) -> impl IntoView {
    let alternatives = use_app().follow("Trying the other answers", move || {
        award.with(|award| (!award.readings.is_empty()).then(|| TryReadings { award: award.id.clone() }))
    });
    let alternatives = alternatives.pick(|found| found.clone().unwrap_or_default());
    let is_earned = award.pick(|award| award.status == Status::Earned);
    // The application leads if the award was earned when the page opened. It does not move while the user is here.
    let leads = is_earned.get_untracked();
    let application = NodeRef::<html::Div>::new();
    let apply = move || view! { <div tabindex="-1" node_ref=application><Apply award /></div> };
    view! {
        <Summary award />
        <Asked award />
        <When is=move || is_earned.get() && !leads>
            <Button label="Go to the application" primary=true on_press=move || _ = application.get().map(|section| section.focus()) />
        </When>
        {leads.then(apply)}
        <Lines award alternatives />
        <Readings award alternatives />
        {(!leads).then(apply)}
    }
}

#[component]
fn Summary(award: Signal<Award>) -> impl IntoView {
    let app = use_app();
    let club = award.pick(move |award| {
        app.read(|report| {
            report
                .programmes
                .iter()
                .find(|programme| programme.id == award.programme)
                .map(|programme| programme.club.clone())
        })
        .unwrap_or_default()
    });
    view! {
        <div class="summary">
            <BackLink to=Route::Awards label="All awards" />
            <div class="row">
                <h1>{award.pick(|award| award.name.clone())}</h1>
                <StatusBadge status=award.pick(|award| award.status) />
            </div>
            <p class="quiet">{club}</p>
            <p>{award.pick(|award| award.text.clone())}</p>
            <p class="lead strong">{award.pick(standing::figures)}</p>
            <Meter percent=award.pick(|award| award.progress) />
            <p>{award.pick(|award| award.summary.clone())}</p>
            <When is=award.pick(|award| !award.proven)>
                <p class="notice">"This is the best choice of contacts that was found. A better one may exist."</p>
            </When>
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
