//! Progress, drawn.

mod calendar;
mod chart;
mod map;

use award_core::{Award, Picture, Report, Requirement, Status, Tile};
use leptos::prelude::*;

pub use chart::points_over_time;

use crate::app::App;
use crate::format::{counted, dotted};
use crate::widgets::{group, nothing, route_link, span};

/// The most cells that a collective draws.
const LARGEST_COLLECTIVE: usize = 400;

pub fn of_requirement(line: &Requirement) -> AnyView {
    match line.picture {
        None => nothing(),
        Some(Picture::Calendar) => calendar::calendar(line),
        Some(Picture::Map) => map::map(line),
        Some(Picture::Letters) => group(
            "words",
            line.tiles
                .split(|tile| tile.label.is_empty())
                .map(|word| group("tiles letters", word.iter().map(tile))),
        ),
        Some(Picture::Tiles) => group("tiles", line.tiles.iter().map(tile)),
        Some(Picture::Collective) => {
            let cell = |position: usize| {
                line.entries.get(position).map_or_else(|| span("", ""), |entry| span("done", &entry.call))
            };
            let label = format!("A collective of {}, with {} filled", line.need, line.have);
            image("collective", label, (0..LARGEST_COLLECTIVE.min(line.need as usize)).map(cell).collect())
        }
    }
}

fn tile(tile: &Tile) -> AnyView {
    let calls = if tile.calls.is_empty() { "needed".into() } else { tile.calls.join(" ") };
    group(if tile.done { "tile done" } else { "tile" }, [span("label", &tile.label), span("calls", &calls)])
}

/// A picture that a screen reader takes in as one sentence.
fn image(class: &'static str, label: String, parts: Vec<AnyView>) -> AnyView {
    view! { <div class=class role="img" aria-label=label>{parts}</div> }.into_any()
}

/// The award's tiers, or the series of ranks that it belongs to.
pub fn ladder(app: App, report: &Report, award: &Award) -> AnyView {
    let rung = |done: bool, name: AnyView, note: &str| {
        group(if done { "rung done" } else { "rung" }, [name, span("small", note)])
    };
    let below = |rank: &&Award| report.award(rank.after.as_ref()?);
    let lowest = std::iter::successors(Some(award), below).last();
    let ranks: Vec<_> = std::iter::successors(lowest, |rank| {
        report.awards.iter().find(|above| above.after.as_ref() == Some(&rank.id))
    })
    .collect();
    if ranks.len() > 1 {
        let link = |rank: &Award| {
            route_link(app, &format!("award/{}", rank.id), &rank.name, "label", rank.id == award.id)
        };
        return group(
            "ladder",
            ranks.iter().map(|rank| rung(rank.status == Status::Earned, link(rank), rank.status.label())),
        );
    }
    let tier = |tier: &award_core::Tier| {
        let reached = tier.date.as_deref().or(tier.reached.then_some("reached"));
        rung(
            tier.reached,
            span("label", &tier.name),
            &dotted(&[Some(&counted(tier.points, "point")), reached]),
        )
    };
    group("ladder", award.levels.iter().map(tier))
}
