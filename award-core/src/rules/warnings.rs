//! What a rule file may rightly say, but probably did not mean.

use super::mistake::{Mistake, Place};
use super::{Key, Programme, Task, Test};
use crate::radio::Entity;
use crate::read::tags;

pub fn warnings(programme: &Programme, file: Place) -> Vec<Mistake> {
    let mut found = Vec::new();
    let mut entities: Vec<i64> = Vec::new();
    for (test, _) in programme.leaves() {
        match test {
            Test::Tag(wanted) => found.extend(wanted.iter().filter_map(|tag| {
                let meant = tags::probably_meant(tag, tags::STANDARD)?;
                Some(file.find(tag).mistake(format!("`{tag}` is no standard tag. Did you mean `{meant}`?")))
            })),
            Test::Entity(numbers) => entities.extend(numbers.iter().map(|&number| i64::from(number))),
            Test::In(Key::Entity, items) => entities.extend(items.iter()),
            _ => {}
        }
    }
    for award in &programme.awards {
        let (goal, listed) = (award.threshold() as usize, award.listed.len());
        if award.collect.len() == 1
            && award.also.is_empty()
            && !award.has_points
            && !award.again
            && (1..goal).contains(&listed)
        {
            found.push(
                file.find(award.id())
                    .mistake(format!("{} takes {goal}, but there are only {listed} to collect", award.name)),
            );
        }
        entities.extend(award.listed.iter().filter(|_| award.collect.first() == Some(&Key::Entity)));
        for line in award.lines.iter().flat_map(|line| line.ways()) {
            if let Task::Cover { key: Key::Entity, items, .. } = &line.task {
                entities.extend(items.iter());
            }
        }
    }
    let unknown = crate::base::groups::distinct(entities)
        .into_iter()
        .filter(|&number| Entity::numbered(number as u16).is_none());
    found.extend(unknown.map(|number| {
        file.find(&number.to_string()).mistake(format!("no DXCC entity has the number {number}"))
    }));
    found
}
