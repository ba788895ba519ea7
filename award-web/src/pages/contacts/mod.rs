//! The list of contacts, one contact, and adding one by hand.

mod add;
mod bulk;
mod correct;
mod detail;
mod evidence;
mod list;
mod table;

use leptos::prelude::*;

pub use add::AddPage;
pub use detail::ContactPage;
pub use list::ContactsPage;

use crate::components::{Draft, Input, Select, TextField, options};

const ROLES: [(&str, &str); 6] = [
    ("", "Not given"),
    ("called", "I called"),
    ("responded", "I responded"),
    ("check-in", "I stayed for a whole net"),
    ("quick", "I checked in quick-time"),
    ("ncs", "I ran the net"),
];

/// The field for one of a log's standard headings.
#[component]
fn DetailField(heading: &'static str, value: Draft) -> impl IntoView {
    match heading {
        "Role" => view! { <Select label="Role on a reflector" value options=options(&ROLES) /> }.into_any(),
        "County" | "Grid" => {
            view! { <TextField label=format!("{heading}, if the log is wrong or silent") value /> }.into_any()
        }
        "Module" => view! { <TextField label="Reflector module" value /> }.into_any(),
        "Stations" => {
            view! { <TextField label="Stations on that net" value input=Input::Number /> }.into_any()
        }
        _ => view! { <TextField label=heading value /> }.into_any(),
    }
}
