//! All that a contact's files say, and which of them settled what.

use award_core::{Contact, Finding, RecordFields};
use award_workspace::protocol::ShowEvidence;
use leptos::prelude::*;

use crate::app::use_app;
use crate::components::{Card, Disclosure, Each, Pick, TextTable};

#[component]
pub fn Sources(contact: Signal<Contact>) -> impl IntoView {
    let evidence = use_app().follow("", move || Some(ShowEvidence { key: contact.get().key }));
    let findings = evidence.pick(|evidence| {
        let findings = evidence.iter().flat_map(|evidence| evidence.findings.clone());
        findings.map(|Finding { subject, value, source }| vec![subject, value, source]).collect()
    });
    let title = |record: &RecordFields| format!("Everything in {}, record {}", record.file, record.record);
    view! {
        <Card title="What your files say">
            <TextTable label="What was settled" headings=&["About", "Taken as", "From"] rows=findings />
            <Each of=move || evidence.get().map(|evidence| evidence.records).unwrap_or_default() key=title let:record>
                <Disclosure summary=record.pick(title)>
                    <TextTable
                        label=record.pick(title)
                        headings=&["Field", "Value"]
                        rows=record.pick(|record| record.fields.iter().map(|(name, value)| vec![name.clone(), value.clone()]).collect())
                    />
                </Disclosure>
            </Each>
        </Card>
    }
}
