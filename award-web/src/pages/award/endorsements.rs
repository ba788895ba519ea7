//! An award again, on one band, mode or year alone.

use award_core::{Award, Report, Status};
use leptos::prelude::*;

use crate::components::{Each, Link, Pick, When};
use crate::route::Route;

/// The award with this id. An endorsement, such as `arrl-dxcc/20m`, is its award with its own name and figures.
pub fn find(report: &Report, id: &str) -> Option<Award> {
    let Some((parent, part)) = id.split_once('/') else { return report.award(id).cloned() };
    let parent = report.award(parent)?.clone();
    let own = parent.endorsements.iter().find(|endorsement| endorsement.id == part)?.clone();
    Some(Award {
        id: id.into(),
        name: if own.name.contains(&parent.name) {
            own.name
        } else {
            format!("{}, {}", parent.name, own.name)
        },
        status: own.status,
        count: own.count,
        figure: own.figure,
        progress: own.progress,
        only_endorsements: false,
        summary: String::new(),
        levels: Vec::new(),
        requirements: Vec::new(),
        ..parent
    })
}

/// The id of the award that an endorsement belongs to.
pub fn parent_of(award: &Award) -> Option<String> {
    award.id.split_once('/').map(|(parent, _)| parent.into())
}

#[component]
pub fn Endorsements(award: Signal<Award>) -> impl IntoView {
    let route = move |part: &str| {
        award.with(|award| format!("{}/{part}", parent_of(award).as_ref().unwrap_or(&award.id)))
    };
    view! {
        <When is=award.pick(|award| !award.endorsements.is_empty())>
            <section>
                <h2>{award.pick(|award| String::from(if award.only_endorsements { "Each of these is earned on its own" } else { "Endorsements" }))}</h2>
                <div class="endorsements">
                    <Each of=move || award.read().endorsements.clone() key=|endorsement| endorsement.id.clone() let:endorsement>
                        <div class="rung" class:done=endorsement.pick(|endorsement| endorsement.status == Status::Earned)>
                            <Link
                                to=endorsement.pick(move |endorsement| Route::Award(route(&endorsement.id)))
                                label=endorsement.pick(|endorsement| endorsement.name.clone())
                                current=endorsement.pick(move |endorsement| route(&endorsement.id) == award.read().id)
                                class="label"
                            />
                            <span class="small">
                                {endorsement.pick(|own| if own.status == Status::Earned { format!("Earned: {}", own.figure) } else { own.figure.clone() })}
                            </span>
                        </div>
                    </Each>
                </div>
            </section>
        </When>
    }
}
