//! Spreadsheet files to sheets. No size that a file declares is trusted.

mod ods;

use std::io::{self, Cursor, Read};

use calamine::{Data, Reader, Xls, XlsOptions, Xlsx};
use zip::ZipArchive;

use super::table::{self, Sheet};
use super::{FileKind, Parsed, Refusal};
use crate::input::profile::FileOptions;
use crate::limits;

/// The xls reader fills in a sheet's whole rectangle, so that is bounded.
const MOST_XLS_CELLS: usize = 65_536 * 64;

type Archive<'a> = ZipArchive<Cursor<&'a [u8]>>;

pub fn read(bytes: &[u8], options: &FileOptions, out: &mut Parsed) -> Result<(), Refusal> {
    let mut book = Book::default();
    let format = if bytes.starts_with(b"PK") {
        let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        check_unpacked_size(&mut archive)?;
        if archive.index_for_name("content.xml").is_some() {
            ods::read(&mut archive, &mut book).map(|()| "ods")
        } else if archive.index_for_name("xl/workbook.xml").is_some() {
            read_xlsx(bytes, &mut book).map(|()| "xlsx")
        } else {
            Err(Refusal::Other("a zip archive or a document"))
        }
    } else {
        read_xls(bytes, &mut book).map(|()| "xls")
    }?;
    out.identify(format, FileKind::Unknown);
    table::read_sheets(&book.sheets, format, options, out)
}

/// Sheets whose sizes together stay within the limit.
#[derive(Default)]
struct Book {
    sheets: Vec<Sheet>,
    size: usize,
}

impl Book {
    fn add(&mut self, name: &str, mut sheet: Sheet) -> Result<(), Refusal> {
        self.size += sheet.size();
        sheet.name = name.to_owned();
        self.sheets.push(sheet);
        if self.size > limits::FILE_BYTES { Err(too_large()) } else { Ok(()) }
    }
}

fn damaged(cause: impl std::fmt::Display) -> Refusal {
    Refusal::Because(format!(
        "This workbook is damaged or locked ({cause}). Open it and save it again, or save it as CSV."
    ))
}

fn too_large() -> Refusal {
    Refusal::Because(
        "Unpacked, this workbook is larger than the limit of 256 MB. Save fewer rows, or save it as CSV."
            .into(),
    )
}

/// Believes a declared size only to refuse early, then counts the real bytes without keeping them.
fn check_unpacked_size(archive: &mut Archive) -> Result<(), Refusal> {
    let mut room = limits::FILE_BYTES as u64;
    for index in 0..archive.len() {
        let entry = archive.by_index(index).map_err(damaged)?;
        if entry.size() > room {
            return Err(too_large());
        }
        let size = io::copy(&mut entry.take(room + 1), &mut io::sink()).map_err(damaged)?;
        room = room.checked_sub(size).ok_or_else(too_large)?;
    }
    Ok(())
}

fn read_xlsx(bytes: &[u8], book: &mut Book) -> Result<(), Refusal> {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    for name in workbook.sheet_names() {
        let mut cells = match workbook.worksheet_cells_reader(&name) {
            Err(calamine::XlsxError::NotAWorksheet(_)) => continue,
            other => other.map_err(damaged)?,
        };
        let mut sheet = Sheet::default();
        while let Some(cell) = cells.next_cell().map_err(damaged)? {
            let (row, column) = cell.get_position();
            sheet.push(row.saturating_add(1), column, &cell_text(&cell.get_value().clone().into()))?;
        }
        book.add(&name, sheet)?;
    }
    Ok(())
}

fn read_xls(bytes: &[u8], book: &mut Book) -> Result<(), Refusal> {
    let mut options = XlsOptions::default();
    options.max_cells = MOST_XLS_CELLS;
    let mut workbook = Xls::new_with_options(Cursor::new(bytes), options).map_err(damaged)?;
    for name in workbook.sheet_names() {
        let range = workbook.worksheet_range(&name).map_err(damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        let mut sheet = Sheet::default();
        for (row, column, value) in range.used_cells() {
            sheet.push(top + row as u32 + 1, left + column as u32, &cell_text(value))?;
        }
        book.add(&name, sheet)?;
    }
    Ok(())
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
