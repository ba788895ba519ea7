//! Which of the loaded files a site can be made from.

use award_core::{FileInfo, FileKind};
use leptos::prelude::*;

use crate::app::App;
use crate::session::SiteFile;

#[derive(Clone, PartialEq)]
pub struct Offer {
    pub file: SiteFile,
    /// Whether it is ticked until the user says otherwise.
    pub is_usual: bool,
    pub remark: &'static str,
}

pub fn offers(app: App) -> Vec<Offer> {
    let own = app.own_files();
    let is_own = |file: &FileInfo| own.iter().any(|own| own.name == file.name);
    let Some(report) = app.report.get() else { return Vec::new() };
    let has_event = report.has_event();
    let has_own =
        |kind| report.files.iter().any(|file| file.kind == kind && whole_as(file).is_none() && is_own(file));
    let mut offers = Vec::new();
    // Part of a zip cannot be published whole.
    for file in report.files.iter().filter(|file| file.parts.iter().all(|part| whole_as(part).is_none())) {
        let (is_usual, remark) = match file.kind {
            _ if whole_as(file).is_some() => (true, ""),
            FileKind::Roster if !is_own(file) && has_own(FileKind::Roster) => {
                (false, "Your own roster takes its place. Tick it only to publish both.")
            }
            FileKind::Log if !is_own(file) && has_own(FileKind::Log) => (
                true,
                "Untick it if your own files hold all the logs, so that a corrected call is not kept too.",
            ),
            FileKind::Log if has_event => (true, ""),
            FileKind::Roster | FileKind::Sessions | FileKind::CheckIns => (true, ""),
            _ => continue,
        };
        offers.push(Offer {
            file: SiteFile { name: file.name.clone(), whole_as: whole_as(file) },
            is_usual,
            remark,
        });
    }
    // A copy of the site's own rules is set aside in scoring, so the report lacks it.
    for file in own.iter().filter(|own| report.files.iter().all(|file| file.name != own.name)) {
        let file = SiteFile { name: file.name.clone(), whole_as: Some("rules") };
        offers.push(Offer {
            file,
            is_usual: true,
            remark: "It takes the place of the site's rules for the same award.",
        });
    }
    offers
}

/// Rules and lists of references say nothing of people, and are published as they are.
fn whole_as(file: &FileInfo) -> Option<&'static str> {
    match file.kind {
        FileKind::Rules => Some("rules"),
        FileKind::Roster if file.format == "references" => Some("roster"),
        _ => None,
    }
}
