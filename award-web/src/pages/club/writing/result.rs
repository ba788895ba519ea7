//! What a draft comes to on the loaded log, and the ways to keep it.

use award_core::{Award, ExampleResult, RuleError, Topic};
use award_workspace::protocol::Preview;
use leptos::prelude::*;

use crate::app::use_app;
use crate::components::{Button, Each, Given, Pick, StatusBadge, When};
use crate::format::{counted, figures};
use crate::pages::award::Line;
use crate::pages::lookup::LeaderTable;
use crate::pages::questions::{self, Answer};
use crate::pictures::Ladder;

#[component]
pub fn Keep(
    preview: Signal<Preview>,
    #[prop(optional, into)] on_keep: Option<Callback<()>>,
) -> impl IntoView {
    let app = use_app();
    let name = move || format!("{}.toml", preview.read().check.programme.as_deref().unwrap_or("draft"));
    let text = move || {
        on_keep.inspect(|kept| kept.run(()));
        preview.read().text.clone()
    };
    let adopt = move || {
        let (name, text) = (name(), text());
        app.run("Opening", async move |session| session.adopt_rules(name, &text).await);
    };
    view! {
        <When is=preview.pick(|preview| preview.check.error.is_none())>
            <Button label="Use it on this page" primary=true on_press=adopt />
        </When>
        <Button label="Download the file" on_press=move || app.download_text(name(), text()) />
    }
}

fn warnings(Preview { check, lacking, .. }: &Preview) -> Vec<String> {
    check.warnings.iter().map(RuleError::to_string).chain(lacking.iter().cloned()).collect()
}

#[component]
pub fn Scored(preview: Signal<Preview>) -> impl IntoView {
    let sentence = |ExampleResult { name, failures }: &ExampleResult| match &failures[..] {
        [] => format!("Example holds: {name}"),
        failures => format!("Example fails: {name}. {}", failures.join(" ")),
    };
    let endorsements = |award: &Award| {
        award.endorsements.iter().map(|found| format!("{}: {}", found.name, found.figure)).collect::<Vec<_>>()
    };
    // An organiser is no hunter, and is shown the leaders instead.
    let own_awards = move || if preview.read().leaders.is_some() { Vec::new() } else { preview.get().awards };
    view! {
        <Each of=move || preview.with(warnings) key=String::clone let:warning>
            <p class="notice">{warning}</p>
        </Each>
        <Each of=move || preview.read().check.examples.clone() key=|example| example.name.clone() let:example>
            <p class=example.pick(|example| if example.failures.is_empty() { "small used" } else { "notice problem" })>{example.pick(sentence)}</p>
        </Each>
        <Given value=move || preview.read().leaders.clone() let:leaders>
            <p>{preview.pick(|preview| preview.awards.first().map(|award| award.text.clone()).unwrap_or_default())}</p>
            <p class="strong">{leaders.pick(|leaders| counted(leaders.hunters, "hunter"))}</p>
            <LeaderTable leaders />
        </Given>
        <Each of=own_awards key=|award| award.id.clone() let:award>
            <div class="preview">
                <div class="row spread">
                    <h3>{award.pick(|award| award.name.clone())}</h3>
                    <StatusBadge status=award.pick(|award| award.status) />
                </div>
                <p>{award.pick(|award| award.text.clone())}</p>
                <p class="strong">{award.pick(figures)}</p>
                <Ladder award />
                <Each of=move || endorsements(&award.read()) key=String::clone let:endorsement><p class="small">{endorsement}</p></Each>
                <Each of=move || award.get().questions key=questions::key let:question>
                    <When
                        is=question.pick(|question| matches!(question.about, Topic::Call | Topic::State | Topic::TimeZone))
                        otherwise=move || view! { <p class="missing">"Members will be asked: " {question.pick(|question| question.text.clone())}</p> }
                    >
                        <Answer question />
                    </When>
                </Each>
                <Each of=move || if award.read().collection { Vec::new() } else { award.get().requirements } key=|line| line.id.clone() let:line><Line line /></Each>
            </div>
        </Each>
    }
}
