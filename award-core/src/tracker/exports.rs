//! Hands the tracker's results to the writers.

use super::{Error, Tracker, describe_awards};
use crate::export::{self, Export, Format};

impl Tracker {
    /// An award's claim as a file, marked as a draft unless the award is earned.
    pub fn export(&mut self, award: &str, format: Format) -> Result<Export, Error> {
        let scored = self.scored();
        let (_, position) = scored.locate(award)?;
        let (scope, rules, assessments) = scored.find(award)?;
        let shown = &describe_awards(&scope, assessments, scored.profile)[position];
        let claim = export::Claim {
            scope: &scope,
            rules,
            verdict: assessments[position].claimed(),
            award: shown,
            profile: scored.profile,
        };
        claim.write(format).map_err(Error::Unsuitable)
    }

    /// The levels of a net control award that were reached in the seven days from `first_day`, as a file.
    pub fn export_week(&mut self, award: &str, first_day: &str, format: Format) -> Result<Export, Error> {
        let sample = self.profile.sample;
        let standings = self.standings(award)?;
        let (scope, rules, _) = self.scored().find(award)?;
        export::weekly_report(&scope.programme.club, rules, &standings, first_day, format, sample)
            .map_err(Error::Unsuitable)
    }
}
