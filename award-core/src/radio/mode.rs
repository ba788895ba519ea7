//! ADIF 3.1's modes and submodes.

use crate::base::text::{Text, squash};

/// One line to a mode: its name, then its submodes.
const MODES: &str = include_str!("../../data/modes.csv");

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Mode {
    pub name: Text,
    pub submode: Option<Text>,
}

impl Mode {
    /// Gives ADIF's current names. A mode that ADIF does not list is kept as written, in capitals.
    pub fn parse(mode: &str, submode: &str) -> Option<Self> {
        let own = |text: &str| (!text.is_empty()).then(|| Text::from(text.to_ascii_uppercase()));
        match (Self::listed(mode), Self::listed(submode)) {
            (Some(mode), Some(submode)) if mode.name == submode.name && submode.submode.is_some() => {
                Some(submode)
            }
            (Some(mode), _) => Some(Self { submode: mode.submode.or_else(|| own(submode)), name: mode.name }),
            (None, Some(submode)) => Some(submode),
            (None, None) => Some(Self { name: own(mode)?, submode: own(submode) }),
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
            Some(Self { name: name.into(), submode: (found != name).then(|| found.into()) })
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
                let expected = Mode { name: name.into(), submode: Some(submode.into()) };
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
