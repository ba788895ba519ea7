//! Logs, rosters and calendars kept as tables.

mod columns;
mod delimited;
mod lists;
mod references;
mod sheet;
mod sota;

use columns::Columns;
use references::ReferenceColumns;
use rustc_hash::FxHashMap;
#[cfg(feature = "office")]
pub(super) use sheet::MOST_COLUMNS;
pub(super) use sheet::Sheet;
use sheet::SheetRow;

use super::date::{self, DateHints};
use super::field::Field;
use super::fields::Fields;
use super::file_info::{FileKind, FileQuestion};
use super::habits::reflector_in;
use super::headings::field_named;
use super::listing::Listing;
use super::maker::RecordMaker;
use super::parsed::Parsed;
use super::refusal::Refusal;
use super::row::Row;
use crate::base::text::{quoted, words};
use crate::input::note::{Level, Note};
use crate::input::profile::{FileOptions, ManualContact};
use crate::radio::looks_like_call;

/// No club's roster is larger.
const LISTING_BYTES: usize = 16 << 20;
const SAMPLE_ROWS: usize = 5;
const SAMPLE_COLUMNS: u32 = 40;

pub fn has_headings(bytes: &[u8]) -> bool {
    let before_markup = &bytes[..memchr::memchr(b'<', bytes).unwrap_or(bytes.len())];
    b",;\t".iter().any(|&separator| {
        Columns::find(&delimited::sample(before_markup, separator))
            .is_some_and(|columns| columns.kind() == FileKind::Log)
    })
}

pub fn read_delimited(text: &str, options: &FileOptions, out: &mut Parsed) -> Result<(), Refusal> {
    let bytes = text.as_bytes();
    let separator = delimited::separator(bytes);
    // A file that is no table at all is refused before all of it is split.
    let sample = [delimited::sample(bytes, separator)];
    let has_headings = Columns::mapped(&sample[0], options).is_some();
    if !has_headings && sota::is_log(&sample[0]) {
        return sota::read(&delimited::split(bytes, separator)?, out);
    }
    let may_be_a_roster = bytes.len() <= LISTING_BYTES && first_contact(&sample[0]).is_some();
    if !may_be_a_roster && !has_headings && ReferenceColumns::find(&sample[0]).is_none() {
        return Err(unrecognised(&sample, out));
    }
    read_sheets(
        &[delimited::split(bytes, separator)?],
        if separator == b'\t' { "tsv" } else { "csv" },
        options,
        out,
    )
}

/// Any delimited text, whatever it is a table of.
#[cfg(feature = "office")]
pub fn split(text: &str) -> Result<Sheet, Refusal> {
    delimited::split(text.as_bytes(), delimited::separator(text.as_bytes()))
}

pub fn read_sheets(
    sheets: &[Sheet],
    format: &str,
    options: &FileOptions,
    out: &mut Parsed,
) -> Result<(), Refusal> {
    let mut tables: Vec<_> = sheets.iter().map(|sheet| (sheet, Columns::mapped(sheet, options))).collect();
    // In an exported claim the other sheets show the same contacts again, laid out as a form.
    let is_claim = |columns: &Option<Columns>| {
        columns.as_ref().is_some_and(|found| found.column(&[Field::ClaimAward]).is_some())
    };
    if tables.iter().any(|(_, columns)| is_claim(columns)) {
        tables.retain(|(_, columns)| is_claim(columns));
    }
    if options.columns.is_empty()
        && tables.iter().all(|(_, columns)| columns.is_none())
        && let Some((sheet, columns)) =
            sheets.iter().find_map(|sheet| Some((sheet, ReferenceColumns::find(sheet)?)))
    {
        for other in sheets.iter().filter(|other| !std::ptr::eq(*other, sheet) && other.size() > 0) {
            out.note(
                Level::Warning,
                format!("Sheet {} is not read: a file holds one list.", quoted(&other.name)),
            );
        }
        return references::read(sheet, &columns, options, out);
    }
    out.listings.extend(
        tables.iter().filter_map(|(sheet, columns)| listing(sheet, columns.as_ref(), format, options)),
    );
    if tables.iter().all(|(_, columns)| columns.is_none()) {
        return Err(unrecognised(sheets, out));
    }
    for (sheet, columns) in &tables {
        let first_note = out.notes.len();
        match columns {
            Some(columns) => {
                out.identify(format, columns.kind());
                read_table(sheet, columns, options, out)?;
            }
            None if sheet.rows().next().is_some() => {
                let level = if first_contact(sheet).is_some() { Level::Warning } else { Level::Info };
                out.note(level, "No headings were recognised, so it was not read.");
            }
            None => {}
        }
        if sheet.is_cut_short {
            out.note(Level::Warning, "Columns past the limit of 1,024 are not read.");
        }
        for note in out.notes[first_note..].iter_mut().filter(|_| tables.len() > 1) {
            note.message = format!("Sheet {}: {}", quoted(&sheet.name), note.message);
        }
    }
    Ok(())
}

/// A table of calls that says nothing of times, bands or modes could be a club's own roster.
fn listing(sheet: &Sheet, columns: Option<&Columns>, format: &str, options: &FileOptions) -> Option<Listing> {
    let of_contacts = [Field::Time, Field::LocalTime, Field::Band, Field::Frequency, Field::Mode, Field::Net];
    if sheet.size() > LISTING_BYTES || columns.is_some_and(|columns| columns.column(&of_contacts).is_some()) {
        return None;
    }
    let headings = match columns {
        Some(columns) => sheet.rows().find(|row| row.number == columns.heading_row)?,
        None => sheet
            .rows()
            .take(first_contact(sheet)? + 1)
            .min_by_key(|row| std::cmp::Reverse(row.cells().count()))?,
    };
    let mut listing = Listing { format: format.into(), date_order: options.date_order, ..Listing::default() };
    let ids: FxHashMap<_, _> =
        headings.cells().filter_map(|(column, text)| Some((column, listing.names.intern(text)?))).collect();
    for row in sheet.rows().filter(|row| row.number > headings.number) {
        let mut fields = Fields::with_room(row.cells().count(), row.cells().map(|cell| cell.1.len()).sum());
        row.cells()
            .filter_map(|(column, text)| Some((ids.get(&column)?, text)))
            .for_each(|(&id, text)| _ = fields.push(id, text));
        listing.rows.push((row.number, fields));
    }
    Some(listing)
}

