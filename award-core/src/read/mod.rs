//! Bytes to records. The format is told from the content, never from the name.
//!
//! Start at [`formats`]. The names below are for later stages; files here import from one another directly.

mod adi;
mod adx;
#[cfg(feature = "office")]
mod archive;
mod cabrillo;
pub(crate) mod clock;
mod club_rows;
mod code_page;
mod date;
mod decode;
mod edi;
mod exchange;
pub(crate) mod fetch;
mod field;
mod fields;
mod file_info;
mod formats;
mod growing;
mod habits;
#[cfg(feature = "office")]
mod headed;
mod headings;
mod listing;
mod maker;
mod netlogger;
mod parsed;
#[cfg(feature = "office")]
pub(crate) mod pdf;
mod record;
#[cfg_attr(not(test), allow(dead_code))]
mod reference_list;
mod refusal;
mod room;
mod row;
mod table;
pub(crate) mod tags;
mod values;
mod when;
#[cfg(feature = "office")]
mod workbook;
mod wsjtx;
mod xml;

#[cfg(feature = "office")]
pub(crate) use archive::Folder;
pub(crate) use club_rows::{CheckIn, CheckInList, ClaimRow, RosterRow, SessionRow};
pub(crate) use field::Field;
pub(crate) use fields::{FieldId, FieldName, FieldNames, FieldSet, Fields};
pub use file_info::{FileInfo, FileKind, FileQuestion};
pub use formats::File;
pub(crate) use formats::{parse, parse_beside};
pub(crate) use habits::{module, reflector_in};
#[cfg(feature = "office")]
pub(crate) use headed::headed_rows;
pub(crate) use headings::field_named;
pub(crate) use listing::{Listing, ListingDates, day_of};
pub(crate) use maker::RecordMaker;
pub(crate) use parsed::Parsed;
pub(crate) use record::{Channel, Record, SignedCall, Void};
pub(crate) use reference_list::{Reference, ReferenceList};
#[cfg(any(feature = "office", feature = "wasm"))]
pub(crate) use refusal::Refusal;
pub(crate) use row::{Row, whole_number, without_point};
pub(crate) use table::read_manual;
pub(crate) use tags::Tags;
