//! The question that a task waits on, such as whether to replace a file.

use leptos::html;
use leptos::prelude::*;

use crate::app::use_app;
use crate::components::Button;
use crate::session::Prompt;

#[component]
pub fn Dialog() -> impl IntoView {
    let prompt = use_app().prompt;
    let dialog = NodeRef::<html::Dialog>::new();
    Effect::new(move || {
        if let Some(dialog) = dialog.get().filter(|dialog| prompt.read().is_some() && !dialog.open()) {
            _ = dialog.show_modal();
        }
    });
    let answer = move |yes| {
        dialog.get_untracked().inspect(|dialog| dialog.close());
        prompt.write().take().into_iter().for_each(|prompt| prompt.answer(yes));
    };
    let text = move |part: fn(&Prompt) -> &str| {
        Signal::derive(move || prompt.read().as_ref().map_or("", part).to_owned())
    };
    // The safe answer comes first, so that it has the focus.
    view! {
        <dialog aria-labelledby="question" node_ref=dialog on:cancel=move |_: web_sys::Event| answer(false)>
            <h2 id="question">{text(|prompt| &prompt.title)}</h2>
            <p>{text(|prompt| &prompt.text)}</p>
            <div class="row">
                <Button label=text(|prompt| prompt.no) on_press=move || answer(false) />
                <Button label=text(|prompt| &prompt.yes) primary=true on_press=move || answer(true) />
            </div>
        </dialog>
    }
}
