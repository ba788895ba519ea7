//! An award or an endorsement as something to aim at: how far off its next prize is, and what would bring it.

use award_core::{Amount, Award, Count, Endorsement, Report, Source, Status, Topic, grouped};
use serde::{Deserialize, Serialize};

use super::following::programme_of;

/// Making a contact and then having it confirmed is about this many times the trouble of a confirmation alone.
const WORKING_COSTS: f64 = 3.0;
/// Beyond this a target is in points, of which one contact brings many.
const MOST_STEPS: f64 = 500.0;

/// What reaching a target brings, the greatest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Prize {
    /// An award that is not yet held.
    Award,
    /// An award again, on one band or mode.
    Endorsement,
    /// The next level of what is held.
    Level,
}

/// One award or endorsement.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Goal {
    /// The award's id, or an endorsement's, such as `arrl-dxcc/20m`.
    pub id: String,
    /// Its title, which for an endorsement includes the award's.
    pub name: String,
    /// The title of the award itself.
    pub award_name: String,
    /// Where it stands.
    pub status: Status,
    /// How far it has come.
    pub count: Count,
    /// The count that brings the next prize, if there is one.
    pub target: Option<u32>,
    /// What the target brings.
    pub prize: Prize,
    /// The name of the level at the target.
    pub next_level: Option<String>,
    /// How many levels are held. An earned award without levels holds one.
    pub level: u32,
    /// The count at the highest level that is held.
    pub held: Option<u32>,
    /// The confirmations that it accepts. Empty where it needs none.
    pub sources: Vec<Source>,
    /// Whether any one card of those to chase is all that the target lacks.
    pub is_one_card_short: bool,
    /// It is for collecting different things.
    pub is_collection: bool,
    /// It is an endorsement of an award that can also be earned by itself.
    pub is_endorsement: bool,
    /// Whether new contacts can still count for it.
    pub is_open: bool,
    /// Its programme's figures are only an estimate.
    pub is_estimate: bool,
    /// It is marked as granted or sent, or the club's roster shows it as held.
    pub is_granted: bool,
    /// Another award must be earned first.
    pub is_waiting: bool,
    /// From 0 to 100, with the parts of what is still open counted in.
    pub nearness: u32,
    /// What to do next, in a few words.
    pub next_step: String,
}

impl Goal {
    /// An award by itself.
    pub fn of(report: &Report, award: &Award) -> Self {
        let programme = programme_of(report, award);
        let is_earned = award.status == Status::Earned;
        let next_level = award.levels.iter().find(|level| !level.reached);
        let first_target = award.count.goal.map(Amount::whole);
        let highest = award.levels.iter().rfind(|level| level.reached).map(|level| level.points);
        let mut goal = Self {
            id: award.id.clone(),
            name: award.name.clone(),
            award_name: award.name.clone(),
            status: award.status,
            count: award.count.clone(),
            target: if is_earned { next_level.map(|level| level.points) } else { first_target },
            prize: if is_earned { Prize::Level } else { Prize::Award },
            next_level: next_level.map(|level| level.name.clone()),
            level: if is_earned { award.level.unwrap_or(1).max(1) } else { 0 },
            held: if is_earned { highest.or(first_target) } else { None },
            sources: award.confirmed.as_ref().map(|claim| claim.sources.clone()).unwrap_or_default(),
            is_one_card_short: false,
            is_collection: award.collection,
            is_endorsement: false,
            is_open: programme.is_some_and(|programme| !programme.closed),
            is_estimate: programme.is_some_and(|programme| programme.estimate.is_some()),
            is_granted: award.granted || award.application.held_since.is_some(),
            is_waiting: !award.waiting_for.is_empty(),
            nearness: award.nearness,
            next_step: String::new(),
        };
        goal.is_one_card_short = goal.lacks_one_card(award);
        goal.next_step = goal.step_for(award);
        goal
    }

    /// An award and then its endorsements. One that is earned only through them is not listed itself.
    pub fn all_of(report: &Report, award: &Award) -> Vec<Self> {
        let own = Self::of(report, award);
        let mut goals: Vec<_> = award.endorsements.iter().map(|part| own.endorsed(award, part)).collect();
        if !award.only_endorsements || goals.is_empty() {
            goals.insert(0, own);
        }
        goals
    }

