//! Collections: the best contact for each item. Items compete only under a cap.

mod capped;

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::base::amount::Amount;
use crate::base::groups::numbered;
use crate::logbook::ContactIndex;
use crate::rules::{Award, Claim, Item, Part, Pick, Scope};

/// One way in which a contact could stand for an item.
#[derive(Clone, Copy)]
struct Offer {
    contact: ContactIndex,
    /// Numbered from 0.
    item: u32,
    /// Positions among the contact's items and the award's `worth`.
    part: (u16, u16),
    /// Under a cap, the group that it would take a place in.
    group: Option<u32>,
    worth: Amount,
    confirmed: bool,
    pinned: bool,
}

impl Offer {
    fn beats(&self, other: Option<&Self>) -> bool {
        other.is_none_or(|other| {
            (self.pinned, self.worth, self.confirmed) > (other.pinned, other.worth, other.confirmed)
        })
    }
}

/// What each contact offers an award, worked out once for the award and all its endorsements.
pub(crate) struct Collector<'a> {
    award: &'a Award,
    offers: Vec<Offer>,
    /// Where each contact's offers begin, and last where they all end.
    starts: Vec<u32>,
    items: usize,
    groups: usize,
}

impl<'a> Collector<'a> {
    pub fn new(scope: &Scope, award: &'a Award, reach: &FixedBitSet) -> Self {
        let mut items: FxHashMap<Item, u32> = FxHashMap::default();
        let mut groups: FxHashMap<i64, u32> = FxHashMap::default();
        let (mut offers, mut starts) = (Vec::with_capacity(reach.count_ones(..)), Vec::new());
        let classes = scope.classes(award.collect.iter().chain(award.also.iter()), reach);
        let numbers = |&first: &ContactIndex| {
            scope.items(award, first).into_iter().map(|item| numbered(&mut items, item)).collect()
        };
        let of_class: Vec<SmallVec<[u32; 2]>> = classes.firsts.iter().map(numbers).collect();
        for (index, class) in reach.ones().zip(classes.of_each) {
            starts.resize(index + 1, offers.len() as u32);
            let contact = scope.contact(index);
            for (&item, position) in of_class[class as usize].iter().zip(0..=u16::MAX) {
                let (confirmed, pinned) = (award.confirms(contact), contact.pin() == Some(award.id()));
                offers.extend(award.worth.iter().zip(0..).filter_map(|(way, number)| {
                    let worth = scope.worth(&way.0, contact)?;
                    let group = match &way.0.cap {
                        Some(cap) => Some(numbered(&mut groups, scope.value(cap.per, index)?)),
                        None => None,
                    };
                    Some(Offer {
                        contact: index,
                        item,
                        part: (position, number),
                        group,
                        worth,
                        confirmed,
                        pinned,
                    })
                }));
            }
        }
        starts.push(offers.len() as u32);
        Self { award, offers, starts, items: items.len(), groups: groups.len() }
    }

    fn offers_of(&self, index: ContactIndex) -> &[Offer] {
        match self.starts.get(index..index + 2) {
            Some(&[start, end]) => &self.offers[start as usize..end as usize],
            _ => &[],
        }
    }

    /// The contacts that bring something.
    pub fn useful(&self, among: &FixedBitSet) -> FixedBitSet {
        let mut useful = FixedBitSet::with_capacity(among.len());
        useful.extend(self.offers.iter().map(|offer| offer.contact));
        useful &= among;
        useful
    }

    /// The best claim on `contacts`, which must be oldest first.
    pub fn claim(&self, contacts: &[ContactIndex], confirmed_only: bool) -> Claim {
        let offered = contacts
            .iter()
            .flat_map(|&index| self.offers_of(index))
            .filter(|offer| offer.confirmed || !confirmed_only);
        let chosen = if self.award.again {
            let offered: Vec<&Offer> = offered.collect();
            let best = |run: &[&'_ Offer]| {
                run.iter()
                    .copied()
                    .reduce(|best, offer| if offer.beats(Some(best)) { offer } else { best })
                    .copied()
            };
            offered.chunk_by(|a, b| a.item == b.item).filter_map(best).collect()
        } else {
            let mut best: Vec<Option<&Offer>> = vec![None; self.items];
            let mut under_cap = Vec::new();
            for offer in offered {
                match (offer.group, &mut best[offer.item as usize]) {
                    (Some(_), _) => under_cap.push(offer),
                    (None, best) if offer.beats(*best) => *best = Some(offer),
                    (None, _) => {}
                }
            }
            if let Some(cap) = self.award.worth.iter().find_map(|way| way.0.cap.as_ref()) {
                capped::improve(&mut best, under_cap, self.groups, cap.most.0 as usize);
            }
            best.into_iter().flatten().copied().collect::<Vec<_>>()
        };
        let pick = |Offer { contact, part: (item, way), .. }| Pick {
            line: 0,
            part: Part::Item(usize::from(item) + 1, usize::from(way) + 1),
            contact,
        };
        Claim { picks: chosen.into_iter().map(pick).collect(), proven: true }
    }
}
