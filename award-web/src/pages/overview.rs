//! The first page: a welcome, and then every award with those that the log touches on top.

use award_core::{Award, AwardKind, Programme, Report, Status, Topic};
use leptos::prelude::*;

use super::{file_questions, questions};
use crate::app::App;
use crate::format::{counted, dotted, number};
use crate::widgets::{
    badge, button, disclosure, drop_zone, group, heading, link, meter, nothing, paragraph, route_link,
    section, title, with_report,
};

const HINT: &str = "ADIF, CSV, Cabrillo or a spreadsheet. NetLogger keeps its log as Contacts.adi, under %APPDATA%\\NetLogger on Windows.";

pub fn page(app: App) -> AnyView {
    with_report(app, move |report| {
        let is_empty = report.contacts == 0 && app.own_files.with(Vec::is_empty);
        let (mut touched, mut others): (Vec<_>, Vec<_>) =
            report.programmes.iter().partition(|programme| programme.contacts > 0 && !is_empty);
        if let Some(busiest) = (0..touched.len()).rev().max_by_key(|&position| touched[position].contacts) {
            touched[..=busiest].rotate_right(1);
        }
        let top = if is_empty { welcome(app) } else { standing(app, report, &touched) };
        if touched.is_empty() {
            std::mem::swap(&mut touched, &mut others);
        }
        let shown = |programmes: Vec<&Programme>| {
            group("", programmes.into_iter().map(|programme| of_programme(app, report, programme)))
        };
        let others = if others.is_empty() {
            nothing()
        } else {
            disclosure("Programmes that your log does not touch", shown(others))
        };
        group(
            "",
            [
                top,
                shown(touched),
                others,
                if is_empty { nothing() } else { drop_zone(app, "Drop more files here", HINT) },
            ],
        )
    })
}

fn welcome(app: App) -> AnyView {
    let sample = button("", "Try a sample log", move || app.session().add_sample());
    group(
        "welcome",
        [
            title("See which awards your log has earned"),
            paragraph(
                "lead",
                "It shows which contacts to claim and what is still missing, then fills in the application.",
            ),
            drop_zone(app, "Drop your log here", HINT),
            group(
                "row centred",
                [sample, route_link(app, "add", "Type in contacts by hand", "button", false)],
            ),
        ],
    )
}

fn standing(app: App, report: &Report, touched: &[&Programme]) -> AnyView {
    let earned = report.awards.iter().filter(|award| award.status == Status::Earned).count() as u32;
    let contacts = format!("{} in your log.", counted(report.contacts, "contact"));
    let lead = if earned > 0 {
        format!("{contacts} You have earned {}.", counted(earned, "award"))
    } else {
        contacts
    };
    let awards = || {
        report.awards.iter().filter(|award| touched.iter().any(|programme| programme.id == award.programme))
    };
    let asked = |topic| {
        report.awards.iter().flat_map(|award| &award.questions).find(|question| question.about == topic)
    };
    let basics = [Topic::Call, Topic::State, Topic::TimeZone].into_iter().find_map(asked);
    let basics = basics.map(|question| {
        group(
            "card ask",
            [
                paragraph("strong", "Some of these results depend on an answer from you."),
                questions::answer(app, report, question),
            ],
        )
    });

    let is_open = |award: &&Award| {
        !award.granted
            && award
                .after
                .as_ref()
                .and_then(|id| report.award(id))
                .is_none_or(|below| below.status == Status::Earned)
    };
    let ready = awards().find(|award| {
        award.status == Status::Earned && !award.granted && award.kind != AwardKind::NetControl
    });
    let nearest = awards()
        .filter(is_open)
        .filter(|award| award.status != Status::Earned && award.nearness > 0)
        .rev()
        .max_by_key(|award| award.nearness);
    let step = |name: &str, award: &Award, text: &str, action: &str, class| {
        section(
            "card step",
            &format!("{name}: {}", award.name),
            [paragraph("", text), route_link(app, &format!("award/{}", award.id), action, class, false)],
        )
    };
    let steps = [
        ready.map(|award| {
            step(
                "Ready to send",
                award,
                "The contacts are chosen and the application is filled in.",
                "Get the application",
                "button primary",
            )
        }),
        nearest.map(|award| {
            step(
                "Nearest win",
                award,
                &award.summary,
                "See what is missing",
                if ready.is_some() { "button" } else { "button primary" },
            )
        }),
    ];
    let no_nets = (touched.is_empty() && report.contacts > 0).then(|| {
        let text = "None of these contacts is marked as being on a net that these awards count. If some were, you can say so for many at once.";
        section("card step", "Which net were they on?", [paragraph("", text), route_link(app, "contacts", "Assign a net", "button primary", false)])
    });
    let parts = [
        title("Your awards"),
        paragraph("lead", &lead),
        sample_notice(app),
        file_questions::all(app, report),
    ];
    group(
        "",
        parts.into_iter().chain([group("steps", steps.into_iter().flatten().chain(no_nets))]).chain(basics),
    )
}

