//! Checks between the parts of a rule file, which no single value can make.

use super::mistake::{Mistake, Place};
use super::{Award, Filter, Key, Kind, Measure, Period, Programme, Task, Test};
use rustc_hash::FxHashSet;

const MOST_AWARDS: usize = 200;
const MOST_LINES: usize = 200;
const MOST_ENTRIES: usize = 32;

impl Place<'_, '_> {
    fn require_unique<'a>(self, ids: impl IntoIterator<Item = &'a str>) -> Result<(), Mistake> {
        let mut seen = FxHashSet::default();
        match ids.into_iter().enumerate().find(|(_, id)| !seen.insert(*id)) {
            Some((position, id)) => {
                Err(self.item(position).key("id").mistake(format!("the id `{id}` is used twice")))
            }
            None => Ok(()),
        }
    }
}

pub fn references(programme: &Programme, file: Place) -> Result<(), Mistake> {
    let awards = file.key("awards");
    awards.require((1..=MOST_AWARDS).contains(&programme.awards.len()), "a file needs 1 to 200 awards")?;
    awards.require_unique(programme.awards.iter().map(Award::id))?;
    file.key("readings").require_unique(programme.readings.iter().map(|reading| reading.id.0.as_str()))?;
    file.key("to").require(
        programme.from.as_ref().zip(programme.to.as_ref()).is_none_or(|(from, to)| from.0 <= to.0),
        "`to` is before `from`",
    )?;
    file.key("url").require(
        programme.url.as_ref().is_none_or(|url| url.starts_with("https://") || url.starts_with("http://")),
        "`url` must start with https:// or http://",
    )?;
    names(programme, file)?;
    circles(programme, file)?;
    for (position, award) in programme.awards.iter().enumerate() {
        let place = awards.item(position);
        links(award, &programme.awards[..position], programme, place)?;
        contents(award, place)?;
    }
    for (position, example) in programme.examples.iter().enumerate() {
        let place = file.key("examples").item(position);
        place.key("award").require(
            programme.awards.iter().any(|award| Some(award.id()) == example.award.0.split('/').next()),
            "no award in this file has that id",
        )?;
        let expects = example.status.is_some()
            || example.points.or(example.level).or(example.filled).is_some()
            || example.worked.or(example.confirmed).is_some();
        place.require(
            expects,
            "an example needs a `status`, `worked`, `confirmed`, `points`, `level` or `filled` to expect",
        )?;
    }
    Ok(())
}

/// Each key, condition and rank that the file uses is one that it declares.
fn names(programme: &Programme, file: Place) -> Result<(), Mistake> {
    const NO_MEMBERS: &str = "this needs a `[members]` table that says how to read the club's roster";
    let awards_first = |word: &str| {
        if file.key("awards").has(word) { file.key("awards").find(word) } else { file.find(word) }
    };
    for key in programme.named_keys() {
        match key {
            Key::Own(name) if programme.own_key(key).is_none() => {
                return Err(awards_first(&name).mistake(Key::unknown(&name)));
            }
            Key::Member => awards_first("member").require(programme.members.is_some(), NO_MEMBERS)?,
            _ => {}
        }
    }
    let by_number = programme
        .awards
        .iter()
        .flat_map(|award| &award.worth)
        .any(|worth| worth.0.from == Some(Measure::MemberNumber));
    if by_number && programme.members.is_none() {
        return Err(file.find("member-number").mistake(NO_MEMBERS));
    }
    for (test, _) in programme.leaves() {
        match test {
            Test::Is(name) if !programme.conditions.contains_key(name) => {
                return Err(awards_first(name).mistake(format!("`conditions` has no entry `{name}`")));
            }
            Test::Rank(rank) | Test::OwnRank(rank)
                if programme.members.iter().all(|members| !members.ranks.contains_key(rank)) =>
            {
                return Err(awards_first(rank).mistake(format!("`members.ranks` has no entry `{rank}`")));
            }
            _ => {}
        }
    }
    Ok(())
}

/// Nothing is defined by something that could be defined by it.
fn circles(programme: &Programme, file: Place) -> Result<(), Mistake> {
    let uses = |filter: &Filter, test: fn(&Test) -> bool| filter.leaves().iter().any(|leaf| test(leaf.0));
    let needs_scope =
        |filter: &Filter| uses(filter, |test| matches!(test, Test::First(_) | Test::EverNetControl(_)));
    const MISPLACED: &str = "`first` and `ever_net_control` belong in an award's or a line's `where`";
    file.key("where").require(!needs_scope(&programme.filter), MISPLACED)?;
    for (name, filter) in &programme.conditions {
        let place = file.key("conditions").key(name);
        place.require(!needs_scope(filter), MISPLACED)?;
        place.require(
            !uses(filter, |test| matches!(test, Test::Is(_))),
            "an entry of `conditions` cannot use `is`",
        )?;
    }
    for (name, own) in &programme.keys {
        let place = file.key("keys").key(name).key("from");
        for origin in own.from.iter().map(|origin| &origin.0) {
            let is_plain = !needs_scope(&origin.filter)
                && !uses(&origin.filter, |test| matches!(test, Test::Is(_) | Test::In(Key::Own(_), _)));
            place.require(
                is_plain,
                "this `where` cannot use `is`, `first`, `ever_net_control` or an entry of `keys`",
            )?;
            let is_second_hand = |other: &super::keys::OwnKey| {
                other.from.iter().any(|origin| matches!(origin.0.key, Key::Own(_)))
            };
            place.require(
                !programme.own_key(origin.key).is_some_and(is_second_hand),
                "a key may come from another entry of `keys`, but not by way of a third",
            )?;
        }
    }
    Ok(())
}

