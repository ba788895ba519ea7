//! Where an award stands, in short.

use award_core::{Award, AwardKind, Report, Status};
use leptos::prelude::*;

use crate::components::{Link, Meter, Pick, StatusBadge, When};
use crate::format::{counted, dotted, number};
use crate::route::Route;

/// Whether no rank below it is still to be earned.
pub fn is_next(report: &Report, award: &Award) -> bool {
    award.after.as_ref().and_then(|id| report.award(id)).is_none_or(|below| below.status == Status::Earned)
}

/// Such as `67 of 67 lines · 914 points`.
pub fn figures(award: &Award) -> String {
    let has_lines = matches!(award.kind, AwardKind::Checklist | AwardKind::Allocation);
    let lines = match &award.requirements[..] {
        [only] if award.kind == AwardKind::Checklist => {
            Some(format!("{} of {}", number(only.have), number(only.need)))
        }
        _ => has_lines.then(|| format!("{} of {}", award.filled, counted(award.needed, "line"))),
    };
    let points = award.points.map(|points| counted(points, "point"));
    let confirmed = award.confirmed.as_ref().map(|confirmed| match award.points {
        Some(_) => format!("{} confirmed", number(confirmed.points)),
        None => format!("{} confirmed", counted(confirmed.filled, "line")),
    });
    let tier = award.levels.iter().rfind(|tier| tier.reached).map(|tier| tier.name.as_str());
    dotted(&[
        lines.as_deref(),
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
