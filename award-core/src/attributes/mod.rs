//! What a rule can ask of a contact: its band, its state, whether it was mobile, and so on.
//!
//! Each such attribute is declared once, in `declared`. Its condition, its key, its explanation, the fields that
//! a claim carries for it and its part in a cache key all follow from that declaration.

mod attribute;
mod calendar;
mod context;
pub(crate) mod declared;
mod domain;
mod members;
mod value;
mod value_set;
mod wildcards;

pub(crate) use attribute::{Attribute, Carried, FormColumn, Says, Varies, one};
pub(crate) use calendar::{Clock, DayRule};
pub(crate) use context::{AreaRule, Context, Conventions};
pub(crate) use domain::Domain;
pub(crate) use members::{Members, Roll, Stranger};
pub(crate) use value::{Texts, Value, Values, YES, of_text};
pub(crate) use value_set::ValueSet;
