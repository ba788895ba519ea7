//! What a file leaves open: the order of a date's parts, a year, its columns or its day.

use award_core::{DateOrder, FileOptions, FileQuestion, Report};
use leptos::prelude::*;

use crate::app::App;
use crate::format::non_empty;
use crate::widgets::{Field, button, group, paragraph, resetting_form, section};

const MAPPED: [&str; 9] = ["Call", "Date", "Time", "Band", "Frequency", "Mode", "State", "Net", "Comment"];

pub fn all(app: App, report: &Report) -> AnyView {
    let asked = report.files.iter().filter_map(|file| Some((&file.name, file.question.as_ref()?)));
    group(
        "",
        asked.map(|(name, question)| {
            section("card ask", &format!("A question about {name}"), [answer(app, name, question)])
        }),
    )
}

fn answer(app: App, name: &str, question: &FileQuestion) -> AnyView {
    let name = name.to_owned();
    let settle = move |change: &dyn Fn(&mut FileOptions)| {
        app.change(|profile| change(profile.files.entry(name.clone()).or_default()))
    };
    match question {
        FileQuestion::DateOrder(example) => {
            let orders =
                [("The month", DateOrder::Mdy), ("The day", DateOrder::Dmy), ("The year", DateOrder::Ymd)];
            let year_may_lead =
                !example.contains(['/', '.']) && example.bytes().filter(u8::is_ascii_digit).count() == 6;
            let choice = |(label, order)| {
                let settle = settle.clone();
                button("", label, move || settle(&|options| options.date_order = Some(order)))
            };
            let choices = orders.into_iter().take(2 + usize::from(year_may_lead)).map(choice);
            group(
                "",
                [
                    paragraph("", &format!("In a date such as {example}, what comes first?")),
                    group("row", choices),
                ],
            )
        }
        FileQuestion::Year(example) => {
            let field = Field::text(&format!("The date {example} has no year. Which year is it?"), "")
                .kind("number")
                .required();
            resetting_form(vec![field], "Use this year", move |values| {
                settle(&|options| options.year = values[0].parse().ok())
            })
        }
        FileQuestion::Date(net) => {
            let field =
                Field::text(&format!("On which UTC date did this {net} begin?"), "").kind("date").required();
            let hint = paragraph(
                "small quiet",
                "The date matters only for net control credit. The list works under “Whom to work” without it.",
            );
            group(
                "",
                [
                    resetting_form(vec![field], "Use this date", move |values| {
                        settle(&|options| options.date = non_empty(&values[0]))
                    }),
                    hint,
                ],
            )
        }
        FileQuestion::Columns(rows) => {
            let sample = |column: usize| {
                rows.iter().take(3).map(|row| row[column].as_str()).collect::<Vec<_>>().join(", ")
            };
            let columns =
                || (0..rows.first().map_or(0, Vec::len)).map(|column| (column.to_string(), sample(column)));
            let field = |heading: &str| {
                Field::menu(
                    heading,
                    "",
                    [(String::new(), "Choose a column".into())].into_iter().chain(columns()),
                )
            };
            let fields = MAPPED.iter().enumerate().map(|(position, heading)| {
                if position < 2 { field(heading).required() } else { field(heading) }
            });
            let mapping = resetting_form(fields.collect(), "Read it this way", move |values| {
                let chosen = || {
                    MAPPED
                        .iter()
                        .zip(values)
                        .filter_map(|(&heading, value)| Some((heading.to_owned(), value.parse().ok()?)))
                };
                settle(&|options| options.columns.extend(chosen()));
            });
            group(
                "",
                [
                    paragraph(
                        "",
                        "Which column holds what? The call and the date are needed. Times are taken as UTC.",
                    ),
                    mapping,
                ],
            )
        }
    }
}
