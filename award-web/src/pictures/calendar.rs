//! A run of days on the months that it falls in.

use award_core::Requirement;
use chrono::{Datelike, NaiveDate};
use leptos::prelude::*;

use super::image;
use crate::widgets::{group, nothing, span};

const MONTHS: [&str; 12] = [
    "January",
    "February",
    "March",
    "April",
    "May",
    "June",
    "July",
    "August",
    "September",
    "October",
    "November",
    "December",
];
const WEEKDAYS: [&str; 7] = ["S", "M", "T", "W", "T", "F", "S"];

pub fn parse_date(text: &str) -> Option<NaiveDate> {
    NaiveDate::from_ymd_opt(
        text.get(..4)?.parse().ok()?,
        text.get(5..7)?.parse().ok()?,
        text.get(8..10)?.parse().ok()?,
    )
}

pub fn calendar(line: &Requirement) -> AnyView {
    let (Some(first), Some(last)) = (line.entries.first(), line.entries.last()) else { return nothing() };
    let days: Vec<NaiveDate> = line.entries.iter().filter_map(|entry| parse_date(&entry.slot)).collect();
    let months = days.chunk_by(|a, b| a.with_day(1) == b.with_day(1)).map(month);
    image("calendar", format!("A run from {} to {}", first.slot, last.slot), months.collect())
}

fn month(worked: &[NaiveDate]) -> AnyView {
    let first = worked[0].with_day(1).unwrap_or_default();
    let blanks = (0..first.weekday().num_days_from_sunday()).map(|_| span("", ""));
    let days = first.iter_days().take_while(|day| day.month() == first.month());
    let days =
        days.map(|day| span(if worked.contains(&day) { "day done" } else { "day" }, &day.day().to_string()));
    let name = span("name", &format!("{} {}", MONTHS[first.month0() as usize], first.year()));
    group("month", [name].into_iter().chain(WEEKDAYS.map(|day| span("quiet", day))).chain(blanks).chain(days))
}
