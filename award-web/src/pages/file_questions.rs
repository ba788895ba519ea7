//! What a file leaves open: the order of a date's parts, a year, its columns or its day.

use award_core::{DateOrder, FileOptions, FileQuestion};
use leptos::prelude::*;

use crate::app::{App, use_app};
use crate::components::{Button, Card, Draft, Each, Form, Input, Options, Select, TextField};

/// The first two are needed.
const COLUMNS: [&str; 9] = ["Call", "Date", "Time", "Band", "Frequency", "Mode", "State", "Net", "Comment"];

#[component]
pub fn FileQuestions() -> impl IntoView {
    let app = use_app();
    let asked = move || {
        app.read(|report| {
            report
                .files
                .iter()
                .flat_map(|file| if file.parts.is_empty() { std::slice::from_ref(file) } else { &file.parts })
                .filter_map(|file| Some((file.name.clone(), file.question.clone()?)))
                .collect::<Vec<_>>()
        })
    };
    view! {
        <Each of=asked key=|(name, question)| format!("{name} {question:?}") let:asked>
            <QuestionCard name=asked.get_untracked().0 question=asked.get_untracked().1 />
        </Each>
    }
}

/// The file that an answer is about.
#[derive(Clone, Copy)]
struct Subject {
    app: App,
    name: StoredValue<String>,
}

impl Subject {
    fn settle(self, answer: impl FnOnce(&mut FileOptions) + 'static) {
        let name = self.name.get_value();
        self.app
            .change("Your answer is saved.", move |profile| answer(profile.files.entry(name).or_default()));
    }
}

#[component]
fn QuestionCard(name: String, question: FileQuestion) -> impl IntoView {
    let title = format!("A question about {name}");
    let file = Subject { app: use_app(), name: StoredValue::new(name) };
    let answer = match question {
        FileQuestion::DateOrder(example) => view! { <WhichOrder file example /> }.into_any(),
        FileQuestion::Year(example) => view! { <WhichYear file example /> }.into_any(),
        FileQuestion::Date(net) => view! { <WhichDate file net /> }.into_any(),
        FileQuestion::Columns(rows) => view! { <WhichColumns file rows /> }.into_any(),
    };
    view! { <Card title asks=true>{answer}</Card> }
}

#[component]
fn WhichOrder(file: Subject, example: String) -> impl IntoView {
    let year_may_lead =
        !example.contains(['/', '.']) && example.bytes().filter(u8::is_ascii_digit).count() == 6;
    let choice = move |label: &'static str, order| {
        view! { <Button label on_press=move || file.settle(move |options| options.date_order = Some(order)) /> }
    };
    view! {
        <p>{format!("In a date such as {example}, what comes first?")}</p>
        <div class="row">
            {choice("The month", DateOrder::Mdy)}
            {choice("The day", DateOrder::Dmy)}
            {year_may_lead.then(|| choice("The year", DateOrder::Ymd))}
        </div>
    }
}

#[component]
fn WhichYear(file: Subject, example: String) -> impl IntoView {
    let value = Draft::default();
    let submit = move || {
        let year = value.text().parse().ok();
        file.settle(move |options| options.year = year);
    };
    view! {
        <Form action="Use this year" on_submit=submit>
            <TextField label=format!("The date {example} has no year. Which year is it?") value input=Input::Number required=true />
        </Form>
    }
}

#[component]
fn WhichDate(file: Subject, net: String) -> impl IntoView {
    let value = Draft::default();
    let submit = move || {
        let date = value.given();
        file.settle(move |options| options.date = date);
    };
    view! {
        <Form action="Use this date" on_submit=submit>
            <TextField label=format!("On which UTC date did this {net} begin?") value input=Input::Date required=true />
        </Form>
        <p class="small quiet">"The date matters only for net control credit. The list works under “Whom to work” without it."</p>
    }
}

#[component]
fn WhichColumns(file: Subject, rows: Vec<Vec<String>>) -> impl IntoView {
    let sample = |column: usize| {
        rows.iter().take(3).filter_map(|row| row.get(column).cloned()).collect::<Vec<_>>().join(", ")
    };
    let mut options: Options = vec![(String::new(), "Choose a column".into())];
    options.extend((0..rows.first().map_or(0, Vec::len)).map(|column| (column.to_string(), sample(column))));
    let fields = COLUMNS.map(|heading| (heading, Draft::default()));
    let submit = move || {
        let chosen = fields
            .iter()
            .filter_map(|(heading, value)| Some(((*heading).to_owned(), value.text().parse().ok()?)));
        let chosen: Vec<_> = chosen.collect();
        file.settle(move |options| options.columns.extend(chosen));
    };
    let as_roster = move || match fields[0].1.text().parse() {
        Ok(column) => file.settle(move |options| options.columns = [("Call".into(), column)].into()),
        Err(_) => file.app.complain("First choose the column that holds the calls."),
    };
    let field = move |(position, (label, value))| view! { <Select label value options=options.clone() required={position < 2} /> };
    view! {
        <p>"Which column holds what? The call and the date are needed. Times are taken as UTC."</p>
        <Form action="Read it this way" on_submit=submit>{fields.into_iter().enumerate().map(field).collect_view()}</Form>
        <div class="row"><Button label="It is a list of members, not a log" on_press=as_roster /></div>
    }
}
