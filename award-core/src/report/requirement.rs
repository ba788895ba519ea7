//! A verdict's lines as requirements.

use rustc_hash::FxHashSet;

use super::measure::in_units;
use super::{Entry, Picture, Requirement, Tile};
use crate::base::amount::Amount;
use crate::base::text::{counted, some_of};
use crate::logbook::Session;
use crate::rules::{self, Award, Key, Kind, Line, Part, Period, Scope, Section, Task};
use crate::verify::{LineVerdict, Row, Verdict};

/// A report lists no more of a collection's contacts than this. All of them come on request.
pub(super) const LISTED_ITEMS: usize = 50;
/// A sentence names the needed items when there are no more than this.
const NAMED_ITEMS: u32 = 12;

pub(crate) fn requirements(scope: &Scope, award: &Award, verdict: &Verdict) -> Vec<Requirement> {
    requirements_listing(
        scope,
        award,
        verdict,
        if award.kind() == Kind::Collection { LISTED_ITEMS } else { usize::MAX },
    )
}

/// Each has at most `listed` of its contacts.
pub(crate) fn requirements_listing(
    scope: &Scope,
    award: &Award,
    verdict: &Verdict,
    listed: usize,
) -> Vec<Requirement> {
    let describe = |(position, result): (usize, &LineVerdict)| {
        let mut requirement = Requirement {
            id: String::new(),
            name: String::new(),
            text: String::new(),
            have: result.have,
            need: result.need,
            done: result.is_filled(),
            optional: false,
            points: award.shows_points().then_some(result.points),
            missing: String::new(),
            readings: Vec::new(),
            picture: None,
            tiles: Vec::new(),
            entries: result.rows.iter().take(listed).map(|row| entry(scope, award, row)).collect(),
        };
        match award.kind() {
            Kind::Checklist => of_line(scope, award, &award.lines[position], result, &mut requirement),
            Kind::Allocation => of_section(&award.sections[position], result, &mut requirement),
            Kind::Collection if position == 0 => of_collection(scope, award, verdict, &mut requirement),
            Kind::Collection => award
                .needs
                .keys()
                .skip(position - 1)
                .take(1)
                .for_each(|&key| of_spread(key, result, &mut requirement)),
            Kind::Tally | Kind::Service => of_points(position, &mut requirement),
        }
        if requirement.done {
            requirement.missing.clear();
        }
        requirement.readings = readings(scope, award, Some(position));
        requirement
    };
    verdict.lines.iter().enumerate().map(describe).collect()
}

/// The readings that bear on one line, or on any part of the award.
pub(super) fn readings(scope: &Scope, award: &Award, line: Option<usize>) -> Vec<String> {
    let position = scope.programme.awards.iter().position(|other| other.id() == award.base_id());
    let lines = award.lines.iter().enumerate().filter(|&(at, _)| line.is_none_or(|line| line == at));
    let ways: Vec<&Line> = lines.flat_map(|(_, line)| line.ways()).collect();
    let has_area = |way: &&Line| {
        matches!(way.task, Task::Cover { key: Key::Area, .. })
            || way.filter.leaves().iter().any(|leaf| matches!(leaf.0, rules::Test::Area(_)))
    };
    let bearing = scope.programme.uses.iter().filter(|used| match (used.award, used.key.as_str()) {
        (None, "day") => ways.iter().any(|way| matches!(way.task, Task::Run { .. })),
        (None, "call_area") => ways.iter().any(has_area),
        (None, _) => line.is_none(),
        (Some(_), _) => {
            used.award == position
                && (line.is_none()
                    || used.line == line
                    || matches!(award.kind(), Kind::Tally | Kind::Collection))
        }
    });
    let used: Vec<_> = bearing.map(|used| &used.reading).collect();
    scope
        .programme
        .readings
        .iter()
        .map(|reading| &reading.id.0)
        .filter(|id| used.contains(id))
        .cloned()
        .collect()
}

