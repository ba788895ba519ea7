//! OpenDocument spreadsheets, streamed: the usual library would allocate every cell that a repeat count declares.

use std::io::BufReader;

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use super::{Archive, Book, damaged};
use crate::read::Refusal;
use crate::read::table::{MOST_COLUMNS, Sheet};
use crate::read::xml::{attribute, push_reference};
use crate::text::words;

#[derive(Default)]
struct Position {
    name: String,
    sheet: Sheet,
    row: u32,
    row_repeats: u32,
    column: u32,
    column_repeats: u32,
    /// The row so far: first column, repeats and text.
    cells: Vec<(u32, u32, String)>,
    typed_value: Option<String>,
    text: String,
    in_annotation: bool,
}

pub fn read(archive: &mut Archive, book: &mut Book) -> Result<(), Refusal> {
    let mut reader = Reader::from_reader(BufReader::new(archive.by_name("content.xml").map_err(damaged)?));
    reader.config_mut().expand_empty_elements = true;
    let mut at = Position::default();
    let mut buffer = Vec::new();
    loop {
        match reader.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Start(element) => at.open(&element),
            Event::End(element) => at.close(element.local_name().as_ref(), book)?,
            Event::Text(text) if !at.in_annotation => at.text.push_str(&text),
            Event::GeneralRef(reference) if !at.in_annotation => push_reference(&mut at.text, &reference),
            Event::Eof => return Ok(()),
            _ => {}
        }
        buffer.clear();
    }
}

impl Position {
    fn open(&mut self, element: &BytesStart) {
        let repeats = |name| attribute(element, name).and_then(|count| count.parse().ok()).unwrap_or(1);
        match element.local_name().as_ref() {
            "table" => {
                *self = Self { name: attribute(element, "name").unwrap_or_default(), ..Self::default() }
            }
            "table-row" => (self.row_repeats, self.column) = (repeats("number-rows-repeated"), 0),
            "table-cell" | "covered-table-cell" => {
                self.column_repeats = repeats("number-columns-repeated");
                self.typed_value = typed_value(element);
                self.text.clear();
            }
            "annotation" => self.in_annotation = true,
            "p" | "line-break" if !self.in_annotation => self.text.push('\n'),
            "s" | "tab" if !self.in_annotation => self.text.push(' '),
            _ => {}
        }
    }

    fn close(&mut self, name: &str, book: &mut Book) -> Result<(), Refusal> {
        match name {
            "annotation" => self.in_annotation = false,
            "table-cell" | "covered-table-cell" => {
                let text = self.typed_value.take().unwrap_or_else(|| self.text.trim().to_owned());
                let repeats = self.column_repeats.min(MOST_COLUMNS.saturating_sub(self.column));
                if !text.is_empty() && repeats > 0 {
                    self.cells.push((self.column, repeats, text));
                }
                self.column += repeats;
            }
            "table-row" => self.end_row()?,
            "table" => book.add(&self.name, std::mem::take(&mut self.sheet))?,
            _ => {}
        }
        Ok(())
    }

    fn end_row(&mut self) -> Result<(), Refusal> {
        let cells = std::mem::take(&mut self.cells);
        let first = self.row.saturating_add(1);
        self.row = self.row.saturating_add(self.row_repeats);
        if cells.is_empty() {
            return Ok(());
        }
        let size: u64 =
            cells.iter().map(|(_, repeats, text)| u64::from(*repeats) * (text.len() as u64 + 2)).sum();
        if size.saturating_mul(self.row_repeats.into()) > crate::limits::FILE_BYTES as u64 {
            return Err(super::too_large());
        }
        for row in first..=self.row {
            for (start, repeats, text) in &cells {
                (*start..start + repeats).try_for_each(|column| self.sheet.push(row, column, text))?;
            }
        }
        Ok(())
    }
}

/// A date, time or number as stored, which does not depend on how the cell displays it.
fn typed_value(cell: &BytesStart) -> Option<String> {
    let time = |duration: String| {
        words(&duration).filter(|word| word.parse::<u32>().is_ok()).take(3).collect::<Vec<_>>().join(":")
    };
    attribute(cell, "date-value")
        .or_else(|| attribute(cell, "time-value").map(time))
        .or_else(|| attribute(cell, "value"))
}
