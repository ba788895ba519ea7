//! When a contact was made, on the programme's clock, and how long it lasted.

use crate::attributes::attribute::{Attribute, Carried, FormColumn, Says, Varies, known, one};
use crate::attributes::context::Context;
use crate::attributes::domain::{Codes, Domain};
use crate::attributes::value::{Value, Values};
use crate::base::amount::Amount;
use crate::base::time::{DAY, Day, MINUTE, Moment, Month, WEEKDAYS};
use crate::logbook::Contact;
use crate::read::clock;

pub(super) static ALL: &[&Attribute] =
    &[&WEEKDAY, &HOUR, &DAY_OF, &MONTH, &YEAR, &FIRST, &LOCAL_TIME, &MINUTES];

const MINUTES_IN_A_DAY: Value = DAY / MINUTE;

static DAYS: Codes = Codes {
    expected: "a date such as 2017-02-07",
    parse: |text| Some(vec![Day::from_iso(text)?.0.into()]),
    code: |day| Day(day as i32).to_string(),
    ..Codes::NUMBERS
};

pub static DAY_OF: Attribute = Attribute {
    varies: Varies::WithCalendar,
    ..Attribute::new("day", ["day", "days"], Domain::Coded(&DAYS), |context, contact| {
        one(Some(context.calendar.day(contact).0))
    })
};

static MONTHS: Codes = Codes {
    expected: "a month such as \"2017-02\"",
    parse: |text| Some(vec![Day::from_iso(&format!("{text}-01"))?.month().0.into()]),
    code: |month| Month(month as i32).to_string(),
    ..Codes::NUMBERS
};

pub static MONTH: Attribute = Attribute {
    varies: Varies::WithCalendar,
    ..Attribute::new("month", ["month", "months"], Domain::Coded(&MONTHS), |context, contact| {
        one(Some(context.calendar.day(contact).month().0))
    })
};

static YEAR: Attribute = Attribute {
    varies: Varies::WithCalendar,
    ..Attribute::new("year", ["year", "years"], Domain::Coded(&Codes::NUMBERS), |context, contact| {
        one(Some(context.calendar.day(contact).month().0 / 12))
    })
};

/// Whether the calendar divides each value of `outer` into values of `inner`.
pub(crate) fn has_parts(outer: &Attribute, inner: &Attribute) -> bool {
    [[&MONTH, &DAY_OF], [&YEAR, &DAY_OF], [&YEAR, &MONTH]].contains(&[outer, inner])
}

/// How many of `inner` one value of `outer` has, where the calendar says: the days of a month, for one.
pub(crate) fn how_many_in(inner: &Attribute, outer: &Attribute, value: Value) -> Option<u32> {
    let first_day = |month: Value| Day::new((month / 12) as u32, (month % 12 + 1) as u32, 1);
    let days = |from: Value, months: Value| Some((first_day(from + months)?.0 - first_day(from)?.0) as u32);
    if *inner == DAY_OF && *outer == MONTH {
        days(value, 1)
    } else if *inner == DAY_OF && *outer == YEAR {
        days(value * 12, 12)
    } else if *inner == MONTH && *outer == YEAR {
        Some(12)
    } else {
        None
    }
}

static WEEKDAY_NAMES: Codes = Codes {
    expected: "a day of the week such as \"Tuesday\"",
    parse: |text| {
        let begins = |name: &&str| text.len() >= 3 && name.to_lowercase().starts_with(&text.to_lowercase());
        Some(vec![WEEKDAYS.iter().position(begins)? as Value])
    },
    code: |day| WEEKDAYS[day as usize].into(),
    all: || (0..7).collect(),
    ..Codes::NUMBERS
};

pub static WEEKDAY: Attribute = Attribute {
    says: Says::Before("it was on a"),
    why_none: |_, _| Some("that depends on your time zone".into()),
    varies: Varies::WithCalendar,
    ..Attribute::new("weekday", ["weekday", "weekdays"], Domain::Coded(&WEEKDAY_NAMES), |context, contact| {
        if context.calendar.day_is_in_doubt(contact) {
            return Values::new();
        }
        one(Some(context.calendar.day(contact).weekday()))
    })
};

static HOURS: Codes = Codes {
    expected: "an hour from 0 to 23",
    parse: |text| Some(vec![text.parse().ok().filter(|hour| (0..24).contains(hour))?]),
    label: Some(|_, hour| format!("{hour:02}:00–{hour:02}:59")),
    all: || (0..24).collect(),
    ..Codes::NUMBERS
};

