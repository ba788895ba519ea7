//! The tools for a club's webmaster and awards manager.

mod claim;
mod nets;
mod rules;

use leptos::prelude::*;

use crate::app::App;
use crate::widgets::{group, link, paragraph, route_link, section, title};

const TOOLS: [(&str, &str, &str); 3] = [
    (
        "nets",
        "Net control standings",
        "Who is credited for each net, what needs a look, and the weekly report.",
    ),
    ("claim", "Check a claim", "Check a member's application line by line, and make the certificate."),
    ("rules", "Write an award", "Edit a rule file and see it scored on the loaded log as you type."),
];

pub fn page(app: App, tool: &str) -> AnyView {
    let Some((_, name, _)) = TOOLS.iter().find(|known| known.0 == tool) else {
        let card = |(tool, name, text)| {
            section(
                "card",
                name,
                [paragraph("", text), route_link(app, &format!("club/{tool}"), name, "button", false)],
            )
        };
        return group("", [title("For clubs"), group("cards", TOOLS.map(card)), embedding(app)]);
    };
    let content = match tool {
        "nets" => nets::page(app),
        "claim" => claim::page(app),
        _ => rules::page(app),
    };
    group("", [group("small", [link(app, "club", "← For clubs")]), title(name), content])
}

fn embedding(app: App) -> AnyView {
    app.whole_page
        .then(|| view! { <p><a href="snippet.html">"Put this tracker on your club's site"</a></p> })
        .into_any()
}
