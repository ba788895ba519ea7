//! The parts of a callsign as signed.

use std::borrow::Cow;

use super::Region;

/// A call as it was signed. It is short enough to be held in place, which spares an allocation for each contact.
pub(crate) type Call = compact_str::CompactString;

/// Endings that say how a station operates, though some are also a country's prefix.
const MANNERS: [&str; 17] =
    ["M", "P", "E", "MM", "AM", "A", "B", "R", "T", "J", "N", "LH", "LT", "AG", "AE", "KT", "YL"];

#[derive(Debug, Default, PartialEq, Eq)]
pub(crate) struct Callsign<'a> {
    pub base: &'a str,
    /// A prefix signed before or after the base call.
    pub location: Option<&'a str>,
    /// A lone digit signed after it.
    pub digit: Option<u8>,
    pub mobile: bool,
    pub portable: bool,
    /// At sea or in the air.
    pub offshore: bool,
}

impl<'a> Callsign<'a> {
    pub fn parse(call: &'a str) -> Self {
        if !call.bytes().any(|byte| byte == b'/') {
            return Self { base: call, ..Self::default() };
        }
        let parts = || call.split('/').filter(|part| !part.is_empty()).enumerate();
        let rank = |&(_, part): &(usize, &str)| (is_base_call(part), !is_lettered_prefix(part), part.len());
        let Some((base_index, base)) = parts().max_by_key(rank).filter(|(_, part)| is_base_call(part)) else {
            return Self { base: call, ..Self::default() };
        };
        let mut parsed = Self { base, ..Self::default() };
        for (index, part) in parts().filter(|&(index, _)| index != base_index) {
            match part.as_bytes() {
                _ if index < base_index => parsed.location = parsed.location.or(Some(part)),
                b"M" | b"MOBILE" => parsed.mobile = true,
                b"P" | b"PORTABLE" => parsed.portable = true,
                b"MM" | b"AM" => parsed.offshore = true,
                [digit @ b'0'..=b'9'] => parsed.digit = Some(digit - b'0'),
                [b'M', digit @ b'0'..=b'9'] if base.starts_with(['A', 'K', 'N', 'W']) => {
                    (parsed.mobile, parsed.digit) = (true, Some(digit - b'0'));
                }
                _ if is_location_suffix(part, base) => parsed.location = parsed.location.or(Some(part)),
                _ => {}
            }
        }
        parsed.portable |= parsed.digit.is_some() || parsed.location.is_some();
        parsed
    }

    /// The prefix as signed: `VE3/K1AAA` is VE3, `PA/K1AAA` is PA0 and `K1AAA/4` is K4.
    pub fn prefix(&self) -> Option<Cow<'a, str>> {
        let part = self.location.unwrap_or(self.base);
        (self.base.is_ascii() && part.bytes().all(|byte| byte.is_ascii_alphanumeric())).then_some(())?;
        let prefix = base_prefix(part)
            .map_or_else(|| format!("{}0", part.get(..2).unwrap_or(part)).into(), Cow::Borrowed);
        Some(match self.digit {
            Some(digit) => format!("{}{digit}", &prefix[..prefix.len() - 1]).into(),
            None => prefix,
        })
    }

    /// The digit that says where the station is.
    pub fn signed_digit(&self) -> Option<u8> {
        let last_digit = |part| split_at_digit(part).map(|(_, digit, _)| digit);
        self.digit.or_else(|| last_digit(self.location.unwrap_or(self.base)))
    }
}

/// A call as far as its last digit, which must come after a letter: `HG19`, `3DA0`.
pub(crate) fn base_prefix(call: &str) -> Option<&str> {
    let (before, ..) =
        split_at_digit(call).filter(|(before, ..)| before.bytes().any(|byte| byte.is_ascii_alphabetic()))?;
    Some(&call[..=before.len()])
}

