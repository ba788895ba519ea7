//! Views that only show things.

use award_core::{Report, Status};
use leptos::prelude::*;

use crate::app::App;

pub fn nothing() -> AnyView {
    ().into_any()
}

/// Drawn again whenever a signal that it reads changes.
pub fn live(view: impl Fn() -> AnyView + Send + 'static) -> AnyView {
    let view: Box<dyn FnMut() -> AnyView + Send> = Box::new(view);
    view.into_any()
}

pub fn with_report(app: App, view: impl Fn(&Report) -> AnyView + Send + 'static) -> AnyView {
    live(move || app.report.get().map_or_else(nothing, |report| view(&report)))
}

pub fn group(class: &'static str, children: impl IntoIterator<Item = AnyView>) -> AnyView {
    fn of(class: &'static str, children: Vec<AnyView>) -> AnyView {
        view! { <div class=class>{children}</div> }.into_any()
    }
    of(class, children.into_iter().collect())
}

/// Nothing, when the text is empty.
pub fn paragraph(class: &'static str, text: &str) -> AnyView {
    if text.is_empty() { nothing() } else { view! { <p class=class>{text.to_owned()}</p> }.into_any() }
}

pub fn span(class: &'static str, text: &str) -> AnyView {
    view! { <span class=class>{text.to_owned()}</span> }.into_any()
}

pub fn title(text: &str) -> AnyView {
    view! { <h1>{text.to_owned()}</h1> }.into_any()
}

/// A heading within a section.
pub fn heading(content: AnyView) -> AnyView {
    view! { <h3>{content}</h3> }.into_any()
}

pub fn section(class: &'static str, name: &str, children: impl IntoIterator<Item = AnyView>) -> AnyView {
    fn of(class: &'static str, name: String, children: Vec<AnyView>) -> AnyView {
        view! { <section class=class><h2>{name}</h2>{children}</section> }.into_any()
    }
    of(class, name.to_owned(), children.into_iter().collect())
}

pub fn disclosure(summary: &str, content: AnyView) -> AnyView {
    view! { <details><summary>{summary.to_owned()}</summary>{content}</details> }.into_any()
}

pub fn badge(status: Status) -> AnyView {
    let class = match status {
        Status::Earned => "badge earned",
        Status::NeedsInfo | Status::AwaitingCards => "badge waiting",
        Status::InProgress => "badge",
    };
    span(class, status.label())
}

/// A bar beside figures that say the same in words.
pub fn meter(percent: u32) -> AnyView {
    view! { <div class="meter"><div style:width=format!("{percent}%")></div></div> }.into_any()
}

/// It scrolls sideways on a narrow screen, so it can take the keyboard's focus.
pub fn table(name: &str, headings: &[&'static str], rows: Vec<Vec<AnyView>>) -> AnyView {
    let headings: Vec<_> =
        headings.iter().map(|&heading| view! { <th scope="col">{heading}</th> }.into_any()).collect();
    let cell = |cell: AnyView| view! { <td>{cell}</td> }.into_any();
    let rows: Vec<_> = rows
        .into_iter()
        .map(|row| view! { <tr>{row.into_iter().map(cell).collect::<Vec<_>>()}</tr> }.into_any())
        .collect();
    view! {
        <div class="scrolls" role="group" aria-label=name.to_owned() tabindex="0">
            <table>
                <thead><tr>{headings}</tr></thead>
                <tbody>{rows}</tbody>
            </table>
        </div>
    }
    .into_any()
}
