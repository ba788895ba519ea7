//! Rows of text cells, from any kind of table. Empty cells take no room.

use std::ops::Range;

use crate::limits;
use crate::read::Refusal;

/// Room for title, heading and total rows around a full table.
const MOST_ROWS: usize = limits::CONTACTS + 1000;
/// Columns to the right of this are ignored, like any others that are not recognised.
pub const MOST_COLUMNS: u32 = 1024;
/// What a cell costs beside its text, so that a flood of tiny cells meets the size limit too.
const CELL_BYTES: usize = 2;

#[derive(Default)]
pub struct Sheet {
    pub name: String,
    text: String,
    /// Each cell's column, and where its text ends.
    cells: Vec<(u32, u32)>,
    /// Each row's number, and its first cell.
    rows: Vec<(u32, u32)>,
}

#[derive(Clone)]
pub struct SheetRow<'a> {
    /// As the user's spreadsheet counts them.
    pub number: u32,
    sheet: &'a Sheet,
    cells: Range<usize>,
}

impl Sheet {
    /// Cells must come row by row.
    pub fn push(&mut self, row: u32, column: u32, text: &str) -> Result<(), Refusal> {
        let text = unguarded(text.trim_matches(|c: char| {
            c.is_whitespace() || c.is_control() || c == '\u{feff}' || c == '\u{200b}'
        }));
        if text.is_empty() || column >= MOST_COLUMNS {
            return Ok(());
        }
        if self.rows.last().is_none_or(|last| last.0 != row) {
            self.rows.push((row, self.cells.len() as u32));
        }
        if self.rows.len() > MOST_ROWS {
            return Err(Refusal::TooManyRecords);
        }
        if self.size() + text.len() > limits::FILE_BYTES {
            return Err(Refusal::TooLarge);
        }
        if text.is_ascii() {
            self.text.push_str(text);
        } else {
            self.text.extend(text.chars().map(narrow));
        }
        self.cells.push((column, self.text.len() as u32));
        Ok(())
    }

    pub fn size(&self) -> usize {
        self.text.len() + self.cells.len() * CELL_BYTES
    }

    pub fn rows(&self) -> impl Iterator<Item = SheetRow<'_>> + Clone {
        self.rows.iter().enumerate().map(|(index, &(number, first))| {
            let end = self.rows.get(index + 1).map_or(self.cells.len(), |next| next.1 as usize);
            SheetRow { number, sheet: self, cells: first as usize..end }
        })
    }
}

impl<'a> SheetRow<'a> {
    pub fn cells(&self) -> impl Iterator<Item = (u32, &'a str)> + use<'a> {
        let Sheet { text, cells, .. } = self.sheet;
        self.cells.clone().map(move |index| {
            let start = index.checked_sub(1).map_or(0, |previous| cells[previous].1);
            (cells[index].0, &text[start as usize..cells[index].1 as usize])
        })
    }

    pub fn cell(&self, column: u32) -> &'a str {
        self.cells().find(|cell| cell.0 == column).map_or("", |cell| cell.1)
    }
}

/// Undoes the two ways of making a spreadsheet leave text alone: `="0115"` and `'=text`.
fn unguarded(text: &str) -> &str {
    let formula = text.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"'));
    let guards = |rest: &&str| rest.starts_with(|c: char| c.is_ascii_digit() || "=+-@".contains(c));
    formula.or(text.strip_prefix('\'').filter(guards)).unwrap_or(text)
}

/// The plain form of a no-break space, or of the full-width letters and digits that some keyboards type.
fn narrow(character: char) -> char {
    match character {
        '\u{a0}' => ' ',
        '！'..='～' => char::from((u32::from(character) - 0xFEE0) as u8),
        _ => character,
    }
}
