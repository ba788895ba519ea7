//! Keeping the user's place: the keyboard's focus, and how far down the page is.

use leptos::html;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{FocusEvent, FocusOptions, HtmlElement};

use crate::app::App;
use crate::session::Outcome;

fn focus_in_place(element: &HtmlElement) {
    let options = FocusOptions::new();
    options.set_prevent_scroll(true);
    _ = element.focus_with_options(&options);
}

/// A new page starts at its top, and one that Back returns to is as it was left. A widget takes no focus as it loads.
pub fn follow_route(app: App, content: NodeRef<html::Div>) {
    let arrived = move |_: &_, _: Option<&_>, _| {
        app.outcome.set(Outcome::default());
        let Some(content) = content.get_untracked() else { return };
        focus_in_place(&content);
        if let Some(height) = app.navigation.left_at.get_value() {
            app.when_drawn(move || window().scroll_to_with_x_and_y(0.0, height));
        } else if let Some(tracker) =
            content.parent_element().filter(|tracker| tracker.get_bounding_client_rect().top() < 0.0)
        {
            tracker.scroll_into_view();
        }
    };
    Effect::watch(move || app.navigation.route(), arrived, false);
}

/// When a control goes away with the focus, such as a question that is answered, its section takes the focus.
/// Gives the handler for `focusin`.
pub fn rescue(app: App, content: NodeRef<html::Div>) -> impl Fn(FocusEvent) {
    let last = StoredValue::new_local(None::<(HtmlElement, Option<HtmlElement>)>);
    let restore = move || {
        let Some(Some((control, section))) = last.try_get_value() else { return };
        let is_lost =
            !control.is_connected() && document().active_element() == document().body().map(Into::into);
        let refuge = section
            .filter(|section| section.is_connected())
            .or_else(|| content.get_untracked().map(Into::into));
        if let Some(refuge) = refuge.filter(|_| is_lost) {
            focus_in_place(&refuge);
        }
    };
    Effect::new(move || {
        app.outcome.track();
        if app.pending.get() == 0 {
            request_animation_frame(restore);
        }
    });
    move |event| {
        let control: HtmlElement = event_target(&event);
        let section = control.closest("section[tabindex]").ok().flatten().map(JsCast::unchecked_into);
        last.set_value(Some((control, section)));
    }
}
