//! What a call says by itself of where and how its station operates.

use crate::base::time::Day;
use crate::radio::{
    CANADA, Callsign, Entity, Listing, Prefixes, Region, UNITED_STATES, is_us_prefix, split_at_digit,
};

#[derive(Clone, Copy, Debug)]
pub struct CallFacts {
    pub listing: Option<Listing>,
    /// The deleted entity that once had its prefix.
    former: Option<&'static Entity>,
    /// The province that the prefix stands for.
    pub province: Option<Region>,
    /// The digit as signed, where it can be a US call area.
    pub digit: Option<u8>,
    /// Whether a prefix is signed before or after the base call.
    pub gives_location: bool,
    pub mobile: bool,
    pub portable: bool,
    pub offshore: bool,
    pub is_base_call: bool,
}

impl CallFacts {
    pub fn of(call: &str, prefixes: &Prefixes) -> Self {
        let parts = Callsign::parse(call);
        let listing = prefixes.locate(call, &parts);
        let dxcc = listing.map(|listing| listing.dxcc);
        let signed_as = parts.location.unwrap_or(parts.base);
        let prefix = split_at_digit(signed_as).map(|(prefix, ..)| prefix);
        let digit = parts.signed_digit();
        let in_us_series = dxcc == Some(UNITED_STATES) || prefix.is_some_and(is_us_prefix);
        let signs_a_digit = parts.digit.is_some();
        Self {
            listing,
            former: if in_us_series && signs_a_digit { None } else { Entity::former_holder(signed_as) },
            province: match (dxcc, prefix, digit) {
                (Some(CANADA), Some(prefix), Some(digit)) => Region::of_canadian(prefix, digit),
                _ => None,
            },
            digit: if in_us_series || signs_a_digit { digit } else { None },
            gives_location: parts.location.is_some(),
            mobile: parts.mobile,
            portable: parts.portable,
            offshore: parts.offshore,
            is_base_call: parts.base == call,
        }
    }

    /// By the prefix table as it stood that day.
    pub fn entity_on(&self, day: Day, prefixes: &Prefixes) -> Option<u16> {
        let former = self.former.filter(|entity| entity.existed_on(day)).map(|entity| entity.number);
        former.or_else(|| Some(self.listing?.dxcc).filter(|&dxcc| prefixes.existed(dxcc, day)))
    }
}
