//! Records to one logbook: merged contacts, with their two ends, confirmations and net sessions.
//!
//! [`Logbook::build`] runs the steps in order.

mod applicant;
mod balances;
mod book;
mod call_facts;
mod confirmation;
mod contact;
mod credits;
mod edits;
mod end;
mod event;
mod first_hand;
mod growth;
mod key;
mod length;
mod merge;
mod net_identity;
mod net_name;
mod own_station;
mod place;
mod remarks;
mod roster;
mod session;
mod sessions;
mod timetable;
mod turning;
mod whereabouts;

pub(crate) use applicant::logged_calls;
pub(crate) use book::{FieldPlaces, Logbook};
pub(crate) use confirmation::PlaceFact;
pub(crate) use contact::{Basis, Contact, ContactIndex, FiledRecord, Owner};
pub(crate) use end::{End, Scheme, Side};
pub(crate) use event::{Event, HunterBooks, Turned};
pub(crate) use key::KeyFinder;
pub(crate) use net_identity::NetIdentity;
pub(crate) use net_name::mentioned_in;
pub(crate) use roster::StationId;
pub use session::CreditRule;
pub(crate) use session::{Session, SessionId};
pub(crate) use turning::{as_made_by, name_in_stations_log};
