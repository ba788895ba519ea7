//! Where each station was: its entity, state and call area. Each distinct call is looked up once.

use rustc_hash::FxHashMap;

use super::contact::{Basis, Signed};
use super::remarks::Remarks;
use super::{Contact, Roster, StationId};

use crate::base::time::Day;
use crate::input::note::Level;
use crate::radio::{
    ALASKA, CANADA, Call, Callsign, Entity, HAWAII, Listing, Prefixes, Region, UNITED_STATES,
    in_fifty_states, is_us_prefix, split_at_digit,
};
use crate::read::Field;

/// What a call says by itself.
#[derive(Clone, Copy)]
struct Reading {
    station: StationId,
    listing: Option<Listing>,
    /// The deleted entity that once had its prefix.
    former: Option<&'static Entity>,
    /// The province that the prefix stands for.
    province: Option<Region>,
    digit: Option<u8>,
    gives_location: bool,
    mobile: bool,
    portable: bool,
    offshore: bool,
}

pub fn resolve(contacts: &mut [Contact], prefixes: &Prefixes, roster: &mut Roster, remarks: &mut Remarks) {
    let mut calls: FxHashMap<Call, Reading> = FxHashMap::default();
    let mut placer = Placer { prefixes, remarks, countries: FxHashMap::default() };
    let islands = [ALASKA, HAWAII].map(|dxcc| Region::all().find(|region| region.dxcc() == dxcc));
    for contact in contacts {
        let call = match calls.get(&contact.call) {
            Some(&call) => call,
            None => {
                *calls.entry(contact.call.clone()).or_insert(Reading::new(&contact.call, prefixes, roster))
            }
        };
        let (mut dxcc, mut basis) = placer.entity(contact, &call);
        let is_own_word = || {
            basis == Basis::Correction
                || contact.records().any(|record| record.is_first_hand() && record.state.is_some())
        };
        let signed_from = call
            .listing
            .map(|listing| listing.dxcc)
            .filter(|&dxcc| call.gives_location && matches!(dxcc, ALASKA | HAWAII));
        let within_states = signed_from.filter(|_| !is_own_word()).map(|dxcc| (dxcc, Basis::Prefix));
        let by_state =
            contact.state.map(|state| (state.dxcc(), Basis::State)).filter(|found| in_fifty_states(found.0));
        if let Some(found) = within_states
            .or(by_state)
            .filter(|found| dxcc.is_some_and(|dxcc| in_fifty_states(dxcc) && dxcc != found.0))
        {
            (dxcc, basis) = (Some(found.0), found.1);
        }

        let is_in_entity = |state: &Region| Some(state.dxcc()) == dxcc;
        let logged = contact.state.filter(is_in_entity);
        contact.state =
            logged.or_else(|| islands.into_iter().flatten().chain(call.province).find(is_in_entity));
        (contact.dxcc, contact.placed_by, contact.state_is_logged) = (dxcc, basis, logged.is_some());
        contact.station = call.station;
        contact.mobile = call.mobile || contact.has_tag("mobile");
        contact.signed = Signed {
            listing: call.listing.filter(|listing| Some(listing.dxcc) == dxcc),
            area: call.digit.filter(|_| dxcc == Some(UNITED_STATES)),
            portable: call.portable,
            offshore: call.offshore,
        };
    }
}

struct Placer<'a, 'b> {
    prefixes: &'a Prefixes,
    remarks: &'a mut Remarks<'b>,
    countries: FxHashMap<Box<str>, Vec<u16>>,
}

impl Placer<'_, '_> {
    fn entity(&mut self, contact: &Contact, call: &Reading) -> (Option<u16>, Basis) {
        let day = contact.time.day();
        let was_given = contact.correction.as_ref().is_some_and(|correction| correction.gave_entity);
        let basis = if was_given { Basis::Correction } else { Basis::Number };
        let by_prefix = || call.entity_on(day, self.prefixes);
        match contact.dxcc {
            // Logging programs fill in the home entity by themselves, so that alone says nothing of the 12-mile limit.
            logged
                if call.offshore
                    && (logged.is_none_or(|dxcc| dxcc == 0) || (!was_given && logged == by_prefix())) =>
            {
                (None, basis)
            }
            Some(0) => {
                let offer = by_prefix().map(|dxcc| {
                    format!(
                        " By its prefix it would be in {}. If it was, correct the contact.",
                        self.prefixes.name(dxcc)
                    )
                });
                self.remarks.add(Level::Info, contact, &|| {
                    format!("DXCC 0 says that it was in no entity.{}", offer.as_deref().unwrap_or(""))
                });
                (None, basis)
            }
            Some(dxcc) if self.prefixes.existed(dxcc, day) => (Some(dxcc), basis),
            Some(dxcc) => {
                self.remarks.add(Level::Warning, contact, &|| match Entity::numbered(dxcc) {
                    Some(entity) => {
                        format!("{} was not a DXCC entity on that day, so the contact has none.", entity.name)
                    }
                    None => format!("No entity has the DXCC number {dxcc}, so the contact has none."),
                });
                (None, basis)
            }
            None => {
                let by_prefix = by_prefix();
                // A callbook gives the home country of a station that signs from abroad.
                let named = (!call.gives_location).then(|| self.named(contact, by_prefix)).flatten();
                named.map_or((by_prefix, Basis::Prefix), |dxcc| (Some(dxcc), Basis::Name))
            }
        }
    }

    fn named(&mut self, contact: &Contact, by_prefix: Option<u16>) -> Option<u16> {
        // A spreadsheet's DXCC column may hold the entity's name.
        let location =
            || contact.text(Field::Location).filter(|_| contact.state.is_none())?.rsplit([',', '/']).next();
        let name = contact.text(Field::Country).or_else(|| contact.text(Field::Dxcc)).or_else(location)?;
        if !self.countries.contains_key(name) {
            let listed = self.prefixes.named(name).into_iter();
            self.countries.insert(
                name.into(),
                listed.chain(Entity::all_named(name).map(|entity| entity.number)).collect(),
            );
        }
        let existing = self.countries[name]
            .iter()
            .copied()
            .filter(|&dxcc| self.prefixes.existed(dxcc, contact.time.day()));
        let named = existing.min_by_key(|&dxcc| Some(dxcc) != by_prefix)?;
        let parent = by_prefix.and_then(Entity::numbered).and_then(|entity| entity.parent);
        (parent != Some(named)).then_some(named)
    }
}

impl Reading {
    fn new(call: &str, prefixes: &Prefixes, roster: &mut Roster) -> Self {
        let parts = Callsign::parse(call);
        let listing = prefixes.locate(call, &parts);
        let dxcc = listing.map(|listing| listing.dxcc);
        let signed_as = parts.location.unwrap_or(parts.base);
        let prefix = split_at_digit(signed_as).map(|(prefix, ..)| prefix);
        let digit = parts.signed_digit();
        let in_us_series = dxcc == Some(UNITED_STATES) || prefix.is_some_and(is_us_prefix);
        Self {
            station: roster.station(parts.base),
            listing,
            former: Entity::former_holder(signed_as).filter(|_| parts.digit.is_none() || !in_us_series),
            province: prefix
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

    /// By the prefix table as it stood that day.
    fn entity_on(&self, day: Day, prefixes: &Prefixes) -> Option<u16> {
        let former = self.former.filter(|entity| entity.existed_on(day)).map(|entity| entity.number);
        former.or_else(|| Some(self.listing?.dxcc).filter(|&dxcc| prefixes.existed(dxcc, day)))
    }
}
