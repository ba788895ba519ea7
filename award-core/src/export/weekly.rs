//! The awards secretary's weekly report.

use super::{Document, Export, Format, Table, write};
use crate::base::text::quoted;
use crate::report::Standings;
use crate::rules::Award;

pub(crate) fn weekly_report(
    club: &str,
    award: &Award,
    standings: &Standings,
    first_day: &str,
    format: Format,
) -> Result<Export, String> {
    let earned = standings
        .earned_in_week(first_day)
        .ok_or_else(|| format!("{} is not a date such as 2020-03-02.", quoted(first_day)))?;
    let table = || Table {
        title: "Levels earned".into(),
        note: if earned.is_empty() { "No one reached a new level in this week." } else { "" }.into(),
        headings: vec!["Reached on", "Operator", "Level", "Points needed"],
        rows: earned
            .iter()
            .map(|level| {
                vec![(*level.date).into(), (*level.call).into(), (*level.level).into(), level.points.into()]
            })
            .collect(),
        total: None,
    };
    let document = || Document {
        title: format!("{}: weekly report", award.name),
        club: club.to_owned(),
        fields: vec![
            ("Seven days from".into(), first_day.into()),
            ("Open anomalies".into(), standings.anomalies.len().to_string()),
        ],
        tables: vec![table()],
        ..Document::default()
    };
    Ok(Export::new(
        &format!("{} week of {first_day}", award.name),
        format,
        write(format, document, &table())?,
    ))
}
