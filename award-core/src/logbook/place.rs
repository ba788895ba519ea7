//! Where each other station was: its entity, state and call area. Each distinct call is looked up once.

use rustc_hash::FxHashMap;

use super::call_facts::CallFacts;
use super::contact::{Basis, Contact, Signed};
use super::own_station::OwnFields;
use super::remarks::Remarks;
use super::roster::{Roster, StationId};
use crate::input::note::Level;
use crate::radio::{
    ALASKA, Call, Callsign, Entity, HAWAII, Prefixes, Region, UNITED_STATES, in_fifty_states,
};
use crate::read::{Field, Record, fetch};

/// The own end is read in the same pass, since fetching a record from memory costs more than either.
pub fn resolve(contacts: &mut [Contact], prefixes: &Prefixes, roster: &mut Roster, remarks: &mut Remarks) {
    let mut calls: FxHashMap<Call, (StationId, CallFacts)> = FxHashMap::default();
    let islands = [ALASKA, HAWAII].map(|dxcc| Region::all().find(|region| region.dxcc() == dxcc));
    let mut placer = Placer { prefixes, remarks, islands, countries: FxHashMap::default() };
    let mut own_fields = OwnFields::new(prefixes);
    let mut known = Vec::with_capacity(fetch::BATCH);
    for batch in contacts.chunks_mut(fetch::BATCH) {
        fetch::values(batch.iter().flat_map(Contact::records));
        // Looked up one straight after another, the calls wait for memory together.
        known.clear();
        known.extend(batch.iter().map(|contact| {
            *calls.entry(contact.call.clone()).or_insert_with(|| {
                (roster.station(Callsign::parse(&contact.call).base), CallFacts::of(&contact.call, prefixes))
            })
        }));
        for (contact, (station, call)) in batch.iter_mut().zip(&known) {
            contact.station = *station;
            own_fields.read(contact);
            placer.place(contact, call);
        }
    }
}

/// Alaska, Hawaii or the rest. A call signed from there decides before the log's state, but not before LoTW
/// or the user.
fn part_of_fifty_states(contact: &Contact, call: &CallFacts, basis: Basis) -> Option<(u16, Basis)> {
    let by_lotw =
        |record: &Record| record.is_detailed_lotw() || (record.is_first_hand() && record.state.is_some());
    if call.gives_location
        && let Some(dxcc @ (ALASKA | HAWAII)) = call.listing.map(|listing| listing.dxcc)
        && basis != Basis::Correction
        && !contact.records().any(by_lotw)
    {
        return Some((dxcc, Basis::Prefix));
    }
    let dxcc = contact.state?.dxcc();
    in_fifty_states(dxcc).then_some((dxcc, Basis::State))
}

struct Placer<'a, 'b> {
    prefixes: &'a Prefixes,
    remarks: &'a mut Remarks<'b>,
    /// The states that are entities of their own.
    islands: [Option<Region>; 2],
    countries: FxHashMap<Box<str>, Vec<u16>>,
}

impl Placer<'_, '_> {
    fn place(&mut self, contact: &mut Contact, call: &CallFacts) {
        let (mut dxcc, mut basis) = self.entity(contact, call);
        if dxcc.is_some_and(in_fifty_states)
            && let Some((part, decided_by)) = part_of_fifty_states(contact, call, basis)
            && dxcc != Some(part)
        {
            (dxcc, basis) = (Some(part), decided_by);
        }

        let is_in_entity = |state: &Region| Some(state.dxcc()) == dxcc;
        let logged = contact.state.filter(is_in_entity);
        contact.state =
            logged.or_else(|| self.islands.into_iter().flatten().chain(call.province).find(is_in_entity));
        (contact.dxcc, contact.placed_by, contact.state_is_logged) = (dxcc, basis, logged.is_some());
        contact.mobile = call.mobile || contact.has_tag("mobile");
        contact.signed = Signed {
            listing: call.listing.filter(|listing| Some(listing.dxcc) == dxcc),
            area: if dxcc == Some(UNITED_STATES) { call.digit } else { None },
            portable: call.portable,
            offshore: call.offshore,
            is_base_call: call.is_base_call,
        };
        self.tell_of_impossible_zone(contact);
        self.remarks.tell_of_unknown_mode(contact);
    }

    fn entity(&mut self, contact: &Contact, call: &CallFacts) -> (Option<u16>, Basis) {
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

    fn tell_of_impossible_zone(&mut self, contact: &Contact) {
        let logged = contact.witnesses().find_map(|source| source.record.cq_zone);
        let (Some(dxcc), Some(logged)) = (contact.dxcc, logged) else { return };
        let used = contact.cq_zone();
        if used == Some(logged) {
            return;
        }
        self.remarks.add(Level::Info, contact, &|| {
            let instead = used.map_or("no zone".into(), |zone| format!("zone {}", zone.number()));
            let country = self.prefixes.name(dxcc);
            format!("No part of {country} is in CQ zone {}, so it counts for {instead}.", logged.number())
        });
    }

    fn named(&mut self, contact: &Contact, by_prefix: Option<u16>) -> Option<u16> {
        // A spreadsheet's DXCC column may hold the entity's name.
        let location = || match contact.state {
            Some(_) => None,
            None => contact.text(Field::Location)?.rsplit([',', '/']).next(),
        };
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
