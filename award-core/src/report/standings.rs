//! Net control points for the whole club: who is credited, who stands where, and what needs a look.

use rustc_hash::FxHashMap;

use super::Tier;
use crate::base::groups::distinct;
use crate::base::text::some_of;
use crate::base::time::Day;
use crate::input::profile::Profile;
use crate::logbook::{CreditRule, Session, StationId};
use crate::rules::{Award, NetControl, Scope};

data! {
    /// A net control award, for everyone.
    pub struct Standings {
        /// Every listed net of the programme, oldest first.
        pub nets: Vec<NetCredit>,
        /// Most points first.
        pub operators: Vec<Standing>,
        /// What the webmaster should look at, oldest first.
        pub anomalies: Vec<Anomaly>,
    }

    /// Who is credited for one net session.
    pub struct NetCredit {
        /// Its key in the profile's `credits`.
        pub key: String,
        /// The UTC date on which it began.
        pub date: String,
        /// The net's name.
        pub net: String,
        /// Whether it earns points at all.
        pub counts: bool,
        /// Which rule named the net controls.
        pub rule: CreditRule,
        /// Their main calls.
        pub controls: Vec<String>,
        /// The points that each of them gets.
        pub points: u32,
    }

    /// One operator's record.
    pub struct Standing {
        /// The operator's main call.
        pub call: String,
        /// All points, the opening balance included.
        pub points: u32,
        /// Points from before the records.
        pub opening_balance: u32,
        /// Nets credited.
        pub nets: u32,
        /// Every level, with its date if reached.
        pub levels: Vec<Tier>,
    }

    /// Something out of the ordinary.
    pub struct Anomaly {
        /// Which sort.
        pub kind: AnomalyKind,
        /// The session's key; none for an undated list.
        pub key: Option<String>,
        /// What is wrong.
        pub message: String,
    }

    /// The sorts of anomaly.
    #[derive(Copy)]
    pub enum AnomalyKind {
        /// No one is scheduled and no one is marked.
        NobodyMarked,
        /// The scheduled station is not in the check-in list, and no one is marked.
        ScheduledAbsent,
        /// The points are shared.
        Split,
        /// More net controls than may share.
        TooManyControls,
        /// There is no check-in list for it.
        NoArchive,
        /// A check-in list matches no net.
        UndatedList,
    }

    /// A level that someone reached.
    pub struct LevelEarned {
        /// The operator's main call.
        pub call: String,
        /// The level's title.
        pub level: String,
        /// The points that it takes.
        pub points: u32,
        /// The date of the net that crossed it.
        pub date: String,
    }
}

impl Standings {
    /// The levels reached in the seven days from `first_day`, such as `2020-03-02`. `None` if that is not a date.
    pub fn earned_in_week(&self, first_day: &str) -> Option<Vec<LevelEarned>> {
        let first = Day::from_iso(first_day)?;
        let week = first.to_string()..=Day(first.0 + 6).to_string();
        let mut earned = Vec::new();
        for Standing { call, levels, .. } in &self.operators {
            for (tier, date) in levels
                .iter()
                .filter_map(|tier| Some((tier, tier.date.clone().filter(|date| week.contains(date))?)))
            {
                earned.push(LevelEarned {
                    call: call.clone(),
                    level: tier.name.clone(),
                    points: tier.points,
                    date,
                });
            }
        }
        earned.sort_by_key(|level| (level.date.clone(), level.call.clone()));
        Some(earned)
    }
}

#[derive(Default)]
pub(super) struct Ledger<'a> {
    opening_balance: u32,
    pub nets: Vec<(&'a Session, u32)>,
}

impl Ledger<'_> {
    pub fn points(&self) -> u32 {
        self.nets.iter().fold(self.opening_balance, |sum, net| sum.saturating_add(net.1))
    }

    pub fn tiers(&self, award: &Award) -> Vec<Tier> {
        tiers(award, self.opening_balance, self.nets.iter().map(|(session, points)| (session.day(), *points)))
    }
}

/// Each tier, dated by the gain that crossed it. `gains` must be oldest first.
pub(super) fn tiers(award: &Award, opening: u32, gains: impl Iterator<Item = (Day, u32)>) -> Vec<Tier> {
    let unreached = award.levels.iter().map(|level| Tier {
        name: level.name.clone(),
        points: level.points,
        reached: opening >= level.points,
        date: None,
    });
    let mut tiers: Vec<Tier> = unreached.collect();
    let mut points = opening;
    for (day, gain) in gains.take(if tiers.is_empty() { 0 } else { usize::MAX }) {
        points = points.saturating_add(gain);
        for tier in tiers.iter_mut().filter(|tier| !tier.reached && points >= tier.points) {
            (tier.reached, tier.date) = (true, Some(day.to_string()));
        }
    }
    tiers
}