fn is_location_suffix(part: &str, base: &str) -> bool {
    match split_at_digit(part) {
        Some((prefix, _, suffix)) => {
            part.len() <= 4
                && suffix.len() <= 1
                && prefix.len() <= 2
                && !part.bytes().all(|b| b.is_ascii_digit())
        }
        // In Argentina a single letter is a province.
        None if part.len() == 1 && is_argentine(base) => false,
        // `K1AAA/PA` is in Pennsylvania far more often than in the Netherlands.
        None => {
            let is_north_american = super::is_us_prefix(base)
                || ["VA", "VE", "VO", "VY"].iter().any(|prefix| base.starts_with(prefix));
            part.len() <= 2
                && !MANNERS.contains(&part)
                && !(is_north_american && Region::parse(part).is_some())
        }
    }
}

fn is_argentine(call: &str) -> bool {
    matches!(call.as_bytes(), [b'L', b'O'..=b'W' | b'2'..=b'9', ..] | [b'A', b'Y' | b'Z', ..])
}

/// `VP2E` and its like have the shape of a callsign.
pub(crate) fn is_lettered_prefix(part: &str) -> bool {
    part.len() == 4
        && ["VP2", "VK9", "CE0", "PY0", "VP6", "HK0"].iter().any(|prefix| part.starts_with(prefix))
}

fn is_base_call(part: &str) -> bool {
    (3..=14).contains(&part.len())
        && part.bytes().all(|byte| byte.is_ascii_alphanumeric())
        && split_at_digit(part).is_some_and(|(prefix, _, suffix)| {
            !suffix.is_empty() && prefix.bytes().any(|byte| byte.is_ascii_alphabetic())
        })
}

/// A callsign as it was typed or logged, in its plain form.
pub(crate) fn parse_call(text: &str) -> Option<String> {
    Some(normalise_call(text)).filter(|call| looks_like_call(call))
}

pub(crate) fn looks_like_call(text: &str) -> bool {
    text.split('/').any(is_base_call)
}

/// What comes before the last digit, that digit, and what follows it.
pub(crate) fn split_at_digit(call: &str) -> Option<(&str, u8, &str)> {
    let index = call.bytes().rposition(|byte| byte.is_ascii_digit())?;
    Some((&call[..index], call.as_bytes()[index] - b'0', &call[index + 1..]))
}

/// Capitals, a plain zero for a slashed one, and no stray spaces.
pub(crate) fn normalise_call(text: &str) -> String {
    let plain = |c| match c {
        'Ø' | 'ø' | '∅' => Some('0'),
        '\\' => Some('/'),
        '\u{338}' | '\u{200b}' | '\u{feff}' => None,
        _ => Some(c.to_ascii_uppercase()),
    };
    let call: String = text.trim().chars().filter_map(plain).collect();
    if !call.contains(char::is_whitespace) {
        return call;
    }
    let parts: Vec<&str> = call.split_whitespace().collect();
    match parts.as_slice() {
        [first, rest @ ..] if !call.contains('/') && is_base_call(first) && rest.len() == 1 => {
            parts.join("/")
        }
        _ if looks_like_call(&parts.concat()) => parts.concat(),
        _ => parts.join(" "),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_base_call_is_found_among_the_parts() {
        for call in
            ["K1AA", "VE3/K1AA/M", "K1AA/QRP", "VP2E/K1AA", "K1AA/VP2E", "K1AA/KH6", "K1AA/MOBILE", "/K1AA/"]
        {
            assert_eq!(Callsign::parse(call).base, "K1AA", "{call}");
        }
        assert_eq!(Callsign::parse("HOWDY-10").base, "HOWDY-10");
    }

    #[test]
    fn only_a_prefix_is_a_location() {
        for (call, location) in
            [("M/K1AA", Some("M")), ("K1AA/M", None), ("K1AA/TX", None), ("K1AA/W0", Some("W0"))]
        {
            assert_eq!(Callsign::parse(call).location, location, "{call}");
        }
    }

    #[test]
    fn typing_habits_are_undone() {
        assert_eq!(
            [" wøabc ", "K1AAA / M", "K1 AAA", "K1AAA M"].map(normalise_call),
            ["W0ABC", "K1AAA/M", "K1AAA", "K1AAA/M"]
        );
    }
}
