//! Checking a member's claim, and making the certificate.

use std::sync::Arc;

use award_core::{Certificate, ClaimCheck, ClaimFault, Entry, Requirement};
use leptos::prelude::*;
use web_sys::{DragEvent, FileList};

use crate::app::App;
use crate::format::{counted, dotted, today_here};
use crate::pages::award::requirement;
use crate::session::to_js;
use crate::widgets::{Field, file_button, form, group, live, nothing, paragraph, section, span, table};

pub fn page(app: App) -> AnyView {
    let checked = RwSignal::new(None::<Arc<ClaimCheck>>);
    let check = move |files: &FileList| {
        let Some(file) = files.get(0) else { return };
        checked.set(None);
        app.ask("checkClaim", &[file.name().into(), file.into()], "Checking the claim", move |found| {
            _ = checked.try_set(Some(Arc::new(found)))
        });
    };
    // A claim dropped here must not join the checker's own log.
    let dropped = move |event: DragEvent| {
        event.prevent_default();
        event.stop_propagation();
        event.data_transfer().and_then(|data| data.files()).inspect(check);
    };
    let hint = "The spreadsheet, CSV or ADIF file that this tracker wrote. It is checked against the roster and lists of nets under My files.";
    let zone = [
        paragraph("invitation", "Drop the member's claim here"),
        file_button("button primary", "Choose the claim", false, check),
        paragraph("small quiet", hint),
    ];
    let result = live(move || {
        let checked = checked.get();
        group(
            "",
            [
                checked.as_deref().map_or_else(nothing, |claim| verdict(app, claim)),
                certificate(app, checked.as_deref()),
            ],
        )
    });
    view! { <div on:drop=dropped>{group("drop-zone", zone)} {result}</div> }.into_any()
}

fn achievement(claim: &ClaimCheck) -> String {
    dotted(&[claim.level.as_deref(), claim.points.map(|points| counted(points, "point")).as_deref()])
}

fn verdict(app: App, claim: &ClaimCheck) -> AnyView {
    let (class, outcome) = match (claim.complete, claim.faults.is_empty()) {
        (true, true) => ("notice good", "Every line is filled, and every row is sound."),
        (true, false) => ("notice", "Every line is filled, but some rows do not count."),
        (false, _) => ("notice problem", "This claim is not complete."),
    };
    let fault = |fault: &ClaimFault| {
        vec![span("", &fault.record.to_string()), span("call", &fault.call), span("", &fault.cause)]
    };
    let faults = (!claim.faults.is_empty()).then(|| {
        table(
            "Rows that do not count",
            &["Row", "Call", "Why it does not count"],
            claim.faults.iter().map(fault).collect(),
        )
    });
    let cautions =
        claim.cautions.iter().map(|caution| paragraph("missing", &format!("Check by hand: {caution}")));
    // The member's contacts are not in this log, so they get no links.
    let unlinked = |line: &Requirement| Requirement {
        entries: line.entries.iter().map(|entry| Entry { key: None, ..entry.clone() }).collect(),
        ..line.clone()
    };
    let lines = claim
        .requirements
        .iter()
        .filter(|line| !line.optional || line.have > 0)
        .map(|line| requirement(app, &unlinked(line), nothing()));
    let top = [paragraph(class, outcome), paragraph("lead strong", &achievement(claim))];
    section(
        "",
        &dotted(&[Some(&claim.name), claim.call.as_deref()]),
        top.into_iter().chain(faults).chain(cautions).chain(lines),
    )
}

fn certificate(app: App, claim: Option<&ClaimCheck>) -> AnyView {
    let claim = claim.filter(|claim| claim.complete);
    let fields = vec![
        Field::text("Name", "").required(),
        Field::text("Callsign", claim.and_then(|claim| claim.call.as_deref()).unwrap_or("")).required(),
        Field::text("Award", claim.map_or("", |claim| &claim.name)).required(),
        Field::text("Level or points", &claim.map(achievement).unwrap_or_default()),
        Field::text("Club", claim.map_or("", |claim| &claim.club)),
        Field::text("Date", &today_here()).required(),
    ];
    let form = form(fields, "Download the certificate", move |values| {
        let [name, call, award, achievement, club, date] =
            [0, 1, 2, 3, 4, 5].map(|field| values[field].clone());
        app.download("certificate", &[to_js(&Certificate { club, award, achievement, name, call, date })]);
    });
    section("card", "Certificate", [form])
}
