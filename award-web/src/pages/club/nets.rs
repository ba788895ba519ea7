//! The administration of a net control award.

use award_core::{Anomaly, AwardKind, CreditRule, LevelEarned, NetCredit, Standing, Standings};
use leptos::prelude::*;

use crate::app::App;
use crate::format::{a_week_ago, counted, date, number, words};
use crate::pages::file_questions;
use crate::widgets::{
    Field, button, disclosure, drop_zone, form, group, live, nothing, paragraph, resetting_form, section,
    span, table, with_report,
};

const SHOWN: usize = 300;

pub fn page(app: App) -> AnyView {
    let ids = Memo::new(move |_| {
        let report = app.report.get();
        let awards = report
            .iter()
            .flat_map(|report| &report.awards)
            .filter(|award| award.kind == AwardKind::NetControl);
        awards.map(|award| (award.id.clone(), award.name.clone())).collect::<Vec<_>>()
    });
    let hint = "Calendars have the columns Date, Net, and Scheduled or NCS. A check-in list needs its NetID in its file name.";
    let awards = live(move || {
        let ids = ids.get();
        let none =
            ids.is_empty().then(|| paragraph("", "None of the programmes here has a net control award."));
        untrack(|| {
            group(
                "",
                ids.iter()
                    .map(|(id, name)| of_award(app, id, if ids.len() > 1 { name } else { "" }))
                    .chain(none),
            )
        })
    });
    let questions = with_report(app, move |report| file_questions::all(app, report));
    group("", [drop_zone(app, "Drop calendars, past-nets lists and check-in lists", hint), questions, awards])
}

fn of_award(app: App, id: &str, name: &str) -> AnyView {
    let wanted = id.to_owned();
    let standings = app.follow::<Standings>("standings", "", move || Some(vec![wanted.as_str().into()]));
    let tables = live(move || {
        standings.get().map_or_else(nothing, |all| {
            group("", [anomalies(app, &all.anomalies), operators(&all.operators), nets(app, &all.nets)])
        })
    });
    group("", [paragraph("lead strong", name), tables, weekly(app, id), corrections(app)])
}

fn credit(app: App, key: String, calls: &str) {
    app.change(|profile| _ = profile.credits.insert(key, words(calls)));
}

fn credit_form(app: App, key: &str, calls: &str) -> AnyView {
    let key = key.to_owned();
    resetting_form(
        vec![Field::text("Who ran it? Leave it empty for no one", calls)],
        "Save the credit",
        move |values| credit(app, key.clone(), &values[0]),
    )
}

fn anomalies(app: App, anomalies: &[Anomaly]) -> AnyView {
    let item = |anomaly: &Anomaly| {
        let settle = anomaly.key.as_ref().map(|key| disclosure("Settle it", credit_form(app, key, "")));
        group("need anomaly", [paragraph("", &anomaly.message)].into_iter().chain(settle))
    };
    let none = anomalies.is_empty().then(|| paragraph("", "Nothing is out of the ordinary."));
    section(
        "card",
        &format!("Needs a look: {}", anomalies.len()),
        anomalies.iter().rev().take(SHOWN).map(item).chain(none),
    )
}

fn operators(operators: &[Standing]) -> AnyView {
    let row = |standing: &Standing| {
        let level = standing.levels.iter().rfind(|level| level.reached);
        let [points, nets, opening] = [standing.points, standing.nets, standing.opening_balance]
            .map(|figure| span("", &number(figure)));
        let reached = level.map_or("", |level| level.date.as_deref().unwrap_or("Before the records"));
        vec![
            span("call", &standing.call),
            points,
            nets,
            opening,
            span("", level.map_or("", |level| &level.name)),
            span("", reached),
        ]
    };
    let headings = ["Operator", "Points", "Nets", "Opening balance", "Level", "Reached"];
    section("card", "Standings", [table("Standings", &headings, operators.iter().map(row).collect())])
}

fn nets(app: App, nets: &[NetCredit]) -> AnyView {
    let row = |net: &NetCredit| {
        let rule = match net.rule {
            _ if !net.counts => "This net does not count",
            CreditRule::Corrected => "Corrected by hand",
            CreditRule::Listed => "Named in the list of nets",
            CreditRule::Marked => "Marked (nc) in the check-in list",
            CreditRule::Scheduled => "Scheduled, and checked in",
            CreditRule::Nobody => "No rule names anyone",
        };
        let (key, controls) = (net.key.clone(), net.controls.join(" "));
        let action = match net.rule {
            CreditRule::Corrected => button("", "Remove the correction", move || {
                app.change(|profile| _ = profile.credits.remove(&key))
            }),
            _ => disclosure("Correct", credit_form(app, &key, &controls)),
        };
        vec![
            span("", &net.date),
            span("", &net.net),
            span("call", &controls),
            span("", &number(net.points)),
            span("", rule),
            action,
        ]
    };
    let rows = table(
        "Nets",
        &["Date", "Net", "Credited", "Points each", "Why", "Action"],
        nets.iter().rev().take(SHOWN).map(row).collect(),
    );
    let more = if nets.len() > SHOWN {
        format!("The latest {SHOWN} are shown. Correct an earlier one under “Enter by hand”.")
    } else {
        String::new()
    };
    section("card", &counted(nets.len() as u32, "net"), [rows, paragraph("small quiet", &more)])
}

fn weekly(app: App, id: &str) -> AnyView {
    let week = RwSignal::new(date(&a_week_ago()).to_owned());
    let id = StoredValue::new(id.to_owned());
    let earned = app.follow::<Vec<LevelEarned>>("earnedInWeek", "", move || {
        Some(vec![id.get_value().into(), week.get().into()])
    });
    let choose = form(
        vec![Field::text("First day of the week", &week.get_untracked()).kind("date").required()],
        "Show that week",
        move |values| {
            week.set(values[0].clone());
        },
    );
    let levels = live(move || match earned.get().filter(|levels| !levels.is_empty()) {
        None => paragraph("", "No one reached a new level in that week."),
        Some(levels) => {
            let row = |level: &LevelEarned| {
                vec![span("", &level.date), span("call", &level.call), span("", &level.level)]
            };
            table("Levels earned", &["Reached", "Operator", "Level"], levels.iter().map(row).collect())
        }
    });
    let download = |(format, label): (&'static str, &str)| {
        button("", label, move || {
            app.download("exportWeek", &[id.get_value().into(), week.get_untracked().into(), format.into()])
        })
    };
    let downloads = group(
        "row",
        [("pdf", "Download PDF"), ("xlsx", "Download spreadsheet"), ("csv", "Download CSV")].map(download),
    );
    section("card", "Weekly report", [choose, levels, downloads])
}

fn corrections(app: App) -> AnyView {
    let fields = vec![
        Field::text("UTC date", "").kind("date").required(),
        Field::text("Net name", "").required(),
        Field::text("Net control calls", ""),
    ];
    let net = resetting_form(fields, "Credit this net", move |values| {
        credit(app, format!("{}|{}", values[0], values[1]), &values[2])
    });
    let fields = vec![
        Field::text("Operator", "").required(),
        Field::text("Points before the records", "").kind("number").required(),
    ];
    let balance = resetting_form(fields, "Save opening balance", move |values| {
        app.change(|profile| {
            _ = profile
                .opening_balances
                .insert(values[0].to_ascii_uppercase(), values[1].parse().unwrap_or(0))
        });
    });
    section("card asks", "Enter by hand", [net, balance])
}
