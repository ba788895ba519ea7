//! Who holds the club's certificates.

use award_core::Issued;
use award_workspace::register::{self, Register};
use leptos::prelude::*;

use crate::app::use_app;
use crate::components::{Card, Draft, Each, Given, Input, Pick, Table, TextField, When};
use crate::format::{counted, only_if};
use crate::session::Session;

const SHOWN: usize = 200;

#[component]
pub fn HoldersPage() -> impl IntoView {
    let entries = use_app().load(Session::sites_holders);
    let in_order = move || {
        let mut register = Register::default();
        register.take_in(entries.get()?);
        Some(register.public())
    };
    view! {
        <h1>"Holders"</h1>
        <Given value=in_order let:entries><HolderList entries /></Given>
    }
}

/// `actions` fill a last column.
#[component]
pub fn HolderList(
    entries: Signal<Vec<Issued>>,
    #[prop(optional, into)] actions: Option<Callback<(Signal<Issued>,), AnyView>>,
) -> impl IntoView {
    let search = Draft::default();
    let found = Memo::new(move |_| {
        let search = search.text();
        entries.read().iter().filter(|entry| register::matches(entry, &search)).cloned().collect::<Vec<_>>()
    });
    let mut headings = vec!["Number", "Call", "Award", "Level", "Date"];
    headings.extend(actions.map(|_| "Action"));
    let remark = move || match found.read().len() {
        0 if search.given().is_some() => "No certificate has that number or call.".into(),
        count => only_if(count > SHOWN, format!("The first {SHOWN} are shown. Search for any other.")),
    };
    view! {
        <Card title=entries.pick(|all| counted(all.len(), "certificate"))>
            <div class="fields"><TextField label="Look up a number or a call" value=search input=Input::Search /></div>
            <p aria-live="polite">{remark}</p>
            <When is=move || !found.read().is_empty()>
                <Table label="Certificates" headings=headings.clone() class="runs-on">
                    <Each of=move || found.read().iter().take(SHOWN).cloned().collect() key=register::key let:entry>
                        <tr class:withdrawn=entry.pick(|entry| entry.withdrawn)>
                            <td>{entry.pick(|entry| entry.number.clone())}</td>
                            <td class="call">{entry.pick(|entry| entry.certificate.call.clone())}</td>
                            <td>{entry.pick(|entry| entry.certificate.award.clone())}</td>
                            <td>{entry.pick(|entry| entry.certificate.achievement.clone())}</td>
                            <td>{entry.pick(|entry| entry.certificate.date.clone())}</td>
                            {actions.map(|actions| view! { <td>{actions.run((entry,))}</td> })}
                        </tr>
                    </Each>
                </Table>
            </When>
        </Card>
    }
}
