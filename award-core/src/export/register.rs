//! A register of certificates as a table, and back.

use super::csv;
use super::design::{Holders, Issued};
use super::document::{Cell, Table, headings};
use super::file::{Certificate, Export, Format};
use crate::base::text::quoted;
use crate::radio::parse_call;
use crate::read::headed_rows;
use crate::{Error, File, Level, Note};

const WITHDRAWN: &str = "withdrawn";
const HEADINGS: [&str; 8] = [
    "call callsign holder station",
    "number no nr num # serial certificatenumber certificateno certno awardnumber awardno certificate",
    "award awardname",
    "level achievement endorsement class points",
    "date issued dateissued issuedate dateofissue",
    "name",
    "club",
    "status",
];

/// Writes a register as CSV. A column that is empty throughout is left out.
pub fn export_register(entries: &[Issued]) -> Result<Export, Error> {
    let row = |Issued { number, certificate, withdrawn }: &Issued| {
        let Certificate { club, award, achievement, name, call, date } = certificate;
        let status = withdrawn.then_some(WITHDRAWN).into();
        [number, call, award, achievement, date, name, club]
            .map(|text| Cell::from(&**text))
            .into_iter()
            .chain([status])
            .collect()
    };
    let table = Table {
        headings: headings(["Number", "Call", "Award", "Level", "Date", "Name", "Club", "Status"]),
        rows: entries.iter().map(row).collect(),
        ..Table::default()
    };
    let bytes =
        csv::write(&table.without_empty_columns(3)).map_err(|error| Error::Unsuitable(error.to_string()))?;
    Ok(Export::new("Register of certificates", Format::Csv, bytes))
}

/// Reads a spreadsheet or CSV file of holders. It needs a column headed Call, and may have Number, Award, Level,
/// Date, Name, Club and Status.
pub fn read_register(file: File) -> Result<Holders, Error> {
    let refuse = |cause: &str| Error::Unsuitable(format!("{}: {cause}", file.name));
    let rows = headed_rows(file.bytes, HEADINGS).map_err(|refusal| refuse(&refusal.to_string()))?;
    if rows.is_empty() {
        return Err(refuse(
            "It has no rows under a heading Call. Head the columns Number, Call, Award, Level, Date and Name.",
        ));
    }
    let (mut entries, mut notes) = (Vec::new(), Vec::new());
    for (row, [written, number, award, achievement, date, name, club, status]) in rows {
        let Some(call) = parse_call(&written) else {
            let message = format!("Skipped: {} is not a callsign.", quoted(&written));
            notes.push(Note::new(Level::Warning, file.name, message).at(row));
            continue;
        };
        entries.push(Issued {
            number: number.trim_start_matches(['#', ' ']).to_owned(),
            certificate: Certificate { club, award, achievement, name, call, date },
            withdrawn: status.eq_ignore_ascii_case(WITHDRAWN),
        });
    }
    Ok(Holders { entries, notes })
}
