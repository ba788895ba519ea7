//! The certificates that a club has issued. No entry is ever deleted, so no number is used twice.

use std::collections::BTreeMap;

use award_core::{Arrange, Certificate, Issued};
use serde::{Deserialize, Serialize};

/// Each entry has a key of its own, so that two tabs or two backups merge entry by entry.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Register(BTreeMap<String, Issued>);

impl Register {
    /// The highest number first, and those without one last.
    pub fn entries(&self) -> Vec<Issued> {
        let mut entries: Vec<_> = self.0.values().cloned().collect();
        entries.arrange_by_key(|entry| std::cmp::Reverse(figure(&entry.number)));
        entries
    }

    /// Whether it has no entry.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// How many entries it has, withdrawn or not.
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Whether the call had this certificate taken back, and has not been given it since.
    pub fn has_withdrawn(&self, certificate: &Certificate) -> bool {
        let mut same = self.0.values().filter(|entry| is_same(&entry.certificate, certificate)).peekable();
        same.peek().is_some() && same.all(|entry| entry.withdrawn)
    }

    /// Enters a certificate under the next number. One that the call already holds keeps its number and its date.
    pub fn issue(&mut self, certificate: Certificate) -> Issued {
        let is_held = |entry: &&mut Issued| !entry.withdrawn && is_same(&entry.certificate, &certificate);
        if let Some(held) = self.0.values_mut().find(is_held) {
            let Certificate { name, club, .. } = &mut held.certificate;
            for (kept, given) in [(name, certificate.name), (club, certificate.club)] {
                if !given.is_empty() {
                    *kept = given;
                }
            }
            return held.clone();
        }
        let highest = self.0.values().filter_map(|entry| figure(&entry.number)).max().unwrap_or(0);
        let issued = Issued::new(highest.saturating_add(1).to_string(), certificate);
        self.0.insert(key(&issued), issued.clone());
        issued
    }

    /// Takes a certificate back, or gives it again.
    pub fn set_withdrawn(&mut self, entry: &Issued, withdrawn: bool) {
        self.0.entry(key(entry)).or_insert_with(|| entry.clone()).withdrawn = withdrawn;
    }

    /// Adds the entries that it lacks, and gives those.
    pub fn take_in(&mut self, entries: Vec<Issued>) -> Vec<Issued> {
        let mut added = Vec::new();
        for entry in entries {
            self.0.entry(key(&entry)).or_insert_with(|| {
                added.push(entry.clone());
                entry
            });
        }
        added
    }

    /// The numbers that two calls hold for one award, as an old table may have it.
    pub fn shared_numbers(&self) -> Vec<String> {
        let mut holders = BTreeMap::new();
        let mut shared = Vec::new();
        for Issued { number, certificate, .. } in self.0.values().filter(|entry| !entry.number.is_empty()) {
            let first = holders.entry((number, &certificate.award)).or_insert(&certificate.call);
            if **first != certificate.call && !shared.contains(number) {
                shared.push(number.clone());
            }
        }
        shared
    }

    /// What a site shows: no name, and nothing that is withdrawn.
    pub fn public(&self) -> Vec<Issued> {
        let mut entries = self.entries();
        entries.retain(|entry| !entry.withdrawn);
        for Issued { certificate, .. } in &mut entries {
            certificate.name.clear();
            certificate.club.clear();
        }
        entries
    }
}

/// Whether an entry has this very number, or a call or an award with this text in it.
pub fn matches(entry: &Issued, search: &str) -> bool {
    let search = search.trim().trim_start_matches('#').to_uppercase();
    match search.parse() {
        Ok(number) => figure(&entry.number) == Some(number),
        Err(_) => {
            let Certificate { call, award, name, .. } = &entry.certificate;
            [&entry.number, call, award, name].iter().any(|text| text.to_uppercase().contains(&search))
        }
    }
}

/// Names an entry among all the others.
pub fn key(Issued { number, certificate, .. }: &Issued) -> String {
    format!("{number}|{}|{}|{}", certificate.call, certificate.award, certificate.achievement)
}

fn is_same(a: &Certificate, b: &Certificate) -> bool {
    let pairs = [(&a.call, &b.call), (&a.award, &b.award), (&a.achievement, &b.achievement)];
    pairs.iter().all(|(a, b)| a.eq_ignore_ascii_case(b))
}

/// The last run of digits in a number such as `12`, `12A` or `2019-12`.
fn figure(number: &str) -> Option<u64> {
    number.split(|c: char| !c.is_ascii_digit()).rfind(|digits| !digits.is_empty())?.parse().ok()
}
