//! ADIF 3.1's bands.

/// Name, lowest and highest frequency in kHz.
const BANDS: [(&str, f64, f64); 33] = [
    ("2190m", 135.7, 137.8),
    ("630m", 472.0, 479.0),
    ("560m", 501.0, 504.0),
    ("160m", 1_800.0, 2_000.0),
    ("80m", 3_500.0, 4_000.0),
    ("60m", 5_060.0, 5_450.0),
    ("40m", 7_000.0, 7_300.0),
    ("30m", 10_100.0, 10_150.0),
    ("20m", 14_000.0, 14_350.0),
    ("17m", 18_068.0, 18_168.0),
    ("15m", 21_000.0, 21_450.0),
    ("12m", 24_890.0, 24_990.0),
    ("10m", 28_000.0, 29_700.0),
    ("8m", 40e3, 45e3),
    ("6m", 50e3, 54e3),
    ("5m", 54_000.001, 69.9e3),
    ("4m", 70e3, 71e3),
    ("2m", 144e3, 148e3),
    ("1.25m", 222e3, 225e3),
    ("70cm", 420e3, 450e3),
    ("33cm", 902e3, 928e3),
    ("23cm", 1_240e3, 1_300e3),
    ("13cm", 2_300e3, 2_450e3),
    ("9cm", 3_300e3, 3_500e3),
    ("6cm", 5_650e3, 5_925e3),
    ("3cm", 10_000e3, 10_500e3),
    ("1.25cm", 24_000e3, 24_250e3),
    ("6mm", 47_000e3, 47_200e3),
    ("4mm", 75_500e3, 81_000e3),
    ("2.5mm", 119_980e3, 123_000e3),
    ("2mm", 134_000e3, 149_000e3),
    ("1mm", 241_000e3, 250_000e3),
    ("submm", 300_000e3, 7_500_000e3),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Band(pub u8);

impl Band {
    /// Reads `40m`, `40 M`, `40`, `40 meters`, `75m` or a frequency.
    pub fn parse(text: &str) -> Option<Self> {
        Self::named(text).or_else(|| {
            let text = text.to_ascii_lowercase().replace(' ', "").replace(',', ".");
            let units = ["meters", "metres", "meter", "metre", "mtrs", "m"];
            match units.iter().find_map(|unit| text.strip_suffix(unit)).unwrap_or(&text) {
                "75" => Self::named("80m"),
                "2200" => Self::named("2190m"),
                "220" => Self::named("1.25m"),
                number => Self::named(&format!("{number}m"))
                    .or_else(|| Self::named(&text))
                    .or_else(|| Self::named(&format!("{text}cm")))
                    .or_else(|| Self::containing(kilohertz(&text, false)?)),
            }
        })
    }

    /// The band in a net's name, such as `75m` in `75m SSB Late Net`.
    pub fn in_name(name: &str) -> Option<Self> {
        let words: Vec<&str> = crate::base::text::words(name).collect();
        words
            .windows(2)
            .filter(|pair| pair[1].starts_with(['m', 'M']))
            .find_map(|pair| Self::parse(&pair.concat()))
    }

    fn named(name: &str) -> Option<Self> {
        BANDS.iter().position(|band| band.0.eq_ignore_ascii_case(name)).map(|index| Self(index as u8))
    }

    pub fn containing(kilohertz: f64) -> Option<Self> {
        const ROUNDING: f64 = 1e-4;
        let holds =
            |&(_, low, high): &(&str, f64, f64)| (low - ROUNDING..=high + ROUNDING).contains(&kilohertz);
        BANDS.iter().position(holds).map(|index| Self(index as u8))
    }

    pub fn name(self) -> &'static str {
        BANDS[usize::from(self.0)].0
    }
}

/// Reads a frequency in whichever unit puts it inside a band.
///
/// A few numbers, such as 3500 and 10120, fit two units. `adif` says that MHz was promised.
pub(crate) fn kilohertz(text: &str, adif: bool) -> Option<f64> {
    let in_band = |number: f64, scales: &[f64]| {
        scales.iter().map(|scale| number * scale).find(|&kilohertz| Band::containing(kilohertz).is_some())
    };
    let guesses: &[f64] = if adif { &[1e3, 1.0, 1e-3] } else { &[1e-3, 1.0, 1e3] };
    if let Ok(number) = text.parse() {
        return in_band(number, guesses);
    }
    let (number, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    let scales: &[f64] = match unit.to_ascii_lowercase().as_str() {
        "" => guesses,
        "hz" => &[1e-3],
        "khz" | "k" => &[1.0, 1e3],
        "mhz" => &[1e3],
        "ghz" | "g" => &[1e6],
        _ => return None,
    };
    // The first mark may be a decimal point or a thousands separator; trying both units covers both.
    let number: String = number.chars().filter(|c| !c.is_whitespace() && *c != '\'').collect();
    let (whole, fraction) = number.split_once(['.', ',']).unwrap_or((&number, "0"));
    in_band(format!("{whole}.{}", fraction.replace(['.', ','], "")).parse().ok()?, scales)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn bands_are_read_as_people_write_them() {
        let spellings =
            [("40M", "40m"), ("40", "40m"), ("20 m", "20m"), ("75m", "80m"), ("80 meters", "80m")];
        let more = [("70 CM", "70cm"), ("70", "70cm"), ("440", "70cm"), ("7 MHz", "40m"), ("1,25m", "1.25m")];
        for (text, name) in spellings.into_iter().chain(more) {
            assert_eq!(Band::parse(text).map(Band::name), Some(name), "{text}");
        }
        assert_eq!(Band::parse("11m"), None);
    }

    #[test]
    fn frequencies_are_read_in_any_unit() {
        for text in [
            "7.185",
            "7185",
            "7,185",
            "7185000",
            "7.185 MHz",
            "7,185.0",
            "7.185,00",
            "7 185 kHz",
            "7.185.000",
        ] {
            assert_eq!(kilohertz(text, false).map(f64::round), Some(7185.0), "{text}");
        }
        assert_eq!(kilohertz("10120", false), Some(10_120.0));
        assert_eq!(kilohertz("10120", true), Some(10_120e3));
    }

    #[test]
    fn both_edges_belong_to_each_band() {
        for (name, low, high) in BANDS {
            assert_eq!([low, high].map(|edge| Band::containing(edge).unwrap().name()), [name; 2]);
        }
    }
}
