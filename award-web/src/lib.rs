//! The award tracker's page and widget. It shows reports and holds no rule.

mod app;
mod components;
mod format;
mod host;
mod navigation;
mod pages;
mod pictures;
mod route;
mod session;
mod shell;

use leptos::prelude::*;
use wasm_bindgen::prelude::*;

use crate::app::App;
use crate::shell::Shell;

/// It is a smaller download than the standard library's.
#[cfg(target_family = "wasm")]
#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

/// A mounted app. Freeing it takes the app off the page.
#[wasm_bindgen]
pub struct Mounted(#[expect(dead_code, reason = "it unmounts when dropped")] Box<dyn std::any::Any>);

/// Shows the app in `container`. `whole_page` says that it may use the page's address, landmarks and title.
#[wasm_bindgen]
pub fn mount(container: web_sys::HtmlElement, host: host::Host, whole_page: bool) -> Mounted {
    Mounted(Box::new(mount_to(container, move || {
        provide_context(App::start(host, whole_page));
        view! { <Shell /> }
    })))
}
