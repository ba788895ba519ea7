//! Reports to files. Forms are laid out once, as a `Document`, and each writer draws that in its own way.

mod adif;
#[cfg(feature = "office")]
mod certificate;
mod claim_rows;
mod csv;
mod document;
mod evidence;
mod form;
#[cfg(feature = "office")]
mod pdf;
mod rule_facts;
mod weekly;
#[cfg(feature = "office")]
mod xlsx;

#[cfg(feature = "office")]
pub use certificate::{certificate, certificates};
use document::{Document, Table};
pub(crate) use weekly::weekly_report;

use crate::input::profile::Profile;
use crate::report::{Award, Status};
use crate::rules::{self, Kind, Scope};
use crate::verify::Verdict;

const SAMPLE: &str = "SAMPLE: invented contacts";

data! {
    /// A kind of file to write.
    #[derive(Copy)]
    pub enum Format {
        /// The form, for printing, with its rows attached so that it can be checked. Needs the `office` feature.
        Pdf,
        /// The form, and a sheet of rows that reads back. Needs the `office` feature.
        Xlsx,
        /// Rows that read back.
        Csv,
        /// Records that read back, here or in a logging program.
        Adif,
    }

    /// What a certificate says.
    pub struct Certificate {
        /// Who gives it.
        pub club: String,
        /// The award's title.
        pub award: String,
        /// The level or the points; may be empty.
        pub achievement: String,
        /// The operator's name.
        pub name: String,
        /// The operator's call.
        pub call: String,
        /// The date, as it should be printed.
        pub date: String,
    }
}

/// A file to save.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Export {
    /// Its name, with its ending.
    pub name: String,
    /// Its media type.
    pub media_type: &'static str,
    /// Its content.
    pub bytes: Vec<u8>,
}

impl Export {
    fn new(stem: &str, format: Format, bytes: Vec<u8>) -> Self {
        let (ending, media_type) = match format {
            Format::Pdf => ("pdf", "application/pdf"),
            Format::Xlsx => ("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
            Format::Csv => ("csv", "text/csv"),
            Format::Adif => ("adi", "application/octet-stream"),
        };
        let stem: String = stem
            .chars()
            .map(|c| if c.is_alphanumeric() || " -_".contains(c) { c } else { '-' })
            .take(120)
            .collect();
        Self { name: format!("{}.{ending}", stem.trim_matches([' ', '-'])), media_type, bytes }
    }
}

/// One award's claim, ready to be written.
pub(crate) struct Claim<'a> {
    pub scope: &'a Scope<'a>,
    pub rules: &'a rules::Award,
    pub verdict: &'a Verdict,
    pub award: &'a Award,
    pub profile: &'a Profile,
}

impl Claim<'_> {
    pub fn write(&self, format: Format) -> Result<Export, String> {
        let bytes = match format {
            Format::Adif if self.rules.kind() == Kind::Service => {
                return Err("A record of nets run holds no contacts, so it has no ADIF form.".into());
            }
            Format::Adif => adif::write(self)?,
            _ => write(format, || form::application(self), &claim_rows::table(self))?,
        };
        let stem =
            self.rules.form.file_name.clone().unwrap_or_else(|| format!("{{call}}-{}", self.rules.name));
        Ok(Export::new(&stem.replace("{call}", self.call()), format, bytes))
    }

    fn call(&self) -> &str {
        self.scope.book.applicant.call.as_deref().unwrap_or("")
    }

    /// `None` for a real claim that is earned.
    fn mark(&self) -> Option<&'static str> {
        let draft = (self.award.status != Status::Earned).then_some("DRAFT");
        self.profile.sample.then_some(SAMPLE).or(draft)
    }
}

#[cfg_attr(not(feature = "office"), expect(unused_variables))]
fn write(format: Format, document: impl FnOnce() -> Document, rows: &Table) -> Result<Vec<u8>, String> {
    let as_csv = || csv::write(rows).map_err(|error| error.to_string());
    match format {
        Format::Csv => as_csv(),
        #[cfg(feature = "office")]
        Format::Pdf => pdf::write(&document(), &format!("{}.csv", rows.title), as_csv()?),
        #[cfg(feature = "office")]
        Format::Xlsx => xlsx::write(&document(), rows)
            .map_err(|error| format!("The workbook could not be written: {error}")),
        _ => Err("This cannot be written in that format.".into()),
    }
}
