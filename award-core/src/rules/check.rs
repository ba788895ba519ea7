//! Checks between the parts of a rule file, which no single value can make.

use rustc_hash::FxHashSet;
use toml::Spanned;
use toml::de::DeValue;

use super::reader::Mistake;
use super::{Award, Kind, Period, Programme, Task, Test};

const MOST_AWARDS: usize = 200;
const MOST_LINES: usize = 200;

/// A value in the file, for pointing at. A step that leads nowhere stays where it is.
#[derive(Clone, Copy)]
pub struct Place<'a, 'i>(pub &'a Spanned<DeValue<'i>>);

impl Place<'_, '_> {
    fn key(self, key: &str) -> Self {
        self.0.get_ref().get(key).map_or(self, Self)
    }

    pub fn item(self, position: usize) -> Self {
        self.0.get_ref().get(position).map_or(self, Self)
    }

    pub fn mistake(self, cause: impl Into<String>) -> Mistake {
        Mistake::at(self.0.span().start, cause)
    }

    fn require(self, holds: bool, cause: &str) -> Result<(), Mistake> {
        if holds { Ok(()) } else { Err(self.mistake(cause)) }
    }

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
    let circular = programme
        .filter
        .leaves()
        .iter()
        .any(|(test, _)| matches!(test, Test::First(_) | Test::EverNetControl(_)));
    file.key("where")
        .require(!circular, "`first` and `ever_net_control` belong in an award's or a line's `where`")?;
    for (position, award) in programme.awards.iter().enumerate() {
        let place = awards.item(position);
        links(award, &programme.awards[..position], programme, place)?;
        contents(award, place)?;
    }
    for (position, example) in programme.examples.iter().enumerate() {
        let place = file.key("examples").item(position);
        place.key("award").require(
            programme.awards.iter().any(|award| award.id() == example.award.0),
            "no award in this file has that id",
        )?;
        let expects =
            example.status.is_some() || example.points.or(example.level).or(example.filled).is_some();
        place.require(expects, "an example needs a `status`, `points`, `level` or `filled` to expect")?;
    }
    Ok(())
}

fn links(award: &Award, earlier: &[Award], programme: &Programme, place: Place) -> Result<(), Mistake> {
    let find = |id: &str| earlier.iter().find(|other| other.id() == id);
    if let Some(after) = &award.after {
        let place = place.key("after");
        let below = find(&after.0).filter(|below| below.kind() == Kind::Checklist);
        let below = below.ok_or_else(|| {
            place.mistake("`after` must name an earlier award of this file that has `lines`")
        })?;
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
        "an award needs `lines`, `sections`, `steps` or `net_control`",
    )?;
    if let Some(key) = award.misplaced_key() {
        return Err(place.key(key).mistake(format!("`{key}` does not go with the other keys of this award")));
    }
    place.require(
        award.lines.len().max(award.sections.len()).max(award.steps.len()) <= MOST_LINES,
        "an award may have at most 200 lines, sections or steps",
    )?;
    place
        .key("levels")
        .require(award.levels.is_sorted_by(|a, b| a.points < b.points), "levels must rise in points")?;
    match award.kind() {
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