    /// The award or endorsement with this id.
    pub fn find(report: &Report, id: &str) -> Option<Self> {
        match id.split_once('/') {
            Some((award, _)) => {
                Self::all_of(report, report.award(award)?).into_iter().find(|goal| goal.id == id)
            }
            None => Some(Self::of(report, report.award(id)?)),
        }
    }

    fn endorsed(&self, award: &Award, endorsement: &Endorsement) -> Self {
        let Endorsement { id, name, status, count, progress, level, next_level, .. } = endorsement;
        let is_earned = *status == Status::Earned;
        let first_target = count.goal.map(Amount::whole);
        let mut goal = Self {
            id: format!("{}/{id}", award.id),
            name: if name.contains(&award.name) { name.clone() } else { format!("{} {name}", award.name) },
            status: *status,
            count: count.clone(),
            target: if is_earned { next_level.as_ref().map(|level| level.points) } else { first_target },
            prize: match (is_earned, award.only_endorsements) {
                (true, _) => Prize::Level,
                (false, true) => Prize::Award,
                (false, false) => Prize::Endorsement,
            },
            next_level: next_level.as_ref().map(|level| level.name.clone()),
            level: if is_earned { level.unwrap_or(1).max(1) } else { 0 },
            // The report does not list an endorsement's levels, so above the first its own count stands for one.
            held: match level {
                _ if !is_earned => None,
                Some(2..) => Some(count.confirmed.whole()),
                _ => first_target,
            },
            is_endorsement: !award.only_endorsements,
            is_granted: false,
            nearness: *progress,
            ..self.clone()
        };
        goal.is_one_card_short = goal.lacks_one_card(award);
        goal.next_step = goal.step_for(award);
        goal
    }

    /// The id of the award itself, also for an endorsement.
    pub fn award_id(&self) -> &str {
        self.id.split('/').next().unwrap_or_default()
    }

    /// Its key in the preferences' marks. Each level above the first is applied for by itself.
    pub fn mark_key(&self) -> String {
        if self.level > 1 { format!("{}#{}", self.id, self.level) } else { self.id.clone() }
    }

    /// Whether it is held, at any level.
    pub fn is_earned(&self) -> bool {
        self.status == Status::Earned
    }

    /// How much of what the target lacks is worked, and only needs confirming.
    pub fn to_confirm(&self) -> u32 {
        self.count.worked.whole().min(self.target.unwrap_or(0)).saturating_sub(self.count.confirmed.whole())
    }

    /// How much of what the target lacks is not yet worked.
    pub fn to_work(&self) -> u32 {
        self.target.unwrap_or(0).saturating_sub(self.count.worked.whole())
    }

    /// Whether it is worth advising on: all of it is worked, or a quarter is and some of that is confirmed.
    pub fn is_within_reach(&self) -> bool {
        let Some(target) = self.target else { return false };
        if self.is_waiting || (!self.is_open && self.to_work() > 0 && self.status == Status::InProgress) {
            return false;
        }
        if !self.is_collection && !self.is_earned() {
            return self.nearness >= 25;
        }
        self.to_work() == 0
            || (self.count.worked.whole() >= target.div_ceil(4) && self.count.confirmed > 0.into())
    }

    /// How much trouble the next prize is for what it brings. Less is nearer.
    ///
    /// By share alone 390 of 400 would be nearer than 5 of 6, and by number alone 1 of 6 would be nearer than
    /// 390 of 400. This goes halfway between the two.
    pub fn distance(&self) -> f64 {
        let Some(target) = self.target.map(f64::from) else { return f64::INFINITY };
        let trouble = if self.is_collection || self.to_work() == 0 {
            let steps = f64::from(self.to_confirm()) + WORKING_COSTS * f64::from(self.to_work());
            steps / target.max(1.0) * target.min(MOST_STEPS).sqrt()
        } else {
            // One thing on a checklist may take many contacts, so it goes by its hundredths.
            WORKING_COSTS * f64::from(100 - self.nearness.min(100)) / 10.0
        };
        match self.prize {
            Prize::Award => trouble,
            Prize::Endorsement => trouble * 1.5,
            Prize::Level => trouble * 4.0,
        }
    }

