//! The first page: a welcome, or else what this log has earned and the programmes that are followed.

mod steps;

use award_core::{Award, AwardKind, Programme, Question, Report, Status, Topic};
use leptos::prelude::*;

use super::award::standing::AwardCard;
use super::catalogue::Conditions;
use super::file_questions::FileQuestions;
use super::files::BackupReminder;
use super::questions::{self, Answer};
use crate::app::{App, use_app};
use crate::components::{Button, Card, DropZone, Each, Link, Pick, When};
use crate::following::{awards_of, followed, followed_awards, is_started, is_touched};
use crate::format::{counted, only_if};
use crate::route::Route;
use crate::session::Session;
use steps::NextSteps;

const HINT: &str = "ADIF, CSV, Cabrillo or a spreadsheet. NetLogger keeps its log as Contacts.adi, under %APPDATA%\\NetLogger on Windows.";

#[component]
pub fn Overview() -> impl IntoView {
    let app = use_app();
    let has_log = Signal::derive(move || {
        app.is(|saved| saved.has_contacts_or_files) || app.read(|report| report.contacts > 0)
    });
    let programmes = move || {
        app.read(|report| followed(report, &app.preferences.read()).into_iter().cloned().collect::<Vec<_>>())
    };
    let offer = move || {
        app.read(|report| {
            format!(
                "This page knows {} from {}. Choose which to follow.",
                counted(report.awards.len(), "award"),
                counted(report.programmes.len(), "programme")
            )
        })
    };
    view! {
        <When is=has_log otherwise=Welcome><Standing /></When>
        <Each of=programmes key=|programme| programme.id.clone() let:programme><ProgrammeSection programme /></Each>
        <When is=move || app.read(|report| report.programmes.len() > 1 || programmes().is_empty())>
            <Card title="More awards" class="step">
                <p>{offer}</p>
                <Link to=Route::Catalogue label="Find more awards" class="button" />
            </Card>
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
                <When is=app.offers_sample>
                    <Button label="Try a sample log" on_press=move || app.run("Opening the sample", Session::open_sample) />
                </When>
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
    view! {
        <div class="row spread">
            <h1>"Your awards"</h1>
            <Link to=Route::Catalogue label="Choose which awards to follow" />
        </div>
        <p class="lead">{lead}</p>
        <p class="notice">{move || app.read(several_calls)}</p>
        <BackupReminder />
        <FileQuestions />
        <NextSteps />
        <Each of=move || Vec::from_iter(app.read(|report| first_question(app, report))) key=questions::key let:question>
            <div class="card ask">
                <p class="strong">"Some of these results depend on an answer from you."</p>
                <Answer question />
            </div>
        </Each>
    }
}

fn several_calls(report: &Report) -> String {
    let calls = &report.logged_calls;
    let warning =
        "All their contacts are counted together. If a log is someone else's, remove it under My files.";
    only_if(
        calls.len() > 1,
        format!("Your files give more than one call as yours: {}. {warning}", calls.join(", ")),
    )
}

fn first_question(app: App, report: &Report) -> Option<Question> {
    let awards = followed_awards(report, &app.preferences.read());
    let asked =
        |topic| awards.iter().flat_map(|award| &award.questions).find(|question| question.about == topic);
    [Topic::Call, Topic::State, Topic::TimeZone].into_iter().find_map(asked).cloned()
}

#[component]
fn ProgrammeSection(programme: Signal<Programme>) -> impl IntoView {
    let app = use_app();
    let is_touched = programme.pick(move |programme| app.read(|report| is_touched(report, programme)));
    let awards = move |wanted: &dyn Fn(&Award) -> bool| {
        app.read(|report| {
            awards_of(report, &programme.read()).filter(|award| wanted(award)).cloned().collect::<Vec<_>>()
        })
    };
    // A row of empty collections would push the rest of the log's results off the screen.
    let has_card = move |award: &Award| !award.collection || is_started(award) || !is_touched.get();
    let unstarted = move || awards(&|award| !has_card(award));
    let text = programme.pick(move |programme| {
        let all = |test: fn(&Award) -> bool| app.read(|report| awards_of(report, programme).all(test));
        let noun = if all(|award| award.kind == AwardKind::NetControl) { "net" } else { "contact" };
        let has_tally = programme.contacts > 0 && all(|award| !award.collection);
        programme.text.clone()
            + &only_if(has_tally, format!(" Counted: {}.", counted(programme.contacts, noun)))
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
            <Conditions programme />
            <div class="cards">
                <Each of=move || awards(&has_card) key=|award| award.id.clone() let:award><AwardCard award is_started=is_touched /></Each>
            </div>
            <When is=move || !unstarted().is_empty()>
                <p class="small row">
                    "Not started:"
                    <Each of=unstarted key=|award| award.id.clone() let:award>
                        <Link to=award.pick(|award| Route::Award(award.id.clone())) label=award.pick(|award| award.name.clone()) />
                    </Each>
                </p>
            </When>
            <p class="small quiet">{unpublished}</p>
        </section>
    }
}
