//! Lays an award's claim out as its application form.

use super::document::{Cell, Document, Table, headings};
use super::{Claim, evidence};
use crate::base::groups::{distinct, gather};
use crate::base::text::grouped;
use crate::read::{Field, tags};
use crate::report::{Requirement, Status};
use crate::rules::{Column, Filter, Key, Kind, Line, Part};
use crate::verify::Row;

pub fn application(claim: &Claim) -> Document {
    let Claim { scope, rules, award, profile, .. } = *claim;
    let (requirements, points) = award.claimed();
    let mut fields = vec![("Call".to_owned(), claim.call().to_owned())];
    let entry = |label: &String| (label.clone(), profile.applicant.get(label).cloned().unwrap_or_default());
    fields.extend(award.application.applicant.iter().map(entry));
    match rules.kind() {
        Kind::Collection => {
            fields.push(("Claimed".into(), format!("{} {}", claim.verdict.worth(), rules.unit())))
        }
        _ => fields.extend(points.map(|points| ("Total points".into(), grouped(points.into())))),
    }
    for tier in award.levels.iter().filter(|tier| tier.reached) {
        fields.push((tier.name.clone(), tier.date.clone().unwrap_or_else(|| "Before these records".into())));
    }
    fields.extend(rules.form.blanks.iter().map(|label| (label.clone(), String::new())));

    let mut tables = Vec::new();
    match rules.kind() {
        Kind::Service => tables.push(service_record(requirements, points.unwrap_or(0))),
        Kind::Tally => tables.extend(line_tables(claim, &requirements[0], &claim.verdict.lines[0].rows)),
        Kind::Collection => {
            let mut rows = claim.verdict.lines[0].rows.clone();
            rows.sort_by_cached_key(|row| {
                scope.item(rules, row.pick).map(|item| scope.item_order(rules, item))
            });
            let line = Requirement { points: None, ..requirements[0].clone() };
            tables.extend(line_tables(claim, &line, &rows));
        }
        Kind::Checklist | Kind::Allocation => {
            tables.extend((requirements.len() > 1).then(|| summary(requirements, points)));
            tables.extend(
                requirements
                    .iter()
                    .zip(&claim.verdict.lines)
                    .flat_map(|(line, result)| line_tables(claim, line, &result.rows)),
            );
        }
    }
    Document {
        title: if scope.programme.awards.len() > 1 {
            format!("{}: {}", scope.programme.name, rules.name)
        } else {
            rules.name.clone()
        },
        club: scope.programme.club.clone(),
        warning: claim.mark().map(|mark| match award.status {
            Status::Earned => format!("{mark}."),
            _ => format!("{mark}: not yet earned. {}", award.summary),
        }),
        fields,
        notes: notes(claim),
        tables,
    }
}

fn notes(claim: &Claim) -> Vec<String> {
    let Claim { scope, rules, award, profile, .. } = *claim;
    let mut notes = Vec::new();
    notes.extend(scope.programme.estimate.iter().map(|cause| format!("This is an estimate. {cause}")));
    let multipliers: Vec<_> = rules
        .multipliers
        .iter()
        .map(|multiplier| format!("{} × {}", multiplier.name, multiplier.times.0))
        .collect();
    notes.extend(
        (!multipliers.is_empty()).then(|| format!("Multipliers, one to a line: {}.", multipliers.join("; "))),
    );
    notes.extend(
        award
            .facts
            .iter()
            .filter(|(id, _)| profile.facts.contains(id))
            .map(|(_, text)| format!("The applicant says: {text}")),
    );
    for reading in scope.programme.readings.iter().filter(|reading| award.readings.contains(&reading.id.0)) {
        notes.extend(
            reading
                .choice(&profile.readings)
                .map(|choice| format!("Reading used: {} {}", reading.question, choice.text)),
        );
    }
    if let Some(zone) = scope.book.applicant.time_zone.as_ref().filter(|_| prints_local_times(claim)) {
        notes.push(format!("Local times are those of {}.", zone.name));
    }
    notes.extend((!award.proven).then(|| "This is the best claim found; a better one may exist.".into()));
    notes
}

fn prints_local_times(claim: &Claim) -> bool {
    claim.rules.line_ids().iter().any(|id| columns(claim, id).contains(&Column::LocalTime))
}

