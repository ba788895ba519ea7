//! Spreadsheet files to sheets. No size that a file declares is trusted.

mod ods;
mod xls;
mod xlsx;

use std::io::Cursor;

use calamine::Data;

use super::archive::{Room, Zip};
use super::table::{self, Sheet};
use super::{FileKind, Parsed, Refusal};
use crate::input::profile::FileOptions;
use crate::limits;

pub fn read(bytes: &[u8], options: &FileOptions, out: &mut Parsed) -> Result<(), Refusal> {
    let mut book = Book::default();
    let format = if bytes.starts_with(b"PK") {
        read_zipped(bytes, &mut book)?
    } else {
        xls::read(bytes, &mut book).map(|()| "xls")?
    };
    out.identify(format, FileKind::Unknown);
    table::read_sheets(&book.sheets, format, options, out)
}

fn read_zipped(bytes: &[u8], book: &mut Book) -> Result<&'static str, Refusal> {
    let mut archive = Zip::new(Cursor::new(bytes)).map_err(damaged)?;
    Room::new().take_all(&mut archive)?;
    if archive.index_for_name(ods::CONTENT).is_some() {
        ods::read(&mut archive, book).map(|()| "ods")
    } else if archive.index_for_name(xlsx::WORKBOOK).is_some() {
        xlsx::read(bytes, &mut archive, book).map(|()| "xlsx")
    } else if is_document(&archive) {
        Err(Refusal::Other("a document"))
    } else {
        Err(Refusal::PackedAgain)
    }
}

/// Whether a zip is one office file, and not a folder of files.
pub fn is_document(archive: &Zip) -> bool {
    [ods::CONTENT, xlsx::WORKBOOK, "[Content_Types].xml"]
        .iter()
        .any(|part| archive.index_for_name(part).is_some())
}

/// Sheets whose sizes together stay within the limit.
#[derive(Default)]
struct Book {
    sheets: Vec<Sheet>,
    /// Of all but the last.
    size: usize,
}

impl Book {
    fn start_sheet(&mut self, name: &str) {
        self.size += self.sheets.last().map_or(0, Sheet::size);
        self.sheets.push(Sheet::named(name));
    }

    fn push(&mut self, row: u32, column: u32, text: &str) -> Result<(), Refusal> {
        let sheet = self.sheets.last_mut().ok_or_else(|| damaged("a cell is in no sheet"))?;
        sheet.push(row, column, text)?;
        if self.size + sheet.size() > limits::FILE_BYTES { Err(Refusal::TooLargeUnpacked) } else { Ok(()) }
    }
}

fn damaged(cause: impl std::fmt::Display) -> Refusal {
    Refusal::Because(format!(
        "This workbook is damaged or locked ({cause}). Open it and save it again, or save it as CSV."
    ))
}

fn cell_text(value: &Data) -> String {
    let Data::DateTime(moment) = value else { return value.to_string() };
    if !(0.0..200_000.0).contains(&moment.as_f64()) {
        return moment.as_f64().to_string();
    }
    let (year, month, day, ..) = moment.to_ymd_hms_milli();
    let seconds = ((moment.as_f64().fract() * 86_400.0).round() as u32).min(86_399);
    let time = format!("{:02}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60);
    match (moment.as_f64() as u32, seconds) {
        (0, _) => time,
        // 115 typed into a cell formatted as a time is still 01:15.
        (typed @ 1..2400, 0) => typed.to_string(),
        (_, 0) => format!("{year:04}-{month:02}-{day:02}"),
        _ => format!("{year:04}-{month:02}-{day:02} {time}"),
    }
}