fn links(award: &Award, earlier: &[Award], programme: &Programme, place: Place) -> Result<(), Mistake> {
    let find = |id: &str| earlier.iter().find(|other| other.id() == id);
    if let Some(after) = &award.after {
        let place = place.key("after");
        let below = find(&after.0).filter(|below| below.kind() == award.kind() && !below.only_endorsed);
        let below = below.ok_or_else(|| {
            place.mistake(
                "`after` must name an earlier award of this file that also has `lines`, or also `collect`",
            )
        })?;
        place.require(
            below.kind() != Kind::Collection || below.threshold() > 0,
            "the award before needs a `goal`",
        )?;
        let taken = earlier.iter().any(|other| other.after.as_ref().is_some_and(|other| other.0 == after.0));
        place.require(!taken, "another rank already comes after that one")?;
        place.require(
            below.confirm[..] == award.confirm[..],
            "the ranks of a series must have the same `confirm`",
        )?;
    }
    place.key("requires").require(
        award.requires.iter().all(|id| find(&id.0).is_some()),
        "`requires` must name earlier awards of this file",
    )?;
    let declared = award.facts.iter().all(|id| programme.facts.iter().any(|fact| fact.id.0 == id.0));
    place.key("facts").require(declared, "each fact needs a `[[facts]]` entry with that id")
}

fn contents(award: &Award, place: Place) -> Result<(), Mistake> {
    place.require(
        award.kind() != Kind::Service || award.net_control.is_some(),
        "an award needs `collect`, `lines`, `sections`, `steps` or `net_control`",
    )?;
    if let Some(key) = award.misplaced_key() {
        return Err(place.key(key).mistake(format!("`{key}` does not go with the other keys of this award")));
    }
    place.require(
        award.lines.len().max(award.sections.len()).max(award.steps.len()) <= MOST_LINES,
        "an award may have at most 200 lines, sections or steps",
    )?;
    place.require(
        award.worth.len().max(award.endorse.len()).max(award.also.len()) <= MOST_ENTRIES,
        "`worth`, `endorse` and `also` may have at most 32 entries each",
    )?;
    match award.kind() {
        Kind::Collection => Ok(()),
        Kind::Checklist => lines(award, place.key("lines")),
        Kind::Allocation => sections(award, place.key("sections")),
        Kind::Tally | Kind::Service => points(award, place),
    }
}

fn lines(award: &Award, place: Place) -> Result<(), Mistake> {
    place.require_unique(award.line_ids())?;
    let mut followed = FxHashSet::default();
    for (position, line) in award.lines.iter().enumerate() {
        if let Task::ControlsOf(id) = &line.task {
            let is_run = award
                .lines
                .iter()
                .any(|other| other.id == *id && matches!(other.task, Task::Run { period: Period::Days, .. }));
            let cause = "`controls_of` must name a line with a `run` of days that no other line names";
            place.item(position).key("controls_of").require(is_run && followed.insert(id), cause)?;
        }
    }
    let lasts = award.lines.iter().filter(|line| matches!(line.task, Task::Last)).count();
    place.require(lasts <= 1 && lasts < award.lines.len(), "an award may have one `last` line, beside others")
}

fn sections(award: &Award, place: Place) -> Result<(), Mistake> {
    place.require_unique(award.line_ids())?;
    place.require(
        award.sections.iter().any(|section| section.count.is_some()),
        "at least one section needs a `count`",
    )?;
    for (position, section) in award.sections.iter().enumerate() {
        let place = place.item(position);
        if let Some(after) = &section.after {
            let required =
                award.section_position(after).is_some_and(|other| award.sections[other].count.is_some());
            place.key("after").require(
                required && section.count.is_none(),
                "`after` goes on an optional section, and names one with a `count`",
            )?;
        }
        let plain_pair = section.count.is_none() && section.distinct.is_none() && section.rounds.is_none();
        place.key("pair").require(
            !section.pair || plain_pair,
            "`pair` does not go with `count`, `distinct` or `rounds`",
        )?;
        if let Some(rounds) = &section.rounds {
            let place = place.key("rounds");
            place.require(
                section.distinct.is_some() && section.count.is_none(),
                "`rounds` needs `distinct`, and no `count`",
            )?;
            place.require(
                rounds.double_at.as_ref().is_none_or(|at| at.0 >= rounds.size.0),
                "`double_at` is below `size`",
            )?;
        }
    }
    Ok(())
}

fn points(award: &Award, place: Place) -> Result<(), Mistake> {
    place.require(award.threshold() > 0, "an award of points needs a `goal` or `levels` above 0")?;
    place
        .key("once")
        .require(award.once.iter().all(|once| once.has_valid_keys()), "`per` takes 1 to 3 things")?;
    for (position, step) in award.steps.iter().enumerate() {
        let actions = [step.add.is_some(), step.add_from.is_some(), step.times.is_some()]
            .into_iter()
            .filter(|&given| given)
            .count();
        let sound = actions == 1 || (actions == 0 && (step.ask.is_some() || step.stop));
        place
            .key("steps")
            .item(position)
            .require(sound, "a step needs one of `add`, `add_from` and `times`, or else `ask` or `stop`")?;
    }
    let divides = award.net_control.iter().all(|rule| {
        (1..=rule.split.as_ref().map_or(1, |split| split.0)).all(|ways| rule.points.0 % ways == 0)
    });
    place.key("net_control").require(divides, "`points` must divide evenly among any number up to `split`")
}
