//! An award's tiers: a list, a ladder without end, or a list that ends in one.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::Key;
use super::forms::List;
use super::values::Count;
use crate::base::text::grouped;

/// Of a ladder's rungs, only the first and this many of the latest are listed.
const LISTED_RUNGS: u32 = 20;

#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(with = "List<LevelKeys>", inline))]
#[serde(try_from = "List<LevelKeys>")]
pub(crate) struct Levels {
    /// The first rung of a ladder is among them.
    listed: Vec<Level>,
    /// The step from each later rung to the next.
    every: Option<u32>,
}

#[derive(Clone, Debug)]
pub(crate) struct Level {
    /// Empty for one that is known by its figure.
    pub name: String,
    pub points: u32,
    pub needs: BTreeMap<Key, Count>,
}

/// A tier, or with `from` and `every` a ladder of them.
#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
struct LevelKeys {
    /// The tier's title; its figure by default.
    #[serde(default)]
    name: String,
    /// The points, or the number of things collected, that reach it.
    points: Option<u32>,
    /// A ladder's first rung.
    from: Option<u32>,
    /// The step between a ladder's rungs.
    every: Option<u32>,
    /// With `collect`: how many different values of other keys the claim must also have.
    #[serde(default)]
    needs: BTreeMap<Key, Count>,
}

impl TryFrom<List<LevelKeys>> for Levels {
    type Error = &'static str;

    fn try_from(entries: List<LevelKeys>) -> Result<Self, Self::Error> {
        let mut levels = Self::default();
        for LevelKeys { name, points, from, every, needs } in entries.0 {
            let points = match (points, from, every) {
                _ if levels.every.is_some() => return Err("a ladder has no end, so it comes last"),
                (Some(points), None, None) | (None, Some(points), Some(1..)) => points,
                _ => return Err("a level needs `points`, or else `from` and `every`"),
            };
            levels.every = every;
            levels.listed.push(Level { name, points, needs });
        }
        if levels.listed.is_sorted_by(|a, b| a.points < b.points) {
            Ok(levels)
        } else {
            Err("levels must rise in points")
        }
    }
}

impl Levels {
    pub fn is_empty(&self) -> bool {
        self.listed.is_empty()
    }

    pub fn first(&self) -> Option<&Level> {
        self.listed.first()
    }

    pub fn needs(&self) -> impl Iterator<Item = &Key> {
        self.listed.iter().flat_map(|level| level.needs.keys())
    }

    /// How many rungs above its first `points` reach.
    fn rungs_climbed(&self, points: u32) -> u32 {
        self.listed
            .last()
            .zip(self.every)
            .map_or(0, |(first, every)| points.saturating_sub(first.points) / every)
    }

    /// How many of the rungs that `points` reach are left out of [`Self::around`].
    pub fn unlisted(&self, points: u32) -> u32 {
        self.rungs_climbed(points).saturating_sub(LISTED_RUNGS)
    }

    /// The tiers with their titles, and of a ladder as far as the first rung that `points` do not reach.
    pub fn around(&self, points: u32, unit: &str) -> Vec<Level> {
        let ladder = self.listed.last().zip(self.every).filter(|(first, _)| points >= first.points);
        let rungs = ladder.into_iter().flat_map(|(first, every)| {
            let steps = self.unlisted(points) + 1..=self.rungs_climbed(points) + 1;
            steps.filter_map(move |step| {
                Some(Level {
                    name: String::new(),
                    points: first.points.checked_add(step.checked_mul(every)?)?,
                    needs: first.needs.clone(),
                })
            })
        });
        let titled = |level: Level| match level.name.is_empty() {
            true => Level { name: format!("{} {unit}", grouped(level.points.into())), ..level },
            false => level,
        };
        self.listed.iter().cloned().chain(rungs).map(titled).collect()
    }
}
