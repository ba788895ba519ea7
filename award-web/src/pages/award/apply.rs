//! Downloading the application, and marking an award as granted.

use award_core::{Award, AwardKind, Grant, Report, Status};
use leptos::prelude::*;

use crate::app::App;
use crate::format::{non_empty, words};
use crate::widgets::{Field, button, disclosure, form, group, nothing, paragraph, section};

const FORMATS: [(&str, &str); 4] = [
    ("pdf", "Download PDF"),
    ("xlsx", "Download spreadsheet"),
    ("csv", "Download CSV"),
    ("adif", "Download ADIF"),
];

pub fn section_for(app: App, report: &Report, award: &Award) -> AnyView {
    let (earned, is_record) = (award.status == Status::Earned, award.kind == AwardKind::NetControl);
    // A club that takes applications by e-mail asks for the spreadsheet.
    let first_choice = if award.application.email_link.is_some() { "xlsx" } else { "pdf" };
    let download = |(format, label): (&'static str, &str)| {
        let id = award.id.clone();
        button(if earned && format == first_choice { "primary" } else { "" }, label, move || {
            app.download("exportClaim", &[id.as_str().into(), format.into()])
        })
    };
    let email = award
        .application
        .email_link
        .clone()
        .map(|href| view! { <a class="button" href=href>"Write the e-mail"</a> }.into_any());
    let downloads = group(
        "row",
        FORMATS.into_iter().filter(|format| !(is_record && format.0 == "adif")).map(download).chain(email),
    );
    let once = "You may apply only once, and your points stop there. Send it when you are sure that you have finished adding to it.";
    let parts = [
        paragraph(
            "",
            if earned { "" } else { "It is not earned yet, so what you download is marked as a draft." },
        ),
        paragraph("notice", if award.application.only_once && !award.granted { once } else { "" }),
        applicant(app, report, award),
        downloads,
        paragraph(
            "small quiet",
            if award.application.email_link.is_some() {
                "Attach the downloaded spreadsheet to the e-mail yourself."
            } else {
                ""
            },
        ),
        if is_record { nothing() } else { granting(app, report, award) },
    ];
    section("card apply", if is_record { "Your points record" } else { "Your application" }, parts)
}

fn applicant(app: App, report: &Report, award: &Award) -> AnyView {
    let (profile, labels) = (app.profile(), award.application.applicant.clone());
    let saved = |label: &String| profile.applicant.get(label).map_or("", String::as_str);
    let call = Field::text("Callsign", report.call.as_deref().unwrap_or(""));
    let fields =
        [call].into_iter().chain(labels.iter().map(|label| Field::text(label, saved(label)))).collect();
    form(fields, "", move |values| {
        app.change(|profile| {
            profile.call = non_empty(&values[0]);
            profile.applicant.extend(labels.iter().cloned().zip(values[1..].iter().cloned()));
        });
    })
}

fn granting(app: App, report: &Report, award: &Award) -> AnyView {
    let id = award.id.clone();
    if award.granted {
        let release =
            button("", "Take that back", move || app.change(|profile| _ = profile.granted.remove(&id)));
        return group(
            "row",
            [paragraph("", "You marked this as granted or sent, so its claim is frozen."), release],
        );
    }
    let is_rank =
        award.after.is_some() || report.awards.iter().any(|other| other.after.as_ref() == Some(&id));
    let mark = (award.status == Status::Earned && award.levels.is_empty()).then(|| {
        let (lines, points) = award.claimed();
        let entries = || lines.iter().flat_map(|line| &line.entries).filter(|entry| entry.key.is_some());
        let grant = Grant {
            stations: entries().map(|entry| entry.call.clone()).collect(),
            contacts: entries().filter_map(|entry| entry.key.clone()).collect(),
            points,
        };
        let (id, label) =
            (id.clone(), if award.application.only_once { "Mark as submitted" } else { "Mark as granted" });
        let effect = if is_rank {
            "This freezes the claim, and its stations stay spent."
        } else {
            "This freezes the claim as it stands."
        };
        group(
            "row",
            [
                button("", label, move || {
                    app.change(|profile| _ = profile.granted.insert(id.clone(), grant.clone()))
                }),
                paragraph("small quiet", effect),
            ],
        )
    });
    let on_paper = is_rank.then(|| {
        let calls = Field::text("The calls on that application", "").kind("lines").required();
        let form = form(vec![calls], "Mark as granted with these calls", move |values| {
            app.change(|profile| {
                _ = profile
                    .granted
                    .insert(id.clone(), Grant { stations: words(&values[0]), ..Grant::default() })
            });
        });
        disclosure("The club has already granted me this rank", form)
    });
    group("", mark.into_iter().chain(on_paper))
}