/// Invented contacts must not linger beside real ones.
fn sample_notice(app: App) -> AnyView {
    if !app.has_sample.get() {
        return nothing();
    }
    let remove = button("", "Remove the sample", move || app.session().remove_sample());
    group(
        "notice row spread",
        [paragraph("", "These results include the sample, whose contacts are invented."), remove],
    )
}

fn of_programme(app: App, report: &Report, programme: &Programme) -> AnyView {
    let awards = || report.awards.iter().filter(|award| award.programme == programme.id);
    let noun = if awards().all(|award| award.kind == AwardKind::NetControl) { "net" } else { "contact" };
    let tally = if programme.contacts > 0 {
        format!(" Counted: {}.", counted(programme.contacts, noun))
    } else {
        String::new()
    };
    let unpublished = (!programme.unpublished.is_empty())
        .then(|| format!("No rules have been published for: {}.", programme.unpublished.join(", ")));
    let cards = awards().map(|award| {
        if programme.contacts > 0 {
            card(app, award)
        } else {
            group("card award", [name(app, award), paragraph("small", &award.text)])
        }
    });
    let parts = [
        paragraph("quiet", &format!("{}{tally}", programme.text)),
        group("cards", cards),
        paragraph("small quiet", &unpublished.unwrap_or_default()),
    ];
    section("programme", &programme.name, parts)
}

fn name(app: App, award: &Award) -> AnyView {
    heading(link(app, &format!("award/{}", award.id), &award.name))
}

pub fn card(app: App, award: &Award) -> AnyView {
    let class = if award.status == Status::Earned { "card award earned" } else { "card award" };
    group(
        class,
        [
            group("row spread", [name(app, award), badge(award.status)]),
            paragraph("strong", &figures(award)),
            meter(award.progress),
            paragraph("small", &award.summary),
        ],
    )
}

/// Such as `67 of 67 lines · 914 points`.
pub fn figures(award: &Award) -> String {
    let has_lines = matches!(award.kind, AwardKind::Checklist | AwardKind::Allocation);
    let lines = match &award.requirements[..] {
        [only] if award.kind == AwardKind::Checklist => {
            Some(format!("{} of {}", number(only.have), number(only.need)))
        }
        _ => has_lines.then(|| format!("{} of {}", award.filled, counted(award.needed, "line"))),
    };
    let points = award.points.map(|points| counted(points, "point"));
    let confirmed = award.confirmed.as_ref().map(|confirmed| match award.points {
        Some(_) => format!("{} confirmed", number(confirmed.points)),
        None => format!("{} confirmed", counted(confirmed.filled, "line")),
    });
    let tier = award.levels.iter().rfind(|tier| tier.reached).map(|tier| tier.name.as_str());
    dotted(&[
        lines.as_deref(),
        points.as_deref(),
        confirmed.as_deref(),
        tier,
        (!award.proven).then_some("best found"),
    ])
}
