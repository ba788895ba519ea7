//! The head of an award's page: its badge and name, and how far it has come.

use award_core::{Award, Programme, Status};
use award_workspace::dashboard::Goal;
use award_workspace::dashboard::medal::Medal;
use leptos::prelude::*;

use super::endorsements::parent_of;
use crate::app::use_app;
use crate::components::{BackLink, Button, Given, Pick, StatusBadge, When};
use crate::format::{Progress, dotted, figures, number, only_if};
use crate::pages::conditions::Conditions;
use crate::pictures::{Badge, Drawing, Ladder, Outline, PointsOverTime, SaveAsPicture, StillMap, goal_bar};
use crate::route::Route;

#[component]
pub fn Summary(
    award: Signal<Award>,
    goal: Signal<Goal>,
    programme: Signal<Option<Programme>>,
    drawing: Signal<Option<Drawing>>,
    words: Progress,
    #[prop(into)] on_apply: Callback<()>,
) -> impl IntoView {
    let app = use_app();
    let name = award.pick(|award| award.name.clone());
    let call = Signal::derive(move || app.read(|report| report.call.clone()).unwrap_or_default());
    let about = programme.pick(move |programme| {
        dotted(&[programme.as_ref().map(|programme| programme.club.as_str()), Some(&award.read().text)])
    });
    let parent = award.pick(parent_of);
    let back = parent.pick(|parent| parent.clone().map_or(Route::Awards, Route::Award));
    let back_label =
        parent.pick(|parent| String::from(if parent.is_some() { "The main award" } else { "All awards" }));
    let is_earned = goal.pick(Goal::is_earned);
    let medal = goal.pick(Medal::of);
    let percent = award.pick(|award| match award.count.goal {
        Some(goal) if award.status == Status::AwaitingCards && award.count.confirmed < goal => {
            (100.0 * award.count.confirmed.as_f64() / goal.as_f64()) as u32
        }
        _ => award.progress,
    });
    let outline = move || view! { <Outline face=percent.pick(|percent| format!("{percent}%")) percent /> };
    view! {
        <div class="summary">
            <div class="banner title">
                <When is=is_earned otherwise=outline><Badge medal /></When>
                <div>
                    <BackLink to=back label=back_label />
                    <div class="row"><h1>{name}</h1><StatusBadge status=award.pick(|award| award.status) /></div>
                    <p class="quiet">{about}</p>
                </div>
                <div class="row">
                    <When is=move || is_earned.get() && !award.read().only_endorsements>
                        <Button label="Go to the application" primary=true on_press=on_apply />
                    </When>
                    <SaveAsPicture name=move || format!("{} {}", call.get(), name.get()).trim().to_owned()>
                        <div>
                            <When is=is_earned><Badge medal /></When>
                            <p class="call headline">{call}</p>
                            <h2>{name}</h2>
                            <p class="lead">{award.pick(figures)}</p>
                        </div>
                        <Given value=move || drawing.get() let:drawing><StillMap drawing words /></Given>
                    </SaveAsPicture>
                </div>
            </div>
            <div class="card lift total">
                <When
                    is=award.pick(|award| award.collection && !award.only_endorsements)
                    otherwise=move || view! { <Standing award goal /> }
                >
                    <Total award goal words />
                </When>
                <When is=award.pick(|award| !award.proven)>
                    <p class="notice">"This is the best choice of contacts that was found. A better one may exist."</p>
                </When>
                <Given value=move || programme.get() let:programme><Conditions programme without_roster=true /></Given>
                <Ladder award />
                <PointsOverTime award />
            </div>
        </div>
    }
}

/// A question is asked once, where it can be answered.
fn unless_asked(award: &Award, step: &str) -> String {
    only_if(award.questions.iter().all(|question| question.text != step), step)
}

#[component]
fn Standing(award: Signal<Award>, goal: Signal<Goal>) -> impl IntoView {
    view! {
        <p class="figure">{award.pick(figures)}</p>
        {goal_bar(goal)}
        <p>{award.pick(|award| unless_asked(award, &award.summary))}</p>
    }
}

/// A collection's count, and the parts of its bar.
#[component]
fn Total(award: Signal<Award>, goal: Signal<Goal>, words: Progress) -> impl IntoView {
    let what = goal.pick(move |goal| {
        let of = goal.target.filter(|_| !goal.is_earned()).map(|target| format!("of {} ", number(target)));
        let ending = if words.needs_confirming { " confirmed" } else { "" };
        format!("{}{}{ending}", of.unwrap_or_default(), goal.unit())
    });
    let only_worked =
        goal.pick(|goal| goal.count.worked.whole().saturating_sub(goal.count.confirmed.whole()));
    let to_work = goal.pick(Goal::to_work);
    let part = move |class: &'static str, count: Signal<u32>, text: &'static str| {
        view! {
            <When is=count.pick(|count| *count > 0)>
                <span class=class><b>{count.pick(|count| number(*count))}</b>" "{text}</span>
            </When>
        }
    };
    view! {
        <div class="row spread">
            <p class="figure"><b>{goal.pick(|goal| goal.count.confirmed.to_string())}</b>" "{what}</p>
            <p class="next">{goal.pick(move |goal| unless_asked(&award.read(), &goal.next_step))}</p>
        </div>
        {goal_bar(goal)}
        <p class="key">
            {part("worked", only_worked, "more worked, not confirmed")}
            {part("needed", to_work, "still to work")}
        </p>
    }
}
