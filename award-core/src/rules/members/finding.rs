//! Which member a contact was with, and what the roster adds to it.

use super::roll::MemberNumber;
use super::{Member, Members};
use crate::base::time::Day;
use crate::logbook::{Basis, Contact, Logbook};
use crate::radio::{Callsign, Region, in_fifty_states, normalise_call};
use crate::rules::Scope;

/// Why a contact is not one between two members.
#[derive(Clone, Copy)]
pub(crate) enum Stranger {
    ApplicantUnlisted,
    ApplicantNotThen,
    Unlisted,
    NotThen,
    OtherNumber,
    Several,
    Oneself,
}

impl Stranger {
    pub fn cause(self) -> &'static str {
        match self {
            Self::ApplicantUnlisted => {
                "Your own call is not in the club's roster, or the roster is not loaded."
            }
            Self::ApplicantNotThen => "You were not a member that day.",
            Self::Unlisted => "The station is not in the club's roster.",
            Self::NotThen => "The station was not a member that day.",
            Self::OtherNumber => "The number in your log is not one that the roster gives for that call.",
            Self::Several => "Several members have had that call. Log the number to show which it was.",
            Self::Oneself => "That member is you.",
        }
    }
}

impl Members {
    /// All the rows of whoever has the applicant's call now.
    pub(in crate::rules) fn applicant(&self, book: &Logbook) -> Vec<&Member> {
        let Some(call) = book.applicant.call.as_deref() else { return Vec::new() };
        let calls = [call, Callsign::parse(call).base];
        let numbers: Vec<_> = calls
            .iter()
            .flat_map(|call| self.roll.holders(call).filter(|row| *row.call == **call))
            .map(|row| row.number)
            .collect();
        self.roll.rows.iter().rev().filter(|row| numbers.contains(&row.number)).collect()
    }

    fn named_in(&self, contact: &Contact) -> Option<String> {
        let mark = self.named_by.as_ref()?.to_uppercase();
        contact.remarks().find_map(|remark| {
            let remark = remark.to_uppercase();
            remark
                .split_once(&mark)?
                .1
                .trim_start()
                .split(|c: char| !c.is_alphanumeric() && c != '/')
                .next()
                .map(normalise_call)
        })
    }
}

impl<'a> Scope<'a> {
    /// Whether the programme is for members, and the roster does not show the applicant as one.
    pub fn lacks_applicant(&self) -> bool {
        self.programme.members.as_ref().is_some_and(|members| {
            if members.open { members.roll.rows.is_empty() } else { self.own_rows.is_empty() }
        })
    }

    pub fn member(&self, contact: &Contact) -> Result<&'a Member, Stranger> {
        let members = self.programme.members.as_ref().ok_or(Stranger::Unlisted)?;
        let day = contact.time.day();
        let named = members.named_in(contact);
        let call = named.as_deref().unwrap_or(&contact.call);
        let is_listed = members.roll.holders(call).next().is_some();
        let parts = call.split('/').filter(|_| !is_listed).chain(is_listed.then_some(call));
        let holders = parts.flat_map(|part| members.roll.holders(part));
        holders.clone().next().ok_or(Stranger::Unlisted)?;

        let mut found = holders.filter(|row| members.columns.to.is_none() || row.belongs_on(day));
        let member = match members.logged_number.as_ref().and_then(|field| self.field(field, contact)) {
            Some(logged) => found
                .find(|row| Some(row.number) == MemberNumber::parse(logged))
                .ok_or(Stranger::OtherNumber)?,
            None => {
                let first = found.next().ok_or(Stranger::NotThen)?;
                found.all(|row| row.number == first.number).then_some(first).ok_or(Stranger::Several)?
            }
        };
        member.belongs_on(day).then_some(member).ok_or(Stranger::NotThen)
    }

    /// `None` when the programme is not for members, or both were members that day.
    pub(in crate::rules) fn stranger(&self, contact: &Contact) -> Option<Stranger> {
        let members = self.programme.members.as_ref()?;
        match self.member(contact) {
            _ if self.lacks_applicant() => Some(Stranger::ApplicantUnlisted),
            Err(stranger) => Some(stranger),
            Ok(member) if self.own_rows.iter().any(|own| own.number == member.number) => {
                Some(Stranger::Oneself)
            }
            Ok(_) if members.open || self.own_rows.iter().any(|own| own.belongs_on(contact.time.day())) => {
                None
            }
            Ok(_) => Some(Stranger::ApplicantNotThen),
        }
    }

    pub(in crate::rules) fn holds_rank(&self, member: &Member, rank: &str, day: Day) -> bool {
        let position =
            self.programme.members.iter().flat_map(|members| members.ranks.keys()).position(|id| id == rank);
        position.and_then(|position| member.ranks[position]).is_some_and(|reached| reached <= day)
    }

    /// The station's entity and state. For a member at home, the roster comes before the prefix table.
    #[inline]
    pub fn place(&self, contact: &Contact) -> (Option<u16>, Option<Region>) {
        let logged = (contact.dxcc, contact.state);
        if self.programme.members.is_none() {
            logged
        } else {
            self.place_by_roster(contact).unwrap_or(logged)
        }
    }

    fn place_by_roster(&self, contact: &Contact) -> Option<(Option<u16>, Option<Region>)> {
        let lacks_entity = contact.placed_by == Basis::Prefix;
        let member = (!contact.call.contains('/') && (lacks_entity || !contact.state_is_logged))
            .then(|| self.member(contact).ok())??;
        let home =
            member.dxcc.filter(|&dxcc| lacks_entity && self.book.prefixes.existed(dxcc, contact.time.day()));
        let state = contact.state.filter(|_| contact.state_is_logged).or(member.state);
        let dxcc = match (home.or(contact.dxcc), state) {
            (Some(dxcc), Some(state))
                if lacks_entity && in_fifty_states(dxcc) && in_fifty_states(state.dxcc()) =>
            {
                Some(state.dxcc())
            }
            (dxcc, _) => dxcc,
        };
        Some((dxcc, state.into_iter().chain(contact.state).find(|state| Some(state.dxcc()) == dxcc)))
    }
}
