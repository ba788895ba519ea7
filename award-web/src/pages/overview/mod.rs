//! The first page: a welcome, or else what this log has earned and what is nearest.

mod club;
mod news;
mod rows;
mod station;
mod welcome;
mod where_is_my_log;

use award_core::{Question, Report, Topic};
use award_workspace::dashboard::Home;
use award_workspace::dashboard::following::{followed_awards, is_touched};
use award_workspace::protocol::ListItems;
use leptos::prelude::*;

use super::cards::BestCards;
use super::conditions::Lacking;
use super::file_questions::FileQuestions;
use super::files::{BackupReminder, People};
use super::members::RostersWanted;
use super::own_station::OtherCalls;
use super::questions::{self, Answer};
use crate::app::{App, use_app};
use crate::components::{Card, DropZone, Each, Given, Link, Pick, When};
use crate::pictures::Key;
use crate::route::Route;
use club::ClubCards;
use news::{NewsCard, follow_news};
use rows::{Others, Rows, Shelf};
use station::Station;
use welcome::Welcome;
use where_is_my_log::{LotwSteps, WhereIsMyLog};

#[component]
pub fn Overview() -> impl IntoView {
    let app = use_app();
    let has_log =
        move || app.is(|saved| saved.has_contacts_or_files) || app.read(|report| report.contacts > 0);
    view! { <When is=has_log otherwise=Welcome><Dashboard /></When> }
}

#[component]
fn Dashboard() -> impl IntoView {
    let app = use_app();
    let home: Signal<Home> =
        Memo::new(move |_| app.read(|report| Home::of(report, &app.preferences.read().following))).into();
    let map_id = Memo::new(move |_| home.read().map.clone());
    let map = app.follow("", move || Some(ListItems { award: map_id.get()? }));
    let news = follow_news(home, map);
    let nearest = home.pick(|home| home.nearest.clone());
    let needs_key = nearest.pick(|goals| goals.iter().any(|goal| goal.count.worked > goal.count.confirmed));
    view! {
        <Station home map news />
        <div class="stack lift">
            <Given value=move || news.get() let:news><NewsCard news /></Given>
            <Notices />
            <Given value=move || home.read().club.clone() let:club><ClubCards club /></Given>
            <Shelf goals=home.pick(|home| home.earned.clone()) news />
            <div class="pair">
                <When is=nearest.pick(|goals| !goals.is_empty())>
                    <Card title="Nearest wins" aside=move || view! { <When is=needs_key><Key /></When> }>
                        <Rows goals=nearest />
                    </Card>
                </When>
                <When
                    is=home.pick(|home| home.lacks_confirmations)
                    otherwise=move || view! { <BestCards goals=home.pick(|home| home.chased.clone()) /> }
                >
                    <Card title="Nothing is confirmed yet" class="callout">
                        <p>"Many awards count a contact only once the other station has confirmed it."</p>
                        <p>"If you use Logbook of The World, add its file here too."</p>
                        <LotwSteps />
                    </Card>
                </When>
            </div>
            <Others goals=home.pick(|home| home.others.clone()) />
            <div class="more-files">
                <DropZone invitation="Drop more files here" hint="A newer log, a LoTW download or a club's roster." />
                <WhereIsMyLog />
            </div>
        </div>
    }
}

/// What the user must know or answer before the figures can be trusted.
#[component]
fn Notices() -> impl IntoView {
    let app = use_app();
    let question = move || Vec::from_iter(app.read(|report| first_question(app, report)));
    let touches_none = move || {
        app.read(|report| report.contacts > 0 && !report.programmes.iter().any(|own| is_touched(report, own)))
    };
    view! {
        <People />
        <OtherCalls />
        <BackupReminder />
        <FileQuestions />
        <RostersWanted />
        <Each of=question key=questions::key let:question>
            <div class="card ask">
                <Answer question />
                <p>"Some of your awards depend on the answer."</p>
            </div>
        </Each>
        <When is=touches_none>
            <Lacking />
            <Card title="Which net were they on?" class="callout">
                <p>"None of these contacts counts for an award here."</p>
                <p>"If some were on a club's net, you can say so for many at once."</p>
                <Link to=Route::Contacts label="Assign a net" class="button primary" />
            </Card>
        </When>
    }
}

fn first_question(app: App, report: &Report) -> Option<Question> {
    let awards = followed_awards(report, &app.preferences.read().following);
    // Other calls in the log have cards of their own.
    let is_about = |question: &Question, topic| {
        question.about == topic && (topic != Topic::Call || question.subjects.is_empty())
    };
    let asked =
        |topic| awards.iter().flat_map(|award| &award.questions).find(|question| is_about(question, topic));
    [Topic::Call, Topic::State, Topic::TimeZone].into_iter().find_map(asked).cloned()
}
