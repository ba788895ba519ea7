//! Writes a workbook: the form on one sheet and its rows on another. Text is only ever stored as text.

use rust_xlsxwriter::{Format, FormatBorder, Workbook, Worksheet, XlsxError};

use super::document::{Cell, Document, Table};

/// Excel's limit for one cell.
const LONGEST_TEXT: usize = 32_767;
const WIDEST_COLUMN: usize = 44;

pub fn write(document: &Document, rows: &Table) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = Workbook::new();
    let bold = Format::new().set_bold();

    let mut form = Sheet::new(workbook.add_worksheet().set_name("Application")?);
    form.line(&document.title, &bold.clone().set_font_size(16))?;
    form.line(&document.club, &Format::new())?;
    document
        .warning
        .iter()
        .try_for_each(|warning| form.line(warning, &bold.clone().set_font_color("#B00020")))?;
    form.row += 1;
    for (label, value) in &document.fields {
        form.cells(&[format!("{label}:").into(), value.as_str().into()], &Format::new())?;
    }
    for table in &document.tables {
        form.row += 1;
        form.line(&table.title, &bold.clone().set_font_size(13))?;
        form.line(&table.note, &Format::new().set_italic())?;
        form.table(table)?;
    }
    form.row += 1;
    document.notes.iter().try_for_each(|note| form.line(note, &Format::new()))?;
    form.finish()?;

    let mut data = Sheet::new(workbook.add_worksheet().set_name(&rows.title)?.set_freeze_panes(1, 0)?);
    data.table(rows)?;
    data.finish()?;
    workbook.save_to_buffer()
}

struct Sheet<'a> {
    sheet: &'a mut Worksheet,
    row: u32,
    widths: Vec<usize>,
}

impl<'a> Sheet<'a> {
    fn new(sheet: &'a mut Worksheet) -> Self {
        Self { sheet, row: 0, widths: Vec::new() }
    }

    fn text(&mut self, column: u16, text: &str, format: &Format) -> Result<(), XlsxError> {
        self.sheet
            .write_string_with_format(
                self.row,
                column,
                &text[..text.floor_char_boundary(LONGEST_TEXT)],
                format,
            )
            .map(drop)
    }

    /// Text that runs across the columns, and so does not widen the first.
    fn line(&mut self, text: &str, format: &Format) -> Result<(), XlsxError> {
        self.text(0, text, format)?;
        self.row += u32::from(!text.is_empty());
        Ok(())
    }

    fn cells(&mut self, cells: &[Cell], format: &Format) -> Result<(), XlsxError> {
        self.widths.resize(self.widths.len().max(cells.len()), 0);
        for (column, cell) in cells.iter().enumerate() {
            self.widths[column] = self.widths[column].max(cell.text().chars().count());
            match cell {
                Cell::Text(text) => self.text(column as u16, text, format)?,
                Cell::Number(number) => {
                    _ = self.sheet.write_number_with_format(self.row, column as u16, *number, format)?
                }
            }
        }
        self.row += 1;
        Ok(())
    }

    fn table(&mut self, table: &Table) -> Result<(), XlsxError> {
        let headings: Vec<Cell> = table.headings.iter().map(|heading| heading.as_str().into()).collect();
        self.cells(&headings, &Format::new().set_bold().set_border_bottom(FormatBorder::Thin))?;
        let plain = Format::new();
        table.rows.iter().try_for_each(|row| self.cells(row, &plain))?;
        let Some((label, total)) = table.total else { return Ok(()) };
        let blanks = std::iter::repeat_n("".into(), headings.len().saturating_sub(2));
        let cells: Vec<Cell> = [label.into()].into_iter().chain(blanks).chain([total.into()]).collect();
        self.cells(&cells, &Format::new().set_bold().set_border_top(FormatBorder::Thin))
    }

    fn finish(self) -> Result<(), XlsxError> {
        for (&width, column) in self.widths.iter().zip(0..) {
            self.sheet.set_column_width(column, (width.min(WIDEST_COLUMN) + 2) as f64)?;
        }
        self.sheet.set_print_fit_to_pages(1, 0);
        Ok(())
    }
}
