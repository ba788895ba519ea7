//! What to do next: what to send, what is nearly won, and which confirmations to chase.

use std::cmp::Reverse;

use award_core::{Award, AwardKind, Entry, Report, Status};
use leptos::prelude::*;

use crate::app::use_app;
use crate::components::{Card, Each, Given, Link, Pick, When};
use crate::following::{followed_awards, is_open, is_touched};
use crate::format::{date, dotted, only_if, sources};
use crate::pages::award::readiness;
use crate::pages::award::standing::{earned_endorsements, figures};
use crate::route::Route;

const SHOWN: usize = 3;

#[derive(Clone, PartialEq)]
struct Step {
    to: Route,
    name: String,
    detail: String,
}

impl Step {
    fn of(award: &Award, detail: String) -> Self {
        Self { to: Route::Award(award.id.clone()), name: award.name.clone(), detail }
    }
}

/// The few items with the highest worth. Ties keep their order.
fn best<T>(mut items: Vec<(u32, T)>) -> impl Iterator<Item = T> {
    let mut take = move || {
        let position = (0..items.len()).min_by_key(|&position| Reverse(items[position].0))?;
        Some(items.remove(position).1)
    };
    (0..SHOWN).map_while(move |_| take())
}

fn is_to_send(award: &Award) -> bool {
    award.status == Status::Earned && !award.granted && award.kind != AwardKind::NetControl
}

fn nearest(report: &Report, awards: &[&Award]) -> Vec<Step> {
    // A closed programme can still be won with a card or an answer.
    let can_be_won = |award: &Award| match award.status {
        Status::Earned => false,
        Status::InProgress => award.nearness > 0 && award.waiting_for.is_empty() && is_open(report, award),
        Status::NeedsInfo | Status::AwaitingCards => award.nearness > 0,
    };
    let open = awards.iter().filter(|award| !award.granted && can_be_won(award));
    best(open.map(|award| (award.nearness, award)).collect())
        .map(|award| Step::of(award, format!("{}. {}", figures(award), award.summary)))
        .collect()
}

/// A confirmation is worth more for each award that it helps, and the more the nearer that award is.
fn to_chase(awards: &[&Award]) -> Vec<Step> {
    let mut cards: Vec<(u32, (&Entry, Vec<&str>))> = Vec::new();
    for award in awards.iter().filter(|award| award.status != Status::Earned) {
        let worth = award.nearness.pow(3) * if award.status == Status::AwaitingCards { 2 } else { 1 };
        for entry in award.confirmed.iter().flat_map(|confirmed| &confirmed.cards_to_chase) {
            match cards.iter_mut().find(|(_, (known, _))| known.key == entry.key) {
                Some((total, (_, names))) => {
                    *total = total.saturating_add(worth);
                    names.extend(Some(&*award.name).filter(|name| !names.contains(name)));
                }
                None => cards.push((worth, (entry, vec![&award.name]))),
            }
        }
    }
    let step = |(entry, names): (&Entry, Vec<&str>)| {
        let band = entry.band.as_deref().filter(|band| !entry.slot.ends_with(band));
        let facts = dotted(&[Some(&entry.slot), Some(date(&entry.time)), band]);
        let refused = only_if(
            !entry.confirmed.is_empty(),
            format!(" {} is not accepted there.", sources(&entry.confirmed)),
        );
        let others = only_if(names.len() > 1, format!(" and {} more", names.len() - 1));
        Some(Step {
            to: Route::Contact(entry.key.clone()?),
            name: entry.call.clone(),
            detail: format!("{facts}. It helps {}{others}.{refused}", names[0]),
        })
    };
    best(cards).filter_map(step).collect()
}

#[component]
pub fn NextSteps() -> impl IntoView {
    let app = use_app();
    let of = move |steps: fn(&Report, &[&Award]) -> Vec<Step>| -> Signal<Vec<Step>> {
        Memo::new(move |_| {
            app.read(|report| steps(report, &followed_awards(report, &app.preferences.read())))
        })
        .into()
    };
    let earned = of(|_, awards| {
        awards
            .iter()
            .filter(|award| is_to_send(award))
            .map(|award| Step::of(award, format!("{}. {}", award.figure, earned_endorsements(award))))
            .collect()
    });
    let first = move || {
        app.read(|report| {
            followed_awards(report, &app.preferences.read())
                .into_iter()
                .find(|award| is_to_send(award))
                .cloned()
        })
    };
    let touches_none = move || {
        app.read(|report| {
            report.contacts > 0 && !report.programmes.iter().any(|programme| is_touched(report, programme))
        })
    };
    view! {
        <div class="steps">
            <Given value=first let:award>
                <Card title="Earned" class="step">
                    <Steps steps=earned />
                    <p class="small">{award.pick(|award| format!("{}: {}", award.name, readiness(award)))}</p>
                    <Link to=award.pick(|award| Route::Award(award.id.clone())) label="Get the application" class="button primary" />
                </Card>
            </Given>
            <StepCard title="Nearest wins" steps=of(nearest) />
            <StepCard title="Confirmations to chase" steps=of(|_, awards| to_chase(awards)) />
            <When is=touches_none>
                <Card title="Which net were they on?" class="step">
                    <p>"None of these contacts counts for an award here. If some were on a club's net, you can say so for many at once."</p>
                    <Link to=Route::Contacts label="Assign a net" class="button primary" />
                </Card>
            </When>
        </div>
    }
}

#[component]
fn StepCard(title: &'static str, steps: Signal<Vec<Step>>) -> impl IntoView {
    view! { <When is=steps.pick(|steps| !steps.is_empty())><Card title class="step"><Steps steps /></Card></When> }
}

#[component]
fn Steps(steps: Signal<Vec<Step>>) -> impl IntoView {
    view! {
        <Each of=move || steps.get() key=|step| step.to.to_string() let:step>
            <p class="item">
                <Link to=step.pick(|step| step.to.clone()) label=step.pick(|step| step.name.clone()) class="strong" />
                <span class="small">{step.pick(|step| step.detail.clone())}</span>
            </p>
        </Each>
    }
}
