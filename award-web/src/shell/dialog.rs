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
    let answer = move |choice| {
        dialog.get_untracked().inspect(|dialog| dialog.close());
        prompt.write().take().into_iter().for_each(|prompt| prompt.answer(choice));
    };
    let text = move |part: fn(&Prompt) -> &str| {
        Signal::derive(move || prompt.read().as_ref().map_or("", part).to_owned())
    };
    // Two buttons are always there, so that the first has the focus when the dialog opens. It is the safe answer.
    let button = move |choice: usize| {
        let label = Signal::derive(move || {
            prompt.read().as_ref().and_then(|prompt| prompt.choices.get(choice).cloned()).unwrap_or_default()
        });
        let is_last = move || prompt.read().as_ref().is_some_and(|prompt| choice + 1 == prompt.choices.len());
        view! { <Button label primary=is_last on_press=move || answer(choice) /> }
    };
    let further = move || {
        (2..prompt.read().as_ref().map_or(0, |prompt| prompt.choices.len())).map(button).collect_view()
    };
    view! {
        <dialog aria-labelledby="question" node_ref=dialog on:cancel=move |_: web_sys::Event| answer(0)>
            <h2 id="question">{text(|prompt| &prompt.title)}</h2>
            <p>{text(|prompt| &prompt.text)}</p>
            <div class="row">{button(0)}{button(1)}{further}</div>
        </dialog>
    }
}
