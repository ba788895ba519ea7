//! Forms, described as lists of fields.

use leptos::prelude::*;
use leptos::tachys::view::keyed::keyed;
use wasm_bindgen::JsCast;
use web_sys::{Event, FormData, HtmlFormElement};

use super::{group, nothing};

pub struct Field {
    label: String,
    kind: &'static str,
    value: String,
    required: bool,
    /// Each option's value and label: all there are for a menu, or suggestions for text.
    options: Vec<(String, String)>,
}

impl Field {
    pub fn text(label: &str, value: &str) -> Self {
        Self { label: label.into(), kind: "text", value: value.into(), required: false, options: Vec::new() }
    }

    pub fn menu(label: &str, value: &str, options: impl IntoIterator<Item = (String, String)>) -> Self {
        Self { options: options.into_iter().collect(), ..Self::text(label, value).kind("menu") }
    }

    /// A menu whose options are known beforehand.
    pub fn choice(label: &str, value: &str, options: &[(&str, &str)]) -> Self {
        Self::menu(label, value, options.iter().map(|&(value, label)| (value.into(), label.into())))
    }

    /// An input's `type`, or `lines` for a text area.
    pub fn kind(self, kind: &'static str) -> Self {
        Self { kind, ..self }
    }

    pub fn required(self) -> Self {
        Self { required: true, ..self }
    }

    pub fn suggesting(self, values: &[String]) -> Self {
        Self { options: values.iter().map(|value| (value.clone(), value.clone())).collect(), ..self }
    }

    fn view(self, name: String) -> AnyView {
        let Self { label, kind, value, required, options } = self;
        let option = |(own, label): (String, String)| {
            let selected = own == value;
            view! { <option value=own selected=selected>{label}</option> }.into_any()
        };
        let options: Vec<_> = options.into_iter().map(option).collect();
        let control = match kind {
            "menu" => view! { <select name=name required=required>{options}</select> }.into_any(),
            "lines" => view! { <textarea name=name rows="3" required=required>{value}</textarea> }.into_any(),
            _ => {
                let list = (!options.is_empty()).then(|| format!("{}-{name}", label.replace(' ', "-")));
                let least = (kind == "number").then_some("0");
                view! {
                    <input type=kind name=name value=value required=required min=least list=list.clone() />
                    <datalist id=list>{options}</datalist>
                }
                .into_any()
            }
        };
        view! { <label class="field" class:wide=kind == "lines"><span>{label}</span>{control}</label> }
            .into_any()
    }
}

type Submitted = Box<dyn Fn(&[String])>;

/// `submitted` gets each field's trimmed value, in order. With no `action` there is no button, and each change is
/// submitted as it is made.
pub fn form(fields: Vec<Field>, action: &'static str, submitted: impl Fn(&[String]) + 'static) -> AnyView {
    build(fields, action, false, Box::new(submitted))
}

/// A form that is used again and again, and so goes back to its first values.
pub fn resetting_form(
    fields: Vec<Field>,
    action: &'static str,
    submitted: impl Fn(&[String]) + 'static,
) -> AnyView {
    build(fields, action, true, Box::new(submitted))
}

fn build(fields: Vec<Field>, action: &'static str, resets: bool, submitted: Submitted) -> AnyView {
    let count = fields.len();
    let submit = std::rc::Rc::new(move |event: &Event| {
        event.prevent_default();
        let Some(form) = event.current_target().map(JsCast::unchecked_into::<HtmlFormElement>) else {
            return;
        };
        let Ok(data) = FormData::new_with_form(&form) else { return };
        let value = |position: usize| {
            data.get(&position.to_string()).as_string().unwrap_or_default().trim().to_owned()
        };
        submitted(&(0..count).map(value).collect::<Vec<_>>());
        if resets {
            form.reset();
        }
    });
    let on_change = Some(submit.clone()).filter(|_| action.is_empty());
    // Inputs keep what was typed, so they are made anew when they come to mean something else. Text that saves
    // itself is left alone, or saving one field would wipe the next.
    let meaning = |field: &Field| {
        [field.label.as_str(), if action.is_empty() && field.kind != "menu" { "" } else { &field.value }]
            .concat()
    };
    let purpose: String = fields.iter().map(meaning).collect();
    let fields = fields.into_iter().enumerate().map(|(position, field)| {
        let options: String =
            field.options.iter().flat_map(|(value, label)| [value.as_str(), label]).collect();
        (format!("{position}{purpose}{options}"), field.view(position.to_string()))
    });
    let fields = keyed(fields.collect::<Vec<_>>(), |(key, _)| key.clone(), |_, (_, field)| (|_| (), field));
    let fields = group("fields", [fields.into_any()]);
    let button = if action.is_empty() {
        nothing()
    } else {
        view! { <button class="primary">{action}</button> }.into_any()
    };
    view! {
        <form autocomplete="off" on:submit=move |event| submit(&event) on:change=move |event| on_change.iter().for_each(|submit| submit(&event))>
            {fields}
            {button}
        </form>
    }
    .into_any()
}
