//! Which programmes a member sees first. Their own choice decides, and else their log.

use award_core::{Award, Programme, Report, Status, Topic};
use award_workspace::Preferences;

/// A club's site with no more programmes than this shows them all. With more, the rest wait in the catalogue.
const FEW: usize = 6;

pub fn awards_of<'a>(
    report: &'a Report,
    programme: &'a Programme,
) -> impl Iterator<Item = &'a Award> + Clone {
    report.awards.iter().filter(|award| award.programme == programme.id)
}

pub fn programme_of<'a>(report: &'a Report, award: &Award) -> Option<&'a Programme> {
    report.programmes.iter().find(|programme| programme.id == award.programme)
}

/// Whether new contacts can still count for it.
pub fn is_open(report: &Report, award: &Award) -> bool {
    programme_of(report, award).is_some_and(|programme| !programme.closed)
}

pub fn is_started(award: &Award) -> bool {
    let awaits_time_zone = award.status == Status::NeedsInfo
        && award.questions.iter().any(|question| question.about == Topic::TimeZone);
    award.count.worked > 0.into() || !award.endorsements.is_empty() || award.granted || awaits_time_zone
}

/// Almost any contact may be considered for a collection, so there only one that counts touches it.
pub fn is_touched(report: &Report, programme: &Programme) -> bool {
    let mut awards = awards_of(report, programme);
    awards.clone().any(is_started) || (programme.contacts > 0 && awards.all(|award| !award.collection))
}

pub fn is_followed(report: &Report, preferences: &Preferences, programme: &Programme) -> bool {
    let by_default = || report.programmes.len() <= FEW || is_touched(report, programme);
    preferences.following.get(&programme.id).copied().unwrap_or_else(by_default)
}

/// Those that the log touches come first. Of those, a club's nets come before the awards that any contact counts
/// for, and then the nearest.
pub fn followed<'a>(report: &'a Report, preferences: &Preferences) -> Vec<&'a Programme> {
    let mut programmes: Vec<_> =
        report.programmes.iter().filter(|programme| is_followed(report, preferences, programme)).collect();
    programmes.sort_by_key(|programme| {
        let awards = awards_of(report, programme);
        let net_contacts = if awards.clone().any(|award| award.collection) { 0 } else { programme.contacts };
        let nearness: u32 = awards.map(|award| award.nearness).sum();
        std::cmp::Reverse(is_touched(report, programme).then_some((net_contacts, nearness)))
    });
    programmes
}

pub fn followed_awards<'a>(report: &'a Report, preferences: &Preferences) -> Vec<&'a Award> {
    followed(report, preferences).into_iter().flat_map(|programme| awards_of(report, programme)).collect()
}
