//! The columns in which a checker sees that a contact meets a line's conditions.

use crate::rules::{Column, Filter, Test};

/// Adds the columns that the filters rest on. Points stay last.
pub fn add_columns<'a>(columns: &mut Vec<Column>, filters: impl IntoIterator<Item = &'a Filter>) {
    let needed = filters.into_iter().flat_map(Filter::leaves).flat_map(|(test, _)| shown_by(test));
    let is_figure = |column: &Column| matches!(column, Column::Multiplier | Column::Points);
    for &column in needed {
        if !columns.contains(&column) {
            columns.insert(columns.iter().position(is_figure).unwrap_or(columns.len()), column);
        }
    }
}

fn shown_by(test: &Test) -> &'static [Column] {
    match test {
        Test::Sent(_) | Test::Received(_) => &[Column::Reports],
        Test::LocalTime(_) => &[Column::LocalTime],
        Test::Capital(_) => &[Column::State, Column::City, Column::Tags],
        Test::State(_) | Test::OtherState(_) => &[Column::State],
        Test::Entity(_) | Test::Continent(_) | Test::OtherCountry(_) => &[Column::Country],
        Test::Tag(_) | Test::Mobile(_) | Test::SpecialEvent(_) => &[Column::Tags],
        Test::NetControl(_) => &[Column::NetControl],
        Test::Module(_) => &[Column::Module],
        _ => &[],
    }
}
