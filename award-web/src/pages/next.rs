//! Whom to work next: what is still needed, and tonight's stations ranked by what each would add.

use award_core::{Award, FileKind, Prospect, Report, Status, Suggestions, Tonight};
use leptos::prelude::*;

use crate::app::App;
use crate::format::{non_empty, now};
use crate::session::to_js;
use crate::widgets::{
    Field, drop_zone, form, group, heading, link, live, nothing, paragraph, section, span, title, with_report,
};

pub fn page(app: App) -> AnyView {
    let suggestions = app.follow::<Suggestions>("suggestions", "", || Some(Vec::new()));
    let pasted = RwSignal::new(None::<Tonight>);
    let list = move || {
        app.report
            .get()?
            .files
            .iter()
            .rfind(|file| file.kind == FileKind::CheckIns)
            .map(|file| file.name.clone())
    };
    let prospects = app.follow::<Vec<Prospect>>("prospects", "Trying each station", move || {
        let tonight = pasted.get().or_else(|| Some(Tonight { file: Some(list()?), ..Tonight::default() }))?;
        Some(vec![to_js(&Tonight { time: now(), ..tonight })])
    });
    let paste = live(move || {
        let nets = suggestions.get().map(|found| found.net_names.clone()).unwrap_or_default();
        let net = Field::text("Net", nets.first().map_or("", String::as_str)).suggesting(&nets).required();
        form(
            vec![Field::text("Or paste the calls", "").kind("lines").required(), net],
            "Rank these calls",
            move |values| {
                pasted.set(non_empty(&values[0]).map(|calls| Tonight {
                    calls,
                    net: values[1].clone(),
                    ..Tonight::default()
                }));
            },
        )
    });
    let results = live(move || prospects.get().map_or_else(nothing, |prospects| ranking(&prospects)));
    let drop = drop_zone(
        app,
        "Drop tonight's NetLogger check-in list",
        "Each station is tried in your log as if you worked it now.",
    );
    group(
        "",
        [
            title("Whom to work next"),
            results,
            section("card", "Who is on the net?", [drop, paste]),
            with_report(app, move |report| needs(app, report)),
        ],
    )
}

fn ranking(prospects: &[Prospect]) -> AnyView {
    let (useful, others): (Vec<_>, Vec<_>) = prospects.iter().partition(|prospect| prospect.worth > 0);
    let row = |prospect: &&Prospect| {
        let gains = prospect
            .gains
            .iter()
            .map(|(award, changes)| paragraph("", &format!("{award}. {}", changes.join("; "))));
        group("prospect", [span("call", &prospect.call), group("", gains)])
    };
    let calls: Vec<_> = others.iter().map(|prospect| prospect.call.as_str()).collect();
    let rest = match (useful.is_empty(), calls.is_empty()) {
        (true, true) => "No callsigns were found.".into(),
        (true, false) => {
            "None of these would add anything. A programme whose dates have passed cannot gain.".into()
        }
        (false, true) => String::new(),
        (false, false) => format!("These would add nothing: {}.", calls.join(", ")),
    };
    section("card", "Best first", useful.iter().map(row).chain([paragraph("quiet", &rest)]))
}

fn needs(app: App, report: &Report) -> AnyView {
    let is_touched = |award: &Award| {
        report.programmes.iter().any(|programme| programme.id == award.programme && programme.contacts > 0)
    };
    let is_next = |award: &Award| {
        award
            .after
            .as_ref()
            .and_then(|id| report.award(id))
            .is_none_or(|below| below.status == Status::Earned)
    };
    let open = report
        .awards
        .iter()
        .filter(|award| award.status != Status::Earned && is_touched(award) && is_next(award));
    let of_award = |award: &Award| {
        let lines = award.requirements.iter().filter(|line| !line.missing.is_empty());
        let lines: Vec<_> = lines
            .map(|line| {
                group(
                    "need",
                    [span("strong", &line.name), span("", &line.text), span("quiet", &line.missing)],
                )
            })
            .collect();
        let summary = lines.is_empty().then(|| paragraph("", &award.summary));
        group(
            "card",
            [heading(link(app, &format!("award/{}", award.id), &award.name))]
                .into_iter()
                .chain(lines)
                .chain(summary),
        )
    };
    let awards: Vec<_> = open.map(of_award).collect();
    if awards.is_empty() { nothing() } else { section("", "What is still needed", awards) }
}
