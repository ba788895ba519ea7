//! States, provinces and territories as tiles, roughly where they lie.

use award_core::Requirement;
use leptos::prelude::*;

use super::image;
use crate::widgets::{group, paragraph, span};

const LAYOUT: &str = "\
    .. YT NT NU .. .. .. .. .. .. .. NL \
    AK BC AB SK MB .. ON .. QC NB PE NS \
    .. .. .. .. .. .. .. .. .. VT NH ME \
    .. WA ID MT ND MN WI MI .. NY MA RI \
    .. OR NV WY SD IA IL IN OH PA NJ CT \
    .. CA UT CO NE MO KY WV VA MD DE .. \
    .. .. AZ NM KS AR TN NC SC .. .. .. \
    .. .. .. .. OK LA MS AL GA .. .. .. \
    HI .. .. .. TX .. .. .. .. FL .. ..";

/// In a section of rounds, the last round is drawn.
pub fn map(line: &Requirement) -> AnyView {
    let round = line.entries.last().and_then(|entry| entry.round);
    let worked: Vec<&str> =
        line.entries.iter().filter(|entry| entry.round == round).map(|entry| entry.slot.as_str()).collect();
    let is_wanted = |code: &str| {
        code != ".." && (line.tiles.is_empty() || line.tiles.iter().any(|tile| tile.label == code))
    };
    let tile = |code| match (is_wanted(code), worked.contains(&code)) {
        (false, _) => span("", ""),
        (true, done) => span(if done { "region done" } else { "region" }, code),
    };
    let label = format!(
        "A map with these filled: {}",
        if worked.is_empty() { "none".into() } else { worked.join(", ") }
    );
    let caption =
        round.map(|round| format!("Round {round} has {} so far.", worked.len())).unwrap_or_default();
    group("", [paragraph("strong", &caption), image("map", label, LAYOUT.split(' ').map(tile).collect())])
}
