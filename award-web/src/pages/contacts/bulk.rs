//! Changing many contacts at once.

use award_core::{NetSuggestion, Profile};
use award_workspace::protocol::{ListContactKeys, Suggest};
use leptos::prelude::*;

use crate::app::use_app;
use crate::components::{Button, Card, Draft, Each, Form, Given, Pick, Select, TextField, When};
use crate::format::counted;
use crate::session::{Outcome, Session};

#[derive(Clone, Copy)]
enum Action {
    /// Sets the field with this heading to what is typed.
    Set(&'static str),
    NoNet,
    Tag(bool),
    CardReceived,
    LeaveOut(bool),
    Reset,
}

const ACTIONS: [(&str, Action); 11] = [
    ("Assign the net", Action::Set("Net")),
    ("Mark as on no net", Action::NoNet),
    ("Add a tag", Action::Tag(true)),
    ("Take away a tag", Action::Tag(false)),
    ("Set the state", Action::Set("State")),
    ("Set the role", Action::Set("Role")),
    ("Set the module", Action::Set("Module")),
    ("Mark the card as received", Action::CardReceived),
    ("Leave out of all awards", Action::LeaveOut(true)),
    ("Let back in", Action::LeaveOut(false)),
    ("Remove my corrections", Action::Reset),
];

impl Action {
    /// What must be typed with it.
    fn needs(self) -> Option<&'static str> {
        match self {
            Self::Set(heading) => Some(heading),
            Self::Tag(_) => Some("Tag"),
            _ => None,
        }
    }

    fn apply(self, profile: &mut Profile, keys: Vec<String>, value: &str) {
        for key in keys {
            let edit = profile.edits.entry(key.clone()).or_default();
            match self {
                Self::Set(heading) => _ = edit.fields.insert(heading.into(), value.into()),
                Self::NoNet => _ = edit.fields.insert("Net".into(), String::new()),
                Self::Tag(wanted) => _ = edit.tags.insert(value.into(), wanted),
                Self::CardReceived => _ = edit.fields.insert("Card".into(), "Y".into()),
                Self::LeaveOut(out) => edit.exclude = Some(out),
                Self::Reset => _ = profile.edits.remove(&key),
            }
        }
    }
}

fn changed(keys: &[String]) -> String {
    format!("{} changed.", counted(keys.len(), "contact"))
}

/// One press could otherwise earn every award.
async fn holds_cards(session: &Session, contacts: usize) -> bool {
    let text = format!("Nothing is ticked, so {} would count as confirmed.", counted(contacts, "contact"));
    session.confirm("Do you hold a card for each?", &text, "Yes, mark them all", "No, change nothing").await
}

#[component]
pub fn BulkEditor(ticked: RwSignal<Vec<String>>, total: Signal<u32>) -> impl IntoView {
    let app = use_app();
    let (chosen, value) = (Draft::new(ACTIONS[0].0), Draft::default());
    let action =
        move || ACTIONS.into_iter().find(|(label, _)| *label == chosen.text()).unwrap_or(ACTIONS[0]).1;
    let whom = move || match ticked.read().len() {
        0 => format!(
            "Nothing is ticked, so this changes all {} in the list, on every page.",
            counted(total.get(), "contact")
        ),
        count => format!("This changes the {} that you ticked.", counted(count, "contact")),
    };
    let submit = move || {
        let (action, value, ticked, query) =
            (action(), value.text(), ticked.get(), app.contact_list.get().query);
        app.run("Scoring", async move |session| {
            let is_for_all = ticked.is_empty();
            let keys = if is_for_all { session.engine.ask(ListContactKeys { query }).await? } else { ticked };
            if is_for_all && matches!(action, Action::CardReceived) && !holds_cards(session, keys.len()).await
            {
                return Ok(Outcome::remark("Nothing was changed."));
            }
            session
                .change_profile(changed(&keys), Box::new(|profile| action.apply(profile, keys, &value)))
                .await
        });
    };
    view! {
        <Card title="Change many at once" class="screen-only">
            <p class="strong">{whom}</p>
            <Form action="Change them" on_submit=submit>
                <Select label="What to do" value=chosen options=Vec::from(ACTIONS.map(|(label, _)| (label.to_owned(), label.to_owned()))) />
                <Given value=move || action().needs() let:label><TextField label value required=true /></Given>
            </Form>
        </Card>
    }
}

/// What the log hints at, which counts only once the user agrees.
#[component]
pub fn Suggested() -> impl IntoView {
    let app = use_app();
    let found = app.follow("", || Some(Suggest {}));
    let text = |NetSuggestion { net, keys }: &NetSuggestion| {
        format!("{} with no net may have been on the {net}.", counted(keys.len(), "contact"))
    };
    let controls = found.pick(|found| found.as_ref().map(|found| found.controls.clone()).unwrap_or_default());
    let assign = move |NetSuggestion { net, keys }| {
        app.change(changed(&keys), move |profile| Action::Set("Net").apply(profile, keys, &net))
    };
    view! {
        <Each of=move || found.get().map(|found| found.nets).unwrap_or_default() key=|suggestion| suggestion.net.clone() let:suggestion>
            <div class="notice screen-only">
                <p>{suggestion.pick(text)}</p>
                <div class="row">
                    <Button label="Show them" on_press=move || app.show_contacts(suggestion.get().keys) />
                    <Button label="Yes, they were on that net" on_press=move || assign(suggestion.get()) />
                </div>
            </div>
        </Each>
        <When is=controls.pick(|keys| !keys.is_empty())>
            <div class="notice screen-only">
                <p>{controls.pick(|keys| format!("Net control is mentioned in the comments of {}. Add the tag ncs to those who were running the net.", counted(keys.len(), "contact")))}</p>
                <div class="row"><Button label="Show those contacts" on_press=move || app.show_contacts(controls.get()) /></div>
            </div>
        </When>
    }
}
