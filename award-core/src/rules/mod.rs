//! Rule files: their vocabulary, how they are read, and what each word means for a contact.

mod award;
mod catalogue;
mod check;
mod claim;
mod collection;
mod endorsement;
mod filters;
mod forms;
mod keys;
mod levels;
mod line;
mod load;
mod measure;
mod members;
mod mistake;
mod pattern;
mod programme;
mod readings;
mod scope;
mod tally;
mod timeline;
mod values;
mod warnings;

pub(crate) use award::{
    Award, Column, Figure, Keep, Kind, NetControl, Picture, Proof, Rounds, Section, Step,
};
pub(crate) use catalogue::BUILT_IN;
pub use catalogue::{CatalogueEntry, catalogue};
pub(crate) use claim::{Claim, Part, Pick};
pub(crate) use collection::{Item, Worth};
pub(crate) use endorsement::Endorsement;
pub(crate) use filters::{Filter, Flag, Memo, Test};
pub(crate) use keys::{Key, KeyValues};
pub(crate) use levels::Level;
pub(crate) use line::{Exclusive, Line, Period, Task, letters_of};
pub(crate) use load::{load, load_every_reading};
pub(crate) use measure::Measure;
pub(crate) use members::Roll;
pub use mistake::RuleError;
pub(crate) use programme::{Example, Programme};
pub(crate) use readings::Reading;
pub(crate) use scope::Scope;
pub(crate) use tally::Repeat;
