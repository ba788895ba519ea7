//! Facts of amateur radio that no club decides: bands, modes, callsigns and places.

mod band;
mod callsign;
mod mode;
mod prefixes;
mod region;
mod source;

pub(crate) use band::{Band, kilohertz};
pub(crate) use callsign::{Callsign, is_lettered_prefix, looks_like_call, normalise_call, split_at_digit};
pub(crate) use mode::Mode;
pub(crate) use prefixes::{Prefixes, is_us_prefix};
pub(crate) use region::Region;
pub use source::Source;
pub(crate) use source::Sources;

pub(crate) const CANADA: u16 = 1;
pub(crate) const ALASKA: u16 = 6;
pub(crate) const HAWAII: u16 = 110;
pub(crate) const UNITED_STATES: u16 = 291;

pub(crate) fn in_fifty_states(dxcc: u16) -> bool {
    matches!(dxcc, UNITED_STATES | ALASKA | HAWAII)
}
