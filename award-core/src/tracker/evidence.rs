//! All that a contact's files say, and which of them settled what.

use super::{Error, Tracker};
use crate::Source;
use crate::logbook::{Basis, Contact, KeyFinder, Logbook};
use crate::read::{Field, Record};

const CORRECTED: &str = "Your correction";
const BY_PREFIX: &str = "The call's prefix";

data! {
    /// What lies behind one contact.
    pub struct Evidence {
        /// Its place and its confirmations, each with where it came from.
        pub findings: Vec<Finding>,
        /// Every record that tells of it, the log's own first.
        pub records: Vec<RecordFields>,
    }

    /// One thing that has been settled about a contact.
    pub struct Finding {
        /// Such as `State` or `Confirmation`.
        pub subject: String,
        /// Such as `RI` or `LoTW`.
        pub value: String,
        /// A file's name, or what else settled it.
        pub source: String,
    }

    /// One record, whole.
    pub struct RecordFields {
        /// The file's name.
        pub file: String,
        /// Its record, row or line there.
        pub record: u32,
        /// Each field's name and value.
        pub fields: Vec<(String, String)>,
    }
}

impl Tracker {
    /// All that the files say of the contact with this key, and which of them settled what.
    pub fn evidence(&mut self, key: &str) -> Result<Evidence, Error> {
        let book = self.scored().book;
        let index =
            KeyFinder::new(&book.contacts, [&key.to_owned()]).find(key).ok_or(Error::UnknownContact)?;
        let contact = &book.contacts[index];
        let records = contact.sources.iter().map(|source| {
            let names = &book.field_names[source.file];
            RecordFields {
                file: book.file_names[source.file].clone(),
                record: source.record.number,
                fields: source
                    .record
                    .fields
                    .iter()
                    .map(|(id, value)| (names.spelling(id).into(), value.into()))
                    .collect(),
            }
        });
        let findings = place(book, contact).into_iter().chain(confirmations(book, contact));
        let finding = |(subject, value, source): (&str, String, &str)| Finding {
            subject: subject.into(),
            value,
            source: source.into(),
        };
        Ok(Evidence { findings: findings.map(finding).collect(), records: records.collect() })
    }
}

type Found<'a> = (&'static str, String, &'a str);

fn place<'a>(book: &'a Logbook, contact: &Contact) -> Vec<Found<'a>> {
    let witness = |gives: &dyn Fn(&Record) -> bool| {
        contact
            .witnesses()
            .find(|source| gives(&source.record))
            .map(|source| book.file_names[source.file].as_str())
    };
    let giver = |fields: &[Field]| match fields.iter().any(|&field| contact.corrected(field).is_some()) {
        true => Some(CORRECTED),
        false => witness(&|record| fields.iter().any(|&field| record.text(field).is_some())),
    };
    let of_state = match contact.corrected(Field::State) {
        Some(_) => Some(CORRECTED),
        None => witness(&|record| contact.state_is_logged && record.state == contact.state),
    };
    let of_entity = match contact.placed_by {
        Basis::Correction => Some(CORRECTED),
        Basis::Number => witness(&|record| record.dxcc == contact.dxcc),
        Basis::Name => giver(&[Field::Country, Field::Dxcc, Field::Location]),
        Basis::State => of_state,
        Basis::Prefix => None,
    };
    let listed = |items: Vec<String>| (!items.is_empty()).then(|| items.join("; "));
    let zone_without_field = if contact.state_is_logged { "The state" } else { BY_PREFIX };
    let found = [
        ("Country", contact.dxcc.map(|dxcc| book.prefixes.name(dxcc)), of_entity),
        ("State", contact.state.map(|state| state.code().into()), of_state),
        (
            "County",
            listed(contact.counties().iter().map(ToString::to_string).collect()),
            giver(&[Field::Counties, Field::County]),
        ),
        (
            "Grid",
            listed(contact.grids().iter().map(ToString::to_string).collect()),
            giver(&[Field::Grids, Field::Grid]),
        ),
        (
            "CQ zone",
            contact.cq_zone().map(|zone| zone.number().to_string()),
            giver(&[Field::CqZone]).or(Some(zone_without_field)),
        ),
    ];
    found
        .into_iter()
        .filter_map(|(subject, value, source)| Some((subject, value?, source.unwrap_or(BY_PREFIX))))
        .collect()
}

fn confirmations<'a>(book: &'a Logbook, contact: &Contact) -> Vec<Found<'a>> {
    let file = |position: usize| book.file_names[position].as_str();
    let confirmation = |kind: Source| {
        let source = contact.sources.iter().rfind(|source| source.record.confirmed.has(kind));
        let label = match kind {
            Source::Eqsl if contact.confirmed.sender_is_guaranteed => "eQSL, Authenticity Guaranteed",
            _ => kind.label(),
        };
        ("Confirmation", label.to_owned(), source.map_or(CORRECTED, |source| file(source.file)))
    };
    let credits = contact.sources.iter().filter_map(|source| {
        Some(("Credit granted", source.record.text(Field::Credits)?.to_owned(), file(source.file)))
    });
    contact.confirmed.to_vec().into_iter().map(confirmation).chain(credits).collect()
}
