//! One line of a checklist award.

use serde::Deserialize;

use super::forms::{List, Word};
use super::keys::{Items, MOST_KEYS};
use super::values::{Count, Id};
use super::{Filter, Key};

const LONGEST_RUN: u32 = 3660;
const LONGEST_PHRASE: usize = 200;

#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(with = "LineKeys"))]
#[serde(try_from = "Box<LineKeys>")]
pub(crate) struct Line {
    /// Empty for the ways of an `either`, and until the award numbers its lines.
    pub id: String,
    pub name: String,
    pub text: String,
    pub filter: Filter,
    /// For a pair: what the partner of the one who passes `filter` must pass.
    pub partner: Filter,
    pub task: Task,
    pub exclusive: Option<Exclusive>,
}

#[derive(Clone, Debug)]
pub(crate) enum Task {
    Count { need: u32, distinct: Vec<Key>, same: Option<Key> },
    Cover { key: Key, items: Items, each: u32, different_stations: bool },
    Run { length: u32, period: Period, each: u32 },
    Spell(String),
    Pair,
    Serve(u32),
    ServeMonths(u32),
    ControlsOf(String),
    Total(u32),
    Last,
    Either(Vec<Line>),
}

/// What a run is counted in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Period {
    #[default]
    Days,
    Months,
    SessionsOfOneNet,
    NetDays,
}

/// What a line keeps from the award's other lines.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Exclusive {
    Contacts,
    Stations,
}

/// One line of a checklist. It has exactly one task: `count`, `cover`, `run`, `spell`, `pair`, `serve`,
/// `serve_months`, `controls_of`, `total`, `last` or `either`.
#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
struct LineKeys {
    /// Names the line in exports and for `controls_of`; `line-1` and so on by default.
    id: Option<Id>,
    /// The line's heading.
    name: String,
    /// The rule in a sentence.
    #[serde(default)]
    text: String,
    /// Which contacts can fill it.
    #[serde(default, rename = "where")]
    filter: Filter,
    /// This many contacts that differ by `distinct`.
    count: Option<Count>,
    /// What must differ: `station` by default. With `cover`, `station` or `contact`.
    distinct: Option<List<Key>>,
    /// With `count`: what the contacts must all share.
    same: Option<Key>,
    /// A contact for every item of a list of this key's values.
    cover: Option<Key>,
    /// With `cover`: the items. A continent's code stands for its current entities.
    of: Option<List<Word>>,
    /// With `cover`: items to leave out.
    except: Option<List<Word>>,
    /// With `cover` or `run`: contacts for each item or step; 1 by default.
    each: Option<Count>,
    /// Contacts on this many days, months or net sessions in a row.
    run: Option<Count>,
    /// With `run`: what is counted; `days` by default.
    over: Option<Period>,
    /// A phrase, each letter taken from a different station's base call.
    spell: Option<String>,
    /// Two roster partners worked in one net session, of whom one passes `where`.
    pair: Option<bool>,
    /// With `pair`: what the other partner must pass.
    #[serde(default)]
    partner: Filter,
    /// The applicant ran this many of the programme's nets.
    serve: Option<Count>,
    /// The applicant ran a net in each of this many months in a row.
    serve_months: Option<Count>,
    /// Every net control of the days claimed on the named `run` line has been worked.
    controls_of: Option<Id>,
    /// At least this many contacts in the whole claim.
    total: Option<Count>,
    /// The latest contact of the claim, once every other line is filled.
    last: Option<bool>,
    /// Ways to fill the line, of which one is enough.
    either: Option<List<Line>>,
    /// Its `contacts` or its `stations` may serve no other line but a total.
    exclusive: Option<Exclusive>,
}

impl TryFrom<Box<LineKeys>> for Line {
    type Error = String;

    fn try_from(mut keys: Box<LineKeys>) -> Result<Self, String> {
        let task = keys.take_task()?;
        let leftovers = [
            ("distinct", keys.distinct.is_some()),
            ("same", keys.same.is_some()),
            ("of", keys.of.is_some()),
            ("except", keys.except.is_some()),
            ("each", keys.each.is_some()),
            ("over", keys.over.is_some()),
            ("partner", !keys.partner.tests.is_empty() && !matches!(task, Task::Pair)),
            ("where", !keys.filter.tests.is_empty() && !task.takes_filter()),
            (
                "exclusive",
                keys.exclusive.is_some() && (!task.takes_filter() || matches!(task, Task::Total(_))),
            ),
        ];
        if let Some((key, _)) = leftovers.into_iter().find(|leftover| leftover.1) {
            return Err(format!("`{key}` has no meaning on this kind of line"));
        }
        let LineKeys { id, name, text, filter, partner, exclusive, .. } = *keys;
        Ok(Self { id: id.map(|id| id.0).unwrap_or_default(), name, text, filter, partner, task, exclusive })
    }
}