pub(super) fn entry(scope: &Scope, award: &Award, row: &Row) -> Entry {
    let contact = scope.contact(row.pick.contact);
    let working = match award.kind() {
        Kind::Tally => scope.work_out(award, contact).describe(),
        Kind::Allocation if row.multiplier > 1 && row.points > 0 => {
            format!("{} × {}", row.points / row.multiplier, row.multiplier)
        }
        Kind::Collection if row.worth != row.points.into() => row.worth.to_string(),
        _ => String::new(),
    };
    Entry {
        key: Some(contact.key()),
        call: contact.call.to_string(),
        time: contact.time.to_string(),
        local: contact.local,
        band: contact.band.map(|band| band.name().to_owned()),
        mode: contact.mode.as_ref().map(|mode| mode.label().to_owned()),
        slot: row.label(scope, award),
        round: if let Part::Round(round) = row.pick.part { Some(round as u32) } else { None },
        points: award.shows_points().then_some(row.points),
        working,
        net_control: contact.serving_as_control,
        confirmed: contact.confirmed.to_vec(),
    }
}

/// A net that the applicant ran.
pub(super) fn session_entry(scope: &Scope, session: &Session, points: Option<u32>) -> Entry {
    let (band, mode) = session.band_and_mode();
    Entry {
        key: None,
        call: scope.book.applicant.call.clone().unwrap_or_default(),
        time: session.start.to_string(),
        local: false,
        band,
        mode,
        slot: session.net.to_string(),
        round: None,
        points,
        working: String::new(),
        net_control: true,
        confirmed: Vec::new(),
    }
}

fn of_line(scope: &Scope, award: &Award, line: &Line, result: &LineVerdict, requirement: &mut Requirement) {
    (requirement.id, requirement.name, requirement.text) =
        (line.id.clone(), line.name.clone(), line.text.clone());
    let way = &line.ways()[result.way];
    requirement.missing = missing(way, result);
    if line.ways().len() > 1 {
        requirement.missing = format!("{}: {}", way.name, requirement.missing);
    }
    let calls_for = |label: &str| -> Vec<String> {
        let rows =
            result.rows.iter().filter(|row| row.slot == label && !matches!(row.pick.part, Part::Letter(_)));
        rows.map(|row| scope.contact(row.pick.contact).call.to_string()).collect()
    };
    match &way.task {
        Task::Run { period, .. } if *period != Period::Months => {
            requirement.picture = Some(Picture::Calendar)
        }
        Task::Cover { key, items, each, .. } => {
            let tile = |label: String| Tile {
                done: calls_for(&label).len() >= *each as usize,
                calls: calls_for(&label),
                label,
            };
            requirement.tiles = items.iter().map(|&item| tile(scope.label(*key, item))).collect();
            requirement.picture =
                Some(if *key == Key::State && items.len() > 12 { Picture::Map } else { Picture::Tiles });
        }
        Task::Count { distinct, .. } if distinct[..] == [Key::State] => {
            requirement.picture = Some(Picture::Map)
        }
        Task::Count { .. } => {
            requirement.picture = award.picture.map(|rules::Picture::Collective| Picture::Collective)
        }
        Task::Serve(_) | Task::ServeMonths(_) => {
            requirement.entries =
                scope.served().map(|id| session_entry(scope, &scope.book.sessions[id], None)).collect();
        }
        _ => {}
    }
    if let Some(phrase) = award.phrase(line) {
        requirement.tiles = letter_tiles(scope, phrase, &result.rows);
        requirement.picture = Some(Picture::Letters);
    }
}

fn letter_tiles(scope: &Scope, phrase: &str, rows: &[Row]) -> Vec<Tile> {
    let mut unplaced: Vec<&Row> = rows.iter().collect();
    let shown =
        phrase.chars().filter(|c| c.is_ascii_alphanumeric() || *c == ' ').map(|c| c.to_ascii_uppercase());
    let mut tile = |letter: char| {
        let row = unplaced
            .iter()
            .position(|row| row.pick.part == Part::Letter(letter))
            .map(|position| unplaced.remove(position));
        let calls = row.map(|row| scope.book.station(scope.contact(row.pick.contact)).to_owned());
        Tile {
            label: letter.to_string().trim().to_owned(),
            done: calls.is_some(),
            calls: calls.into_iter().collect(),
        }
    };
    shown.map(&mut tile).collect()
}

