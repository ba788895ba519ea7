//! ADIF 3.1's modes and submodes.

use crate::base::text::{Text, squash};

/// One line to a mode: its name, then its submodes.
const MODES: &str = include_str!("../../data/modes.csv");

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
        match (Self::listed(mode), Self::listed(submode)) {
            (Some(mode), Some(submode)) if mode.name == submode.name && submode.submode.is_some() => {
                Some(submode)
            }
            (Some(mode), _) => Some(Self { submode: mode.submode.or_else(|| own(submode)), ..mode }),
            (None, Some(submode)) => Some(submode),
            (None, None) => Some(Self::new(own(mode)?, own(submode))),
        }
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
    fn everyday_names_become_adif_names() {
        for (text, label) in [("D-Star", "DSTAR"), ("BPSK31", "PSK31"), ("Phone", "SSB"), ("pnut", "PNUT")] {
            assert_eq!(Mode::parse(text, "").unwrap().label(), label);
        }
    }
}
