//! One contact, with all that is known of it.

use std::ops::{Deref, DerefMut};

use super::{SessionId, StationId};
use crate::base::text::Text;
use crate::base::time::Moment;
use crate::radio::{Band, Mode, Region};
use crate::read::Record;

/// A position in the logbook's contacts.
pub(crate) type ContactIndex = usize;

/// A merged record whose time, entity, state and net have been settled.
#[derive(Clone, Debug, Default)]
pub(crate) struct Contact {
    pub record: Record,
    /// The time as the file gave it, which does not move when the time zone is answered.
    pub logged_time: Moment,
    /// The state as the file gave it.
    pub logged_state: Option<Region>,
    pub station: StationId,
    pub session: Option<SessionId>,
    /// The US call area as signed.
    pub signed_area: Option<u8>,
    pub mobile: bool,
    pub in_capital: bool,
    pub serving_as_control: bool,
    pub correction: Option<Box<Correction>>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Correction {
    /// The key that the user's edit is stored under.
    pub key: String,
    pub excluded: bool,
    pub pin: Option<Text>,
    pub gave_entity: bool,
    pub gave_net: bool,
}

impl Contact {
    /// Names the contact as logged, so that the name outlasts corrections and newer exports.
    pub fn key(&self) -> String {
        if let Some(correction) = &self.correction {
            return correction.key.clone();
        }
        let mode = self.mode.as_ref().map_or("", |Mode { name, .. }| name);
        let (band, state) = (self.band.map_or("", Band::name), self.logged_state.map_or("", Region::code));
        format!("{}|{}|{band}|{mode}|{state}", self.call, self.logged_time)
    }

    pub fn is_excluded(&self) -> bool {
        self.correction.as_ref().is_some_and(|correction| correction.excluded)
    }

    pub fn pin(&self) -> Option<&str> {
        self.correction.as_ref()?.pin.as_deref()
    }
}

impl Deref for Contact {
    type Target = Record;

    fn deref(&self) -> &Record {
        &self.record
    }
}

impl DerefMut for Contact {
    fn deref_mut(&mut self) -> &mut Record {
        &mut self.record
    }
}
