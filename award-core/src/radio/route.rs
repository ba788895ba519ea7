//! How a signal travelled, as far as awards care.

use super::Band;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Route {
    pub relay: Option<Relay>,
    pub satellite: bool,
    pub received_on: Option<Band>,
}

/// Something on the ground that passed the signal on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Relay {
    Repeater,
    EchoLink,
    Irlp,
    Internet,
}

impl Route {
    /// `propagation` is ADIF's `PROP_MODE`.
    pub fn new(propagation: &str, satellite_name: &str, received_on: Option<Band>) -> Self {
        let is = |code: &str| propagation.eq_ignore_ascii_case(code);
        let relays = [
            ("RPT", Relay::Repeater),
            ("ECH", Relay::EchoLink),
            ("IRL", Relay::Irlp),
            ("INTERNET", Relay::Internet),
        ];
        Self {
            relay: relays.into_iter().find(|relay| is(relay.0)).map(|relay| relay.1),
            satellite: is("SAT") || !satellite_name.is_empty(),
            received_on,
        }
    }

    pub fn union(self, other: Self) -> Self {
        Self {
            relay: self.relay.or(other.relay),
            satellite: self.satellite || other.satellite,
            received_on: self.received_on.or(other.received_on),
        }
    }
}

impl Relay {
    pub fn name(self) -> &'static str {
        match self {
            Self::Repeater => "a repeater",
            Self::EchoLink => "EchoLink",
            Self::Irlp => "IRLP",
            Self::Internet => "the internet",
        }
    }
}
