//! Whom to work next: the stations on the air ranked by what each would add, and what is still needed.

mod ranking;

use award_core::{FileKind, Report, Tonight};
use award_workspace::dashboard::following::followed;
use award_workspace::dashboard::{Goal, Home, in_plain_words};
use award_workspace::protocol::{RankStations, Suggest};
use leptos::html;
use leptos::prelude::*;

use super::files::FollowedFiles;
use crate::app::{App, use_app};
use crate::components::{
    Card, Checkbox, Draft, DropZone, Each, Form, Given, Link, Options, Pick, Select, TextArea, TextField,
    When,
};
use crate::format::now;
use crate::route::Route;
use ranking::Ranking;

const BANDS: [&str; 14] =
    ["160m", "80m", "60m", "40m", "30m", "20m", "17m", "15m", "12m", "10m", "6m", "2m", "1.25m", "70cm"];
const MODES: [&str; 8] = ["SSB", "CW", "FT8", "FT4", "RTTY", "PSK31", "FM", "AM"];

/// Those that are followed. Before there are any, all that are not hidden.
fn programmes_to_try(app: App, report: &Report) -> Vec<String> {
    let choices = &app.preferences.read().following;
    let mut programmes = followed(report, choices);
    if programmes.is_empty() {
        programmes.extend(report.programmes.iter().filter(|programme| !choices.contains_key(&programme.id)));
    }
    programmes.into_iter().map(|programme| programme.id.clone()).collect()
}

fn latest_check_ins(report: &Report) -> Option<String> {
    report.files.iter().rfind(|file| file.kind == FileKind::CheckIns).map(|file| file.name.clone())
}

fn choices(names: &[&str]) -> Options {
    let named = names.iter().map(|&name| (name.into(), name.into()));
    [(String::new(), "Not given".into())].into_iter().chain(named).collect()
}

#[component]
pub fn WhomToWork() -> impl IntoView {
    let app = use_app();
    let ([calls, band, mode, net], asked) = (app.drafts.on_the_air, app.drafts.ranked);
    // While the list is paused, these decodes stand for the latest.
    let paused = RwSignal::new(None::<String>);
    let heard = Memo::new(move |_| paused.get().unwrap_or_else(|| app.heard.get()));
    let prospects = app.follow("Trying each station", move || {
        let [calls, band, mode, net] = asked.get();
        let calls = if calls.is_empty() { heard.get() } else { calls };
        let file = if calls.is_empty() { Some(app.read(latest_check_ins)?) } else { None };
        let programmes = app.read(|report| programmes_to_try(app, report));
        Some(RankStations { tonight: Tonight { file, calls, net, time: now() }, band, mode, programmes })
    });
    let suggestions = app.follow("", || Some(Suggest {}));
    let nets =
        suggestions.pick(|found| found.as_ref().map(|found| found.net_names.clone()).unwrap_or_default());
    let answer = NodeRef::<html::Div>::new();
    let rank = move || {
        asked.set([calls, band, mode, net].map(Draft::text));
        // On a small screen the answer is above the form.
        app.when_drawn(move || {
            _ = answer.try_get_untracked().flatten().map(|answer| answer.scroll_into_view())
        });
    };
    let pause = move || {
        let toggle = move |on: bool| paused.set(on.then(|| app.heard.get()));
        view! {
            <When is=move || !heard.read().is_empty() && asked.read()[0].is_empty()>
                <Checkbox label="Pause the list" checked=move || paused.read().is_some() on_change=toggle />
            </When>
        }
    };
    view! {
        <div class="banner">
            <h1>"Whom to work next"</h1>
            <p class="quiet">"See what each station on the air would add to your awards."</p>
            <FollowedFiles />
        </div>
        <div class="stack lift">
            <div class="pair on-air">
                <Given value=move || prospects.get() let:prospects>
                    <div class="answer" node_ref=answer>
                        <Card title="Best first" aside=pause><Ranking prospects /></Card>
                    </div>
                </Given>
                <Card title="Who is on the air?">
                    <Form action="Rank these calls" on_submit=rank>
                        <TextArea label="Paste calls, cluster spots or WSJT-X decodes" value=calls />
                        <Select label="Band" value=band options=choices(&BANDS) />
                        <Select label="Mode" value=mode options=choices(&MODES) />
                        <TextField label="Net, if it is one" value=net suggestions=nets />
                    </Form>
                    <p class="small quiet">"A spot's own band and mode are used where it has them."</p>
                </Card>
            </div>
            <Needs />
            <div class="more-files">
                <DropZone
                    invitation="Or drop a list here"
                    hint="Tonight's NetLogger check-in list, or WSJT-X's file ALL.TXT."
                />
            </div>
        </div>
    }
}

/// The nearest awards that new contacts would help.
#[component]
fn Needs() -> impl IntoView {
    let app = use_app();
    let goals: Signal<Vec<Goal>> =
        Memo::new(move |_| app.read(|report| Home::of(report, &app.preferences.read().following).to_work))
            .into();
    let missing = move |goal: &Goal| {
        let lines = app.read(|report| report.award(&goal.id).map(|award| award.requirements.clone()));
        let open = lines.into_iter().flatten().filter(|line| !line.done && !line.optional);
        let sentences: Vec<_> = if goal.is_collection {
            open.map(|line| in_plain_words(&line.missing, &goal.count.unit)).collect()
        } else if goal.unit() == "points" {
            open.map(|line| line.missing).collect()
        } else {
            open.map(|line| format!("{}: {}", line.name, line.missing)).collect()
        };
        if sentences.is_empty() { goal.next_step.clone() } else { sentences.join(" ") }
    };
    view! {
        <When is=goals.pick(|goals| !goals.is_empty())>
            <Card title="Listen for">
                <Each of=move || goals.get() key=|goal| goal.id.clone() let:goal>
                    <div class="explanation">
                        <Link
                            to=goal.pick(|goal| Route::Award(goal.id.clone()))
                            label=goal.pick(|goal| goal.name.clone())
                            class="name"
                        />
                        <span>{goal.pick(missing)}</span>
                    </div>
                </Each>
            </Card>
        </When>
    }
}
