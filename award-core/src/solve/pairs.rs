//! Roster partners who were worked in the same net session.

use crate::base::groups::{gather, gathered};
use crate::logbook::ContactIndex;
use crate::rules::{Filter, Scope};

/// For each such couple and session: the contacts with one partner that pass `filter`, and all those with the other.
pub fn find(scope: &Scope, contacts: &[ContactIndex], filter: &Filter) -> Vec<[Vec<ContactIndex>; 2]> {
    let roster = &scope.book.roster;
    let worked = gather(contacts.iter().filter(|_| roster.has_partners()).filter_map(|&index| {
        let (contact, operator) = (scope.contact(index), scope.book.operator(scope.contact(index)));
        (!roster.partners(operator).is_empty()).then_some(((contact.session?, operator), index))
    }));
    let mut pairs = Vec::new();
    for &((session, operator), ref own) in &worked {
        let passing: Vec<_> =
            own.iter().copied().filter(|&index| scope.passes(filter, scope.contact(index))).collect();
        let others = roster.partners(operator).iter().map(|&partner| gathered(&worked, &(session, partner)));
        pairs.extend(
            others
                .filter(|other| !passing.is_empty() && !other.is_empty())
                .map(|other| [passing.clone(), other.to_vec()]),
        );
    }
    pairs.sort_by_key(|pair| {
        pair.each_ref().map(|side| (scope.contact(side[0]).time, scope.book.station(scope.contact(side[0]))))
    });
    pairs
}
