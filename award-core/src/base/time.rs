//! Dates and instants as plain numbers, which sort, hash and subtract cheaply.

use std::fmt;

use chrono::{Datelike, NaiveDate};

pub(crate) const MINUTE: i64 = 60;
pub(crate) const HOUR: i64 = 60 * MINUTE;
pub(crate) const DAY: i64 = 24 * HOUR;
pub(crate) const WEEKDAYS: [&str; 7] =
    ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];

const EPOCH_FROM_YEAR_ONE: i32 = 719_163;

/// A calendar date, as days since 1970-01-01.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Day(pub i32);

/// A calendar month, as months since the year 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Month(pub i32);

/// Seconds since 1970-01-01 00:00, in UTC unless said otherwise.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Moment(pub i64);

impl Day {
    pub fn new(year: u32, month: u32, day: u32) -> Option<Self> {
        let year = i32::try_from(year).ok().filter(|year| (1900..2200).contains(year))?;
        Some(Self(NaiveDate::from_ymd_opt(year, month, day)?.num_days_from_ce() - EPOCH_FROM_YEAR_ONE))
    }

    /// Reads `2017-03-01`, and no other spelling.
    pub fn from_iso(text: &str) -> Option<Self> {
        let mut parts = text.splitn(3, '-').map(|part| part.parse().ok());
        Self::new(parts.next()??, parts.next()??, parts.next()??)
    }

    fn date(self) -> NaiveDate {
        NaiveDate::from_num_days_from_ce_opt(self.0 + EPOCH_FROM_YEAR_ONE).unwrap_or_default()
    }

    /// Such as 20170301.
    fn digits(self) -> i64 {
        let date = self.date();
        i64::from(date.year().max(0)) * 10_000 + i64::from(date.month() * 100 + date.day())
    }

    pub fn month(self) -> Month {
        let date = self.date();
        Month(date.year() * 12 + date.month0() as i32)
    }

    /// From 1.
    pub fn of_month(self) -> u32 {
        self.date().day()
    }

    /// A position in [`WEEKDAYS`].
    pub fn weekday(self) -> u8 {
        self.date().weekday().num_days_from_monday() as u8
    }

    pub fn start(self) -> Moment {
        Moment(i64::from(self.0) * DAY)
    }
}

impl Moment {
    /// Reads `2017-03-01T01:00`, with or without seconds and a `Z`.
    pub fn from_iso(text: &str) -> Option<Self> {
        let (date, time) = text.trim_end_matches('Z').split_once('T')?;
        let mut parts = time.split(':').map(|part| part.split('.').next()?.parse::<u8>().ok().map(i64::from));
        let (hour, minute, second) = (parts.next()??, parts.next()??, parts.next().unwrap_or(Some(0))?);
        let start = Day::from_iso(date)?.start();
        (hour < 24 && minute < 60 && second < 60).then(|| start.plus(hour * HOUR + minute * MINUTE + second))
    }

    pub fn plus(self, seconds: i64) -> Self {
        Self(self.0 + seconds)
    }

    pub fn apart(self, other: Self) -> i64 {
        (self.0 - other.0).abs()
    }

    pub fn day(self) -> Day {
        Day(self.0.div_euclid(DAY) as i32)
    }

    pub fn minute_of_day(self) -> i64 {
        self.0.rem_euclid(DAY) / MINUTE
    }

    /// The time of day as `01:00`.
    pub fn clock(self) -> String {
        filled_in("##:##", self.clock_digits() / 100)
    }

    /// The time of day as `01:00:30`.
    pub fn exact_clock(self) -> String {
        filled_in("##:##:##", self.clock_digits())
    }

    fn clock_digits(self) -> i64 {
        let minute = self.minute_of_day();
        (minute / 60 * 100 + minute % 60) * 100 + self.0.rem_euclid(MINUTE)
    }
}

/// Puts the digits of a number in the place of each `#`. A report has many times, and `{:02}` is slow.
fn filled_in(pattern: &str, mut digits: i64) -> String {
    let mut text = Vec::from(pattern);
    for place in text.iter_mut().rev().filter(|place| **place == b'#') {
        *place = b'0' + (digits % 10) as u8;
        digits /= 10;
    }
    String::from_utf8(text).unwrap_or_default()
}

impl fmt::Display for Day {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&filled_in("####-##-##", self.digits()))
    }
}

impl fmt::Display for Month {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:04}-{:02}", self.0 / 12, self.0 % 12 + 1)
    }
}

impl fmt::Display for Moment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&filled_in("####-##-##T##:##:##Z", self.day().digits() * 1_000_000 + self.clock_digits()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn moments_print_as_they_were_read() {
        for text in ["1969-12-31T23:59:59Z", "1970-01-01T00:00:00Z", "2020-02-29T01:02:03Z"] {
            assert_eq!(Moment::from_iso(text).unwrap().to_string(), text);
        }
        assert_eq!(Day::from_iso("1970-01-02"), Some(Day(1)));
        assert_eq!(Day::from_iso("2021-02-29"), None);
    }
}
