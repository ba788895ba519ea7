//! The rule editor. The draft is scored as it is typed, and joins the user's own awards only when asked to.

use std::time::Duration;

use award_core::{Award, ExampleResult, FileKind, RuleError, RulesCheck};
use leptos::html;
use leptos::prelude::*;
use serde::Deserialize;

use crate::app::{App, when_done};
use crate::pages::award::requirement;
use crate::pages::overview::figures;
use crate::widgets::{
    Field, badge, button, form, group, heading, live, nothing, paragraph, section, span, with_report,
};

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

#[derive(Deserialize)]
struct Preview {
    check: RulesCheck,
    awards: Vec<Award>,
    problems: Vec<String>,
}

type Editor = NodeRef<html::Textarea>;

pub fn page(app: App) -> AnyView {
    let editor = Editor::new();
    let settled = RwSignal::new(app.rule_draft.get_untracked());
    let settle = move |text: String| {
        app.session().save_draft(&text);
        app.rule_draft.set(text.clone());
        _ = settled.try_set(text);
    };
    let typed = move |event| {
        let area: web_sys::HtmlTextAreaElement = event_target(&event);
        let text = area.value();
        set_timeout(move || (area.value() == text).then_some(text).into_iter().for_each(settle), PAUSE);
    };
    let preview = app.follow::<Preview>("preview", "", move || {
        Some(settled.get()).filter(|text| !text.is_empty()).map(|text| vec![text.into()])
    });

    let opener = with_report(app, move |report| {
        let own = report.files.iter().filter(|file| {
            file.kind == FileKind::Rules && app.own_files.with(|names| names.contains(&file.name))
        });
        let sources = TEMPLATES
            .iter()
            .map(|&(path, name)| (path.to_owned(), name.to_owned()))
            .chain(own.map(|file| (file.name.clone(), file.name.clone())));
        form(
            vec![Field::menu("Start from", TEMPLATES[0].0, sources)],
            "Open it in the editor",
            move |values| {
                let is_blank = settled.with_untracked(String::is_empty);
                if is_blank || window().confirm_with_message("Replace what is in the editor?") == Ok(true) {
                    when_done(app.session().read_text(&values[0]), move |text| {
                        let text = text.as_string().unwrap_or_default();
                        editor.try_get_untracked().flatten().inspect(|area| area.set_value(&text));
                        settle(text);
                    });
                }
            },
        )
    });
    let area = view! {
        <label class="field">
            <span>"Rule file"</span>
            <textarea class="code" rows="24" spellcheck="false" wrap="off" node_ref=editor on:input=typed>{settled.get_untracked()}</textarea>
        </label>
    };
    let result = live(move || match preview.get().filter(|_| settled.with(|text| !text.is_empty())) {
        None => paragraph("quiet", "Open a file above, or start typing."),
        Some(preview) => outcome(app, &preview, editor, settled),
    });
    group("", [opener, group("editor", [area.into_any(), section("", "Result", [result])])])
}

fn outcome(app: App, preview: &Preview, editor: Editor, text: RwSignal<String>) -> AnyView {
    let name = format!("{}.toml", preview.check.programme.as_deref().unwrap_or("draft"));
    let saved_as = name.clone();
    let download =
        button("", "Download the file", move || app.session().save_text(&saved_as, &text.get_untracked()));
    if let Some(error) = preview.check.error.clone() {
        let message = paragraph("notice problem", &error.to_string());
        return group(
            "",
            [
                message,
                group(
                    "row",
                    [
                        button("", &format!("Go to line {}", error.line), move || {
                            select_line(editor, &error)
                        }),
                        download,
                    ],
                ),
            ],
        );
    }
    let adopt = button("primary", "Use it on this page", move || {
        app.session().add_text(&name, &text.get_untracked())
    });
    let example = |example: &ExampleResult| match &example.failures[..] {
        [] => paragraph("small used", &format!("Example holds: {}", example.name)),
        failures => {
            paragraph("notice problem", &format!("Example fails: {}. {}", example.name, failures.join(" ")))
        }
    };
    let award = |award: &Award| {
        let top = [
            group("row spread", [heading(span("", &award.name)), badge(award.status)]),
            paragraph("strong", &figures(award)),
        ];
        group(
            "preview",
            top.into_iter().chain(award.requirements.iter().map(|line| requirement(app, line, nothing()))),
        )
    };
    let verdict = preview.problems.first().map_or_else(
        || paragraph("notice good", "The file has no mistakes."),
        |problem| paragraph("notice problem", problem),
    );
    group(
        "",
        [verdict, group("row", [adopt, download])]
            .into_iter()
            .chain(preview.check.examples.iter().map(example))
            .chain(preview.awards.iter().map(award)),
    )
}

fn select_line(editor: Editor, error: &RuleError) {
    let Some(area) = editor.get_untracked() else { return };
    let text = area.value();
    let lengths: Vec<u32> = text.split('\n').map(|line| line.encode_utf16().count() as u32 + 1).collect();
    let up_to = |line: u32| lengths.iter().take(line as usize).sum::<u32>();
    _ = area.focus();
    _ = area.set_selection_range(up_to(error.line - 1), up_to(error.line) - 1);
    area.set_scroll_top(area.scroll_height() / lengths.len() as i32 * (error.line as i32 - 6));
}
