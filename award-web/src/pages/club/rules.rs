//! The rule editor. The draft is scored as it is typed, and joins the user's own awards only when asked to.

use std::time::Duration;

use award_core::{ExampleResult, FileKind, RuleError};
use award_workspace::protocol::{Preview, PreviewRules};
use leptos::html;
use leptos::prelude::*;
use web_sys::HtmlTextAreaElement;

use super::ToolTitle;
use crate::app::use_app;
use crate::components::{
    Button, Draft, Each, Form, Given, Options, Pick, Select, StatusBadge, When, options,
};
use crate::pages::award::Line;
use crate::pages::award::standing::figures;
use crate::session::Outcome;

/// How long typing must stop before the draft is saved and scored.
const PAUSE: Duration = Duration::from_millis(350);
const TEMPLATES: [(&str, &str); 10] = [
    ("examples/first-award.toml", "A first award"),
    ("examples/members-worked.toml", "Example: members worked, with tiers"),
    ("examples/special-event-sweep.toml", "Example: a special-event sweep"),
    ("examples/worked-all-states.toml", "Example: Worked All States"),
    ("examples/dxcc.toml", "Example: DXCC"),
    ("examples/anniversary-year.toml", "Example: the Fortieth rules in another year"),
    ("programmes/nata-star-trek.toml", "NATA Star Trek series"),
    ("programmes/war69.toml", "Worked All Reflector 69"),
    ("programmes/3905-ncs.toml", "3905 NCS awards"),
    ("programmes/3905-40th.toml", "3905 Fortieth Anniversary"),
];

/// The text area, and its text as of the last pause.
#[derive(Clone, Copy)]
struct Editor {
    area: NodeRef<html::Textarea>,
    settled: RwSignal<String>,
}

impl Editor {
    fn select_line(self, line: u32) {
        let Some(area) = self.area.get_untracked() else { return };
        let lengths: Vec<u32> =
            area.value().split('\n').map(|line| line.encode_utf16().count() as u32 + 1).collect();
        let up_to = |line: u32| lengths.iter().take(line as usize).sum::<u32>();
        _ = area.focus();
        _ = area.set_selection_range(up_to(line.saturating_sub(1)), up_to(line).saturating_sub(1));
        area.set_scroll_top(area.scroll_height() / lengths.len() as i32 * (line as i32 - 6));
    }
}

#[component]
pub fn RulesPage() -> impl IntoView {
    let app = use_app();
    let editor =
        Editor { area: NodeRef::new(), settled: RwSignal::new(app.preferences.get_untracked().rule_draft) };
    let typed = move |event| {
        let area: HtmlTextAreaElement = event_target(&event);
        let text = area.value();
        let settle = move || {
            if area.value() == text {
                editor.settled.set(text.clone());
                app.run("", async move |session| session.keep_draft(text).await);
            }
        };
        set_timeout(settle, PAUSE);
    };
    let preview = app.follow("", move || {
        Some(PreviewRules { text: editor.settled.get() }).filter(|draft| !draft.text.is_empty())
    });
    view! {
        <ToolTitle name="Write an award" />
        <Opener editor />
        <div class="editor">
            <label class="field">
                <span>"Rule file"</span>
                <textarea class="code" rows="24" spellcheck="false" wrap="off" node_ref=editor.area on:input=typed>
                    {editor.settled.get_untracked()}
                </textarea>
            </label>
            <section tabindex="-1">
                <h2>"Result"</h2>
                <Given value=move || preview.get() otherwise=|| view! { <p class="quiet">"Open a file above, or start typing."</p> } let:preview>
                    <Verdict editor preview />
                    <Scored preview />
                </Given>
            </section>
        </div>
    }
}

#[component]
fn Opener(editor: Editor) -> impl IntoView {
    let app = use_app();
    let source = Draft::new(TEMPLATES[0].0);
    let sources = move || -> Options {
        let is_rules = |name: &String| {
            app.read(|report| {
                report.files.iter().any(|file| file.name == *name && file.kind == FileKind::Rules)
            })
        };
        let own = app.own_files().into_iter().map(|file| file.name).filter(is_rules);
        options(&TEMPLATES).into_iter().chain(own.map(|name| (name.clone(), name))).collect()
    };
    let open = move || {
        let (name, area) = (source.text(), editor.area.get_untracked());
        app.run("Opening", async move |session| {
            let Some(area) = area else { return Ok(Outcome::default()) };
            let warning = "What you have written there will be lost, unless you download it first.";
            if !area.value().is_empty()
                && !session.confirm("Replace what is in the editor?", warning, "Replace it", "Keep it").await
            {
                return Ok(Outcome::default());
            }
            let text = session.read_text(&name).await?;
            area.set_value(&text);
            editor.settled.set(text.clone());
            session.keep_draft(text).await
        });
    };
    view! {
        <Form action="Open it in the editor" on_submit=open>
            <Select label="Start from" value=source options=sources />
        </Form>
    }
}

#[component]
fn Verdict(editor: Editor, preview: Signal<Preview>) -> impl IntoView {
    let app = use_app();
    let name = move || format!("{}.toml", preview.read().check.programme.as_deref().unwrap_or("draft"));
    let error = preview.pick(|preview| preview.check.error.clone());
    let problem = preview.pick(|preview| {
        preview.check.error.as_ref().map(RuleError::to_string).or_else(|| preview.problems.first().cloned())
    });
    let adopt = move || {
        let (name, text) = (name(), editor.settled.get());
        app.run("Opening", async move |session| session.add_text(name, &text).await);
    };
    view! {
        <Given value=move || problem.get() otherwise=|| view! { <p class="notice good">"The file has no mistakes."</p> } let:problem>
            <p class="notice problem">{problem}</p>
        </Given>
        <div class="row">
            <Given value=move || error.get().map(|error| error.line) let:line>
                <Button label=line.pick(|line| format!("Go to line {line}")) on_press=move || editor.select_line(line.get()) />
            </Given>
            <When is=error.pick(Option::is_none)><Button label="Use it on this page" primary=true on_press=adopt /></When>
            <Button label="Download the file" on_press=move || app.download_text(name(), editor.settled.get()) />
        </div>
    }
}

#[component]
fn Scored(preview: Signal<Preview>) -> impl IntoView {
    let sentence = |ExampleResult { name, failures }: &ExampleResult| match &failures[..] {
        [] => format!("Example holds: {name}"),
        failures => format!("Example fails: {name}. {}", failures.join(" ")),
    };
    view! {
        <Each of=move || preview.read().check.examples.clone() key=|example| example.name.clone() let:example>
            <p class=example.pick(|example| if example.failures.is_empty() { "small used" } else { "notice problem" })>{example.pick(sentence)}</p>
        </Each>
        <Each of=move || preview.read().awards.clone() key=|award| award.id.clone() let:award>
            <div class="preview">
                <div class="row spread">
                    <h3>{award.pick(|award| award.name.clone())}</h3>
                    <StatusBadge status=award.pick(|award| award.status) />
                </div>
                <p class="strong">{award.pick(figures)}</p>
                <Each of=move || award.get().requirements key=|line| line.id.clone() let:line><Line line /></Each>
            </div>
        </Each>
    }
}
