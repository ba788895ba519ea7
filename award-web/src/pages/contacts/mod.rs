//! The contact table, one contact, and adding one by hand.

pub mod add;
mod bulk;
pub mod detail;
pub mod list;

use crate::widgets::Field;

const ROLES: [(&str, &str); 6] = [
    ("", "Not given"),
    ("called", "I called"),
    ("responded", "I responded"),
    ("check-in", "I stayed for a whole net"),
    ("quick", "I checked in quick-time"),
    ("ncs", "I ran the net"),
];

fn role_field(role: &str) -> Field {
    Field::choice("Role on a reflector", role, &ROLES)
}
