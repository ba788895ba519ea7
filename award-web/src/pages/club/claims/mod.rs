//! Checking members' claims, and making their certificates.

mod batch;
mod verdict;

use award_core::{Certificate, ClaimCheck};
use award_workspace::protocol::CheckClaim;
use award_workspace::verdicts::{self, Verdict};
use leptos::prelude::*;
use web_sys::File;

use super::ToolTitle;
use crate::app::{App, use_app};
use crate::components::{DropZone, Given, Pick, When, dropped_files};
use crate::format::{counted, dotted, today_here};
use crate::session::{Failure, Outcome, Session, is_log};
use batch::Batch;
use verdict::{CertificateForm, Details};

/// One file that was dropped.
#[derive(Clone, PartialEq)]
enum Checked {
    Claim(Box<Verdict>),
    NoClaim { file: String, cause: String },
}

impl Checked {
    fn key(&self) -> String {
        match self {
            Self::Claim(verdict) => verdict.key(),
            Self::NoClaim { file, .. } => file.clone(),
        }
    }

    fn verdict(&self) -> Option<&Verdict> {
        match self {
            Self::Claim(verdict) => Some(verdict),
            Self::NoClaim { .. } => None,
        }
    }
}

#[component]
pub fn ClaimPage() -> impl IntoView {
    let app = use_app();
    let kept = app.preferences.get_untracked().verdicts.into_values();
    let all = RwSignal::new(kept.map(|verdict| Checked::Claim(verdict.into())).collect::<Vec<_>>());
    let shown = RwSignal::new(None::<Verdict>);
    let basis = Memo::new(move |_| basis(app));
    let check = move |files: Vec<File>| {
        if !files.is_empty() {
            shown.set(None);
            app.run("Checking claims", async move |session| {
                let outcome = check_each(session, app, &files, all, shown).await?;
                app.drafts.claims.write().extend(files);
                Ok(outcome)
            });
        }
    };
    // Those dropped earlier in this visit are checked again, since the roster may have changed.
    let earlier = app.drafts.claims.get_untracked();
    if !earlier.is_empty() {
        app.run("Checking claims", async move |session| check_each(session, app, &earlier, all, shown).await);
    }
    let complete =
        move || shown.get().filter(|verdict| verdict.earns(&basis.read())).map(|verdict| verdict.check);
    // A claim dropped here must not join the checker's own log.
    view! {
        <div on:drop=move |event| check(dropped_files(&event))>
            <ToolTitle name="Check claims" />
            <DropZone
                invitation="Drop one claim here, or many"
                action="Choose claims"
                hint="The PDF, spreadsheet, CSV or ADIF files that this tracker wrote. First add your rule file, roster, check-in lists and event logs under My files."
                on_choose=check
            />
            <When is=move || { all.read().len() > usize::from(shown.read().is_some()) }><Batch all shown basis /></When>
            <Given value=move || shown.get() let:verdict>
                <Details claim=verdict.pick(|verdict| verdict.check.clone()) doubt=verdict.pick(move |verdict| verdict.doubt(&basis.read())) copied=verdict.pick(move |verdict| same_rows(verdict, all)) />
            </Given>
            <CertificateForm claim=Signal::derive(complete) />
        </div>
    }
}

/// Adds each file's verdict to `all`, and saves it. That of a single file is also shown in full.
async fn check_each(
    session: &mut Session,
    app: App,
    files: &[File],
    all: RwSignal<Vec<Checked>>,
    shown: RwSignal<Option<Verdict>>,
) -> Result<Outcome, Failure> {
    let mut outcome = Outcome::remark(format!("Checked {}.", counted(files.len(), "file")));
    let mut verdicts = Vec::new();
    for dropped in files {
        let file = dropped.name();
        let checked = match session.engine.ask_about(dropped, CheckClaim { name: file.clone() }).await {
            Err(Failure::Because(cause)) => Checked::NoClaim { file, cause },
            Err(Failure::Crashed) => Checked::NoClaim { cause: format!("{file} could not be read."), file },
            check => {
                let basis = untrack(|| basis(app));
                Checked::Claim(Verdict { file, date: today_here(), check: check?, basis }.into())
            }
        };
        match &checked {
            _ if files.len() > 1 => {}
            Checked::Claim(only) => shown.set(Some((**only).clone())),
            Checked::NoClaim { cause, .. } => outcome = Outcome::problem(cause),
        }
        verdicts.extend(checked.verdict().map(|verdict| (verdict.key(), verdict.to_keep())));
        all.update(|all| match all.iter_mut().find(|other| other.key() == checked.key()) {
            Some(earlier) => *earlier = checked,
            None => all.push(checked),
        });
    }
    session.keep_draft(&|kept| kept.verdicts.extend(verdicts.clone())).await?;
    Ok(outcome)
}

/// The checker's own log has no bearing on a claim, but an event's logs have.
fn basis(app: App) -> String {
    let mut files = app.own_files();
    app.read(|report| files.retain(|file| report.has_event() || !is_log(report, &file.name)));
    verdicts::basis(files.iter(), &app.site.read().checksums, &app.profile.read())
}

/// Empty unless another claim has the same rows.
fn same_rows(verdict: &Verdict, all: RwSignal<Vec<Checked>>) -> String {
    verdict.same_rows_as(all.read().iter().filter_map(Checked::verdict)).unwrap_or_default()
}

fn issue(app: App, certificates: Vec<Certificate>) {
    app.run("Preparing your file", async move |session| session.issue(certificates).await);
}

fn achievement(claim: &ClaimCheck) -> String {
    dotted(&[claim.level.as_deref(), claim.points.map(|points| counted(points, "point")).as_deref()])
}
