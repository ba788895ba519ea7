//! Many claims in one table, and their certificates in one PDF.

use std::collections::BTreeMap;

use award_core::{Certificate, ClaimCheck};
use award_workspace::verdicts::Verdict;
use leptos::prelude::*;

use super::{Checked, achievement, issue, same_rows};
use crate::app::{App, use_app};
use crate::components::{Button, Card, Draft, Each, Form, Given, Pick, TextField, When};
use crate::format::{counted, date_in_full, dotted, today_here};

fn verdict(checked: &Checked, basis: &str) -> String {
    let claim = match checked {
        Checked::Claim(verdict) if let Some(doubt) = verdict.doubt(basis) => {
            return format!("Not settled. {doubt}");
        }
        Checked::Claim(verdict) => &verdict.check,
        Checked::NoClaim { cause, .. } => return format!("Not checked. {cause}"),
    };
    let tally = |count: usize, noun, rest| (count > 0).then(|| format!("{} {rest}", counted(count, noun)));
    dotted(&[
        Some(if claim.complete { "Complete" } else { "Not complete" }),
        Some(&achievement(claim)),
        tally(claim.faults.len(), "row", "refused").as_deref(),
        tally(claim.cautions.len(), "thing", "to check by hand").as_deref(),
        claim.call.is_none().then_some("no callsign, so no certificate here"),
    ])
}

fn claims(all: &[Checked]) -> impl Iterator<Item = &ClaimCheck> {
    all.iter().filter_map(Checked::verdict).map(|verdict| &verdict.check)
}

/// Takes files off the list, for good.
fn remove(app: App, all: RwSignal<Vec<Checked>>, gone: Vec<Checked>) {
    all.write().retain(|other| !gone.contains(other));
    let is_gone = |name: String| {
        gone.iter().any(|checked| match checked {
            Checked::Claim(verdict) => verdict.file == name,
            Checked::NoClaim { file, .. } => *file == name,
        })
    };
    app.drafts.claims.write().retain(|file| !is_gone(file.name()));
    app.remember(move |kept| gone.iter().for_each(|checked| _ = kept.verdicts.remove(&checked.key())));
}

/// One for each award that a call has earned, however many files claim it. Names and dates are left empty.
fn earned(all: &[Checked], basis: &str) -> Vec<Certificate> {
    let mut certificates = Vec::new();
    let earning = all.iter().filter_map(Checked::verdict).filter(|verdict| verdict.earns(basis));
    for claim in earning.map(|verdict| &verdict.check) {
        let Some(call) = claim.call.clone() else { continue };
        let (club, award, achievement) = (claim.club.clone(), claim.name.clone(), achievement(claim));
        let certificate =
            Certificate { club, award, achievement, call, name: String::new(), date: String::new() };
        certificates.extend((!certificates.contains(&certificate)).then_some(certificate));
    }
    certificates
}

#[component]
pub fn Batch(
    all: RwSignal<Vec<Checked>>,
    shown: RwSignal<Option<Verdict>>,
    basis: Memo<String>,
) -> impl IntoView {
    let app = use_app();
    let names = StoredValue::new(BTreeMap::<String, String>::new());
    let date = Draft::new(date_in_full(&today_here()));
    let calls = move || {
        let mut calls = Vec::new();
        for Certificate { call, .. } in earned(&all.read(), &basis.read()) {
            calls.extend((!calls.contains(&call)).then_some(call));
        }
        calls
    };
    let name_field = move |call: Signal<String>| {
        let given = || {
            let all = all.read_untracked();
            let mut own = claims(&all).filter(|claim| claim.call == Some(call.get()));
            own.find_map(|claim| claim.applicant.clone())
        };
        let name =
            Draft::new(names.read_value().get(&call.get()).cloned().or_else(given).unwrap_or_default());
        Effect::new(move || _ = names.write_value().insert(call.get(), name.text()));
        view! { <TextField label=call.pick(|call| format!("Name of {call}")) value=name /> }
    };
    let due = Memo::new(move |_| earned(&all.read(), &basis.read()).len());
    let download = move || {
        let mut certificates = earned(&all.read(), &basis.read());
        for certificate in &mut certificates {
            certificate.name = names.read_value().get(&certificate.call).cloned().unwrap_or_default();
            certificate.date = date.text();
        }
        issue(app, certificates);
    };
    view! {
        <Card title="Verdicts" aside=move || view! { <Button label="Empty the list" on_press=move || remove(app, all, all.get()) /> }>
            <div class="verdicts" role="list">
                <Each of=move || all.get() key=Checked::key let:checked><Row checked all shown basis /></Each>
            </div>
            <When is=move || due.get() != 0>
                <Form action=move || format!("Download {} as one PDF", counted(due.get(), "certificate")) on_submit=download>
                    <Each of=calls key=String::clone children=name_field />
                    <TextField label="Date on them all" value=date required=true />
                </Form>
            </When>
        </Card>
    }
}

#[component]
fn Row(
    checked: Signal<Checked>,
    all: RwSignal<Vec<Checked>>,
    shown: RwSignal<Option<Verdict>>,
    basis: Memo<String>,
) -> impl IntoView {
    let app = use_app();
    let title = checked.pick(|checked| match checked {
        Checked::Claim(verdict) => dotted(&[verdict.check.call.as_deref(), Some(&verdict.check.name)]),
        Checked::NoClaim { file, .. } => file.clone(),
    });
    let claim = checked.pick(|checked| checked.verdict().cloned());
    let source = claim.pick(|claim| claim.as_ref().map(|own| format!("{}, checked {}", own.file, own.date)));
    let copied = claim.pick(move |claim| claim.as_ref().map(|verdict| same_rows(verdict, all)));
    view! {
        <div role="listitem">
            <span class="strong">{title}</span>
            <span>{checked.pick(move |checked| verdict(checked, &basis.read()))}" "<span class="missing">{copied}</span></span>
            <span class="small quiet">{source}</span>
            <div class="row">
                <Given value=move || claim.get() let:claim>
                    <Button label="Details" on_press=move || shown.set(Some(claim.get())) />
                </Given>
                <Button label="Remove" on_press=move || remove(app, all, vec![checked.get()]) />
            </div>
        </div>
    }
}