/// The position of the first row, near the top, that has a callsign among other cells.
fn first_contact(sheet: &Sheet) -> Option<usize> {
    sheet
        .rows()
        .take(50)
        .position(|row| row.cells().count() > 1 && row.cells().any(|(_, text)| looks_like_call(text)))
}

/// Offers to map the columns when a sheet seems to list contacts.
fn unrecognised(sheets: &[Sheet], out: &mut Parsed) -> Refusal {
    let found = sheets.iter().find_map(|sheet| Some((sheet, first_contact(sheet)?)));
    let Some((sheet, first)) = found else { return Refusal::Unrecognised };
    let rows = sheet.rows().skip(first.saturating_sub(1)).take(SAMPLE_ROWS);
    let last_column =
        rows.clone().flat_map(|row| row.cells()).map(|cell| cell.0).max().unwrap_or(0).min(SAMPLE_COLUMNS);
    let sample =
        rows.map(|row| (0..=last_column).map(|column| row.cell(column).chars().take(40).collect()).collect());
    out.info.question = Some(FileQuestion::Columns(sample.collect()));
    Refusal::Because("The columns were not recognised. Say which holds the call and which the date, or head them Call and Date.".into())
}

fn read_table(
    sheet: &Sheet,
    columns: &Columns,
    options: &FileOptions,
    out: &mut Parsed,
) -> Result<(), Refusal> {
    let body = sheet.rows().filter(|row| row.number > columns.heading_row);
    let cells_of = |fields: &'static [Field]| {
        let body = body.clone();
        fields
            .iter()
            .filter_map(|&field| columns.column(&[field]))
            .flat_map(move |column| body.clone().map(move |row| row.cell(column)))
    };
    let dates = cells_of(&[Field::Date, Field::LocalDate, Field::From, Field::To]);
    let order = options.date_order.or(columns.date_order).or_else(|| date::infer_order(dates, options.year));
    let mut maker = RecordMaker::default();
    maker.dates = DateHints { order, year: options.year };
    // Five digits prove that a column of HHMMSS lost its leading zeros, so 1500 in it is 00:15:00.
    let is_number = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let lost_zeros = cells_of(&[Field::Time]).any(|time| time.len() == 5 && is_number(time));

    let above = sheet.rows().take_while(|row| row.number <= columns.heading_row);
    maker.reflector = above.flat_map(|row| row.cells()).find_map(|(_, text)| Some(reflector_in(text)?.0));

    if columns.kind() == FileKind::Log {
        out.notes.extend(columns.vague_confirmations(sheet, &out.info.name));
    }
    let layout = columns.layout(sheet, out);
    let first_session = out.sessions.len();
    let mut row = Row::new();
    for cells in body.clone() {
        layout.fill(&cells, &mut row);
        if let Some(what) = not_data(&cells, &row) {
            out.notes.push(
                Note::new(Level::Info, &out.info.name, format!("This row is {what}, not a record."))
                    .at(cells.number),
            );
            continue;
        }
        out.count_record()?;
        if lost_zeros && is_number(row.get(Field::Time)) && !row.get(Field::Time).starts_with('0') {
            row.set(Field::Time, &*format!("{:0>6}", row.get(Field::Time)));
        }
        match columns.kind() {
            FileKind::Roster => lists::add_member(&row, cells.number, maker.dates, out),
            FileKind::Sessions => lists::add_session(&row, cells.number, maker.dates, out),
            _ => maker.add(&mut row, cells.number, out),
        }
    }
    lists::settle_calendar(&mut out.sessions[first_session..]);
    Ok(())
}

fn not_data(cells: &SheetRow, row: &Row) -> Option<&'static str> {
    let key = row.first(&[Field::Call, Field::Net]);
    let date = row.first(&[Field::Date, Field::LocalDate]);
    if looks_like_call(key) || (!key.is_empty() && date.contains(|c: char| c.is_ascii_digit())) {
        return None;
    }
    let is_total = |word: &str| {
        ["total", "totals", "subtotal", "sum"].iter().any(|total| total.eq_ignore_ascii_case(word))
    };
    if cells.cells().any(|(_, text)| words(text).take(2).any(is_total)) {
        return Some("a total");
    }
    field_named(key)
        .filter(|(field, _)| matches!(field, Field::Call | Field::Net))
        .map(|_| "the headings again")
}

/// Reads contacts typed in by hand as if they were rows of a file.
pub(crate) fn read_manual<'a>(name: &str, contacts: impl Iterator<Item = &'a ManualContact>) -> Parsed {
    let mut out = Parsed::new(name);
    let mut maker = RecordMaker::default();
    for (contact, number) in contacts.zip(1..) {
        let mut row = Row::new();
        for (heading, value) in contact {
            match field_named(heading) {
                Some((field, _)) if !value.is_empty() => row.set(field, value.as_str()),
                Some(_) => {}
                None => out.field_id(heading).into_iter().for_each(|id| row.keep(id, value.as_str())),
            }
        }
        maker.add(&mut row, number, &mut out);
    }
    out
}
