//! The cards to chase: the best few in a card, or all of them with every contact that could confirm each item.

use award_core::{Card as QslCard, Entry, Source};
use award_workspace::dashboard::cards::{ChaseList, Wanted};
use award_workspace::dashboard::{Goal, Home};
use award_workspace::protocol::ListCards;
use leptos::prelude::*;

use crate::app::{App, use_app};
use crate::components::{
    BackLink, Button, Card, Checkbox, Chip, Each, Link, Pick, Printer, Scrolls, Sign, Table, When,
};
use crate::format::{date, dotted, number, only_if, sources, today_here, when};
use crate::route::Route;

const BEST: usize = 4;
/// How many items the whole list begins with.
const FIRST: usize = 50;

fn follow_list(app: App, goals: Signal<Vec<Goal>>, limit: Signal<usize>) -> Signal<ChaseList> {
    // A tick changes the preferences, and must not have the list made again.
    let goals = Memo::new(move |_| goals.get());
    let list = app.follow("", move || Some(ListCards { goals: goals.get(), limit: limit.get() }));
    list.pick(|list| list.clone().unwrap_or_default())
}

fn key_of(wanted: &Wanted) -> String {
    format!("{} {}", wanted.goal.id, wanted.cards[0].entry.slot)
}

/// Nothing is shown while there is none.
#[component]
pub fn BestCards(
    goals: Signal<Vec<Goal>>,
    /// The one award that they are for.
    #[prop(optional)]
    award: Option<String>,
) -> impl IntoView {
    let list = follow_list(use_app(), goals, BEST.into());
    let is_for_one = award.is_some();
    let headings = ["Station", if is_for_one { "Worked on" } else { "What it brings" }, "Asked"];
    let to = Signal::stored(Route::Cards(award));
    let label = list.pick(|list| match list.total {
        ..=BEST => "See every contact".into(),
        total => format!("See all {}", number(total as u32)),
    });
    let all = move || view! { <Link to label /> };
    view! {
        <When is=list.pick(|list| list.total > 0)>
            <Card title="Cards to chase" aside=all>
                <Table label="Cards to chase" headings=headings.to_vec() class="chase">
                    <Each of=move || list.get().wanted key=key_of let:wanted><BestRow wanted is_for_one /></Each>
                </Table>
            </Card>
        </When>
    }
}

#[component]
fn BestRow(wanted: Signal<Wanted>, is_for_one: bool) -> impl IntoView {
    let entry = wanted.pick(|wanted| wanted.cards[0].entry.clone());
    let item = entry.pick(|entry| {
        let band = entry.band.as_deref().filter(|band| !entry.slot.ends_with(band));
        dotted(&[Some(entry.slot.as_str()).filter(|&slot| slot != entry.call), band])
    });
    view! {
        <tr>
            <td><Station entry /><p class="quiet">{item}</p></td>
            <td>
                <When is=is_for_one otherwise=move || view! { <Brings wanted /> }>
                    {entry.pick(|entry| date(&entry.time).to_owned())}
                </When>
                <p class="quiet">{entry.pick(move |entry| refusal(entry, &wanted.read().goal.sources))}</p>
            </td>
            <td><Asked entry /></td>
        </tr>
    }
}

#[component]
pub fn CardsPage(award: Option<String>) -> impl IntoView {
    let app = use_app();
    let printer = Printer::new();
    let back = award.clone().map_or(Route::Awards, Route::Award);
    let is_for_one = award.is_some();
    let goals = Signal::derive(move || {
        app.read(|report| match &award {
            Some(id) => Vec::from_iter(Goal::find(report, id)),
            None => Home::of(report, &app.preferences.read().following).chased,
        })
    });
    let limit = RwSignal::new(FIRST);
    let list = follow_list(app, goals, limit.into());
    let title = goals.pick(move |goals| match goals.first() {
        Some(goal) if is_for_one => format!("Cards to chase for {}", goal.name),
        _ => "Cards to chase".into(),
    });
    let none = || view! { <p class="lead">"There is no card to chase just now."</p> };
    let heading = |text: &'static str| view! { <th scope="col">{text}</th> };
    view! {
        <BackLink to=back label=if is_for_one { "The award" } else { "All awards" } />
        <div class="row spread">
            <h1>{title}</h1>
            <Button label="Print the list" on_press=move || printer.print() />
        </div>
        <When is=list.pick(|list| list.total > 0) otherwise=none>
            <p>"You have worked these, and a confirmation would make each count. The most useful come first."</p>
            <div class="card">
                <Scrolls label="Cards to chase" class="chase whole">
                    <table>
                        <thead><tr>{["Station", "QSL route", "Asked", "Received"].map(heading)}</tr></thead>
                        <Each of=move || list.get().wanted key=key_of let:wanted><Item wanted /></Each>
                    </table>
                </Scrolls>
                <When is=list.pick(|list| list.total > list.wanted.len())>
                    <div class="row">
                        <Button label="Show more" on_press=move || *limit.write() *= 3 />
                        <p class="quiet">
                            {list.pick(|list| format!("The best {} of {} are shown.", list.wanted.len(), list.total))}
                        </p>
                    </div>
                </When>
            </div>
        </When>
    }
}

