//! The frame around every page: title, menu, progress and messages.

use leptos::html;
use leptos::prelude::*;

use crate::app::{App, effect};
use crate::pages;
use crate::widgets::{button, group, live, paragraph, route_link};

/// Route, label, and the other routes that belong under it.
const MENU: [(&str, &str, &str); 6] = [
    ("", "Awards", "award"),
    ("contacts", "Contacts", "contact add"),
    ("next", "Whom to work", ""),
    ("roster", "Roster", ""),
    ("files", "My files", ""),
    ("club", "For clubs", ""),
];

pub fn shell(app: App) -> AnyView {
    let content = NodeRef::<html::Div>::new();
    let has_started = Memo::new(move |_| app.report.with(Option::is_some));
    // A keyboard or screen-reader user lands at the top of each new page, but a widget takes no focus as it loads.
    effect(Box::new(move || {
        app.route.track();
        app.back_to_top.track();
        if let Some(content) = content.get_untracked().filter(|_| has_started.get_untracked()) {
            _ = content.focus();
            if let Some(tracker) =
                content.parent_element().filter(|tracker| tracker.get_bounding_client_rect().top() < 0.0)
            {
                tracker.scroll_into_view();
            }
        }
    }));
    effect(Box::new(move || {
        if app.whole_page {
            document().set_title(&app.title.get());
        }
    }));

    let dropped = move |event: web_sys::DragEvent| {
        event.prevent_default();
        event.data_transfer().and_then(|data| data.files()).inspect(|files| app.session().add_files(files));
    };
    let page = live(move || {
        if has_started.get() { pages::at(app, &app.route.get()) } else { paragraph("quiet", "Starting…") }
    });
    view! {
        <div class="tracker" class:page=app.whole_page on:dragover=|event| event.prevent_default() on:drop=dropped>
            <div class="masthead" role=app.whole_page.then_some("banner")>
                {live(move || paragraph("brand", &app.title.get()))}
                <div class="menu" role=app.whole_page.then_some("navigation")>{live(move || menu(app))}</div>
            </div>
            <div class="content" role=app.whole_page.then_some("main") tabindex="-1" node_ref=content>
                {notices(app)}
                {page}
                {paragraph("small quiet footnote", "Your log stays in this browser. The rules here are our reading of each club's text, and the club has the last word.")}
            </div>
        </div>
    }
    .into_any()
}

fn menu(app: App) -> AnyView {
    let route = app.route.get();
    let section = route.split('/').next().unwrap_or("");
    let item = |(target, label, others): (&str, &str, &str)| {
        route_link(
            app,
            target,
            label,
            "",
            target == section || others.split_terminator(' ').any(|other| other == section),
        )
    };
    let undo = app.can_undo.get().then(|| button("undo", "Undo", move || app.session().undo()));
    group("", MENU.map(item).into_iter().chain(undo))
}

fn notices(app: App) -> AnyView {
    let messages = move |problem: bool| {
        live(move || {
            let messages = app.messages.get();
            let shown = messages.iter().filter(|message| message.problem == problem);
            group(
                "",
                shown.map(|message| {
                    paragraph(if problem { "notice problem" } else { "notice" }, &message.text)
                }),
            )
        })
    };
    let busy = live(move || {
        let busy = app.busy.get();
        if busy.text.is_empty() {
            return group("", []);
        }
        let percent = busy.fraction.map(|fraction| ((fraction * 100.0) as u32).to_string());
        let bar = view! { <progress max="100" value=percent aria-label="Progress"></progress> }.into_any();
        group(
            "busy",
            [
                paragraph("", &format!("{}…", busy.text)),
                bar,
                button("", "Cancel", move || app.session().cancel()),
            ],
        )
    });
    view! {
        <div role="alert">{messages(true)}</div>
        <div role="status">{messages(false)} {busy}</div>
    }
    .into_any()
}
