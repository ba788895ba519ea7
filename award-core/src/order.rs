//! Stable sorting with one copy of the algorithm.
//!
//! The standard sorts are compiled anew for each call site, which would add a tenth to the download.

#![expect(clippy::disallowed_methods, reason = "this is the one place that sorts")]

use std::cmp::Ordering;

pub(crate) trait Order<T> {
    fn order(&mut self)
    where
        T: Ord;

    /// Works out each key once.
    fn order_by<K: Ord>(&mut self, key: impl FnMut(&T) -> K);
}

impl<T> Order<T> for [T] {
    fn order(&mut self)
    where
        T: Ord,
    {
        let sources = sorted_positions(self.len(), &|a, b| self[a].cmp(&self[b]));
        arrange(sources, &mut |a, b| self.swap(a, b));
    }

    fn order_by<K: Ord>(&mut self, key: impl FnMut(&T) -> K) {
        let keys: Vec<K> = self.iter().map(key).collect();
        arrange(sorted_positions(keys.len(), &|a, b| keys[a].cmp(&keys[b])), &mut |a, b| self.swap(a, b));
    }
}

/// The distinct items, in order.
pub(crate) fn distinct<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut items: Vec<T> = items.into_iter().collect();
    items.order();
    items.dedup();
    items
}

/// Each key in order, with its values in the order given.
pub(crate) fn gather<K: Ord, V>(pairs: impl IntoIterator<Item = (K, V)>) -> Vec<(K, Vec<V>)> {
    let mut pairs: Vec<(K, V)> = pairs.into_iter().collect();
    let sources = sorted_positions(pairs.len(), &|a, b| pairs[a].0.cmp(&pairs[b].0));
    arrange(sources, &mut |a, b| pairs.swap(a, b));
    let mut groups: Vec<(K, Vec<V>)> = Vec::new();
    for (key, value) in pairs {
        match groups.last_mut() {
            Some((last, values)) if *last == key => values.push(value),
            _ => groups.push((key, vec![value])),
        }
    }
    groups
}

/// The values that [`gather`] found for one key.
pub(crate) fn gathered<'a, K: Ord, V>(groups: &'a [(K, Vec<V>)], key: &K) -> &'a [V] {
    groups.binary_search_by(|group| group.0.cmp(key)).map_or(&[], |position| &groups[position].1)
}

#[inline(never)]
fn sorted_positions(length: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut positions: Vec<usize> = (0..length).collect();
    positions.sort_by(|&a, &b| compare(a, b));
    positions
}

/// Moves the item at `sources[n]` to `n`, one cycle at a time.
#[inline(never)]
fn arrange(mut sources: Vec<usize>, swap: &mut dyn FnMut(usize, usize)) {
    for start in 0..sources.len() {
        let mut at = start;
        while sources[at] != start {
            let source = std::mem::replace(&mut sources[at], at);
            swap(at, source);
            at = source;
        }
        sources[at] = at;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_agrees_with_the_standard_stable_sort() {
        let mut random = fastrand::Rng::with_seed(7);
        for length in 0..200 {
            let mut items: Vec<(u8, usize)> =
                (0..length).map(|position| (random.u8(..10), position)).collect();
            let mut expected = items.clone();
            expected.sort_by_key(|item| item.0);
            items.order_by(|item| item.0);
            assert_eq!(items, expected);
        }
    }
}
