//! The award tracker's page and widget. It shows reports and holds no rule.

mod app;
mod format;
mod pages;
mod pictures;
mod session;
mod shell;
mod widgets;

use wasm_bindgen::prelude::*;

/// A mounted app. Freeing it takes the app off the page.
#[wasm_bindgen]
pub struct Mounted(#[expect(dead_code, reason = "it unmounts when dropped")] Box<dyn std::any::Any>);

/// Shows the app in `container`. `whole_page` says that it may use the page's landmarks and title.
#[wasm_bindgen]
pub fn mount(container: web_sys::HtmlElement, session: session::Session, whole_page: bool) -> Mounted {
    Mounted(Box::new(leptos::mount::mount_to(container, move || {
        shell::shell(app::App::start(session, whole_page))
    })))
}
