//! Facts of amateur radio that no club decides: bands, modes, callsigns and places.

mod band;
mod callsign;
mod county;
mod entity;
mod geography;
mod grid;
mod locator;
mod mode;
mod prefecture;
mod prefixes;
mod region;
mod route;
mod source;

pub(crate) use band::{Band, kilohertz};
pub(crate) use callsign::{
    Call, Callsign, base_prefix, is_lettered_prefix, looks_like_call, normalise_call, parse_call,
    split_at_digit,
};
pub(crate) use county::County;
pub(crate) use entity::Entity;
pub(crate) use geography::{Continent, CqRegion, CqZone};
pub(crate) use grid::Grid;
pub(crate) use locator::Locator;
pub(crate) use mode::{Mode, ModeGroup};
pub(crate) use prefecture::Prefecture;
pub(crate) use prefixes::{Listing, Prefixes, is_us_prefix};
pub(crate) use region::Region;
pub(crate) use route::Route;
pub use source::Source;
pub(crate) use source::Sources;

pub(crate) const KILOMETRES_IN_A_MILE: f64 = 1.609_344;

pub(crate) const CANADA: u16 = 1;
pub(crate) const ALASKA: u16 = 6;
pub(crate) const HAWAII: u16 = 110;
pub(crate) const UNITED_STATES: u16 = 291;

/// The rows of one of the tab-separated tables that `scripts/reference-tables.mjs` writes.
fn rows<const COLUMNS: usize>(table: &'static str) -> impl Iterator<Item = [&'static str; COLUMNS]> {
    table.lines().map(|line| {
        let mut cells = line.split('\t');
        std::array::from_fn(|_| cells.next().unwrap_or(""))
    })
}

pub(crate) fn in_fifty_states(dxcc: u16) -> bool {
    matches!(dxcc, UNITED_STATES | ALASKA | HAWAII)
}

/// Whether they are the same entity, or both among the fifty states.
pub(crate) fn same_country(a: u16, b: u16) -> bool {
    a == b || (in_fifty_states(a) && in_fifty_states(b))
}
