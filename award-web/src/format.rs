//! Figures and dates in words, and what the browser knows of the time.

use award_core::{Award, Contact, ItemState, Source, Status, grouped};
use award_workspace::dashboard::in_plain_words;
use chrono::{Datelike, NaiveDate};
use js_sys::{Array, Date, Intl, Object, Reflect};
use wasm_bindgen::prelude::*;

pub const MONTHS: [&str; 12] = [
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
const WEEK_MS: f64 = 7.0 * 24.0 * 60.0 * 60.0 * 1000.0;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = Intl, js_name = supportedValuesOf)]
    fn supported_values_of(key: &str) -> Vec<String>;
}

pub fn number(value: u32) -> String {
    grouped(value.into())
}

/// `1 contact`, `2 contacts`.
pub fn counted(count: impl TryInto<u32>, noun: &str) -> String {
    let count = count.try_into().unwrap_or(u32::MAX);
    format!("{} {noun}{}", number(count), if count == 1 { "" } else { "s" })
}

/// The date of `2017-03-01T01:00:00Z`.
pub fn date(time: &str) -> &str {
    time.get(..10).unwrap_or(time)
}

pub fn parse_date(text: &str) -> Option<NaiveDate> {
    NaiveDate::from_ymd_opt(
        text.get(..4)?.parse().ok()?,
        text.get(5..7)?.parse().ok()?,
        text.get(8..10)?.parse().ok()?,
    )
}

/// Its hours and minutes.
pub fn clock(time: &str) -> &str {
    time.get(11..16).unwrap_or("")
}

/// Such as `2017-03-01 01:00 UTC`.
pub fn when(time: &str, local: bool) -> String {
    format!("{} {} {}", date(time), clock(time), if local { "local" } else { "UTC" })
}

/// Only the date, for a contact that has no time.
pub fn when_made(contact: &Contact) -> String {
    if contact.timed { when(&contact.time, contact.local) } else { date(&contact.time).into() }
}

pub fn sources(sources: &[Source]) -> String {
    sources.iter().map(|source| source.label()).collect::<Vec<_>>().join(", ")
}

/// Those of `parts` that are given, with dots between.
pub fn dotted(parts: &[Option<&str>]) -> String {
    parts.iter().flatten().copied().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" · ")
}

/// An award's main figure and then the others, as in `67 of 67 things done · 914 points`.
pub fn figures(award: &Award) -> String {
    let (count, awaits_cards) = (&award.count, award.status == Status::AwaitingCards);
    let main = match count.goal {
        Some(goal) if count.unit == "lines" && awaits_cards => {
            format!("{} of {goal} things confirmed", count.confirmed)
        }
        Some(goal) if count.unit == "lines" => format!("{} of {goal} things done", count.worked),
        _ => in_plain_words(&award.figure, &count.unit),
    };
    let has_own_points = !award.collection && !award.figure.contains("point");
    let points = award.points.filter(|_| has_own_points).map(|points| counted(points, "point"));
    let other_count = award.confirmed.as_ref().and_then(|confirmed| match award.points {
        _ if award.collection => (count.worked > count.confirmed).then(|| format!("{} worked", count.worked)),
        _ if award.requirements.is_empty() => None,
        Some(_) => Some(format!("{} of them confirmed", number(confirmed.points))),
        None if count.unit == "lines" && awaits_cards => None,
        None => Some(format!("{} confirmed", number(confirmed.filled))),
    });
    let level = award.levels.iter().rfind(|level| level.reached).filter(|level| !main.contains(&level.name));
    dotted(&[
        Some(&main),
        points.as_deref(),
        other_count.as_deref(),
        level.map(|level| level.name.as_str()),
        (!award.proven).then_some("best found"),
    ])
}

/// The words of a typed list, however they are separated.
pub fn words(text: &str) -> Vec<String> {
    text.split([' ', ',', ';', '\n', '#']).filter(|word| !word.is_empty()).map(str::to_owned).collect()
}

/// `text` if the condition holds, and else nothing. A paragraph with nothing in it takes no room.
pub fn only_if(condition: bool, text: impl Into<String>) -> String {
    if condition { text.into() } else { String::new() }
}

/// The words for how far an item has come.
#[derive(Clone, Copy)]
pub struct Progress {
    /// Otherwise a worked item is as good as confirmed, but is not called so.
    pub needs_confirming: bool,
}

impl Progress {
    pub fn states(self) -> &'static [ItemState] {
        use ItemState::{Confirmed, Needed, Worked};
        if self.needs_confirming { &[Needed, Worked, Confirmed] } else { &[Needed, Confirmed] }
    }

    pub fn of(self, state: ItemState) -> &'static str {
        match state {
            ItemState::Needed => "Needed",
            ItemState::Worked => "Worked, not confirmed",
            ItemState::Confirmed if self.needs_confirming => "Confirmed",
            ItemState::Confirmed => "Worked",
        }
    }
}

pub fn now() -> String {
    Date::new_0().to_iso_string().into()
}

pub fn a_week_ago() -> String {
    Date::new(&(Date::now() - WEEK_MS).into()).to_iso_string().into()
}

pub fn today_here() -> String {
    // Swedish dates are written the ISO way.
    Date::new_0().to_locale_date_string("sv", &JsValue::UNDEFINED).into()
}

/// `2026-12-21` as `December 21`.
pub fn day_in_words(day: &str) -> String {
    parse_date(day)
        .map_or_else(|| day.into(), |day| format!("{} {}", MONTHS[day.month0() as usize], day.day()))
}

/// `2026-12-21` as `21 December 2026`.
pub fn date_in_full(day: &str) -> String {
    parse_date(day).map_or_else(
        || day.into(),
        |day| format!("{} {} {}", day.day(), MONTHS[day.month0() as usize], day.year()),
    )
}

/// `1st`, `12th`, `1,022nd`.
pub fn ordinal(rank: u32) -> String {
    let ending = match (rank % 100, rank % 10) {
        (11..=13, _) => "th",
        (_, 1) => "st",
        (_, 2) => "nd",
        (_, 3) => "rd",
        _ => "th",
    };
    format!("{}{ending}", number(rank))
}

pub fn browser_time_zone() -> String {
    let options = Intl::DateTimeFormat::new(&Array::new(), &Object::new()).resolved_options();
    Reflect::get(&options, &"timeZone".into()).ok().and_then(|zone| zone.as_string()).unwrap_or_default()
}

pub fn time_zones() -> Vec<String> {
    supported_values_of("timeZone")
}
