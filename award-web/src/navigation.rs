//! Moving between pages. The site keeps its page in the address. A widget leaves its host's address alone, and
//! keeps its page in the browser's history.

use std::collections::BTreeMap;

use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::ScrollRestoration;

use crate::host::{Host, WidgetTrail};
use crate::route::Route;

/// Where the browser's history stands, and how far down each of its entries was left.
#[derive(Default)]
struct Trail {
    entry: u64,
    heights: BTreeMap<u64, f64>,
}

#[derive(Clone, Copy)]
pub struct Navigation {
    pub whole_page: bool,
    route: RwSignal<Route>,
    widget_trail: StoredValue<WidgetTrail, LocalStorage>,
    /// How far down the page was, when Back or Forward has returned to it.
    pub left_at: StoredValue<Option<f64>>,
}

impl Navigation {
    pub fn new(whole_page: bool, host: &Host) -> Self {
        let navigation = Self {
            whole_page,
            route: RwSignal::default(),
            widget_trail: StoredValue::new_local(host.trail()),
            left_at: StoredValue::default(),
        };
        if whole_page {
            navigation.follow_address();
        } else {
            let returned = move |address: String| navigation.route.set(Route::parse(&address));
            host.trail().follow(Closure::<dyn Fn(String)>::new(returned).into_js_value());
        }
        navigation
    }

    pub fn route(self) -> Route {
        self.route.get()
    }

    pub fn go(self, route: Route) {
        if self.whole_page {
            _ = location().set_hash(&route.to_string());
        } else {
            self.widget_trail.read_value().push(&route.to_string());
            self.route.set(route);
        }
    }

    fn follow_address(self) {
        let Ok(history) = window().history() else { return };
        // The browser would restore the height before the page has its content.
        _ = history.set_scroll_restoration(ScrollRestoration::Manual);
        let trail = StoredValue::new(Trail::default());
        let arrive = move || {
            let known = history.state().ok().and_then(|state| state.as_f64());
            let entry = known.unwrap_or_else(js_sys::Date::now);
            _ = history.replace_state(&JsValue::from(entry), "");
            trail.update_value(|trail| {
                trail.heights.insert(trail.entry, window().scroll_y().unwrap_or_default());
                trail.entry = entry as u64;
                self.left_at.set_value(known.and_then(|_| trail.heights.get(&trail.entry).copied()));
            });
            self.route.set(Route::parse(&location().hash().unwrap_or_default()));
        };
        arrive();
        let listener = window_event_listener(ev::hashchange, move |_| arrive());
        on_cleanup(move || listener.remove());
    }
}
