//! Where an award stands, in short.

use award_core::{Award, Status};
use leptos::prelude::*;

use crate::components::{Link, Meter, Pick, StatusBadge, When};
use crate::format::{counted, dotted, number};
use crate::route::Route;

/// Such as `67 of 67 lines · 914 points`.
pub fn figures(award: &Award) -> String {
    let is_in_figure = award.collection || award.figure.ends_with("points");
    let points = award.points.filter(|_| !is_in_figure).map(|points| counted(points, "point"));
    let confirmed =
        award.confirmed.as_ref().filter(|_| !award.collection).map(|confirmed| match award.points {
            Some(_) => format!("{} confirmed", number(confirmed.points)),
            None => format!("{} confirmed", counted(confirmed.filled, "line")),
        });
    let tier = award.levels.iter().rfind(|tier| tier.reached).map(|tier| tier.name.as_str());
    dotted(&[
        Some(&award.figure),
        points.as_deref(),
        confirmed.as_deref(),
        tier,
        (!award.proven).then_some("best found"),
    ])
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
            <When is=is_started otherwise=move || view! { <p class="small">{award.pick(|award| award.text.clone())}</p> }>
                <p class="strong">{award.pick(figures)}</p>
                <Meter percent=award.pick(|award| award.progress) />
                <p class="small">{award.pick(|award| award.summary.clone())}</p>
            </When>
        </div>
    }
}
