//! The user's time zone.

use std::cell::RefCell;

use rustc_hash::FxHashMap;

use crate::base::time::{DAY, Day, Moment};

/// Converts between UTC and one IANA zone, daylight saving included.
pub(crate) struct TimeZone {
    pub name: String,
    rules: database::Rules,
    /// Asking the host is slow, so the offset at each midnight is kept.
    midnights: RefCell<FxHashMap<Day, i64>>,
}

impl TimeZone {
    pub fn named(name: &str) -> Option<Self> {
        Some(Self {
            name: name.to_owned(),
            rules: database::Rules::named(name)?,
            midnights: RefCell::default(),
        })
    }

    fn offset(&self, utc: Moment) -> i64 {
        let mut midnights = self.midnights.borrow_mut();
        let mut at = |day: Day| *midnights.entry(day).or_insert_with(|| self.rules.offset(day.start()));
        let (before, after) = (at(utc.day()), at(Day(utc.day().0 + 1)));
        if before == after { before } else { self.rules.offset(utc) }
    }

    pub fn local(&self, utc: Moment) -> Moment {
        utc.plus(self.offset(utc))
    }

    /// An hour that happens twice is read as the first; one that is skipped, by the clock before the change.
    pub fn utc(&self, local: Moment) -> Moment {
        let [earlier, later] = [-DAY, DAY].map(|shift| local.plus(-self.offset(local.plus(shift))));
        if self.local(earlier) != local && self.local(later) == local { later } else { earlier }
    }
}

#[cfg(feature = "time-zones")]
mod database {
    use chrono::{DateTime, Offset, TimeZone as _};

    use crate::base::time::Moment;

    pub struct Rules(chrono_tz::Tz);

    impl Rules {
        pub fn named(name: &str) -> Option<Self> {
            name.parse().ok().map(Self)
        }

        pub fn offset(&self, utc: Moment) -> i64 {
            let utc = DateTime::from_timestamp(utc.0, 0).unwrap_or_default().naive_utc();
            self.0.offset_from_utc_datetime(&utc).fix().local_minus_utc().into()
        }
    }
}

#[cfg(all(not(feature = "time-zones"), feature = "browser"))]
mod database {
    use wasm_bindgen::prelude::*;

    use crate::base::time::{HOUR, MINUTE, Moment};

    #[wasm_bindgen(js_namespace = Intl)]
    extern "C" {
        type DateTimeFormat;
        #[wasm_bindgen(constructor, catch)]
        fn new(locale: &str, options: &JsValue) -> Result<DateTimeFormat, JsValue>;
        #[wasm_bindgen(method)]
        fn format(this: &DateTimeFormat, milliseconds: f64) -> String;
    }

    pub struct Rules(DateTimeFormat);

    impl Rules {
        pub fn named(name: &str) -> Option<Self> {
            let options = js_sys::Object::new();
            for (key, value) in [("timeZone", name), ("timeZoneName", "longOffset")] {
                js_sys::Reflect::set(&options, &key.into(), &value.into()).ok()?;
            }
            DateTimeFormat::new("en-US", &options).ok().map(Self)
        }

        /// Reads the end of `1/8/2021, GMT-05:00`.
        pub fn offset(&self, utc: Moment) -> i64 {
            let text = self.0.format(utc.0 as f64 * 1000.0);
            let offset = text.rsplit("GMT").next().unwrap_or_default();
            let parts = crate::base::text::words(offset).filter_map(|part| part.parse::<i64>().ok());
            let seconds: i64 = parts.zip([HOUR, MINUTE, 1]).map(|(part, unit)| part * unit).sum();
            if offset.starts_with('+') { seconds } else { -seconds }
        }
    }
}

#[cfg(not(any(feature = "time-zones", feature = "browser")))]
mod database {
    use crate::base::time::Moment;

    pub struct Rules;

    impl Rules {
        pub fn named(name: &str) -> Option<Self> {
            (name == "UTC").then_some(Self)
        }

        pub fn offset(&self, _: Moment) -> i64 {
            0
        }
    }
}

#[cfg(all(test, feature = "time-zones"))]
mod tests {
    use super::*;

    #[test]
    fn daylight_saving_is_followed() {
        let zone = TimeZone::named("America/New_York").unwrap();
        let utc = |local| zone.utc(Moment::from_iso(local).unwrap()).to_string();
        assert_eq!(utc("2021-01-08T23:59"), "2021-01-09T04:59:00Z");
        assert_eq!(utc("2021-07-08T23:59"), "2021-07-09T03:59:00Z");
        assert_eq!(utc("2021-03-14T03:30"), "2021-03-14T07:30:00Z");
        assert_eq!(utc("2021-11-07T01:30"), "2021-11-07T05:30:00Z");
    }
}
