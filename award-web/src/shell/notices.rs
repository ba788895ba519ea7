//! What the user is told: lasting warnings above the page, and results and progress at the foot of the window.

use leptos::prelude::*;

use crate::app::use_app;
use crate::components::{Button, Each, Given, Pick, When};
use crate::session::{Outcome, Session};

#[component]
pub fn Warnings() -> impl IntoView {
    let app = use_app();
    view! {
        <div class="troubles" role="alert">
            <Each of=move || app.troubles.get() key=String::clone let:trouble>
                <p class="notice problem">{trouble}</p>
            </Each>
        </div>
        <When is=move || app.is(|saved| saved.is_sample)>
            <div class="notice sample row spread">
                <p><strong>"This is the sample."</strong>" Its contacts are invented, and nothing you do to it is kept."</p>
                <Button label="Close the sample" on_press=move || app.run("Closing the sample", Session::close_sample) />
            </div>
        </When>
    }
}

/// It stays in view wherever the user has scrolled to.
#[component]
pub fn Results() -> impl IntoView {
    let app = use_app();
    let outcome = Signal::<Outcome>::from(app.outcome);
    let has_outcome = outcome.pick(|outcome| *outcome != Outcome::default());
    view! {
        <div class="results" role="region" aria-label="Messages">
            <div class="outcome" class:shown=has_outcome class:problem=outcome.pick(|outcome| !outcome.problems.is_empty())>
                <div class="sentences">
                    <div role="alert">
                        <Each of=move || outcome.get().problems key=String::clone let:problem><p>{problem}</p></Each>
                    </div>
                    <div role="status">
                        <Each of=move || outcome.get().remarks key=String::clone let:remark><p>{remark}</p></Each>
                    </div>
                </div>
                <When is=outcome.pick(|outcome| outcome.undoable)>
                    <Button label="Undo" on_press=move || app.run("Undoing", Session::undo) />
                </When>
                <When is=has_outcome>
                    <Button label="Close" on_press=move || app.outcome.set(Outcome::default()) />
                </When>
            </div>
            <div aria-live="polite"><Progress /></div>
        </div>
    }
}

#[component]
fn Progress() -> impl IntoView {
    let app = use_app();
    view! {
        <Given value=move || app.busy.get().filter(|_| app.prompt.read().is_none()) let:busy>
            <div class="busy">
                <p>{busy.pick(|busy| format!("{}…", busy.text))}</p>
                <progress max="100" value=busy.pick(|busy| busy.percent) aria-label="Progress"></progress>
                <Button label="Cancel" on_press=move || app.cancel() />
            </div>
        </Given>
    }
}
