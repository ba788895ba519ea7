//! Writing an award, in the form or as text. A draft is scored as it changes, and joins the user's own awards only
//! when asked to.

mod editor;
mod form;
mod result;

use std::time::Duration;

pub use editor::RulesPage;
pub use form::FormPage;

/// How long typing must stop before the draft is saved and scored.
const PAUSE: Duration = Duration::from_millis(350);
