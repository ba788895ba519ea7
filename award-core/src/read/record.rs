//! One logged contact, as one file tells it.

use super::field::Field;
use super::fields::Fields;
use super::row::without_point;
use super::tags::Tags;
use crate::base::text::Text;
use crate::base::time::Moment;
use crate::radio::{Band, Call, Callsign, CqZone, Mode, ModeGroup, Region, Route, Sources};

/// The values that matching and most rules need are parsed. The rest stay text until they are asked for.
#[derive(Clone, Debug, Default)]
pub(crate) struct Record {
    /// Its record, row or line in the file.
    pub number: u32,
    pub channel: Channel,
    pub call: Call,
    pub time: Moment,
    /// Whether a time of day was given.
    pub timed: bool,
    /// Whether `time` is on the user's clock.
    pub local: bool,
    pub band: Option<Band>,
    pub kilohertz: Option<u32>,
    pub mode: Option<Mode>,
    pub mode_group: Option<ModeGroup>,
    pub route: Route,
    /// 0 says that the station was in no entity.
    pub dxcc: Option<u16>,
    pub state: Option<Region>,
    pub cq_zone: Option<CqZone>,
    pub own_call: Option<SignedCall>,
    pub own_dxcc: Option<u16>,
    pub net: Option<Text>,
    pub tags: Tags,
    /// Empty when a sheet has a Module column but names no reflector.
    pub reflector: Option<Text>,
    pub module: Option<char>,
    pub confirmed: Sources,
    pub void: Option<Void>,
    pub fields: Fields,
}

/// The call that a record was made under, as signed.
#[derive(Clone, Debug)]
pub(crate) struct SignedCall {
    pub call: Text,
    /// The position of its field in [`Record::OWN_CALLS`].
    pub rank: u8,
}

/// Whose word a record is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Channel {
    /// The user's own, wherever the log is kept.
    #[default]
    Log,
    Lotw,
    EqslInbox,
}

/// Why a contact counts for nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Void {
    Listener,
    Incomplete,
    Unmatched,
    NotMine,
    Future,
}

impl Void {
    pub fn reason(self) -> &'static str {
        match self {
            Self::Listener => "It is a listener's report, not a two-way contact.",
            Self::Incomplete => "The log marks it as not completed.",
            Self::Unmatched => {
                "This eQSL card matches no contact in your log. It counts only if you accept it."
            }
            Self::NotMine => "It was made under a call that you said is not yours.",
            Self::Future => "Its date is in the future. If the date is wrong, correct it.",
        }
    }

    /// What a note calls all the contacts that are void for this reason.
    pub fn heading(self) -> &'static str {
        match self {
            Self::Listener => "Listeners' reports, which count for nothing",
            Self::Incomplete => "Contacts marked as not completed, which count for nothing",
            Self::Unmatched => "Cards that match no contact in your log, and count only if you accept them",
            Self::NotMine => "Contacts made under a call that is not yours, which count for nothing",
            Self::Future => "Contacts dated in the future, which count for nothing",
        }
    }
}

impl Record {
    /// Where a log names its own station, the best first.
    pub const OWN_CALLS: [Field; 3] = [Field::OwnCall, Field::LotwOwnCall, Field::Operator];

    /// The value of a known field, from the user's side of the contact.
    pub fn text(&self, field: Field) -> Option<&str> {
        let get = |field: Field| self.fields.get(field);
        // A card in an inbox was written by the other station, so the report that it sends is the one received.
        let reversed = || self.channel == Channel::EqslInbox && get(Field::RstRcvd).is_none();
        match field {
            Field::RstSent if reversed() => None,
            Field::RstRcvd if reversed() => get(Field::RstSent).map(without_point),
            Field::RstSent | Field::RstRcvd => get(field).map(without_point),
            _ => get(field),
        }
    }

    /// The base call of the station that made the log.
    pub fn own_base_call(&self) -> Option<&str> {
        Some(Callsign::parse(&self.own_call.as_ref()?.call).base)
    }

    /// Whether it says where the other station was in that station's own words.
    pub fn is_first_hand(&self) -> bool {
        self.channel == Channel::Lotw && self.confirmed.has(crate::Source::Lotw)
    }

    /// Whether it is from a sponsor's list of the credits that it has granted, which gives no times.
    pub fn is_listed_credit(&self) -> bool {
        self.confirmed.has_credits && !self.timed
    }

    /// Whether it is from a LoTW report with details, which holds all that LoTW confirms of the place.
    pub fn is_detailed_lotw(&self) -> bool {
        self.is_first_hand() && self.dxcc.is_some()
    }
}
