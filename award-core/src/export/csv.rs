//! Writes a table as CSV that a spreadsheet opens safely.

use super::document::Table;

pub fn write(table: &Table) -> csv::Result<Vec<u8>> {
    // Without the byte-order mark, Excel reads UTF-8 as a legacy code page.
    let mut writer = csv::WriterBuilder::new()
        .terminator(csv::Terminator::CRLF)
        .from_writer("\u{feff}".as_bytes().to_vec());
    writer.write_record(&table.headings)?;
    for row in &table.rows {
        writer.write_record(row.iter().map(|cell| never_a_formula(cell.text())))?;
    }
    writer.into_inner().map_err(|error| error.into_error().into())
}

fn never_a_formula(text: String) -> String {
    if text.starts_with(['=', '+', '-', '@', '\t', '\r']) { format!("'{text}") } else { text }
}
