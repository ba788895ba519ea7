//! ADIF 3.1's modes and submodes.

use crate::base::text::{Text, squash};

/// One line to a mode: its name, then its submodes.
const MODES: &str = include_str!("../../data/modes.csv");
/// What people write, rigs display and licences prescribe, without punctuation, by the mode that it is.
const RIG_NAMES: [(&str, &str); 6] = [
    ("CW", "morse morsecode cwr cwu cwl cwn cwrev cwusb cwlsb mcw a1 a1a a2a f2a j2a"),
    ("SSB", "voice sideband singlesideband ssbu ssbl usbn lsbn fone a3j j3e r3e h3e"),
    ("AM", "amn amw ams sam dsb a3 a3e"),
    ("FM", "fmn fmw nfm wfm nbfm wbfm f3 f3e g3e"),
    ("RTTY", "rttyr rttyu rttyl rttyrev rttyusb rttylsb fskr f1b"),
    ("DIGITALVOICE", "dn vw p25 nxdn f1e f7w"),
];

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Mode {
    pub name: Text,
    pub submode: Option<Text>,
    pub group: ModeGroup,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum ModeGroup {
    Cw,
    Phone,
    Digital,
    /// SSTV, ATV and fax, which awards put in none of the other three.
    Image,
}

impl ModeGroup {
    pub const COUNTED: [Self; 3] = [Self::Cw, Self::Phone, Self::Digital];

    pub fn name(self) -> &'static str {
        match self {
            Self::Cw => "CW",
            Self::Phone => "Phone",
            Self::Digital => "Digital",
            Self::Image => "Image",
        }
    }
    /// Reads a group's name, ours or Logbook of The World's.
    pub fn parse(name: &str) -> Option<Self> {
        let names = [
            ("cw", Self::Cw),
            ("phone", Self::Phone),
            ("digital", Self::Digital),
            ("data", Self::Digital),
            ("image", Self::Image),
        ];
        names.into_iter().find(|known| known.0.eq_ignore_ascii_case(name)).map(|known| known.1)
    }

    fn of(mode: &str) -> Self {
        match mode {
            "CW" => Self::Cw,
            "SSB" | "AM" | "FM" | "DIGITALVOICE" | "PNUT" => Self::Phone,
            "SSTV" | "ATV" | "FAX" | "IMAGE" => Self::Image,
            _ => Self::Digital,
        }
    }
}

impl Mode {
    fn new(name: Text, submode: Option<Text>) -> Self {
        Self { group: ModeGroup::of(&name), name, submode }
    }

    /// The mode in a net's name, such as `SSB` in `75m SSB Late Net`. There, `AM` is as likely the morning.
    pub fn in_name(name: &str) -> Option<Self> {
        name.split([' ', '/', ',']).filter_map(Self::listed).find(|mode| &*mode.name != "AM")
    }
    /// Gives ADIF's current names. A mode that ADIF does not list is kept as written, in capitals.
    pub fn parse(mode: &str, submode: &str) -> Option<Self> {
        let own = |text: &str| (!text.is_empty()).then(|| Text::from(text.to_ascii_uppercase()));
        let known = |text| Self::listed(text).or_else(|| Self::of_rig(text));
        match (known(mode), known(submode)) {
            (Some(mode), Some(submode)) if mode.name == submode.name && submode.submode.is_some() => {
                Some(submode)
            }
            (Some(mode), _) if Self::of_rig(submode).is_some_and(|rig| rig.name == mode.name) => Some(mode),
            (Some(mode), _) => Some(Self { submode: mode.submode.or_else(|| own(submode)), ..mode }),
            (None, Some(submode)) => Some(submode),
            (None, None) => Some(Self::new(own(mode)?, own(submode))),
        }
    }

    /// Apart from [`Self::listed`], because among other words `A1` or `Sam` is no mode.
    fn of_rig(text: &str) -> Option<Self> {
        let text = squash(text);
        let (mode, _) = RIG_NAMES.iter().find(|(_, names)| names.split(' ').any(|name| name == text))?;
        Some(Self::new((*mode).into(), None))
    }

    pub fn listed(text: &str) -> Option<Self> {
        let text = squash(text);
        let wanted = match text.as_str() {
            "" => return None,
            "ph" | "phone" => "ssb",
            "ry" => "rtty",
            "dv" => "digitalvoice",
            "fusion" | "ysf" => "c4fm",
            "packet" => "pkt",
            other => other.strip_prefix('b').filter(|rest| rest.starts_with("psk")).unwrap_or(other),
        };
        let is_wanted = |name: &str| {
            name.bytes()
                .filter(u8::is_ascii_alphanumeric)
                .map(|byte| byte.to_ascii_lowercase())
                .eq(wanted.bytes())
        };
        MODES.lines().find_map(|line| {
            let name = line.split(',').next()?;
            let found = line.split(',').find(|name| is_wanted(name))?;
            Some(Self::new(name.into(), (found != name).then(|| found.into())))
        })
    }

    /// Whether it is among the digital modes only because it is none that is known.
    pub fn is_unknown(&self) -> bool {
        let name = squash(&self.name);
        let says_so =
            ["data", "dig", "dg", "usbd", "lsbd", "pkt"].iter().any(|start| name.starts_with(start));
        self.group == ModeGroup::Digital && !says_so && Self::listed(&name).is_none()
    }

    /// The name that operators use: `SSB` rather than `USB`, but `FT4` rather than `MFSK`.
    pub fn label(&self) -> &str {
        self.submode.as_deref().filter(|_| &*self.name != "SSB").unwrap_or(&self.name)
    }

    pub fn agrees_with(&self, other: &Self) -> bool {
        let submodes_differ =
            self.submode.is_some() && other.submode.is_some() && self.label() != other.label();
        self.name == other.name && !submodes_differ
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_submode_alone_gives_its_mode() {
        for line in MODES.lines() {
            let (name, submodes) = line.split_once(',').unwrap_or((line, ""));
            for submode in submodes.split_terminator(',') {
                let expected = Mode::new(name.into(), Some(submode.into()));
                assert_eq!(Mode::parse(&submode.to_lowercase(), ""), Some(expected));
            }
        }
    }

    #[test]
    fn the_name_of_a_rig_or_an_emission_is_its_mode() {
        let names =
            [("CWR", "CW"), ("cw-u", "CW"), ("A1A", "CW"), ("FMN", "FM"), ("NFM", "FM"), ("J3E", "SSB")];
        for (text, name) in names.into_iter().chain([
            ("AM-N", "AM"),
            ("RTTY-R", "RTTY"),
            ("Sideband", "SSB"),
            ("Morse", "CW"),
        ]) {
            for (mode, submode) in [(text, ""), (name, text), ("", text)] {
                assert_eq!(Mode::parse(mode, submode), Mode::parse(name, ""), "{mode} {submode}");
            }
        }
        assert_eq!(Mode::parse("USB-D", "").unwrap().group, ModeGroup::Digital);
        assert_eq!(Mode::in_name("Uncle Sam Net"), None);
    }

    #[test]
    fn everyday_names_become_adif_names() {
        for (text, label) in [("D-Star", "DSTAR"), ("BPSK31", "PSK31"), ("Phone", "SSB"), ("pnut", "PNUT")] {
            assert_eq!(Mode::parse(text, "").unwrap().label(), label);
        }
    }
}
