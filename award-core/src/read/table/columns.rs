//! Finds a sheet's row of headings, and what kind of table it heads.

use super::sheet::{Sheet, SheetRow};
use crate::base::order::Arrange;
use crate::base::text::{quoted, squash};
use crate::input::note::{Level, Note};
use crate::input::profile::{DateOrder, FileOptions};
use crate::read::field::Field;
use crate::read::fields::FieldId;
use crate::read::file_info::FileKind;
use crate::read::headings::field_named;
use crate::read::parsed::Parsed;
use crate::read::row::Row;

/// How many rows may stand above the headings.
const TITLE_ROWS: usize = 40;

#[derive(Default)]
pub struct Columns {
    /// The number of the row of headings; 0 when there is none.
    pub heading_row: u32,
    /// The order that a heading such as `Date (DD/MM/YYYY)` promises.
    pub date_order: Option<DateOrder>,
    fields: Vec<(u32, Field)>,
    headings: usize,
}

impl Columns {
    /// The row that heads a known kind of table with the most recognised columns.
    pub fn find(sheet: &Sheet) -> Option<Self> {
        Self::best(sheet, |columns| columns.kind() != FileKind::Unknown)
    }

    /// The sheet's own headings, overridden by the user's mapping.
    pub fn mapped(sheet: &Sheet, options: &FileOptions) -> Option<Self> {
        if options.columns.is_empty() {
            return Self::find(sheet);
        }
        let mut columns = Self::best(sheet, |columns| columns.recognised() > 1).unwrap_or_default();
        for (heading, &column) in &options.columns {
            if let Some((field, _)) = field_named(heading) {
                columns.fields.retain(|known| known.0 != column && known.1 != field);
                columns.fields.push((column, field));
            }
        }
        if columns.heading_row == 0 {
            let has_digit = |row: &SheetRow, column| row.cell(column).contains(|c: char| c.is_ascii_digit());
            let calls = columns.column(&[Field::Call, Field::Date, Field::LocalDate])?;
            columns.heading_row =
                sheet.rows().take_while(|row| !has_digit(row, calls)).last().map_or(0, |row| row.number);
        }
        // Given only where the calls are, a table with no dates is a roster, whatever else it holds.
        if options.columns.len() == 1 {
            columns.headings = 0;
        }
        Some(columns).filter(|columns| columns.kind() != FileKind::Unknown)
    }

    fn best(sheet: &Sheet, acceptable: impl Fn(&Self) -> bool) -> Option<Self> {
        let candidates = sheet.rows().take(TITLE_ROWS).map(|row| Self::headed_by(&row)).filter(acceptable);
        candidates.min_by_key(|columns| std::cmp::Reverse(columns.recognised()))
    }

    fn headed_by(row: &SheetRow) -> Self {
        let mut named: Vec<_> =
            row.cells().filter_map(|(column, text)| Some((column, field_named(text)?))).collect();
        named.arrange_by_key(|&(_, (field, rank))| (field as u8, rank));
        named.dedup_by_key(|&mut (_, (field, _))| field);
        let fields = named.into_iter().map(|(column, (field, _))| (column, field)).collect();
        let mut columns =
            Self { heading_row: row.number, date_order: None, fields, headings: row.cells().count() };
        let heading = columns.date_column().map(|column| squash(row.cell(column))).unwrap_or_default();
        let patterns = [("yymm", DateOrder::Ymd), ("ddmm", DateOrder::Dmy), ("mmdd", DateOrder::Mdy)];
        columns.date_order =
            patterns.into_iter().find(|(pattern, _)| heading.contains(pattern)).map(|found| found.1);
        columns
    }

    pub fn recognised(&self) -> usize {
        self.fields.len()
    }

    /// The column of the first of `fields` that the table has.
    pub fn column(&self, fields: &[Field]) -> Option<u32> {
        fields
            .iter()
            .find_map(|field| self.fields.iter().find(|known| known.1 == *field))
            .map(|known| known.0)
    }

    fn date_column(&self) -> Option<u32> {
        self.column(&[Field::Date, Field::LocalDate])
    }

    pub fn kind(&self) -> FileKind {
        use Field::*;
        let has = |fields: &[Field]| self.column(fields).is_some();
        let all_known = self.recognised() >= self.headings;
        match (has(&[Call]), self.date_column().is_some()) {
            (true, true) => FileKind::Log,
            (false, true) if has(&[Net]) && (all_known || has(&[Scheduled, NetControl, Counts])) => {
                FileKind::Sessions
            }
            (true, false) if has(&[Time, LocalTime, Band, Frequency, Mode, RstSent, RstRcvd]) => {
                FileKind::Unknown
            }
            (true, false) if all_known || has(&[Tags, Role, Operator, MainCall, Partner, Club]) => {
                FileKind::Roster
            }
            _ => FileKind::Unknown,
        }
    }

    /// A column headed only QSL may tell of cards sent, and does not say by what, so it confirms nothing.
    pub fn vague_confirmations(&self, sheet: &Sheet, file: &str) -> Option<Note> {
        const VAGUE: [&str; 7] = ["qsl", "qsls", "qslcard", "confirmed", "confirmation", "cfm", "cfmd"];
        if self.column(&[Field::Card, Field::Lotw, Field::Eqsl, Field::Qrz, Field::ClaimAward]).is_some() {
            return None;
        }
        let headings = sheet.rows().find(|row| row.number == self.heading_row)?;
        let (_, heading) = headings.cells().find(|(_, text)| VAGUE.contains(&&*squash(text)))?;
        let advice =
            "If it marks what you received, head it Card, LoTW, eQSL or QRZ, and add the file again.";
        Some(Note::new(
            Level::Warning,
            file,
            format!("The column {} confirms nothing. {advice}", quoted(heading)),
        ))
    }

    /// The field that each column of `sheet` is kept under. Unknown ones are named by their headings.
    pub fn layout(&self, sheet: &Sheet, out: &mut Parsed) -> Layout {
        let mut others = Vec::new();
        let headings = sheet.rows().find(|row| row.number == self.heading_row);
        for (column, heading) in headings.iter().flat_map(SheetRow::cells) {
            others.resize(others.len().max(column as usize + 1), None);
            others[column as usize] =
                self.fields.iter().all(|known| known.0 != column).then(|| out.field_id(heading)).flatten();
        }
        Layout { known: self.fields.clone(), others }
    }
}

pub struct Layout {
    known: Vec<(u32, Field)>,
    /// By column.
    others: Vec<Option<FieldId>>,
}

impl Layout {
    pub fn fill(&self, from: &SheetRow, row: &mut Row) {
        row.clear();
        self.known.iter().for_each(|&(_, field)| row.set(field, ""));
        for (column, text) in from.cells() {
            if let Some(&Some(id)) = self.others.get(column as usize) {
                row.keep(id, text);
            } else if let Some(&(_, field)) = self.known.iter().find(|known| known.0 == column) {
                row.set(field, text);
            }
        }
    }
}
