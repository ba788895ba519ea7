//! The administration of a net control award.

mod credits;
mod weekly;

use award_core::{AwardKind, Standing};
use award_workspace::protocol::ListStandings;
use leptos::prelude::*;

use super::ToolTitle;
use crate::app::use_app;
use crate::components::{Card, DropZone, Each, Given, Pick, Table, When};
use crate::format::{number, only_if};
use crate::pages::file_questions::FileQuestions;
use credits::{Anomalies, ByHand, Nets};
use weekly::Weekly;

#[component]
pub fn NetsPage() -> impl IntoView {
    let app = use_app();
    let awards = Signal::derive(move || {
        app.read(|report| {
            report
                .awards
                .iter()
                .filter(|award| award.kind == AwardKind::NetControl)
                .cloned()
                .collect::<Vec<_>>()
        })
    });
    view! {
        <ToolTitle name="Net control standings" />
        <DropZone
            invitation="Drop calendars, past-nets lists and check-in lists"
            hint="Calendars have the columns Date, Net, and Scheduled or NCS. A check-in list needs its NetID in its file name."
        />
        <FileQuestions />
        <Each of=move || awards.get() key=|award| award.id.clone() let:award>
            <p class="lead strong">{award.pick(move |award| only_if(awards.read().len() > 1, &award.name))}</p>
            <Desk award=award.pick(|award| award.id.clone()) />
        </Each>
        <When is=awards.pick(Vec::is_empty) otherwise=ByHand><p>"None of the programmes here has a net control award."</p></When>
    }
}

#[component]
fn Desk(award: Signal<String>) -> impl IntoView {
    let standings = use_app().follow("", move || Some(ListStandings { award: award.get() }));
    view! {
        <Given value=move || standings.get() let:standings>
            <Anomalies anomalies=standings.pick(|all| all.anomalies.clone()) />
            <Operators operators=standings.pick(|all| all.operators.clone()) />
            <Weekly award reached=standings.pick(|all| all.reached.clone()) />
            <Nets nets=standings.pick(|all| all.nets.clone()) />
        </Given>
    }
}

#[component]
fn Operators(operators: Signal<Vec<Standing>>) -> impl IntoView {
    let cells = |standing: &Standing| {
        let level = standing.levels.iter().rfind(|level| level.reached);
        let reached = level.map_or("", |level| level.date.as_deref().unwrap_or("Before the records"));
        let figures = [standing.points, standing.nets, standing.opening_balance].map(number);
        let texts =
            figures.into_iter().chain([level.map_or("", |level| &level.name), reached].map(String::from));
        texts.map(|text| view! { <td>{text}</td> }).collect_view()
    };
    view! {
        <Card title="Standings">
            <Table label="Standings" headings=vec!["Operator", "Points", "Nets", "Opening balance", "Level", "Reached"]>
                <Each of=move || operators.get() key=|standing| standing.call.clone() let:standing>
                    <tr>
                        <td class="call">{standing.pick(|standing| standing.call.clone())}</td>
                        {move || standing.with(cells)}
                    </tr>
                </Each>
            </Table>
        </Card>
    }
}