fn summary(requirements: &[Requirement], points: Option<u32>) -> Table {
    let row = |line: &Requirement| {
        let last = line.points.map_or(if line.done { "Yes" } else { "No" }.into(), Cell::from);
        vec![line.name.as_str().into(), line.have.into(), (!line.optional).then_some(line.need).into(), last]
    };
    Table {
        title: if points.is_some() { "Points summary" } else { "Summary" }.into(),
        headings: if points.is_some() {
            headings(["Section", "Lines", "Required", "Points"])
        } else {
            headings(["Line", "Have", "Need", "Filled"])
        },
        rows: requirements.iter().map(row).collect(),
        total: points.map(|points| ("Grand total", points)),
        ..Table::default()
    }
}

/// One table for a line, or one for each of its rounds.
fn line_tables(claim: &Claim, line: &Requirement, rows: &[Row]) -> Vec<Table> {
    let table = |title: String, rows: &[Row]| {
        let mut columns = columns(claim, &line.id);
        let is_used = |column| rows.iter().any(|row| !cell(claim, row, column).text().is_empty());
        columns.retain(|&column| {
            !matches!(column, Column::For | Column::NetControl | Column::Tags) || is_used(column)
        });
        Table {
            title,
            note: format!("{} {}", line.text, line.missing).trim().to_owned(),
            headings: columns.iter().map(|&column| heading(column).to_owned()).collect(),
            rows: rows
                .iter()
                .map(|row| columns.iter().map(|&column| cell(claim, row, column)).collect())
                .collect(),
            total: line.points.map(|_| {
                (
                    if claim.rules.kind() == Kind::Tally { "Total" } else { "Subtotal" },
                    rows.iter().fold(0, |sum: u32, row| sum.saturating_add(row.points)),
                )
            }),
        }
    };
    match rows.first().map(|row| row.pick.part) {
        None if line.optional => Vec::new(),
        None if !line.entries.is_empty() => {
            let rows = line
                .entries
                .iter()
                .map(|net| vec![net.time[..10].into(), net.slot.as_str().into()])
                .collect();
            vec![Table {
                title: line.name.clone(),
                note: line.text.clone(),
                headings: headings(["Date", "Net run by the applicant"]),
                rows,
                total: None,
            }]
        }
        Some(Part::Round(_)) => rows
            .chunk_by(|a, b| a.pick.part == b.pick.part)
            .map(|round| table(format!("{}, {}", line.name, round[0].pick.part), round))
            .collect(),
        _ => vec![table(line.name.clone(), rows)],
    }
}

fn service_record(requirements: &[Requirement], points: u32) -> Table {
    let nets = requirements.iter().flat_map(|line| &line.entries);
    let months = gather(nets.clone().map(|net| {
        (
            [&net.time[..7], net.band.as_deref().unwrap_or(""), net.mode.as_deref().unwrap_or("")],
            net.points.unwrap_or(0),
        )
    }));
    let row = |([month, band, mode], points): ([&str; 3], Vec<u32>)| {
        vec![
            month.into(),
            band.into(),
            mode.into(),
            (points.len() as u32).into(),
            points.iter().sum::<u32>().into(),
        ]
    };
    let opening = points.saturating_sub(nets.filter_map(|net| net.points).sum());
    let opening = (opening > 0)
        .then(|| vec!["Opening balance".into(), "".into(), "".into(), "".into(), opening.into()]);
    Table {
        title: "Points record".into(),
        headings: headings(["Month", "Band", "Mode", "Nets", "Points"]),
        rows: opening.into_iter().chain(months.into_iter().map(row)).collect(),
        total: Some(("Total", points)),
        ..Table::default()
    }
}

