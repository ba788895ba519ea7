//! One award: where it stands, its lines, its readings and its application.

mod apply;
mod lines;
mod readings;

use award_core::{Alternative, Award, AwardKind, Report, Topic};
use leptos::prelude::*;

pub use lines::requirement;

use super::{not_found, overview, questions};
use crate::app::App;
use crate::pictures;
use crate::widgets::{
    Field, badge, form, group, link, meter, nothing, paragraph, section, title, with_report,
};

pub fn page(app: App, id: String) -> AnyView {
    let view = RwSignal::new(lines::View::default());
    let wanted = id.clone();
    let alternatives =
        app.follow::<Vec<Alternative>>("alternatives", "Trying the other readings", move || {
            app.report
                .get()?
                .award(&wanted)
                .filter(|award| !award.readings.is_empty())
                .map(|award| vec![award.id.as_str().into()])
        });
    with_report(app, move |report| {
        let Some(award) = report.award(&id) else { return not_found(app) };
        let alternatives = alternatives.get().unwrap_or_default();
        let apply = || apply::section_for(app, report, award);
        let earned = award.status == award_core::Status::Earned;
        group(
            "",
            [
                summary(app, report, award),
                asked(app, report, award),
                if earned { apply() } else { nothing() },
                lines::all(app, report, award, view, &alternatives),
                readings::all(app, report, award, &alternatives),
                if earned { nothing() } else { apply() },
            ],
        )
    })
}

fn summary(app: App, report: &Report, award: &Award) -> AnyView {
    let programme = report.programmes.iter().find(|programme| programme.id == award.programme);
    let unproven = if award.proven {
        ""
    } else {
        "This is the best claim found. The search stopped before it could rule out a better one."
    };
    group(
        "summary",
        [
            group("small", [link(app, "", "← All awards")]),
            group("row", [title(&award.name), badge(award.status)]),
            paragraph("quiet", programme.map_or("", |programme| &programme.club)),
            paragraph("", &award.text),
            paragraph("lead strong", &overview::figures(award)),
            meter(award.progress),
            paragraph("", &award.summary),
            paragraph("notice", unproven),
            pictures::ladder(app, report, award),
            pictures::points_over_time(award),
        ],
    )
}

fn asked(app: App, report: &Report, award: &Award) -> AnyView {
    let open = award.questions.iter().filter(|question| question.about != Topic::Fact);
    let mut parts: Vec<_> = award.facts.iter().map(|(id, text)| questions::fact(app, id, text)).collect();
    parts.extend(open.map(|question| questions::answer(app, report, question)));
    if let Some(call) = report.call.clone().filter(|_| award.kind == AwardKind::NetControl) {
        let balance = app.profile().opening_balances.get(&call).map(u32::to_string).unwrap_or_default();
        parts.push(form(
            vec![Field::text("Points that you had before these records", &balance).kind("number")],
            "Save opening balance",
            move |values| {
                app.change(|profile| {
                    _ = profile.opening_balances.insert(call.clone(), values[0].parse().unwrap_or(0))
                });
            },
        ));
    }
    if award.kind == AwardKind::NetControl {
        parts.push(group("", [link(app, "club/nets", "Add the nets that you ran")]));
    }
    if parts.is_empty() {
        nothing()
    } else {
        section(
            if award.questions.is_empty() { "card asks" } else { "card asks ask" },
            "For you to answer",
            parts,
        )
    }
}
