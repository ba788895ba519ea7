//! An award's levels, or the series of ranks that it belongs to.

use std::iter::successors;

use award_core::{Award, Report, Status, Tier};
use leptos::prelude::*;

use crate::app::use_app;
use crate::components::{Each, Link, Pick};
use crate::format::{counted, dotted, number};
use crate::route::Route;

/// Lowest first. Empty for an award that stands alone.
fn series(report: &Report, award: &Award) -> Vec<Award> {
    let lowest = successors(Some(award), |rank| report.award(rank.after.as_ref()?)).last();
    let ranks =
        successors(lowest, |rank| report.awards.iter().find(|above| above.after.as_ref() == Some(&rank.id)));
    Some(ranks.cloned().collect::<Vec<_>>()).filter(|ranks| ranks.len() > 1).unwrap_or_default()
}

#[component]
pub fn Ladder(award: Signal<Award>) -> impl IntoView {
    let app = use_app();
    let note = move |tier: &Tier| {
        let size = award.with(|award| {
            if award.collection {
                format!("{} {}", number(tier.points), award.count.unit)
            } else {
                counted(tier.points, "point")
            }
        });
        dotted(&[Some(&size), tier.date.as_deref().or(tier.reached.then_some("reached"))])
    };
    view! {
        <div class="ladder">
            <Each of=move || app.read(|report| series(report, &award.read())) key=|rank| rank.id.clone() let:rank>
                <div class="rung" class:done=rank.pick(|rank| rank.status == Status::Earned)>
                    <Link
                        to=rank.pick(|rank| Route::Award(rank.id.clone()))
                        label=rank.pick(|rank| rank.name.clone())
                        class="label"
                        current=rank.pick(move |rank| rank.id == award.read().id)
                    />
                    <span class="small">{rank.pick(|rank| rank.status.label().to_owned())}</span>
                </div>
            </Each>
            <Each of=move || award.read().levels.clone() key=|tier| tier.name.clone() let:tier>
                <div class="rung" class:done=tier.pick(|tier| tier.reached)>
                    <span class="label">{tier.pick(|tier| tier.name.clone())}</span>
                    <span class="small">{tier.pick(note)}</span>
                </div>
            </Each>
        </div>
    }
}
