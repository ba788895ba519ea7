//! One page for each route.

mod award;
mod club;
mod contacts;
mod file_questions;
mod files;
mod next;
mod overview;
mod questions;
mod roster;

use leptos::prelude::*;

use crate::app::App;
use crate::widgets::{group, link, title};

pub fn at(app: App, route: &str) -> AnyView {
    // A page makes its own signals, so only a change of route may build it anew.
    untrack(|| match route.split_once('/').unwrap_or((route, "")) {
        ("", _) => overview::page(app),
        ("award", id) => award::page(app, id.to_owned()),
        ("contacts", _) => contacts::list::page(app),
        ("contact", key) => contacts::detail::page(
            app,
            js_sys::decode_uri_component(key).map_or_else(|_| key.into(), String::from),
        ),
        ("add", _) => contacts::add::page(app),
        ("next", _) => next::page(app),
        ("roster", _) => roster::page(app),
        ("files", _) => files::page(app),
        ("club", page) => club::page(app, page),
        _ => not_found(app),
    })
}

fn not_found(app: App) -> AnyView {
    group("", [title("There is nothing here"), link(app, "", "See all awards")])
}

fn contact_route(key: &str) -> String {
    format!("contact/{}", String::from(js_sys::encode_uri_component(key)))
}
