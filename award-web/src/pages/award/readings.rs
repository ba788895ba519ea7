//! The points that a club's text leaves open, how each was taken, and what the other answers would change.

use award_core::{Alternative, Award, Reading, Requirement};
use leptos::prelude::*;

use crate::app::{App, use_app};
use crate::components::{Card, Each, Pick, Radio, When};
use crate::format::only_if;

fn readings(app: App, programme: &str, ids: &[String]) -> Vec<Reading> {
    app.read(|report| {
        let all = report
            .programmes
            .iter()
            .filter(|candidate| candidate.id == programme)
            .flat_map(|programme| &programme.readings);
        ids.iter().filter_map(|id| all.clone().find(|reading| reading.id == *id)).cloned().collect()
    })
}

/// What was assumed for one line.
#[component]
pub fn Assumptions(
    award: Signal<Award>,
    line: Signal<Requirement>,
    alternatives: Signal<Vec<Alternative>>,
) -> impl IntoView {
    let app = use_app();
    let sentence = move |reading: &Reading| {
        let chosen =
            reading.choices.iter().find(|choice| choice.0 == reading.chosen).map_or("", |choice| &choice.1);
        let matters = alternatives.with(|all| {
            let mut changes =
                all.iter().filter(|other| other.reading == reading.id).flat_map(|other| &other.changes);
            changes.any(|change| change.starts_with(&line.read().name))
        });
        let warning =
            only_if(matters, " The other answer would change this result. You can choose it below.");
        format!("The club's rules leave this open: {} Taken here as: {chosen}{warning}", reading.question)
    };
    view! {
        <Each of=move || readings(app, &award.read().programme, &line.read().readings) key=|reading| reading.id.clone() let:reading>
            <p class="small quiet">{reading.pick(sentence)}</p>
        </Each>
    }
}

#[component]
pub fn Readings(award: Signal<Award>, alternatives: Signal<Vec<Alternative>>) -> impl IntoView {
    let app = use_app();
    view! {
        <When is=award.pick(|award| !award.readings.is_empty())>
            <Card title="Where the rules are unclear">
                <p>"The club's text leaves these points open. The first answer to each is our best understanding, not the club's ruling."</p>
                <Each of=move || award.with(|award| readings(app, &award.programme, &award.readings)) key=|reading| reading.id.clone() let:reading>
                    <fieldset>
                        <legend>{reading.pick(|reading| reading.question.clone())}</legend>
                        <Each of=move || reading.get().choices key=|choice| choice.0.clone() let:choice>
                            <Choice reading choice alternatives />
                        </Each>
                    </fieldset>
                </Each>
            </Card>
        </When>
    }
}

#[component]
fn Choice(
    reading: Signal<Reading>,
    choice: Signal<(String, String)>,
    alternatives: Signal<Vec<Alternative>>,
) -> impl IntoView {
    let app = use_app();
    let is_chosen = reading.pick(move |reading| reading.chosen == choice.read().0);
    let changes = alternatives.pick(move |all| {
        let other =
            all.iter().find(|other| other.reading == reading.read().id && other.choice == choice.read().0);
        other.filter(|_| !is_chosen.get()).map(|other| other.changes.join("; "))
    });
    let effect = changes.pick(|changes| match changes.as_deref() {
        None => String::new(),
        Some("") => "This would change nothing here.".into(),
        Some(changes) => format!("This would change the outcome. {changes}."),
    });
    let choose = move || {
        let (id, chosen) = (reading.get().id, choice.get().0);
        app.change("Your answer is saved.", move |profile| _ = profile.readings.insert(id, chosen));
    };
    view! {
        <Radio group=reading.pick(|reading| reading.id.clone()) label=choice.pick(|choice| choice.1.clone()) checked=is_chosen on_choose=choose />
        <p class="small quiet effect" class:missing=changes.pick(|changes| changes.as_ref().is_some_and(|changes| !changes.is_empty()))>{effect}</p>
    }
}
