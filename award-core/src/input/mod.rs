//! What the user gives beside files, how large input may be, and what is said about it.

pub mod limits;
pub(crate) mod note;
pub(crate) mod profile;