/// The club's own columns, or else the usual ones and those that the line rests on.
fn columns(claim: &Claim, line_id: &str) -> Vec<Column> {
    use Column::*;
    let rules = claim.rules;
    let mut columns = match (&rules.form.columns[..], rules.kind()) {
        ([], Kind::Checklist) => vec![For, Date, Time, Call, State, Band, Mode, Net, NetControl],
        ([], Kind::Collection) => {
            let extra =
                [(!rules.confirm.is_empty()).then_some(Confirmed), rules.has_points.then_some(Points)];
            [For, Date, Time, Call, Band, Mode].into_iter().chain(extra.into_iter().flatten()).collect()
        }
        ([], Kind::Allocation) => vec![For, Date, Call, Band, Mode, Multiplier, Points],
        ([], _) => vec![For, Date, Time, Call, Band, Mode, Net, Points],
        (given, _) => return given.to_vec(),
    };
    let ways = rules.lines.iter().filter(|line| line.id == line_id).flat_map(Line::ways);
    let sections = rules.sections.iter().filter(|section| section.id.0 == line_id);
    let filters: Vec<&Filter> = (ways.flat_map(|way| [&way.filter, &way.partner]))
        .chain(sections.map(|section| &section.filter))
        .chain(rules.steps.iter().map(|step| &step.filter))
        .chain(rules.worth.iter().map(|worth| &worth.0.filter))
        .chain(Some(&rules.filter).filter(|_| rules.kind() != Kind::Collection))
        .collect();
    evidence::add_columns(&mut columns, filters);
    columns
}

pub fn heading(column: Column) -> &'static str {
    match column {
        Column::Date => "Date",
        Column::Time => "Time (UTC)",
        Column::LocalDate => "Local Date",
        Column::LocalTime => "Local Time",
        Column::Call => "Call",
        Column::For => "For",
        Column::Name => "Name",
        Column::City => "City",
        Column::State => "State",
        Column::Country => "Country",
        Column::Band => "Band",
        Column::Mode => "Mode",
        Column::Net => "Net",
        Column::NetControl => "Serving as",
        Column::Reports => "Sent / Rcvd",
        Column::Tags => "Marked as",
        Column::Module => "Module",
        Column::Role => "Role",
        Column::Stations => "Stations",
        Column::Confirmed => "Confirmed by",
        Column::Multiplier => "Multiplier",
        Column::Points => "Points",
    }
}

pub fn cell(claim: &Claim, row: &Row, column: Column) -> Cell {
    let contact = claim.scope.contact(row.pick.contact);
    let local = || claim.scope.local_time(contact);
    match column {
        Column::Date => contact.time.day().to_string().into(),
        Column::Time => (contact.timed && !contact.local).then(|| contact.time.clock()).into(),
        Column::LocalDate => local().map(|time| time.day().to_string()).into(),
        Column::LocalTime => local().filter(|_| contact.timed).map(|time| time.clock()).into(),
        Column::Call => (*contact.call).into(),
        Column::For => row.label(claim.scope, claim.rules).into(),
        Column::Name => contact.text(Field::Name).into(),
        Column::City => contact.text(Field::City).into(),
        Column::State => {
            let prefecture = || {
                claim.scope.values_of(&Key::Prefecture, contact).first().map(|number| format!("{number:02}"))
            };
            claim.scope.place(contact).1.map(|state| state.code().to_owned()).or_else(prefecture).into()
        }
        Column::Country => {
            claim.scope.place(contact).0.map(|dxcc| claim.scope.book.prefixes.name(dxcc)).into()
        }
        Column::Band => contact.band.map(|band| band.name()).into(),
        Column::Mode => contact.mode.as_ref().map(|mode| mode.label()).into(),
        Column::Net => contact.net.as_deref().into(),
        Column::NetControl => contact.serving_as_control.then_some("NCS").into(),
        Column::Reports => [Field::RstSent, Field::RstRcvd]
            .map(|report| contact.text(report).unwrap_or("–"))
            .join(" / ")
            .into(),
        Column::Tags => {
            let tags = contact.tags.iter().chain(claim.scope.roster_tags(contact));
            distinct(tags).join(", ").into()
        }
        Column::Module => contact.module.map(String::from).into(),
        Column::Role => ["roundtable"]
            .iter()
            .chain(&tags::ROLES)
            .copied()
            .filter(|role| contact.has_tag(role))
            .collect::<Vec<_>>()
            .join(" ")
            .into(),
        Column::Stations => contact.tags.stations().map(u32::from).into(),
        Column::Confirmed => claim.rules.proofs_of(contact).collect::<Vec<_>>().join(", ").into(),
        Column::Points if row.worth > row.points.into() => row.worth.as_f64().to_string().into(),
        Column::Multiplier => row.multiplier.into(),
        Column::Points => row.points.into(),
    }
}
