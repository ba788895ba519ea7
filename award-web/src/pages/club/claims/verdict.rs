//! One claim line by line, and its certificate.

use award_core::{Certificate, ClaimCheck};
use leptos::html;
use leptos::prelude::*;

use super::{achievement, issue};
use crate::app::use_app;
use crate::components::{Card, Draft, Each, Form, Link, Pick, Table, TextField, When};
use crate::format::{date_in_full, dotted, today_here};
use crate::pages::award::Line;
use crate::route::Route;

#[component]
pub fn Details(
    claim: Signal<ClaimCheck>,
    doubt: Signal<Option<&'static str>>,
    copied: Signal<String>,
) -> impl IntoView {
    let outcome = claim.pick(move |claim| match (claim.complete, claim.faults.is_empty()) {
        _ if let Some(doubt) = doubt.get() => ("notice problem", doubt),
        (true, true) => ("notice good", "Every line is filled, and every row is sound."),
        (true, false) => ("notice", "Every line is filled, but some rows do not count."),
        (false, _) => ("notice problem", "This claim is not complete."),
    });
    let lines = move || {
        claim
            .get()
            .requirements
            .into_iter()
            .filter(|line| !line.optional || line.have > 0)
            .collect::<Vec<_>>()
    };
    // Under a long table it would open out of sight.
    let section = NodeRef::<html::Section>::new();
    Effect::new(move || {
        claim.track();
        section.get().inspect(|section| _ = section.focus());
    });
    view! {
        <section tabindex="-1" node_ref=section>
            <h2>{claim.pick(|claim| dotted(&[Some(&claim.name), claim.call.as_deref()]))}</h2>
            <p class=outcome.pick(|outcome| outcome.0)>{outcome.pick(|outcome| outcome.1.to_owned())}</p>
            <p class="notice">{copied}</p>
            <p class="lead strong">{claim.pick(achievement)}</p>
            <When is=claim.pick(|claim| !claim.faults.is_empty())>
                <Table label="Rows that do not count" headings=vec!["Row", "Call", "Why it does not count"]>
                    <Each of=move || claim.get().faults key=|fault| fault.record.to_string() let:fault>
                        <tr>
                            <td>{fault.pick(|fault| fault.record.to_string())}</td>
                            <td class="call">{fault.pick(|fault| fault.call.clone())}</td>
                            <td>{fault.pick(|fault| fault.cause.clone())}</td>
                        </tr>
                    </Each>
                </Table>
            </When>
            <Each of=move || claim.get().cautions key=String::clone let:caution>
                <p class="missing">"Check by hand: " {caution}</p>
            </Each>
            <Each of=lines key=|line| line.id.clone() let:line><Line line unlinked=true /></Each>
        </section>
    }
}

/// A complete claim fills it in.
#[component]
pub fn CertificateForm(claim: Signal<Option<ClaimCheck>>) -> impl IntoView {
    let app = use_app();
    let from_claim =
        move |read: fn(&ClaimCheck) -> String| Draft::of(move || claim.read().as_ref().map(read));
    let call = from_claim(|claim| claim.call.clone().unwrap_or_default());
    let (award, club, level) = (
        from_claim(|claim| claim.name.clone()),
        from_claim(|claim| claim.club.clone()),
        from_claim(achievement),
    );
    let applicant = move || claim.get().and_then(|claim| claim.applicant).unwrap_or_default();
    let (name, date) = (Draft::new(untrack(applicant)), Draft::new(date_in_full(&today_here())));
    // One member's name must not stay on the next one's certificate.
    Effect::watch(applicant, move |applicant, _, _| name.set(applicant), false);
    let download = move || {
        let [name, call, award, achievement, club, date] =
            [name, call, award, level, club, date].map(Draft::text);
        issue(app, vec![Certificate { club, award, achievement, name, call: call.to_uppercase(), date }]);
    };
    view! {
        <Card title="Certificate">
            <Form action="Download the certificate" on_submit=download>
                <TextField label="Name" value=name required=true />
                <TextField label="Callsign" value=call required=true />
                <TextField label="Award" value=award required=true />
                <TextField label="Level or points" value=level />
                <TextField label="Club" value=club />
                <TextField label="Date" value=date required=true />
            </Form>
            <p class="small quiet">
                "It gets the next number in " <Link to=Route::ClubRegister label="the register" /> ", and is in "
                <Link to=Route::ClubDesign label="your club's design" /> "."
            </p>
        </Card>
    }
}
