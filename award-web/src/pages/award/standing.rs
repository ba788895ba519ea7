//! Where an award stands, in short.

use award_core::{Award, Status};
use leptos::prelude::*;

use crate::components::{Link, Meter, Pick, StatusBadge, When};
use crate::format::{counted, dotted, number, only_if};
use crate::route::Route;

/// The figure that the bar draws and then the others, as in `67 of 67 lines · 914 points`.
pub fn figures(award: &Award) -> String {
    let count = &award.count;
    let has_own_points = !award.collection && !award.figure.contains("point");
    let points = award.points.filter(|_| has_own_points).map(|points| counted(points, "point"));
    let other_count = award.confirmed.as_ref().and_then(|confirmed| match award.points {
        _ if award.collection => (count.worked > count.confirmed).then(|| format!("{} worked", count.worked)),
        _ if award.requirements.is_empty() => None,
        Some(_) => Some(format!("{} confirmed", number(confirmed.points))),
        None => Some(format!("{} confirmed", counted(confirmed.filled, "line"))),
    });
    let tier = award
        .levels
        .iter()
        .rfind(|tier| tier.reached)
        .map(|tier| tier.name.as_str())
        .filter(|name| !award.figure.contains(name));
    dotted(&[
        Some(&award.figure),
        points.as_deref(),
        other_count.as_deref(),
        tier,
        (!award.proven).then_some("best found"),
    ])
}

/// Such as `Endorsements earned: 10m, Digital.`
pub fn earned_endorsements(award: &Award) -> String {
    let earned = award.endorsements.iter().filter(|endorsement| endorsement.status == Status::Earned);
    let names: Vec<_> = earned.map(|endorsement| endorsement.name.as_str()).collect();
    let lead = if award.only_endorsements { "Earned for" } else { "Endorsements earned" };
    only_if(!names.is_empty(), format!("{lead}: {}.", names.join(", ")))
}

/// Until its programme is started, it says what the award asks for.
#[component]
pub fn AwardCard(award: Signal<Award>, #[prop(into)] is_started: Signal<bool>) -> impl IntoView {
    view! {
        <div class="card award" class:earned=award.pick(|award| award.status == Status::Earned)>
            <div class="row spread">
                <h3><Link to=award.pick(|award| Route::Award(award.id.clone())) label=award.pick(|award| award.name.clone()) /></h3>
                <When is=is_started><StatusBadge status=award.pick(|award| award.status) /></When>
            </div>
            <When is=is_started otherwise=move || view! { <p class="small">{award.pick(|award| if award.text.is_empty() { award.figure.clone() } else { award.text.clone() })}</p> }>
                <p class="strong">{award.pick(figures)}</p>
                <When is=award.pick(|award| award.count.goal.is_some())><Meter percent=award.pick(|award| award.progress) /></When>
                <p class="small">{award.pick(|award| award.summary.clone())}</p>
                <p class="small used">{award.pick(earned_endorsements)}</p>
            </When>
        </div>
    }
}