    /// What follows the confirmed count, such as `of 100` or `countries`.
    pub fn out_of(&self) -> String {
        let Count { confirmed, unit, .. } = &self.count;
        match self.target {
            Some(target) if *confirmed <= target.into() && unit == "points" => {
                format!("of {} points", grouped(target.into()))
            }
            Some(target) if *confirmed <= target.into() => format!("of {}", grouped(target.into())),
            _ => self.unit().to_owned(),
        }
    }

    /// What is counted, as operators say it.
    pub fn unit(&self) -> &str {
        plain_unit(&self.count.unit)
    }

    fn lacks_one_card(&self, award: &Award) -> bool {
        let Some(claim) = &award.confirmed else { return false };
        if award.has_open_conditions() || self.to_work() > 0 || self.to_confirm() != 1 {
            return false;
        }
        if award.collection {
            // Where the items must also be varied, not just any card will do.
            claim.requirements.iter().skip(1).all(|line| line.done && self.id == award.id)
        } else {
            claim.cards_to_chase.len() == 1
        }
    }

    fn step_for(&self, award: &Award) -> String {
        let is_whole = self.id == award.id;
        let number = |count: u32| grouped(count.into());
        if self.is_earned() {
            let level = self.next_level.as_ref().map(|level| in_plain_words(level, &self.count.unit));
            return match (level, self.to_confirm() + self.to_work()) {
                (Some(level), 0) => format!("{level} needs more variety"),
                (Some(level), short) => format!("{} more for {level}", number(short)),
                (None, _) => String::new(),
            };
        }
        if self.status == Status::NeedsInfo
            && let Some(question) = award.questions.first()
        {
            // A fact is worded as the statement that the user ticks.
            let lead = if question.about == Topic::Fact { "Is this so? " } else { "" };
            return format!("{lead}{}", question.text);
        }
        if self.status == Status::AwaitingCards && !self.is_collection && !self.is_waiting {
            return "All worked, and waiting for cards".into();
        }
        if self.is_waiting || !self.is_collection {
            return award.summary.clone();
        }
        let unconfirmed = self.count.worked.whole().saturating_sub(self.count.confirmed.whole());
        let only_card = award.confirmed.as_ref().and_then(|claim| claim.cards_to_chase.first());
        match (self.to_confirm(), self.to_work(), only_card) {
            (0, ..) if is_whole => in_plain_words(&award.summary, &self.count.unit),
            (0, 0, _) => String::new(),
            (0, to_work, _) => format!("{} to work", number(to_work)),
            (1, 0, Some(card)) if is_whole && unconfirmed == 1 && !card.slot.is_empty() => {
                format!("Only {} to confirm", card.slot)
            }
            (to_confirm, 0, _) if self.unit() == "points" => {
                let unit = if to_confirm == 1 { "point" } else { "points" };
                format!("{} more {unit} to confirm", number(to_confirm))
            }
            (to_confirm, 0, _) if to_confirm < unconfirmed => {
                format!("Confirm any {} of {}", number(to_confirm), number(unconfirmed))
            }
            (to_confirm, 0, _) => format!("{} to confirm", number(to_confirm)),
            (to_confirm, to_work, _) => {
                format!("{} to confirm, {} to work", number(to_confirm), number(to_work))
            }
        }
    }
}

/// A count's unit as operators say it.
pub(super) fn plain_unit(unit: &str) -> &str {
    match unit {
        "entities" => "countries",
        "lines" | "" => "done",
        // Such as band-entities, which no one says.
        compound if compound.contains('-') => "slots",
        unit => unit,
    }
}

/// A text about a count, with its unit as operators say it.
pub fn in_plain_words(text: &str, unit: &str) -> String {
    match unit {
        "" | "lines" => text.into(),
        "entities" => text.replace(unit, plain_unit(unit)).replace("entity", "country"),
        _ => text.replace(unit, plain_unit(unit)),
    }
}

/// One of a [`plain_unit`].
pub(super) fn singular(unit: &str) -> &str {
    match unit {
        "countries" => "country",
        "counties" => "county",
        "prefixes" => "prefix",
        "provinces and territories" => "province",
        unit => unit.strip_suffix('s').unwrap_or(unit),
    }
}
