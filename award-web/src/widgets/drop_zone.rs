//! Where files come in. The whole app takes a drop; this shows that it does.

use leptos::prelude::*;

use super::{file_button, group, paragraph};
use crate::app::App;

pub fn drop_zone(app: App, invitation: &str, hint: &str) -> AnyView {
    let choose =
        file_button("button primary", "Choose files", true, move |files| app.session().add_files(files));
    group("drop-zone", [paragraph("invitation", invitation), choose, paragraph("small quiet", hint)])
}
