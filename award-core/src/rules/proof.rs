//! The confirmations that an award accepts.

use serde::Deserialize;

use crate::logbook::{Contact, PlaceFact};
use crate::radio::{Source, Sources};

/// A way of confirming a contact that an award may accept.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Proof {
    Card,
    Lotw,
    Eqsl,
    EqslAg,
    Qrz,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Proofs {
    /// Empty when none is needed.
    pub accepted: Vec<Proof>,
    /// Families of awards whose granted credit confirms too.
    pub credits: Vec<String>,
    /// What the award's items rest on, which a confirmation must therefore bear out.
    pub facts: Vec<PlaceFact>,
}

/// What a sponsor must do about a confirmed contact.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Confirmation {
    Credited,
    InLotw,
    ToBeShown,
}

impl Proof {
    pub fn source(self) -> Source {
        match self {
            Self::Card => Source::Card,
            Self::Lotw => Source::Lotw,
            Self::Eqsl | Self::EqslAg => Source::Eqsl,
            Self::Qrz => Source::Qrz,
        }
    }

    fn is_among(self, sources: Sources) -> bool {
        sources.has(self.source()) && (self != Self::EqslAg || sources.sender_is_guaranteed)
    }

    pub fn label(self) -> &'static str {
        if self == Self::EqslAg { "eQSL (AG)" } else { self.source().label() }
    }
}

impl Proofs {
    pub fn are_needed(&self) -> bool {
        !self.accepted.is_empty()
    }

    pub fn needs_guarantee(&self) -> bool {
        self.accepted.contains(&Proof::EqslAg)
    }

    /// Those of a contact's confirmations that bear out what the award rests on, whether it accepts them or not.
    pub fn sources(&self, contact: &Contact) -> Sources {
        let mut sources = contact.confirmed;
        for &fact in &self.facts {
            let for_fact = contact.confirmed_for(fact);
            if for_fact != contact.confirmed && contact.has_place(fact) {
                sources = sources.intersection(for_fact);
            }
        }
        sources
    }

    /// All that it accepts, if any; and with `by_trouble`, then LoTW alone, and then credit alone.
    pub fn grades(&self, by_trouble: bool) -> Vec<Self> {
        let mut grades = Vec::from_iter(self.are_needed().then(|| self.clone()));
        if by_trouble && self.accepted.contains(&Proof::Lotw) {
            grades.push(Self { accepted: vec![Proof::Lotw], credits: Vec::new(), facts: self.facts.clone() });
        }
        if by_trouble && !self.credits.is_empty() {
            grades.push(Self { accepted: Vec::new(), ..self.clone() });
        }
        grades
    }

    /// That of the contact's confirmations which is least trouble to claim.
    pub fn best(&self, contact: &Contact) -> Option<Confirmation> {
        let sources = self.sources(contact);
        if self.has_credit(sources, contact) {
            Some(Confirmation::Credited)
        } else if self.accepted.contains(&Proof::Lotw) && sources.has(Source::Lotw) {
            Some(Confirmation::InLotw)
        } else {
            self.confirm(contact).then_some(Confirmation::ToBeShown)
        }
    }

    /// `sources` are what [`Self::sources`] gives for the contact.
    pub fn has_credit(&self, sources: Sources, contact: &Contact) -> bool {
        sources.has_credits && self.credits.iter().any(|family| contact.has_credit(family))
    }

    pub fn confirm(&self, contact: &Contact) -> bool {
        if !self.are_needed() && self.credits.is_empty() {
            return false;
        }
        let sources = self.sources(contact);
        self.accept(sources) || self.has_credit(sources, contact)
    }

    /// Whether one of these is accepted, credit aside.
    pub fn accept(&self, sources: Sources) -> bool {
        self.accepted.iter().any(|proof| proof.is_among(sources))
    }

    /// The name of each accepted confirmation that the contact has.
    pub fn names_for(&self, contact: &Contact) -> impl Iterator<Item = &'static str> {
        let sources = self.sources(contact);
        let has_credit = self.has_credit(sources, contact);
        let proofs = self.accepted.iter().filter(move |proof| proof.is_among(sources));
        proofs.map(|proof| proof.label()).chain(has_credit.then_some("Credit granted"))
    }
}
