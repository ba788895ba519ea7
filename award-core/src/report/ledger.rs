//! Net control points: what each net is worth, and to whom.

use rustc_hash::FxHashMap;

use super::Tier;
use crate::base::text::has_words;
use crate::base::time::Day;
use crate::logbook::{NetIdentity, Session, StationId};
use crate::rules::{Award, NetControl, Scope};

/// One operator's points.
#[derive(Default)]
pub(crate) struct Ledger<'a> {
    pub opening_balance: u32,
    /// Oldest first, each with its points.
    pub nets: Vec<(&'a Session, u32)>,
    /// Nets run that may not be awards nets.
    pub undecided: Vec<&'a Session>,
}

impl<'a> Ledger<'a> {
    pub fn of_applicant(scope: &Scope<'a>, award: &Award) -> Self {
        let applicant = scope.book.applicant.operator.filter(|_| applicants_bar(scope, award).is_none());
        applicant.and_then(|operator| ledgers(scope, award).remove(&operator)).unwrap_or_default()
    }

    pub fn points(&self) -> u32 {
        self.points_for(|_| true)
    }

    /// Without the nets that the files disagree about.
    pub fn undisputed_points(&self) -> u32 {
        self.points_for(|session| !session.is_disputed())
    }

    fn points_for(&self, counts: impl Fn(&Session) -> bool) -> u32 {
        let nets = self.nets.iter().filter(|(session, _)| counts(session));
        nets.fold(self.opening_balance, |sum, (_, points)| sum.saturating_add(*points))
    }

    pub fn tiers(&self, award: &Award) -> Vec<Tier> {
        super::tiers::of_points(
            award,
            self.opening_balance,
            self.nets.iter().map(|&(session, points)| (session.day(), points.into())),
        )
    }
}

pub(super) fn ledgers<'a>(scope: &Scope<'a>, award: &Award) -> FxHashMap<StationId, Ledger<'a>> {
    let mut ledgers: FxHashMap<_, Ledger> = FxHashMap::default();
    let Some(rule) = &award.net_control else { return ledgers };
    for (&operator, &points) in &scope.book.opening_balances {
        ledgers.entry(operator).or_default().opening_balance = points;
    }
    for session in scope.sessions.iter().map(|&id| &scope.book.sessions[id]) {
        let (_, controls) = session.credit();
        let points = share(rule, controls.len());
        for operator in controls.into_iter().filter(|_| points > 0) {
            let ledger = ledgers.entry(operator).or_default();
            if is_undecided(rule, session) {
                ledger.undecided.push(session);
            } else {
                ledger.nets.push((session, points));
            }
        }
    }
    ledgers.retain(|&operator, _| bar(scope, rule, operator).is_none());
    ledgers
}

/// The points for each of this many net controls of one net.
pub(super) fn share(rule: &NetControl, controls: usize) -> u32 {
    let most = rule.split.as_ref().map_or(1, |split| split.0) as usize;
    if (1..=most).contains(&controls) { rule.points.0 / controls as u32 } else { 0 }
}

/// Whether the name leaves it in doubt that this is an awards net, and no one has said.
pub(super) fn is_undecided(rule: &NetControl, session: &Session) -> bool {
    let name = &*session.net;
    let is_sure = || {
        (rule.sure_names.is_empty() && !rule.sure_with_band)
            || rule.sure_names.iter().any(|word| has_words(name, &word.0))
            || (rule.sure_with_band && NetIdentity::of(name).band.is_some())
    };
    !session.vouched_for && (rule.doubtful_names.iter().any(|word| has_words(name, &word.0)) || !is_sure())
}

/// The roster tag that keeps this very call from the award, as of the latest net.
pub(super) fn bar<'a>(scope: &Scope, rule: &'a NetControl, station: StationId) -> Option<&'a str> {
    let day = scope.sessions.last().map_or(Day(0), |&id| scope.book.sessions[id].day());
    let own = || scope.book.roster.tags_on(station, day, |row| scope.programme.heeds(row));
    rule.not_for.iter().map(|tag| tag.0.as_str()).find(|&tag| own().any(|own| own == tag))
}

pub(super) fn applicants_bar<'a>(scope: &Scope, award: &'a Award) -> Option<&'a str> {
    let station = scope.book.roster.find(scope.book.applicant.call.as_ref()?)?;
    bar(scope, award.net_control.as_ref()?, station)
}