fn share(rule: Option<&NetControl>, controls: usize) -> u32 {
    let fitting =
        rule.filter(|rule| (1..=rule.split.as_ref().map_or(1, |split| split.0) as usize).contains(&controls));
    fitting.map_or(0, |rule| rule.points.0 / controls as u32)
}

pub(super) fn ledger<'a>(
    scope: &Scope<'a>,
    award: &Award,
    profile: &Profile,
) -> FxHashMap<Option<StationId>, Ledger<'a>> {
    let roster = &scope.book.roster;
    let mut ledgers: FxHashMap<_, Ledger> = FxHashMap::default();
    for (operator, &points) in profile
        .opening_balances
        .iter()
        .filter_map(|(call, points)| Some((roster.operator(roster.find(call)?), points)))
    {
        let balance = &mut ledgers.entry(Some(operator)).or_default().opening_balance;
        *balance = balance.saturating_add(points);
    }
    for session in scope.sessions.iter().map(|&id| &scope.book.sessions[id]) {
        let (_, controls) = session.credit();
        let points = share(award.net_control.as_ref(), controls.len());
        for operator in controls.into_iter().filter(|_| points > 0) {
            ledgers.entry(Some(operator)).or_default().nets.push((session, points));
        }
    }
    ledgers
}

/// `undated` names each file whose check-in list has no date, with its net.
pub(crate) fn standings(
    scope: &Scope,
    award: &Award,
    profile: &Profile,
    undated: &[(&str, &str)],
) -> Standings {
    let book = scope.book;
    let calls = |operators: &[StationId]| {
        distinct(operators.iter().map(|&operator| book.roster.call(operator).to_owned()))
    };
    let counting: rustc_hash::FxHashSet<_> = scope.sessions.iter().collect();
    let mut listed: Vec<_> = book
        .sessions
        .iter()
        .enumerate()
        .filter(|(_, session)| session.listed && scope.programme.is_own_net(&session.net))
        .collect();
    listed.sort_by_key(|(_, session)| (session.start, session.net.clone()));

    let mut standings = Standings { nets: Vec::new(), operators: Vec::new(), anomalies: Vec::new() };
    for (id, session) in listed {
        let (rule, controls) = session.credit();
        let counts = counting.contains(&id);
        let points = if counts { share(award.net_control.as_ref(), controls.len()) } else { 0 };
        let net = NetCredit {
            key: session.key(),
            date: session.day().to_string(),
            net: session.net.to_string(),
            counts,
            rule,
            controls: calls(&controls),
            points,
        };
        standings.anomalies.extend(anomaly(session, &net, &calls(&session.scheduled)));
        standings.nets.push(net);
    }
    for (file, _) in undated.iter().filter(|(_, net)| scope.programme.is_own_net(net)) {
        let message = format!("{file} has no date. Add the past-nets list with its NetID, or give the date.");
        standings.anomalies.push(Anomaly { kind: AnomalyKind::UndatedList, key: None, message });
    }
    for (operator, ledger) in ledger(scope, award, profile) {
        standings.operators.push(Standing {
            call: calls(operator.as_slice()).concat(),
            points: ledger.points(),
            opening_balance: ledger.opening_balance,
            nets: ledger.nets.len() as u32,
            levels: ledger.tiers(award),
        });
    }
    standings.operators.sort_by_key(|standing| (u32::MAX - standing.points, standing.call.clone()));
    standings
}

fn anomaly(session: &Session, net: &NetCredit, scheduled: &[String]) -> Option<Anomaly> {
    let controls = some_of(&net.controls);
    let (kind, what) = match net.controls.len() {
        _ if !net.counts => return None,
        2.. if net.points == 0 => (
            AnomalyKind::TooManyControls,
            format!("{controls} are all named, so no one has points until you decide."),
        ),
        _ if net.rule == CreditRule::Corrected => return None,
        2.. => (AnomalyKind::Split, format!("{controls} share the net, at {} points each.", net.points)),
        1 => return None,
        0 if session.checked_in.is_none() => {
            (AnomalyKind::NoArchive, "there is no check-in list for it.".into())
        }
        0 if scheduled.is_empty() => (
            AnomalyKind::NobodyMarked,
            format!(
                "{}nobody is marked as net control.",
                if session.open { "it was open, and " } else { "" }
            ),
        ),
        0 => (
            AnomalyKind::ScheduledAbsent,
            format!("{} was scheduled but did not check in, and nobody is marked.", some_of(scheduled)),
        ),
    };
    let hint = session
        .hint
        .as_ref()
        .map(|call| format!(" NetLogger's list of past nets names {call}."))
        .unwrap_or_default();
    Some(Anomaly {
        kind,
        key: Some(net.key.clone()),
        message: format!("{}, {}: {what}{hint}", net.date, net.net),
    })
}
