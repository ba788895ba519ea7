//! Drives the search and the verifier for every award of a programme, and keeps what need not be done again.

mod assessment;
mod cache;
mod collection;
mod earlier;
mod homes;
mod prospects;
mod series;
mod spending;

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;

pub(crate) use assessment::{Addition, Assessment, Endorsed, HomeUse};
pub(crate) use cache::Cache;
use collection::Terms;
pub(crate) use earlier::{Prints, Since};
use series::Searcher;

use crate::input::profile::Profile;
use crate::rules::Award;
use crate::scope::{Scope, essentials};
use crate::solve::Budget;

/// One assessment for each award, in the file's order.
pub(crate) fn assess(
    scope: &Scope,
    profile: &Profile,
    cache: &mut Cache,
    since: Option<Since>,
) -> Vec<Assessment> {
    let mut assessments: FxHashMap<&str, Assessment> = FxHashMap::default();
    let mut budget = Budget::for_programme();
    let mut searcher = Searcher::new(scope, cache);
    let none = scope.set_of([]);
    for series in scope.programme.series() {
        let found = match series[0].collection() {
            Some(collection) => {
                let award = series[0];
                let (shortlist, earlier) = since.and_then(|since| since.shortlist(scope, award)).unzip();
                let below: Vec<_> =
                    scope.programme.below(award).map(|own| (own, &assessments[own.id()])).collect();
                let terms = Terms {
                    profile,
                    among: shortlist.as_ref().unwrap_or(&scope.eligible),
                    imagined: &none,
                    earlier,
                    below,
                };
                vec![collection::assess(scope, award, collection, &terms, &mut budget)]
            }
            None => searcher.assess(&series, profile, &mut budget),
        };
        assessments.extend(series.iter().map(|award| award.id()).zip(found));
    }
    scope.programme.awards.iter().filter_map(|award| assessments.remove(award.id())).collect()
}

/// For each award of a programme of collections: what each of `imagined` would add to the scope's other contacts.
pub(crate) fn additions(scope: &Scope, profile: &Profile, imagined: &FixedBitSet) -> Vec<Vec<Addition>> {
    let awards = &scope.programme.awards;
    let mut assessments: FxHashMap<&str, Assessment> = FxHashMap::default();
    let mut budget = Budget::for_programme();
    for award in awards {
        let Some(collection) = award.collection() else { continue };
        let is_below_another = awards.iter().any(|other| other.after.as_ref() == Some(&award.id));
        let touched = essentials::reach(scope, award, collection, &(imagined & &scope.eligible));
        if is_below_another || !touched.is_clear() {
            let below = scope.programme.below(award).map(|own| (own, &assessments[own.id()])).collect();
            let terms = Terms { profile, among: &scope.eligible, imagined, earlier: None, below };
            let assessment = collection::assess(scope, award, collection, &terms, &mut budget);
            assessments.insert(award.id(), assessment);
        }
    }
    let of_award =
        |award: &Award| assessments.remove(award.id()).map(|found| found.additions).unwrap_or_default();
    awards.iter().map(of_award).collect()
}