impl LineKeys {
    fn take_task(&mut self) -> Result<Task, String> {
        let mut tasks = Vec::new();
        if let Some(Count(need)) = self.count {
            tasks.push(Task::Count {
                need,
                distinct: key_list(self.distinct.take(), Key::Station)?,
                same: self.same.take(),
            });
        }
        if let Some(key) = self.cover {
            tasks.push(self.take_cover(key)?);
        }
        if let Some(Count(length)) = self.run {
            if length > LONGEST_RUN {
                return Err(format!("a run may be at most {LONGEST_RUN} long"));
            }
            tasks.push(Task::Run {
                length,
                period: self.over.take().unwrap_or_default(),
                each: self.take_each(),
            });
        }
        if let Some(phrase) = self.spell.take() {
            if letters_of(&phrase).next().is_none() || phrase.len() > LONGEST_PHRASE {
                return Err(format!("`spell` needs a phrase of 1 to {LONGEST_PHRASE} letters"));
            }
            tasks.push(Task::Spell(phrase));
        }
        if let Some(List(ways)) = self.either.take() {
            let nested = |way: &Line| {
                matches!(
                    way.task,
                    Task::Either(_) | Task::Last | Task::Total(_) | Task::ControlsOf(_) | Task::Spell(_)
                )
            };
            if ways.is_empty() || ways.iter().any(nested) {
                return Err(
                    "`either` lists ways that use `count`, `cover`, `run`, `pair`, `serve` or `serve_months`"
                        .into(),
                );
            }
            tasks.push(Task::Either(ways));
        }
        tasks.extend(self.pair.filter(|&wanted| wanted).map(|_| Task::Pair));
        tasks.extend(self.last.filter(|&wanted| wanted).map(|_| Task::Last));
        tasks.extend(self.serve.take().map(|count| Task::Serve(count.0)));
        tasks.extend(self.serve_months.take().map(|count| Task::ServeMonths(count.0)));
        tasks.extend(self.total.take().map(|count| Task::Total(count.0)));
        tasks.extend(self.controls_of.take().map(|id| Task::ControlsOf(id.0)));
        let [task] = tasks.try_into().map_err(|_| {
            "a line needs exactly one of `count`, `cover`, `run`, `spell`, `pair`, `serve`, `serve_months`, `controls_of`, `total`, `last` and `either`"
        })?;
        Ok(task)
    }

    fn take_each(&mut self) -> u32 {
        self.each.take().map_or(1, |count| count.0)
    }

    fn take_cover(&mut self, key: Key) -> Result<Task, String> {
        let [listed, excepted] = [self.of.take(), self.except.take()].map(Option::unwrap_or_default);
        let key = key.portable();
        let items = Items::parse(key, &listed, &excepted)?;
        if items.is_empty() {
            return Err("`cover` needs a list of items in `of`".into());
        }
        let different_stations = match key_list(self.distinct.take(), Key::Station)?[..] {
            [Key::Station] => true,
            [Key::Contact] => false,
            _ => return Err("with `cover`, `distinct` is \"station\" or \"contact\"".into()),
        };
        Ok(Task::Cover { key, items, each: self.take_each(), different_stations })
    }
}

pub(super) fn key_list(keys: Option<List<Key>>, default: Key) -> Result<Vec<Key>, String> {
    let keys = keys.map_or_else(|| vec![default], |list| list.0);
    if (1..=MOST_KEYS).contains(&keys.len()) {
        Ok(keys)
    } else {
        Err(format!("give 1 to {MOST_KEYS} things that must differ"))
    }
}

/// The letters and digits of a phrase, in capitals.
pub(crate) fn letters_of(phrase: &str) -> impl Iterator<Item = char> {
    phrase.chars().filter(char::is_ascii_alphanumeric).map(|letter| letter.to_ascii_uppercase())
}

impl Task {
    fn takes_filter(&self) -> bool {
        !matches!(
            self,
            Self::Serve(_) | Self::ServeMonths(_) | Self::ControlsOf(_) | Self::Last | Self::Either(_)
        )
    }
}

impl Line {
    pub fn needs_net_records(&self) -> bool {
        matches!(self.task, Task::Serve(_) | Task::ServeMonths(_) | Task::ControlsOf(_))
    }

    /// The ways of an `either`, or else the line itself.
    pub fn ways(&self) -> &[Line] {
        match &self.task {
            Task::Either(ways) => ways,
            _ => std::slice::from_ref(self),
        }
    }
}