#[component]
fn Item(wanted: Signal<Wanted>) -> impl IntoView {
    let accepted = wanted.pick(|wanted| wanted.goal.sources.clone());
    let name = wanted.pick(|wanted| {
        let entry = &wanted.cards[0].entry;
        if entry.slot.is_empty() { entry.call.clone() } else { entry.slot.clone() }
    });
    let note = wanted.pick(|wanted| {
        let older =
            only_if(wanted.unlisted > 0, format!("{} older contacts are not listed.", wanted.unlisted));
        format!("Counts by: {}. {older}", sources(&wanted.goal.sources))
    });
    view! {
        <tbody>
            <tr>
                <th scope="rowgroup" colspan="4">
                    <div class="row"><b>{name}</b><Brings wanted /><span class="quiet">{note}</span></div>
                </th>
            </tr>
            <Each of=move || wanted.get().cards key=|card| card.entry.key.clone().unwrap_or_default() let:card>
                <ContactRow card accepted />
            </Each>
        </tbody>
    }
}

#[component]
fn ContactRow(card: Signal<QslCard>, accepted: Signal<Vec<Source>>) -> impl IntoView {
    let app = use_app();
    let takes_cards = accepted.pick(|accepted| accepted.contains(&Source::Card));
    let entry = card.pick(|card| card.entry.clone());
    let facts = entry.pick(|entry| {
        dotted(&[Some(&when(&entry.time, entry.local)), entry.band.as_deref(), entry.mode.as_deref()])
    });
    let note = card.pick(move |card| {
        let asked = card.entry.key.as_ref().and_then(|key| app.preferences.read().asked.get(key).cloned());
        let asked = asked.map(|day| format!("Asked on {day}"));
        dotted(&[
            asked.as_deref(),
            card.sent.then_some("Your card was sent"),
            Some(&refusal(&card.entry, &accepted.read())),
        ])
    });
    let label = entry.pick(|entry| named("Received from", entry));
    let has_card = entry.pick(|entry| entry.confirmed.contains(&Source::Card));
    let receive = move |has: bool| {
        let Entry { key: Some(key), call, .. } = entry.get() else { return };
        let (done, value) = if has { ("received", "Y") } else { ("not received", "N") };
        app.correct(&format!("The card from {call} is marked as {done}."), key, move |edit| {
            edit.fields.insert("Card".into(), value.into());
        });
    };
    view! {
        <tr>
            <td><Station entry /><p class="quiet">{facts}</p></td>
            <td>
                <p>{card.pick(|card| card.via.clone().unwrap_or_else(|| "No QSL route logged".into()))}</p>
                <p class="quiet">{note}</p>
            </td>
            <td><Asked entry /></td>
            <td><When is=takes_cards><Checkbox label checked=has_card on_change=receive /></When></td>
        </tr>
    }
}

fn named(verb: &str, entry: &Entry) -> String {
    format!("{verb} {}, for {}", entry.call, date(&entry.time))
}

/// Why the confirmations that the contact has already are not enough.
fn refusal(entry: &Entry, accepted: &[Source]) -> String {
    let had = sources(&entry.confirmed);
    if entry.confirmed.iter().any(|source| accepted.contains(source)) {
        return format!("{had} confirms the contact, but not all that this award asks");
    }
    only_if(!had.is_empty(), format!("{had} does not count for it"))
}

#[component]
fn Station(entry: Signal<Entry>) -> impl IntoView {
    let to = entry.pick(|entry| Route::Contact(entry.key.clone().unwrap_or_default()));
    view! { <Link to label=entry.pick(|entry| entry.call.clone()) class="name" /> }
}

#[component]
fn Brings(wanted: Signal<Wanted>) -> impl IntoView {
    let text = wanted.pick(Wanted::brings);
    view! {
        <When is=wanted.pick(|wanted| wanted.goal.is_one_card_short) otherwise=move || view! { <span>{text}</span> }>
            <Chip sign=Sign::Prize text />
        </When>
    }
}

#[component]
fn Asked(entry: Signal<Entry>) -> impl IntoView {
    let app = use_app();
    let key = entry.pick(|entry| entry.key.clone().unwrap_or_default());
    let ask = move |is_asked: bool| {
        let (key, call) = (key.get(), entry.get().call);
        if is_asked {
            app.prefer(format!("You have asked {call} for a card."), |own| {
                _ = own.asked.insert(key, today_here())
            });
        } else {
            app.prefer(format!("The tick for {call} is removed."), move |own| _ = own.asked.remove(&key));
        }
    };
    let checked = move || app.preferences.read().asked.contains_key(&*key.read());
    view! { <Checkbox label=entry.pick(|entry| named("Asked", entry)) checked on_change=ask /> }
}
