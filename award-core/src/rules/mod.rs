//! Rule files: their vocabulary, how they are read, and what each word means for a contact.

mod award;
mod check;
mod claim;
mod filter;
mod key;
mod line;
mod load;
mod matching;
mod programme;
mod reader;
mod readings;
mod scope;
mod tally;
mod timeline;
mod values;

pub(crate) use award::{Award, Column, Figure, Keep, Kind, NetControl, Picture, Rounds, Section, Step};
pub(crate) use claim::{Claim, Part, Pick};
pub(crate) use filter::{Filter, Test};
pub(crate) use key::{Key, KeyValues};
pub(crate) use line::{Exclusive, Line, Period, Task, letters_of};
pub use load::RuleError;
pub(crate) use load::{BUILT_IN, load, load_every_reading};
pub(crate) use programme::{Example, Programme};
pub(crate) use readings::Reading;
pub(crate) use scope::Scope;
pub(crate) use tally::Repeat;
