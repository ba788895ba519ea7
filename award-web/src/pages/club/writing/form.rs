//! The form that builds an award with no TOML.

use award_workspace::StoredFile;
use award_workspace::award_form::Answers;
use award_workspace::award_form::questions::{Choice, Control, Question, SECTIONS};
use award_workspace::protocol::{OpenInForm, Preview, PreviewForm};
use leptos::prelude::*;
use web_sys::File;

use super::result::{Keep, Scored};
use crate::app::use_app;
use crate::components::{
    Button, Card, Checkbox, Draft, Each, FileButton, Given, Input, Link, Options, Pick, Select, TextField,
    When, options,
};
use crate::format::{browser_time_zone, counted, time_zones};
use crate::pages::club::{ManualLink, ToolTitle, after_pauses};
use crate::route::Route;
use crate::session::{Outcome, Session};

#[component]
pub fn FormPage() -> impl IntoView {
    let app = use_app();
    let answers = RwSignal::new(app.preferences.get_untracked().award_form);
    let settled = after_pauses(answers.into(), move |now: Answers| {
        app.remember(move |kept| kept.award_form = now.clone())
    });
    let written = app.follow("", move || Some(PreviewForm { answers: settled.get() }));
    let advice = written.pick(|written| written.clone().and_then(Result::err).unwrap_or_default());
    let section = move |(title, questions): (&'static str, &'static [Question])| {
        view! { <Card title>{questions.iter().map(|question| view! { <Field question answers /> }).collect_view()}</Card> }
    };
    view! {
        <ToolTitle name="Make an award" />
        <p class="lead">
            "Give it a name and say how many earn it. The rest is optional. " <ManualLink page="tutorial" label="The tutorial" /> " goes through an example."
        </p>
        <Openers answers />
        <div class="editor">
            <div class="questions">{SECTIONS.map(section).into_iter().collect_view()}</div>
            <section class="card outcome-of-form" tabindex="-1">
                <h2>"Result"</h2>
                <Given value=move || written.get().and_then(Result::ok) otherwise=move || view! { <p class="missing">{advice}</p> } let:preview>
                    <Written preview answers />
                </Given>
            </section>
        </div>
    }
}

#[component]
fn Openers(answers: RwSignal<Answers>) -> impl IntoView {
    let app = use_app();
    let replace = async move |session: &mut Session, new: Answers| {
        let warning = "What you have filled in will be lost, unless you download it first.";
        if answers.try_get_untracked().is_some_and(|old| old == Answers::default())
            || session.confirm("Replace what is in the form?", warning, "Replace it", "Keep it").await
        {
            answers.try_set(new);
        }
        Ok(Outcome::default())
    };
    let open = move |files: Vec<File>| {
        let Some(file) = files.into_iter().next() else { return };
        app.run("Opening", async move |session| {
            let opened = session.engine.ask_about(&file, OpenInForm { name: file.name() }).await?;
            replace(session, opened).await
        });
    };
    let clear = move || app.run("", async move |session| replace(session, Answers::default()).await);
    let revise = move |file: StoredFile| {
        app.run("Opening", async move |session| {
            let opened = session.open_in_form(file).await?;
            replace(session, opened).await
        });
    };
    let revise_label = move |file: &StoredFile| match app.site.read().rules.len() {
        1 => "Revise this site's award".into(),
        _ => format!("Revise {}", file.name),
    };
    view! {
        <div class="row">
            <Each of=move || app.site.get().rules key=|file| file.name.clone() let:file>
                <Button label=file.pick(revise_label) on_press=move || revise(file.get()) />
            </Each>
            <FileButton label="Open an award that you saved" on_choose=open />
            <Button label="Empty the form" on_press=clear />
        </div>
    }
}

#[component]
fn Field(question: &'static Question, answers: RwSignal<Answers>) -> impl IntoView {
    let label = question.label;
    let draft = move || {
        let draft = Draft::new(answers.read_untracked().get(question));
        let answer = Memo::new(move |_| answers.read().get(question).to_owned());
        // Writing back what is being typed would take away a space at its end.
        Effect::watch(
            move || answer.get(),
            move |answer, _, _| {
                if *answer != untrack(|| draft.text()) {
                    draft.set(answer)
                }
            },
            false,
        );
        Effect::watch(move || draft.text(), move |text, _, _| answers.write().set(question, text), false);
        draft
    };
    let typed = move |input| view! { <TextField label value=draft() input /> }.into_any();
    let tick = move |&(value, label): &'static Choice| {
        view! {
            <Checkbox
                label=if label.is_empty() { value } else { label }
                checked=move || answers.read().list(question).contains(&value)
                on_change=move |is_ticked| answers.write().tick(question, value, is_ticked)
            />
        }
    };
    let control = match question.control {
        Control::Text => typed(Input::Text),
        Control::Number => typed(Input::Number),
        Control::Date => typed(Input::Date),
        Control::OneOf(choices) => {
            view! { <Select label value=draft() options=options(choices) /> }.into_any()
        }
        Control::ZoneOr(choices) => {
            let saved = answers.read_untracked().get(question).to_owned();
            view! { <Select label value=draft() options=with_time_zones(choices, saved) /> }.into_any()
        }
        Control::AnyOf(choices) => view! {
            <fieldset>
                <legend>{label}</legend>
                <div class="row">{choices.iter().map(tick).collect_view()}</div>
            </fieldset>
        }
        .into_any(),
    };
    view! { {control} <p class="small quiet hint">{question.hint}</p> }
}

/// The browser's own zone comes first of them. It may not list the one that was `saved` by another.
fn with_time_zones(choices: &[Choice], saved: String) -> Options {
    let mut all = options(choices);
    for zone in [browser_time_zone(), saved].into_iter().chain(time_zones()) {
        if all.iter().all(|(value, _)| *value != zone) {
            all.push((zone.clone(), zone));
        }
    }
    all
}

#[component]
fn Written(preview: Signal<Preview>, answers: RwSignal<Answers>) -> impl IntoView {
    let app = use_app();
    let is_event = preview.pick(|preview| preview.leaders.is_some());
    let basis = move || match app.read(|report| report.contacts) {
        _ if is_event.get() => "It is scored from the logs of the event's stations.".into(),
        0 => "Drop a log on this page to try the award on it.".into(),
        contacts => format!("Tried on the {} in your log.", counted(contacts, "contact")),
    };
    let edit = move || {
        let text = preview.read().text.clone();
        app.run("", async move |session| {
            let draft = app.preferences.get_untracked().rule_draft;
            if draft != text && !super::editor::may_replace(session, &draft).await {
                return Ok(Outcome::default());
            }
            let kept = session.keep_draft(&|kept| kept.rule_draft.clone_from(&text)).await;
            app.navigation.go(Route::ClubRules);
            kept
        });
    };
    view! {
        <p class="quiet">{basis}" A contact that is dated in the future does not count."</p>
        <When is=is_event>
            <FileButton label="Add the stations' logs" multiple=true on_choose=move |files| app.add_files(files) />
        </When>
        <Scored preview />
        <div class="row">
            <Keep preview on_keep=move || preview.read().check.programme.iter().for_each(|id| answers.write().fix_id(id)) />
            <Button label="Edit it as text" on_press=edit />
        </div>
        <p class="small">"Once it is in use here, " <Link to=Route::ClubSite label="put it on your club's site" /> "."</p>
    }
}
