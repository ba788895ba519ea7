//! Where files come in. The whole app takes a drop, and this shows that it does.

use leptos::prelude::*;
use web_sys::{DragEvent, File};

use super::FileButton;
use super::controls::files_of;
use crate::app::use_app;

#[component]
pub fn DropZone(
    invitation: &'static str,
    hint: &'static str,
    #[prop(default = "Choose files")] action: &'static str,
    /// Takes the chosen files, where they must not join the user's own.
    #[prop(optional, into)]
    on_choose: Option<Callback<Vec<File>>>,
) -> impl IntoView {
    let app = use_app();
    let on_choose = on_choose.unwrap_or_else(|| Callback::new(move |files| app.add_files(files)));
    view! {
        <div class="drop-zone">
            <p class="invitation">{invitation}</p>
            <FileButton label=action primary=true multiple=true on_choose />
            <p class="small quiet">{hint}</p>
        </div>
    }
}

/// Takes a drop, so that nothing round its target does. Dragged text is left to the field that it lands on.
pub fn dropped_files(event: &DragEvent) -> Vec<File> {
    let files = files_of(event.data_transfer().and_then(|data| data.files()));
    if !files.is_empty() {
        event.prevent_default();
        event.stop_propagation();
    }
    files
}
