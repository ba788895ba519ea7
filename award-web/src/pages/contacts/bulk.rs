//! Changing many contacts at once.

use award_core::{ContactEdit, NetSuggestion, Suggestions};
use leptos::prelude::*;

use crate::app::App;
use crate::format::counted;
use crate::session::{Message, to_js};
use crate::widgets::{Field, button, form, group, live, paragraph, section};

const CHANGES: [(&str, &str); 11] = [
    ("Net", "Assign the net"),
    ("no-net", "Mark as on no net"),
    ("tag", "Add the tag"),
    ("untag", "Take away the tag"),
    ("State", "Set the state"),
    ("Role", "Set the role"),
    ("Module", "Set the module"),
    ("Card", "Mark the card as received"),
    ("exclude", "Leave out of all claims"),
    ("include", "Let back in"),
    ("reset", "Remove my corrections"),
];

const NEED_A_VALUE: [&str; 6] = ["Net", "tag", "untag", "State", "Role", "Module"];

pub fn editor(app: App, selected: RwSignal<Vec<String>>, total: Signal<u32>) -> AnyView {
    let whom = live(move || match selected.with(Vec::len) as u32 {
        0 => paragraph(
            "strong",
            &format!(
                "Nothing is ticked, so this changes all {} in the list above.",
                counted(total.get(), "contact")
            ),
        ),
        ticked => {
            paragraph("strong", &format!("This changes the {} that you ticked.", counted(ticked, "contact")))
        }
    });
    let fields = vec![
        Field::choice("What to do", "Net", &CHANGES),
        Field::text("Net, tag, state, role or module", ""),
    ];
    let form = form(fields, "Change them", move |values| {
        let (change, value) = (values[0].clone(), values[1].clone());
        if value.is_empty() && NEED_A_VALUE.contains(&change.as_str()) {
            app.back_to_top.notify();
            return app.messages.set(vec![Message {
                text: "Nothing was changed. Type the net, tag, state, role or module too.".into(),
                problem: true,
            }]);
        }
        let apply = move |keys: Vec<String>| match change.as_str() {
            "reset" => app.change(|profile| keys.iter().for_each(|key| _ = profile.edits.remove(key))),
            _ => app.edit(&keys, &|edit| make(&change, &value, edit)),
        };
        match selected.get_untracked() {
            keys if keys.is_empty() => app.ask(
                "contactKeys",
                &[to_js(&app.contact_query.get_untracked())],
                "Finding the contacts",
                apply,
            ),
            keys => apply(keys),
        }
    });
    section("card", "Change many at once", [whom, form])
}

fn make(change: &str, value: &str, edit: &mut ContactEdit) {
    match change {
        "tag" | "untag" => _ = edit.tags.insert(value.to_owned(), change == "tag"),
        "exclude" | "include" => edit.exclude = Some(change == "exclude"),
        "no-net" => _ = edit.fields.insert("Net".into(), String::new()),
        "Card" => _ = edit.fields.insert(change.to_owned(), "Y".into()),
        heading => _ = edit.fields.insert(heading.to_owned(), value.to_owned()),
    }
}

pub fn net_suggestions(app: App) -> AnyView {
    let suggestions = app.follow::<Suggestions>("suggestions", "", || Some(Vec::new()));
    let offer = move |suggestion: &NetSuggestion| {
        let text = format!(
            "Without a net, but at the frequency and hour of {}: {}.",
            suggestion.net,
            counted(suggestion.keys.len() as u32, "contact")
        );
        let (NetSuggestion { net, keys }, shown) = (suggestion.clone(), suggestion.keys.clone());
        let show = button("", "Show them", move || {
            app.contact_query.update(|query| query.keys = Some(shown.clone()))
        });
        let assign = button("", "Yes, they were on that net", move || {
            app.edit(&keys, &|edit| make("Net", &net, edit))
        });
        group("notice", [paragraph("", &text), group("row", [show, assign])])
    };
    live(move || group("", suggestions.get().iter().flat_map(|found| &found.nets).map(offer)))
}
