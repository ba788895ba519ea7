//! Checking members' claims, and making their certificates.

mod batch;
mod verdict;

use award_core::ClaimCheck;
use award_workspace::protocol::CheckClaim;
use leptos::prelude::*;
use web_sys::File;

use super::ToolTitle;
use crate::app::use_app;
use crate::components::{DropZone, Given, When, dropped_files};
use crate::format::{counted, dotted};
use crate::session::{Failure, Outcome, Session};
use batch::Batch;
use verdict::{CertificateForm, Verdict};

/// One file that was dropped.
#[derive(Clone, PartialEq)]
struct Checked {
    file: String,
    /// The claim in it, or why there is none.
    claim: Result<ClaimCheck, String>,
}

#[component]
pub fn ClaimPage() -> impl IntoView {
    let app = use_app();
    let all = RwSignal::new(Vec::<Checked>::new());
    let shown = RwSignal::new(None::<ClaimCheck>);
    let check = move |files: Vec<File>| {
        if !files.is_empty() {
            shown.set(None);
            app.run("Checking claims", async move |session| {
                let outcome = check_each(session, &files, all, shown).await?;
                app.claims.write().extend(files);
                Ok(outcome)
            });
        }
    };
    // Those dropped on an earlier visit are checked again, since the roster may have changed.
    let earlier = app.claims.get_untracked();
    if !earlier.is_empty() {
        app.run("Checking claims", async move |session| check_each(session, &earlier, all, shown).await);
    }
    // A claim dropped here must not join the checker's own log.
    view! {
        <div on:drop=move |event| check(dropped_files(&event))>
            <ToolTitle name="Check claims" />
            <DropZone
                invitation="Drop one claim here, or many"
                action="Choose claims"
                hint="The PDF, spreadsheet, CSV or ADIF files that this tracker wrote. They are checked against the roster and lists of nets under My files."
                on_choose=check
            />
            <When is=move || { all.read().len() > 1 }><Batch all shown /></When>
            <Given value=move || shown.get() let:claim><Verdict claim /></Given>
            <CertificateForm claim=Signal::derive(move || shown.get().filter(|claim| claim.complete)) />
        </div>
    }
}

/// Adds each file's verdict to `all`. That of a single file is also shown in full.
async fn check_each(
    session: &mut Session,
    files: &[File],
    all: RwSignal<Vec<Checked>>,
    shown: RwSignal<Option<ClaimCheck>>,
) -> Result<Outcome, Failure> {
    let mut outcome = Outcome::remark(format!("Checked {}.", counted(files.len(), "file")));
    for file in files {
        let claim = match session.engine.ask_about(file, CheckClaim { name: file.name() }).await {
            Err(Failure::Because(cause)) => Err(cause),
            Err(Failure::Crashed) => Err(format!("{} could not be read.", file.name())),
            checked => Ok(checked?),
        };
        match &claim {
            _ if files.len() > 1 => {}
            Ok(only) => shown.set(Some(only.clone())),
            Err(cause) => outcome = Outcome::problem(cause),
        }
        let checked = Checked { file: file.name(), claim };
        all.update(|all| all.extend((!all.contains(&checked)).then_some(checked)));
    }
    Ok(outcome)
}

fn achievement(claim: &ClaimCheck) -> String {
    dotted(&[claim.level.as_deref(), claim.points.map(|points| counted(points, "point")).as_deref()])
}
