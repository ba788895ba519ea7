//! Things to press.

use leptos::prelude::*;
use web_sys::{FileList, HtmlInputElement, MouseEvent};

use crate::app::App;

pub fn button(class: &'static str, label: &str, pressed: impl Fn() + 'static) -> AnyView {
    fn of(class: &'static str, label: String, pressed: Box<dyn Fn()>) -> AnyView {
        view! { <button type="button" class=class on:click=move |_| pressed()>{label}</button> }.into_any()
    }
    of(class, label.to_owned(), Box::new(pressed))
}

pub fn link(app: App, route: &str, label: &str) -> AnyView {
    route_link(app, route, label, "", false)
}

pub fn route_link(app: App, route: &str, label: &str, class: &'static str, current: bool) -> AnyView {
    let (href, route) = (format!("#/{route}"), route.to_owned());
    // On the whole page the browser follows the link itself. A widget leaves its host's address alone.
    let followed = move |event: MouseEvent| {
        if !app.whole_page {
            event.prevent_default();
            app.session().navigate(&route);
        }
    };
    view! { <a href=href class=class aria-current=current.then_some("page") on:click=followed>{label.to_owned()}</a> }.into_any()
}

pub fn checkbox(label: &str, checked: bool, changed: impl Fn(bool) + 'static) -> AnyView {
    tick("checkbox", None, label.to_owned(), checked, Box::new(changed))
}

pub fn radio(group: &str, label: &str, checked: bool, chosen: impl Fn() + 'static) -> AnyView {
    tick("radio", Some(group.to_owned()), label.to_owned(), checked, Box::new(move |_| chosen()))
}

fn tick(
    kind: &'static str,
    name: Option<String>,
    label: String,
    checked: bool,
    changed: Box<dyn Fn(bool)>,
) -> AnyView {
    view! {
        <label class="tick">
            <input type=kind name=name prop:checked=checked on:change=move |event| changed(event_target_checked(&event)) />
            <span>{label}</span>
        </label>
    }
    .into_any()
}

/// A real file input, dressed as a button.
pub fn file_button(
    class: &'static str,
    label: &'static str,
    multiple: bool,
    chosen: impl Fn(&FileList) + 'static,
) -> AnyView {
    fn of(
        class: &'static str,
        label: &'static str,
        multiple: bool,
        chosen: Box<dyn Fn(&FileList)>,
    ) -> AnyView {
        let changed = move |event: web_sys::Event| {
            let input: HtmlInputElement = event_target(&event);
            input.files().inspect(|files| chosen(files));
            // Otherwise choosing the same file again would do nothing.
            input.set_value("");
        };
        view! { <label class=class><input type="file" multiple=multiple on:change=changed /><span>{label}</span></label> }.into_any()
    }
    of(class, label, multiple, Box::new(chosen))
}
