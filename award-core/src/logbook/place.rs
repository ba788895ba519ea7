//! Where each station was: entity, state and call area. Each distinct call is looked up once.

use rustc_hash::FxHashMap;

use super::{Contact, Roster, StationId};
use crate::base::text::{Text, packed};
use crate::radio::{
    ALASKA, CANADA, Callsign, HAWAII, Prefixes, Region, UNITED_STATES, in_fifty_states, split_at_digit,
};

/// What a call says by itself.
#[derive(Clone, Copy)]
struct Signed {
    station: StationId,
    dxcc: Option<u16>,
    /// The state or province that the prefix stands for.
    region: Option<Region>,
    digit: Option<u8>,
    gives_location: bool,
    mobile: bool,
    portable: bool,
    offshore: bool,
}

pub fn resolve(contacts: &mut [Contact], prefixes: &Prefixes, roster: &mut Roster) {
    let mut calls: FxHashMap<u128, Signed> = FxHashMap::default();
    let mut countries: FxHashMap<Text, Option<u16>> = FxHashMap::default();
    let islands = [ALASKA, HAWAII].map(|dxcc| Region::all().find(|region| region.dxcc() == dxcc));
    for contact in contacts {
        let mut look_up = || Signed::new(&contact.call, prefixes, roster);
        let signed = match packed(&contact.call) {
            Some(call) => *calls.entry(call).or_insert_with(look_up),
            None => look_up(),
        };
        let country = contact.country.as_ref().filter(|_| contact.dxcc.is_none());
        let named =
            country.and_then(|name| *countries.entry(name.clone()).or_insert_with(|| prefixes.named(name)));
        let dxcc = match (entity(contact, &signed, named), contact.state) {
            (Some(dxcc), Some(state)) if in_fifty_states(dxcc) && in_fifty_states(state.dxcc()) => {
                Some(state.dxcc())
            }
            (dxcc, _) => dxcc,
        };
        let implied = islands.into_iter().flatten().chain(signed.region);
        contact.state = contact.state.into_iter().chain(implied).find(|state| Some(state.dxcc()) == dxcc);
        contact.dxcc = dxcc;
        contact.station = signed.station;
        contact.signed_area = signed.digit.filter(|_| dxcc == Some(UNITED_STATES));
        contact.mobile = signed.mobile || contact.has_tag("mobile");
        let at_home = !(contact.mobile || signed.portable || signed.offshore || contact.has_tag("portable"));
        contact.in_capital = at_home
            && contact.state.zip(contact.city.as_ref()).is_some_and(|(state, city)| state.has_capital(city));
    }
}

fn entity(contact: &Contact, signed: &Signed, named: Option<u16>) -> Option<u16> {
    if signed.offshore {
        // Logging programs fill in the home entity by themselves, so that alone says nothing of the 12-mile limit.
        let given = contact.correction.as_ref().is_some_and(|correction| correction.gave_entity);
        return contact.dxcc.filter(|&dxcc| given || Some(dxcc) != signed.dxcc);
    }
    // Any other prefix may be a territory's, which its parent country's name must not override.
    let name_decides = !signed.gives_location && matches!(signed.dxcc, None | Some(UNITED_STATES | CANADA));
    contact.dxcc.or(named.filter(|_| name_decides)).or(signed.dxcc)
}

impl Signed {
    fn new(call: &str, prefixes: &Prefixes, roster: &mut Roster) -> Self {
        let parts = Callsign::parse(call);
        let dxcc = prefixes.entity_of(call, &parts);
        let prefix = split_at_digit(parts.location.unwrap_or(parts.base)).map(|(prefix, ..)| prefix);
        let digit = parts.signed_digit();
        let in_us_series = dxcc == Some(UNITED_STATES) || prefix.is_some_and(crate::radio::is_us_prefix);
        Self {
            station: roster.station(parts.base),
            dxcc,
            region: prefix
                .zip(digit)
                .filter(|_| dxcc == Some(CANADA))
                .and_then(|(prefix, digit)| Region::of_canadian(prefix, digit)),
            digit: digit.filter(|_| in_us_series || parts.digit.is_some()),
            gives_location: parts.location.is_some(),
            mobile: parts.mobile,
            portable: parts.portable,
            offshore: parts.offshore,
        }
    }
}