fn missing(line: &Line, result: &LineVerdict) -> String {
    let short = result.need.saturating_sub(result.have);
    let listed = result.missing.join(", ");
    match &line.task {
        _ if !listed.is_empty() && short as usize <= result.missing.len()
            || matches!(line.task, Task::Cover { .. }) =>
        {
            format!("Still needed: {listed}.")
        }
        Task::Run { period, .. } => {
            let unit = match period {
                Period::Days => "day",
                Period::Months => "month",
                Period::SessionsOfOneNet | Period::NetDays => "net session",
            };
            format!(
                "The longest run that can be claimed here is {}, and it takes {}.",
                counted(result.have, unit),
                result.need
            )
        }
        Task::ControlsOf(_) if listed.is_empty() => {
            "It depends on the run of days, which is not complete.".into()
        }
        Task::ControlsOf(_) => {
            format!("Still needed: the rest of the run, and {}.", some_of(&result.missing))
        }
        Task::Last => "It fills when all the other lines do.".into(),
        Task::Pair => "Still needed: both partners in one net session.".into(),
        Task::Count { distinct, .. } if listed.is_empty() => still_needed(short, distinct[0]),
        Task::Total(_) => still_needed(short, Key::Contact),
        Task::Serve(_) => still_needed(short, Key::Session),
        Task::ServeMonths(_) => still_needed(short, Key::Month),
        _ => format!("Still needed: the contact described, and {listed}."),
    }
}

fn still_needed(short: u32, key: Key) -> String {
    let plural = if key == Key::Entity { "DXCC entities".into() } else { key.plural() };
    format!("Still needed: {short} {}.", if short == 1 { key.noun() } else { &plural })
}

fn of_collection(scope: &Scope, award: &Award, verdict: &Verdict, requirement: &mut Requirement) {
    (requirement.id, requirement.name) = (award.line_ids()[0].into(), capitalised(&award.unit()));
    let short = Amount::from(requirement.need).beyond(verdict.worth());
    let is_nameable =
        (1..=NAMED_ITEMS).contains(&short.whole()) && !award.has_points && award.also.is_empty();
    let all = if is_nameable { scope.possible_items(award, 0, &award.collect) } else { Vec::new() };
    let missing = if all.len() == requirement.need as usize {
        let had: FxHashSet<_> = verdict.picks().filter_map(|pick| scope.item(award, pick)).collect();
        all.into_iter()
            .filter(|item| !had.contains(item))
            .map(|item| scope.item_label(award, item))
            .collect::<Vec<_>>()
            .join(", ")
    } else {
        in_units(short, &award.unit())
    };
    requirement.missing = format!("Still needed: {missing}.");
}

/// Something else that a collection's claim must have several of.
fn of_spread(key: Key, result: &LineVerdict, requirement: &mut Requirement) {
    (requirement.id, requirement.name, requirement.points) =
        (key.id().into(), capitalised(&key.plural()), None);
    requirement.missing = match result.need - result.have {
        short if short as usize == result.missing.len() => {
            format!("Still needed: {}.", result.missing.join(", "))
        }
        short => still_needed(short, key),
    };
}

fn capitalised(text: &str) -> String {
    text.chars().take(1).flat_map(char::to_uppercase).chain(text.chars().skip(1)).collect()
}

fn of_section(section: &Section, result: &LineVerdict, requirement: &mut Requirement) {
    (requirement.id, requirement.name, requirement.text) =
        (section.id.0.clone(), section.name.clone(), section.text.clone());
    requirement.optional = section.count.is_none();
    requirement.missing =
        still_needed(result.need.saturating_sub(result.have), section.distinct.unwrap_or(Key::Operator));
    requirement.picture = (section.distinct == Some(Key::State)).then_some(Picture::Map);
}

fn of_points(position: usize, requirement: &mut Requirement) {
    let short = requirement.need.saturating_sub(requirement.have);
    let (id, name, noun) = if position == 0 {
        ("points", "Points", "point")
    } else {
        ("contacts", "Contacts that count", "contact")
    };
    (requirement.id, requirement.name) = (id.into(), name.into());
    requirement.points = requirement.points.filter(|_| position == 0);
    requirement.missing = format!("Still needed: {}.", counted(short, noun));
}
