//! The stations in pasted text: plain calls, spots from a DX cluster, or decodes from WSJT-X.

use crate::radio::{Band, Grid, Mode, looks_like_call, normalise_call};

/// WSJT-X's mark before a decoded message, and the mode that it stands for.
const DECODE_MARKS: [(&str, &str); 7] =
    [("~", "FT8"), ("+", "FT4"), ("#", "JT65"), ("@", "JT9"), ("&", "MSK144"), (":", "Q65"), ("`", "FST4")];

#[derive(Debug, Default, PartialEq)]
pub struct Heard {
    pub call: String,
    pub kilohertz: Option<f64>,
    pub mode: Option<String>,
    pub grid: Option<String>,
}

pub fn stations(text: &str) -> impl Iterator<Item = Heard> {
    text.lines().flat_map(|line| {
        let words: Vec<&str> = line.split_whitespace().collect();
        match (spot(line), decode(&words)) {
            (Some(spot), _) => vec![spot],
            (_, Some((message, sender))) => from_message(message, sender).into_iter().collect(),
            _ => line.split(|c: char| c.is_whitespace() || ",;()".contains(c)).filter_map(called).collect(),
        }
    })
}

fn called(word: &str) -> Option<Heard> {
    let call = normalise_call(word.trim_matches(['<', '>']));
    looks_like_call(&call).then(|| Heard { call, ..Heard::default() })
}

fn in_a_band(kilohertz: f64) -> Option<f64> {
    Band::containing(kilohertz).map(|_| kilohertz)
}

/// `DX de K1AAA: 14025.0 JA1BBB CW 1234Z`, or a cluster's list, which begins at the frequency.
fn spot(line: &str) -> Option<Heard> {
    let line = line.trim_start();
    let is_announced = line.get(..6).is_some_and(|start| start.eq_ignore_ascii_case("DX de "));
    let mut words = if is_announced { line.split_once(':')?.1 } else { line }.split_whitespace();
    let kilohertz = in_a_band(words.next().filter(|word| word.contains('.'))?.parse().ok()?);
    let station = called(words.next()?).filter(|_| is_announced || kilohertz.is_some())?;
    Some(Heard {
        kilohertz,
        mode: words.find(|word| Mode::listed(word).is_some()).map(str::to_owned),
        ..station
    })
}

/// A line of the Band Activity window or of `ALL.TXT`: its message, and what else it tells.
fn decode<'a>(words: &'a [&'a str]) -> Option<(&'a [&'a str], Heard)> {
    words.first().filter(|time| time.bytes().all(|byte| byte.is_ascii_digit() || byte == b'_'))?;
    match words {
        [_, megahertz, "Rx" | "Tx", mode, _, _, _, message @ ..] => {
            let kilohertz = megahertz.parse().ok().and_then(|megahertz: f64| in_a_band(megahertz * 1000.0));
            Some((message, Heard { kilohertz, mode: Some((*mode).to_owned()), ..Heard::default() }))
        }
        [_, _, _, _, mark, message @ ..] => {
            let (_, mode) = DECODE_MARKS.iter().find(|known| mark.starts_with(known.0))?;
            Some((message, Heard { mode: Some((*mode).to_owned()), ..Heard::default() }))
        }
        _ => None,
    }
}

/// Only the sender was heard. It follows `CQ` and any direction, or else the station called.
fn from_message(message: &[&str], sender: Heard) -> Option<Heard> {
    let mut words = message.iter().skip(1).take(3);
    let call = if message.first() == Some(&"CQ") {
        words.find_map(|word| called(word))
    } else {
        called(words.next()?)
    }?
    .call;
    let grid = words.find(|word| Grid::parse(word).is_some()).map(|grid| (*grid).to_owned());
    Some(Heard { call, grid, ..sender })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn heard(text: &str) -> Vec<String> {
        let shown = |Heard { call, kilohertz, mode, grid }| {
            let parts = [Some(call), kilohertz.map(|kilohertz: f64| format!("{kilohertz:.0}")), mode, grid];
            parts.into_iter().flatten().collect::<Vec<_>>().join(" ")
        };
        stations(text).map(shown).collect()
    }

    #[test]
    fn a_spot_gives_the_station_and_not_its_spotter() {
        let spots =
            "DX de K1AAA-#:14025.0  JA1BBB  CW 12 dB  1234Z\n 7074.0  VK2CCC  20-Dec-2026 1234Z FT8 <K1AAA>";
        assert_eq!(heard(spots), ["JA1BBB 14025 CW", "VK2CCC 7074 FT8"]);
    }

    #[test]
    fn a_decode_gives_its_sender_and_the_grid() {
        let decodes = "123015 -12  0.2 1234 ~  CQ DX JA1BBB PM95\n123030  -3  0.1  800 +  K1AAA <PJ4/W2CCC> RR73\n\
            261220_123045    14.074 Rx FT8    -9  0.3 2100 K1AAA ZL1DDD RF73\n123100 -20 0.1 500 ~ TNX 73";
        assert_eq!(heard(decodes), ["JA1BBB FT8 PM95", "PJ4/W2CCC FT4", "ZL1DDD 14074 FT8 RF73"]);
    }

    #[test]
    fn other_text_gives_every_call_in_it() {
        assert_eq!(heard("k4aaa, VE7BBB and (K4CCC)"), ["K4AAA", "VE7BBB", "K4CCC"]);
    }
}
