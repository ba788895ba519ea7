//! What one more contact adds to a collection, told from its claim without scoring the log again.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::base::amount::Amount;
use crate::base::text::some_of;
use crate::logbook::ContactIndex;
use crate::report::Assessment;
use crate::rules::{Award, Item, Key, Kind, Part, Programme, Scope, Worth};
use crate::verify::Verdict;

/// The worth of a contact that completes an award. A lesser one goes by its share of what is left.
const COMPLETES: f64 = 100_000.0;
const SHARE_OF_THE_REST: f64 = 10_000.0;
const BEYOND_ANY_GOAL: f64 = 10.0;
const FOR_AN_ENDORSEMENT: f64 = 0.1;
const FOR_A_SECOND_TRY: f64 = 0.25;

/// Whether [`additions`] can speak for all of the programme's awards.
pub fn suits(programme: &Programme) -> bool {
    let is_local = |key: &Key| {
        matches!(key, Key::Contact | Key::Station | Key::Operator | Key::StationState | Key::Session)
    };
    let is_plain = |award: &Award| {
        award.kind() == Kind::Collection && award.after.is_none() && !award.keys().iter().any(is_local)
    };
    programme.judges_contacts_alone() && programme.awards.iter().all(is_plain)
}

pub struct Addition {
    /// Its position in the log of candidates.
    pub contact: ContactIndex,
    pub worth: u32,
    pub change: String,
}

/// `log` is the real log, and `candidates` a log of the contacts that could be made.
pub fn additions(log: &Scope, candidates: &Scope, award: &Award, assessment: &Assessment) -> Vec<Addition> {
    let mut found = Vec::new();
    if !award.only_endorsed {
        let held = Held::new(log, award, Some(assessment));
        found.extend(
            candidates
                .contacts_for(award)
                .into_iter()
                .filter_map(|index| held.addition(candidates, index, "", 1.0)),
        );
    }
    for endorsement in candidates.endorsements(award, &candidates.eligible) {
        let so_far = assessment.endorsements.iter().find(|endorsed| endorsed.id == endorsement.id);
        let held = Held::new(log, &endorsement.award, so_far.map(|endorsed| &endorsed.assessment));
        let (place, weight) = (
            format!(" for {}", endorsement.name),
            if award.only_endorsed { 1.0 } else { FOR_AN_ENDORSEMENT },
        );
        found.extend(
            endorsement.contacts.iter().filter_map(|&index| held.addition(candidates, index, &place, weight)),
        );
    }
    found
}

/// What a claim has already.
struct Held<'a> {
    award: &'a Award,
    worked: FxHashMap<Item, Amount>,
    /// `None` where no confirmations are needed.
    confirmed: Option<FxHashSet<Item>>,
    /// By group, under the award's cap.
    places_taken: FxHashMap<i64, u32>,
    short: Amount,
}

impl<'a> Held<'a> {
    fn new(log: &Scope, award: &'a Award, assessment: Option<&Assessment>) -> Self {
        let rows = || assessment.into_iter().flat_map(|assessment| assessment.worked.rows());
        let items = |claim: &Verdict| claim.rows().filter_map(|row| log.item(award, row.pick)).collect();
        let mut places_taken: FxHashMap<i64, u32> = FxHashMap::default();
        for row in rows() {
            if let Part::Item(_, way) = row.pick.part
                && let Some(group) =
                    award.worth[way - 1].0.cap.as_ref().and_then(|cap| log.value(cap.per, row.pick.contact))
            {
                *places_taken.entry(group).or_default() += 1;
            }
        }
        Self {
            award,
            worked: rows().filter_map(|row| Some((log.item(award, row.pick)?, row.worth))).collect(),
            confirmed: assessment.and_then(|assessment| assessment.confirmed.as_ref()).map(items),
            places_taken,
            short: Amount::from(award.threshold()).beyond(rows().map(|row| row.worth).sum()),
        }
    }

    fn addition(&self, scope: &Scope, contact: ContactIndex, place: &str, weight: f64) -> Option<Addition> {
        let has_room = |way: &&Worth| {
            way.cap.as_ref().is_none_or(|cap| {
                scope.value(cap.per, contact).is_some_and(|group| {
                    self.places_taken.get(&group).is_none_or(|&taken| taken < cap.most.0)
                })
            })
        };
        let ways = self.award.worth.iter().map(|way| &way.0).filter(has_room);
        let worth = ways.filter_map(|way| scope.worth(way, scope.contact(contact))).max()?;
        let gain = |item: &Item| worth.beyond(self.worked.get(item).copied().unwrap_or_default());
        let names = |items: &[Item]| {
            let name = |&item| Some(scope.item_label(self.award, item)).filter(|label| !label.is_empty());
            some_of(
                &items
                    .iter()
                    .map(|item| name(item).unwrap_or_else(|| scope.contact(contact).call.to_string()))
                    .collect::<Vec<_>>(),
            )
        };
        let (new, mut old): (Vec<Item>, Vec<Item>) =
            scope.items(self.award, contact).into_iter().partition(|item| gain(item) > Amount::default());
        old.retain(|item| self.confirmed.as_ref().is_some_and(|confirmed| !confirmed.contains(item)));
        let gained: Amount = new.iter().map(gain).sum();
        let (merit, change) = match (&new[..], &old[..]) {
            ([], []) => return None,
            ([], _) => (
                BEYOND_ANY_GOAL * FOR_A_SECOND_TRY,
                format!("Worked but not confirmed{place}: {}", names(&old)),
            ),
            _ if self.short == Amount::default() => (BEYOND_ANY_GOAL, format!("New{place}: {}", names(&new))),
            _ if gained >= self.short => {
                (COMPLETES, format!("New{place}, and the last needed: {}", names(&new)))
            }
            _ => (
                BEYOND_ANY_GOAL + SHARE_OF_THE_REST * gained.as_f64() / self.short.as_f64(),
                format!("New{place}: {}", names(&new)),
            ),
        };
        Some(Addition { contact, worth: (merit * weight).ceil() as u32, change })
    }
}
