//! Small views that the pages are built from. Each gives an `AnyView`, so that it is compiled once.

mod controls;
mod drop_zone;
mod form;
mod text;

pub use controls::{button, checkbox, file_button, link, radio, route_link};
pub use drop_zone::drop_zone;
pub use form::{Field, form, resetting_form};
pub use text::{
    badge, disclosure, group, heading, live, meter, nothing, paragraph, section, span, table, title,
    with_report,
};
