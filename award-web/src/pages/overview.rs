//! The first page: a welcome, and then every award with those that the log touches on top.

use award_core::{Award, AwardKind, Programme, Question, Report, Status, Topic};
use leptos::prelude::*;

use super::award::readiness;
use super::award::standing::AwardCard;
use super::file_questions::FileQuestions;
use super::files::BackupReminder;
use super::questions::{self, Answer};
use crate::app::use_app;
use crate::components::{Button, Card, Disclosure, DropZone, Each, Given, Link, Pick, When};
use crate::format::{counted, only_if};
use crate::route::Route;
use crate::session::Session;

const HINT: &str = "ADIF, CSV, Cabrillo or a spreadsheet. NetLogger keeps its log as Contacts.adi, under %APPDATA%\\NetLogger on Windows.";

#[component]
pub fn Overview() -> impl IntoView {
    let app = use_app();
    let has_log = Signal::derive(move || {
        app.is(|saved| saved.has_contacts_or_files) || app.read(|report| report.contacts > 0)
    });
    let groups = Signal::derive(move || {
        let programmes = app.read(|report| report.programmes.clone());
        let (mut touched, others): (Vec<_>, Vec<_>) =
            programmes.into_iter().partition(|programme| programme.contacts > 0 && has_log.get());
        if let Some(busiest) = (0..touched.len()).rev().max_by_key(|&position| touched[position].contacts) {
            touched[..=busiest].rotate_right(1);
        }
        if touched.is_empty() { (others, touched) } else { (touched, others) }
    });
    view! {
        <When is=has_log otherwise=Welcome><Standing /></When>
        <Each of=move || groups.get().0 key=|programme| programme.id.clone() let:programme><ProgrammeSection programme /></Each>
        <When is=groups.pick(|groups| !groups.1.is_empty())>
            <Disclosure summary="Programmes that your log does not touch">
                <Each of=move || groups.get().1 key=|programme| programme.id.clone() let:programme><ProgrammeSection programme /></Each>
            </Disclosure>
        </When>
        <When is=has_log><DropZone invitation="Drop more files here" hint=HINT /></When>
    }
}

#[component]
fn Welcome() -> impl IntoView {
    let app = use_app();
    view! {
        <div class="welcome">
            <h1>"See which awards your log has earned"</h1>
            <p class="lead">"It shows which contacts to claim and what is still missing, then fills in the application."</p>
            <DropZone invitation="Drop your log here" hint=HINT />
            <div class="row centred">
                <Button label="Try a sample log" on_press=move || app.run("Opening the sample", Session::open_sample) />
                <Link to=Route::AddContact label="Type in contacts by hand" class="button" />
            </div>
        </div>
    }
}

#[component]
fn Standing() -> impl IntoView {
    let app = use_app();
    let lead = move || {
        app.read(|report| {
            let earned = report.awards.iter().filter(|award| award.status == Status::Earned).count();
            format!(
                "{} in your log.{}",
                counted(report.contacts, "contact"),
                only_if(earned > 0, format!(" You have earned {}.", counted(earned, "award")))
            )
        })
    };
    let touches_none = move || {
        app.read(|report| {
            report.contacts > 0 && report.programmes.iter().all(|programme| programme.contacts == 0)
        })
    };
    view! {
        <h1>"Your awards"</h1>
        <p class="lead">{lead}</p>
        <BackupReminder />
        <FileQuestions />
        <div class="steps">
            <Given value=move || app.read(ready) let:award>
                <Card title=award.pick(|award| format!("{}: {}", if award.application.blank.is_empty() { "Ready to send" } else { "Earned" }, award.name)) class="step">
                    <p>{award.pick(readiness)}</p>
                    <Link to=award.pick(|award| Route::Award(award.id.clone())) label="Get the application" class="button primary" />
                </Card>
            </Given>
            <Given value=move || app.read(nearest) let:award>
                <Card title=award.pick(|award| format!("Nearest win: {}", award.name)) class="step">
                    <p>{award.pick(|award| award.summary.clone())}</p>
                    <Link to=award.pick(|award| Route::Award(award.id.clone())) label="See what is missing" class="button" />
                </Card>
            </Given>
            <When is=touches_none>
                <Card title="Which net were they on?" class="step">
                    <p>"None of these contacts is marked as being on a net that these awards count. If some were, you can say so for many at once."</p>
                    <Link to=Route::Contacts label="Assign a net" class="button primary" />
                </Card>
            </When>
        </div>
        <Each of=move || Vec::from_iter(app.read(first_question)) key=questions::key let:question>
            <div class="card ask">
                <p class="strong">"Some of these results depend on an answer from you."</p>
                <Answer question />
            </div>
        </Each>
    }
}

fn ready(report: &Report) -> Option<Award> {
    report
        .awards
        .iter()
        .find(|award| award.status == Status::Earned && !award.granted && award.kind != AwardKind::NetControl)
        .cloned()
}

fn nearest(report: &Report) -> Option<Award> {
    let open = report.awards.iter().filter(|award| {
        !award.granted && award.status != Status::Earned && award.nearness > 0 && award.waiting_for.is_empty()
    });
    open.rev().max_by_key(|award| award.nearness).cloned()
}

fn first_question(report: &Report) -> Option<Question> {
    let asked = |topic| {
        report.awards.iter().flat_map(|award| &award.questions).find(|question| question.about == topic)
    };
    [Topic::Call, Topic::State, Topic::TimeZone].into_iter().find_map(asked).cloned()
}

#[component]
fn ProgrammeSection(programme: Signal<Programme>) -> impl IntoView {
    let app = use_app();
    let awards = programme.pick(move |programme| {
        app.read(|report| {
            report.awards.iter().filter(|award| award.programme == programme.id).cloned().collect::<Vec<_>>()
        })
    });
    let text = programme.pick(move |programme| {
        let noun = if awards.read().iter().all(|award| award.kind == AwardKind::NetControl) {
            "net"
        } else {
            "contact"
        };
        programme.text.clone()
            + &only_if(programme.contacts > 0, format!(" Counted: {}.", counted(programme.contacts, noun)))
    });
    let unpublished = programme.pick(|Programme { unpublished, .. }| {
        only_if(
            !unpublished.is_empty(),
            format!("No rules have been published for: {}.", unpublished.join(", ")),
        )
    });
    view! {
        <section class="programme">
            <h2>{programme.pick(|programme| programme.name.clone())}</h2>
            <p class="quiet">{text}</p>
            <div class="cards">
                <Each of=move || awards.get() key=|award| award.id.clone() let:award>
                    <AwardCard award is_started=programme.pick(|programme| programme.contacts > 0) />
                </Each>
            </div>
            <p class="small quiet">{unpublished}</p>
        </section>
    }
}
