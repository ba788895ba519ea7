//! Who is credited for each net, and correcting that.

use award_core::{Anomaly, CreditRule, NetCredit};
use leptos::prelude::*;

use crate::app::{App, use_app};
use crate::components::{
    Button, Card, Disclosure, Draft, Each, Form, Given, Input, Pick, Table, TextField, When,
};
use crate::format::{counted, number, only_if, words};

const SHOWN: usize = 300;

fn latest<T: Clone>(all: &[T]) -> Vec<T> {
    all.iter().rev().take(SHOWN).cloned().collect()
}

fn credit(app: App, session: String, calls: Draft) {
    let calls = words(&calls.text());
    app.change("The credit is saved.", move |profile| _ = profile.credits.insert(session, calls));
}

#[component]
fn CreditForm(session: Signal<String>, #[prop(into)] credited: Signal<String>) -> impl IntoView {
    let app = use_app();
    let calls = Draft::of(move || Some(credited.get()));
    view! {
        <Form action="Save the credit" on_submit=move || credit(app, session.get(), calls)>
            <TextField label="Who ran it? Leave it empty for no one" value=calls />
        </Form>
    }
}

#[component]
pub fn Anomalies(anomalies: Signal<Vec<Anomaly>>) -> impl IntoView {
    view! {
        <Card title=anomalies.pick(|all| format!("Needs a look: {}", all.len()))>
            <Each of=move || latest(&anomalies.read()) key=|anomaly| anomaly.message.clone() let:anomaly>
                <div class="need anomaly">
                    <p>{anomaly.pick(|anomaly| anomaly.message.clone())}</p>
                    <Given value=move || anomaly.get().key let:session>
                        <Disclosure summary="Settle it"><CreditForm session credited="" /></Disclosure>
                    </Given>
                </div>
            </Each>
            <p>{anomalies.pick(|all| only_if(all.is_empty(), "Nothing is out of the ordinary."))}</p>
        </Card>
    }
}

#[component]
pub fn Nets(nets: Signal<Vec<NetCredit>>) -> impl IntoView {
    let more = nets.pick(|all| {
        only_if(
            all.len() > SHOWN,
            format!("The latest {SHOWN} are shown. Correct an earlier one under “Enter by hand”."),
        )
    });
    view! {
        <Card title=nets.pick(|all| counted(all.len(), "net"))>
            <Table label="Nets" headings=vec!["Date", "Net", "Credited", "Points each", "Why", "Action"]>
                <Each of=move || latest(&nets.read()) key=|net| net.key.clone() let:net><NetRow net /></Each>
            </Table>
            <p class="small quiet">{more}</p>
        </Card>
    }
}

#[component]
fn NetRow(net: Signal<NetCredit>) -> impl IntoView {
    let app = use_app();
    let (session, credited) = (net.pick(|net| net.key.clone()), net.pick(|net| net.controls.join(" ")));
    let why = net.pick(|net| {
        String::from(match net.rule {
            _ if !net.counts => "This net does not count",
            CreditRule::Corrected => "Corrected by hand",
            CreditRule::Listed => "Named in the list of nets",
            CreditRule::Marked => "Marked (nc) in the check-in list",
            CreditRule::Scheduled => "Scheduled, and checked in",
            CreditRule::Nobody => "The records do not say who ran it",
        })
    });
    let revert = move || {
        let session = session.get();
        app.change("The correction is removed.", move |profile| _ = profile.credits.remove(&session));
    };
    let correct =
        move || view! { <Disclosure summary="Correct"><CreditForm session credited /></Disclosure> };
    view! {
        <tr>
            <td>{net.pick(|net| net.date.clone())}</td>
            <td>{net.pick(|net| net.net.clone())}</td>
            <td class="call">{credited}</td>
            <td>{net.pick(|net| number(net.points))}</td>
            <td>{why}</td>
            <td>
                <When is=net.pick(|net| net.rule == CreditRule::Corrected) otherwise=correct>
                    <Button label="Remove the correction" on_press=revert />
                </When>
            </td>
        </tr>
    }
}

#[component]
pub fn ByHand() -> impl IntoView {
    let app = use_app();
    let [date, net, calls, operator, points] = std::array::from_fn(|_| Draft::default());
    let save_credit = move || {
        credit(app, format!("{}|{}", date.text(), net.text()), calls);
        [date, calls].into_iter().for_each(|field| field.set(""));
    };
    let save_balance = move || {
        let (call, balance) = (operator.text().to_ascii_uppercase(), points.text().parse().unwrap_or(0));
        app.change(format!("The opening balance of {call} is saved."), move |profile| {
            _ = profile.opening_balances.insert(call, balance)
        });
        [operator, points].into_iter().for_each(|field| field.set(""));
    };
    view! {
        <Card title="Enter by hand" class="asks">
            <Form action="Credit this net" on_submit=save_credit>
                <TextField label="UTC date" value=date input=Input::Date required=true />
                <TextField label="Net name" value=net required=true />
                <TextField label="Net control calls" value=calls />
            </Form>
            <Form action="Save opening balance" on_submit=save_balance>
                <TextField label="Operator" value=operator required=true />
                <TextField label="Points before the records" value=points input=Input::Number required=true />
            </Form>
        </Card>
    }
}
