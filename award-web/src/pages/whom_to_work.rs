//! Whom to work next: what is still needed, and the stations on the air ranked by what each would add.

use award_core::{Award, FileKind, Prospect, Report, Status, Tonight};
use award_workspace::protocol::{RankStations, Suggest};
use leptos::prelude::*;

use crate::app::use_app;
use crate::components::{Card, Draft, DropZone, Each, Form, Given, Link, Pick, TextArea, TextField, When};
use crate::format::now;
use crate::route::Route;

#[component]
pub fn WhomToWork() -> impl IntoView {
    let app = use_app();
    let pasted = RwSignal::new(None::<Tonight>);
    let latest_list = |report: &Report| {
        report.files.iter().rfind(|file| file.kind == FileKind::CheckIns).map(|file| file.name.clone())
    };
    let prospects = app.follow("Trying each station", move || {
        let tonight = pasted
            .get()
            .or_else(|| Some(Tonight { file: Some(app.read(latest_list)?), ..Tonight::default() }))?;
        Some(RankStations { tonight: Tonight { time: now(), ..tonight } })
    });
    let suggestions = app.follow("", || Some(Suggest {}));
    let nets =
        suggestions.pick(|found| found.as_ref().map(|found| found.net_names.clone()).unwrap_or_default());
    let (calls, net) = (Draft::default(), Draft::of(move || nets.read().first().cloned()));
    let rank =
        move || pasted.set(Some(Tonight { calls: calls.text(), net: net.text(), ..Tonight::default() }));
    view! {
        <h1>"Whom to work next"</h1>
        <Card title="Who is on the air?">
            <Form action="Rank these calls" on_submit=rank>
                <TextArea label="Paste the calls" value=calls required=true />
                <TextField label="Net" value=net suggestions=nets />
            </Form>
        </Card>
        <Given value=move || prospects.get() let:prospects><Ranking prospects /></Given>
        <DropZone invitation="Or drop tonight's NetLogger check-in list" hint="Each station is tried in your log as if you worked it now." />
        <Needs />
    }
}

#[component]
fn Ranking(prospects: Signal<Vec<Prospect>>) -> impl IntoView {
    let useful =
        move || prospects.get().into_iter().filter(|prospect| prospect.worth > 0).collect::<Vec<_>>();
    let rest = prospects.pick(|all| {
        let calls: Vec<_> = all
            .iter()
            .filter(|prospect| prospect.worth == 0)
            .map(|prospect| prospect.call.as_str())
            .collect();
        match calls.len() {
            _ if all.is_empty() => "No callsigns were found.".into(),
            0 => String::new(),
            count if count == all.len() => {
                "None of these would add anything to the awards that are open.".into()
            }
            _ => format!("These would add nothing: {}.", calls.join(", ")),
        }
    });
    view! {
        <Card title="Best first">
            <Each of=useful key=|prospect| prospect.call.clone() let:prospect>
                <div class="prospect">
                    <span class="call">{prospect.pick(|prospect| prospect.call.clone())}</span>
                    <div>
                        <Each of=move || prospect.get().gains key=|gain| gain.0.clone() let:gain>
                            <p>{gain.pick(|(award, changes)| format!("{award}. {}", changes.join("; ")))}</p>
                        </Each>
                    </div>
                </div>
            </Each>
            <p class="quiet">{rest}</p>
        </Card>
    }
}

#[component]
fn Needs() -> impl IntoView {
    let app = use_app();
    let open = Signal::derive(move || {
        app.read(|report| {
            let is_touched = |award: &Award| {
                report
                    .programmes
                    .iter()
                    .any(|programme| programme.id == award.programme && programme.contacts > 0)
            };
            let open = report.awards.iter().filter(|award| {
                award.status != Status::Earned && is_touched(award) && award.waiting_for.is_empty()
            });
            open.cloned().collect::<Vec<_>>()
        })
    });
    view! {
        <When is=open.pick(|open| !open.is_empty())>
            <section>
                <h2>"What is still needed"</h2>
                <Each of=move || open.get() key=|award| award.id.clone() let:award><Need award /></Each>
            </section>
        </When>
    }
}

#[component]
fn Need(award: Signal<Award>) -> impl IntoView {
    let lines = award.pick(|award| {
        award.requirements.iter().filter(|line| !line.done && !line.optional).cloned().collect::<Vec<_>>()
    });
    view! {
        <div class="card">
            <h3><Link to=award.pick(|award| Route::Award(award.id.clone())) label=award.pick(|award| award.name.clone()) /></h3>
            <Each of=move || lines.get() key=|line| line.id.clone() let:line>
                <div class="need">
                    <span class="strong">{line.pick(|line| line.name.clone())}</span>
                    <span>{line.pick(|line| line.text.clone())}</span>
                    <span class="quiet">{line.pick(|line| line.missing.clone())}</span>
                </div>
            </Each>
            <When is=lines.pick(Vec::is_empty)><p>{award.pick(|award| award.summary.clone())}</p></When>
        </div>
    }
}
