//! Points over time, as columns that rise from the first contact to the last.

use award_core::Award;
use chrono::Datelike;
use leptos::prelude::*;

use super::calendar::parse_date;
use super::image;
use crate::format::{counted, date};
use crate::widgets::{group, nothing, span};

const COLUMNS: i64 = 48;

pub fn points_over_time(award: &Award) -> AnyView {
    let entries = award.requirements.iter().flat_map(|line| &line.entries);
    let gains: Vec<_> = entries
        .filter_map(|entry| {
            Some((i64::from(parse_date(&entry.time)?.num_days_from_ce()), date(&entry.time), entry.points?))
        })
        .collect();
    let (Some(first), Some(last), Some(total @ 1..)) = (gains.iter().min(), gains.iter().max(), award.points)
    else {
        return nothing();
    };
    if first.0 == last.0 {
        return nothing();
    }
    let column = |position: i64| {
        let day = first.0 + (last.0 - first.0) * position / (COLUMNS - 1);
        // Counting back from the total includes any opening balance.
        let later: u64 = gains.iter().filter(|gain| gain.0 > day).map(|gain| u64::from(gain.2)).sum();
        let percent = u64::from(total).saturating_sub(later) * 100 / u64::from(total);
        view! { <div style:height=format!("{percent}%")></div> }.into_any()
    };
    let points = counted(total, "point");
    let columns = image(
        "columns",
        format!("Points rose to {points} between {} and {}", first.1, last.1),
        (0..COLUMNS).map(column).collect(),
    );
    group(
        "chart",
        [
            group("spread small", [span("", "Points over time"), span("", &points)]),
            columns,
            group("spread small quiet", [span("", first.1), span("", last.1)]),
        ],
    )
}
