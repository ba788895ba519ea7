//! How a collection grew, year by year.

use award_core::{Collection, ItemState};

/// The totals at the end of one year. A confirmation is dated by its contact, since few logs say when it came.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Year {
    /// Such as 2026.
    pub year: u32,
    /// How many were worked.
    pub worked: u32,
    /// How many of those are confirmed.
    pub confirmed: u32,
}

/// Every year from the first item to the last. Empty where the award does not count each item as one.
pub fn years(collection: &Collection) -> Vec<Year> {
    let year_of = |date: &String| date.get(..4)?.parse::<u32>().ok();
    let items = |least: ItemState| collection.items.iter().filter(move |item| item.state >= least);
    let worked: Vec<u32> =
        items(ItemState::Worked).filter_map(|item| year_of(item.first_worked.as_ref()?)).collect();
    let confirmed: Vec<u32> =
        items(ItemState::Confirmed).filter_map(|item| year_of(item.first_confirmed.as_ref()?)).collect();
    let (Some(&first), Some(&last)) = (worked.iter().min(), worked.iter().chain(&confirmed).max()) else {
        return Vec::new();
    };
    let by = |years: &[u32], year: u32| years.iter().filter(|&&own| own <= year).count() as u32;
    if collection.count.worked != by(&worked, last).into()
        || collection.count.confirmed != by(&confirmed, last).into()
    {
        return Vec::new();
    }
    (first..=last)
        .map(|year| Year { year, worked: by(&worked, year), confirmed: by(&confirmed, year) })
        .collect()
}