pub static HOUR: Attribute = Attribute {
    says: Says::Before("it was made at"),
    why_none: depends_on_the_time,
    varies: Varies::WithCalendar,
    ..Attribute::new("hour", ["hour", "hours"], Domain::Coded(&HOURS), |context, contact| {
        if !contact.timed {
            return Values::new();
        }
        one(context.calendar.time(contact).map(|time| time.minute_of_day() / 60))
    })
};

static TIMES_OF_DAY: Codes = Codes {
    expected: "a time such as \"23:59\"",
    parse: |text| Some(vec![clock::parse(text)? / MINUTE]),
    code: |minute| Moment(minute * MINUTE).clock(),
    ..Codes::NUMBERS
};

pub static LOCAL_TIME: Attribute = Attribute {
    says: Says::Either("it was made at {wanted} on your clock", "it was not made at {wanted} on your clock"),
    rules_out: |_, contact, _| !contact.timed,
    why_none: depends_on_the_time,
    shown_in: &[FormColumn::LocalTime],
    ..Attribute::new("local-time", ["time", "times"], Domain::Coded(&TIMES_OF_DAY), |context, contact| {
        if !contact.timed {
            return Values::new();
        }
        one(context.calendar.applicants_time(contact).map(Moment::minute_of_day))
    })
};

pub static FIRST: Attribute = Attribute::flag(
    "first",
    ["it is your first contact in this programme", "it is not your first contact in this programme"],
    |context, contact| known(Some(contact.time) == context.first_time),
);

pub static MINUTES: Attribute = Attribute {
    carried: &[
        Carried::Settled("QSO_DATE_OFF", |_, contact| {
            Some(contact.ended()?.day().to_string().replace('-', ""))
        }),
        Carried::Settled("TIME_OFF", |_, contact| Some(contact.ended()?.exact_clock().replace(':', ""))),
    ],
    varies: Varies::Never,
    ..Attribute::new("minutes", ["length in minutes", "minutes"], Domain::Number, |_, contact| {
        let minutes = contact.length().and_then(|seconds| u32::try_from(seconds / MINUTE).ok());
        one(minutes.map(|minutes| Amount::from(minutes).millionths()))
    })
};

// The rest have no name in a rule file: `from`, `to`, `yearly` and `has` stand for them. The first three give the
// earliest and the latest that they may be, so that a range is decided only when both ends agree.

pub static DATE: Attribute = Attribute {
    says: Says::Either("it was made {wanted}", "it is outside the dates, which run {wanted}"),
    why_none: |_, _| Some("that depends on your time zone".into()),
    varies: Varies::WithCalendar,
    ..Attribute::new("date", ["date", "dates"], Domain::Coded(&DAYS), |context, contact| {
        ends(context.calendar.bounds(contact).map(|time| time.day().0.into()))
    })
};

pub static MOMENT: Attribute = Attribute {
    says: DATE.says,
    why_none: depends_on_the_time,
    varies: Varies::WithCalendar,
    ..Attribute::new("moment", ["time", "times"], Domain::Opaque, |context, contact| {
        ends(span(context, contact).map(|time| time.0))
    })
};

pub static TIME_OF_YEAR: Attribute = Attribute {
    says: Says::Either("it was made {wanted}", "it was not made {wanted}"),
    why_none: depends_on_the_time,
    varies: Varies::WithCalendar,
    ..Attribute::new("time-of-year", ["time", "times"], Domain::Opaque, |context, contact| {
        ends(span(context, contact).map(minute_of_any_year))
    })
};

pub static TIMED: Attribute = Attribute {
    varies: Varies::Never,
    ..Attribute::flag("timed", ["the log gives its time", "the log does not give its time"], |_, contact| {
        known(contact.timed)
    })
};

/// A number that rises through the year, and is the same for one date and time in every year.
pub(crate) fn minute_of_any_year(time: Moment) -> Value {
    let day = time.day();
    let date = Value::from(day.month().0 % 12) * 32 + Value::from(day.of_month());
    date * MINUTES_IN_A_DAY + time.minute_of_day()
}

/// The earliest and the latest, or the one value if there is no doubt.
fn ends([earliest, latest]: [Value; 2]) -> Values {
    if earliest == latest { one(Some(earliest)) } else { Values::from_buf([earliest, latest]) }
}

/// A contact with no time may have been at any time of its day.
fn span(context: &Context, contact: &Contact) -> [Moment; 2] {
    let [earliest, latest] = context.calendar.bounds(contact);
    [earliest, latest.plus(if contact.timed { 0 } else { DAY - 1 })]
}

fn depends_on_the_time(_: &Context, contact: &Contact) -> Option<String> {
    Some(
        if contact.timed { "that depends on your time zone" } else { "the log does not give its time" }
            .into(),
    )
}
