//! What a station would bring, in at most three chips. None says what a better one implies.

use award_core::{Addition, Arrange, Award, Prospect, Report};

use super::goal::{plain_unit, singular};

const MOST: usize = 3;
/// Few enough of these exist for each new one to be an event.
const RARE: [&str; 4] = ["countries", "zones", "states", "continents"];

/// What kind of gain a chip tells of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gain {
    /// Something rare, or the last that an award needs.
    Prize,
    /// Anything else that is new.
    New,
    /// Another chance to have something confirmed.
    Confirmation,
}

/// How much one addition says, the most first. Each implies those below it for the same thing.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Reach {
    Wins,
    Completes,
    NeverWorked,
    NeverConfirmed,
    NewForAnEndorsement,
    NewForOneAward,
    UnconfirmedSomewhere,
}

/// The chips for one station, the best first.
pub fn chips(report: &Report, prospect: &Prospect) -> Vec<(Gain, String)> {
    let mut found: Vec<(Reach, &Addition, &Award)> = Vec::new();
    for addition in &prospect.additions {
        found.extend(
            report.award(&addition.award).map(|award| (reach(report, award, addition), addition, award)),
        );
    }
    let is_rare = |award: &Award| RARE.contains(&plain_unit(&award.count.unit));
    found.arrange_by_key(|&(reach, addition, award)| (reach, !is_rare(award), u32::MAX - addition.worth));
    let best_for =
        |thing: &str| found.iter().find(|(_, other, _)| subject(other) == thing).map(|best| best.0);
    let worth_saying =
        found.iter().filter(|(reach, addition, _)| best_for(subject(addition)) == Some(*reach));

    // A club's checklist has no items, and what helps it is told by the award's name.
    let is_told = |name: &String| found.iter().any(|(_, _, award)| award.name == *name);
    let helped = prospect.gains.iter().filter(|(name, _)| !is_told(name));
    let mut chips: Vec<_> =
        helped.take(MOST - 1).map(|(name, _)| (Gain::New, format!("Helps {name}"))).collect();
    let mut said = Vec::new();
    for &(reach, addition, award) in worth_saying {
        // One thing may be new on a band and in a mode, but it is not said again for each award that counts it.
        let thing = (
            subject(addition),
            addition.endorsement.as_ref().filter(|_| reach == Reach::NewForAnEndorsement),
        );
        let chip = chip(reach, addition, award);
        if !said.contains(&thing) && !chips.contains(&chip) {
            chips.push(chip);
        }
        said.push(thing);
    }
    chips.arrange_by_key(|(gain, _)| *gain != Gain::Prize);
    chips.truncate(MOST);
    chips
}

/// The thing itself, without the band or mode that it is counted on.
fn subject(addition: &Addition) -> &str {
    addition.items.first().and_then(|item| item.split(" · ").next()).unwrap_or_default()
}

fn reach(report: &Report, award: &Award, addition: &Addition) -> Reach {
    match (counts_all_of_its_kind(report, award), addition.endorsement.is_some(), addition.is_new) {
        _ if addition.wins => Reach::Wins,
        _ if addition.completes => Reach::Completes,
        (true, false, true) => Reach::NeverWorked,
        (true, false, false) => Reach::NeverConfirmed,
        (true, true, true) => Reach::NewForAnEndorsement,
        (false, _, true) => Reach::NewForOneAward,
        (_, _, false) => Reach::UnconfirmedSomewhere,
    }
}

/// A country that is new for an award of satellite contacts is not a new country.
fn counts_all_of_its_kind(report: &Report, award: &Award) -> bool {
    let unit = plain_unit(&award.count.unit);
    let has_more =
        |other: &Award| plain_unit(&other.count.unit) == unit && other.count.worked > award.count.worked;
    !award.only_endorsements && !["points", "slots"].contains(&unit) && !report.awards.iter().any(has_more)
}

fn chip(reach: Reach, addition: &Addition, award: &Award) -> (Gain, String) {
    let unit = plain_unit(&award.count.unit);
    let (noun, item) = (singular(unit), subject(addition));
    // The row gives the country and the state already, and a zone's name says what it is.
    let thing = match unit {
        "countries" | "states" | "members" | "stations" => noun.to_owned(),
        "continents" => item.to_owned(),
        _ if item.to_ascii_lowercase().starts_with(noun) => item.to_ascii_lowercase(),
        _ => format!("{noun} {item}"),
    };
    let goal = [Some(&award.name), addition.endorsement.as_ref()].into_iter().flatten().cloned();
    let goal = goal.collect::<Vec<_>>().join(" ");
    match (reach, addition.endorsement.as_deref().unwrap_or_default()) {
        (Reach::Wins, _) => (Gain::Prize, format!("Wins {goal} once confirmed")),
        (Reach::Completes, _) => (Gain::Prize, format!("The last to work for {goal}")),
        (Reach::NeverWorked, _) if unit == "continents" => (Gain::Prize, format!("New {noun}")),
        (Reach::NeverWorked, _) if RARE.contains(&unit) => (Gain::Prize, format!("New {thing}")),
        (Reach::NeverWorked, _) => (Gain::New, format!("New {thing}")),
        (Reach::NeverConfirmed, _) => (Gain::Confirmation, format!("Confirm {thing}")),
        (Reach::NewForAnEndorsement, part) if unit == "countries" => (Gain::New, format!("New on {part}")),
        (Reach::NewForAnEndorsement, part) => (Gain::New, format!("New {noun} on {part}")),
        (Reach::NewForOneAward, _) => (Gain::New, format!("New for {goal}")),
        (Reach::UnconfirmedSomewhere, _) => (Gain::Confirmation, format!("Confirm for {goal}")),
    }
}
