//! The weekly report.

use award_core::Format;
use award_workspace::protocol::{ExportWeek, ListWeek};
use leptos::prelude::*;

use crate::app::use_app;
use crate::components::{Button, Card, Draft, Each, Input, Pick, Table, TextField, When};
use crate::format::{a_week_ago, date};

#[component]
pub fn Weekly(award: Signal<String>) -> impl IntoView {
    let app = use_app();
    // One date serves the field, the table and the downloads, so they cannot disagree.
    let first_day = Draft::new(date(&a_week_ago()));
    // A year passes through 0002, 0020 and 0202 as it is typed.
    let week = Signal::derive(move || {
        first_day.given().filter(|day| day.len() == 10 && ("1900".."2200").contains(&day.as_str()))
    });
    let levels = app.follow("", move || Some(ListWeek { award: award.get(), first_day: week.get()? }));
    let levels = levels.pick(|levels| levels.clone().unwrap_or_default());
    let download = move |label: &'static str, format| {
        let export = move || {
            week.get()
                .into_iter()
                .for_each(|first_day| app.download(ExportWeek { award: award.get(), first_day, format }))
        };
        view! { <Button label on_press=export /> }
    };
    view! {
        <Card title="Weekly report">
            <div class="fields"><TextField label="First day of the week" value=first_day input=Input::Date /></div>
            <When is=week.pick(Option::is_some)>
                <When is=levels.pick(|levels| !levels.is_empty()) otherwise=|| view! { <p>"No one reached a new level in that week."</p> }>
                    <Table label="Levels earned" headings=vec!["Reached", "Operator", "Level"]>
                        <Each of=move || levels.get() key=|level| format!("{} {}", level.call, level.level) let:level>
                            <tr>
                                <td>{level.pick(|level| level.date.clone())}</td>
                                <td class="call">{level.pick(|level| level.call.clone())}</td>
                                <td>{level.pick(|level| level.level.clone())}</td>
                            </tr>
                        </Each>
                    </Table>
                </When>
                <div class="row">
                    {download("Download PDF", Format::Pdf)}
                    {download("Download spreadsheet", Format::Xlsx)}
                    {download("Download CSV", Format::Csv)}
                </div>
            </When>
        </Card>
    }
}
