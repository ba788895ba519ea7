//! What is loaded and how it was read; the applicant's details; backups.

use award_core::{FileInfo, FileKind, Level, Note, Report};
use leptos::prelude::*;

use super::{file_questions, questions};
use crate::app::App;
use crate::format::{counted, dotted, non_empty, number};
use crate::widgets::{
    Field, button, disclosure, drop_zone, file_button, form, group, heading, live, nothing, paragraph,
    section, span, title, with_report,
};

pub fn page(app: App) -> AnyView {
    let loaded = with_report(app, move |report| {
        let unfiled =
            report.notes.iter().filter(|note| report.files.iter().all(|file| file.name != note.file));
        let files = report
            .files
            .iter()
            .map(|file| card(app, report, file))
            .chain(unfiled.map(|note| paragraph("notice", &note.to_string())));
        group(
            "",
            [
                file_questions::all(app, report),
                section(
                    "",
                    "Loaded",
                    files.chain(report.files.is_empty().then(|| paragraph("", "No files yet."))),
                ),
                details(app, report),
            ],
        )
    });
    let hint = "Logs, LoTW, eQSL and QRZ downloads, rosters, lists of nets, rule files and cty.csv. Each is known by its content.";
    group("", [title("My files"), drop_zone(app, "Drop files here", hint), loaded, safekeeping(app)])
}

fn card(app: App, report: &Report, file: &FileInfo) -> AnyView {
    let kind = match file.kind {
        FileKind::Log => "Log",
        FileKind::Roster => "Roster",
        FileKind::Sessions => "List of nets",
        FileKind::CheckIns => "Check-in list",
        FileKind::Rules => "Rule file",
        FileKind::Prefixes => "Prefix table",
        FileKind::Unknown => "Not read",
    };
    let counts = (file.records > 0).then(|| {
        let (kept, merged, skipped) =
            (number(file.records - file.skipped), number(file.merged), number(file.skipped));
        format!(
            "{} read, {kept} kept, {merged} of those merged with another, {skipped} skipped",
            counted(file.records, "record")
        )
    });
    let name = file.name.clone();
    let is_own = app.own_files.with(|names| names.contains(&name));
    let remove = is_own.then(|| button("", "Remove", move || app.session().remove_file(&name)));
    let name = file.name.clone();
    let forget = app.profile().files.contains_key(&name).then(|| {
        button("", "Forget my answers about it", move || {
            app.change(|profile| _ = profile.files.remove(&name))
        })
    });
    let notes: Vec<_> = report.notes.iter().filter(|note| note.file == file.name).collect();
    let listed = group("", notes.iter().map(|note| of_note(note)));
    let notes =
        if notes.len() > 3 { disclosure(&counted(notes.len() as u32, "note"), listed) } else { listed };
    let top =
        group("row spread", [heading(span("", &file.name)), group("row", forget.into_iter().chain(remove))]);
    group("card file", [top, paragraph("", &dotted(&[Some(kind), counts.as_deref()])), notes])
}

fn of_note(note: &Note) -> AnyView {
    let text =
        note.record.map_or(note.message.clone(), |record| format!("Record {record}: {}", note.message));
    paragraph(if note.level == Level::Error { "notice problem" } else { "small" }, &text)
}

fn details(app: App, report: &Report) -> AnyView {
    let profile = app.profile();
    let fields = vec![
        Field::text("Callsign", report.call.as_deref().unwrap_or("")),
        Field::text("State or province", profile.state.as_deref().unwrap_or("")),
        questions::time_zone_field("Time zone", profile.time_zone.as_deref().unwrap_or("")),
    ];
    let form = form(fields, "Save my details", move |values| {
        app.change(|profile| {
            [profile.call, profile.state, profile.time_zone] =
                [0, 1, 2].map(|field| non_empty(&values[field]))
        });
    });
    section("card", "My details", [paragraph("", "An award asks for these only when it needs them."), form])
}

fn safekeeping(app: App) -> AnyView {
    let confirming = RwSignal::new(false);
    let confirmation = live(move || {
        if !confirming.get() {
            return nothing();
        }
        let delete = button("danger", "Yes, delete everything", move || {
            confirming.set(false);
            app.session().delete_everything();
        });
        let warning = paragraph(
            "",
            "This removes your files, corrections and answers from this browser. It cannot be undone.",
        );
        group(
            "notice problem",
            [warning, group("row", [delete, button("", "Keep my work", move || confirming.set(false))])],
        )
    });
    let actions = [
        button("", "Save a backup", move || app.session().save_backup()),
        file_button("button", "Restore a backup", false, move |files| app.session().add_files(files)),
        button("danger", "Delete everything", move || confirming.set(true)),
    ];
    let text = "Your work is saved in this browser only. A backup is one file that holds all of it, for safety or for another computer.";
    section("card", "Backup", [paragraph("", text), group("row", actions), confirmation])
}
