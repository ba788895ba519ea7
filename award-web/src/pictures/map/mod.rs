//! A collection on a map. Fill, hatching and the shape of a dot tell its states apart without colour.

mod atlas;

use award_core::{Collection, ItemState};
use leptos::html;
use leptos::prelude::*;
use web_sys::{Element, KeyboardEvent, MouseEvent};

use crate::app::use_app;
use crate::components::{Button, Given, Pick, When};
use crate::format::{Progress, counted, only_if};
use crate::session::Outcome;
use atlas::{Atlas, Drawing, Place, Shape};

const CLOSEST_ZOOM: i32 = 16;
/// The width of a dot or a stripe, as a share of the map's.
const DOT: f64 = 1.0 / 230.0;

/// `on_open` takes the code of an item whose contacts are wanted.
#[component]
pub fn ItemMap(
    collection: Signal<Collection>,
    words: Progress,
    #[prop(into)] on_open: Callback<String>,
) -> impl IntoView {
    let app = use_app();
    let atlas = RwSignal::new(None::<Atlas>);
    if let Some(file) = collection.with_untracked(atlas::file_for) {
        app.run("", async move |session| {
            atlas.set(Some(serde_json::from_str(&session.read_text(file).await?)?));
            Ok(Outcome::default())
        });
    }
    let absent = move |drawing: &Drawing| {
        let count = collection.read().items.len() - drawing.places.len();
        only_if(
            count > 0,
            format!(
                "Borders are approximate. The table has {} with no place on this map.",
                counted(count, "more item")
            ),
        )
    };
    view! {
        <Given value=move || atlas.read().as_ref().map(|atlas| atlas.draw(&collection.read())) let:drawing>
            <Viewer drawing words on_open />
            <p class="small quiet">{drawing.pick(absent)}</p>
        </Given>
    }
}

#[component]
fn Viewer(drawing: Signal<Drawing>, words: Progress, on_open: Callback<String>) -> impl IntoView {
    let (zoom, code) = (RwSignal::new(1), RwSignal::new(String::new()));
    let chosen = drawing
        .pick(move |drawing| drawing.places.iter().find(|place| place.shape.code == *code.read()).cloned());
    let has_contacts =
        chosen.pick(|place| place.as_ref().is_some_and(|place| place.state != ItemState::Needed));
    let window = NodeRef::<html::Div>::new();
    let centre_on_chosen = move || {
        let [left, top, width, height] = drawing.read().frame;
        let [x, y] = chosen.get().map_or([left + width / 2, top + height / 2], |place| place.shape.centre);
        let Some(window) = window.get() else { return };
        request_animation_frame(move || {
            window.set_scroll_left((x - left) * window.scroll_width() / width - window.client_width() / 2);
            window.set_scroll_top((y - top) * window.scroll_height() / height - window.client_height() / 2);
        });
    };
    let zoom_to = move |level: i32| {
        zoom.set(level);
        centre_on_chosen();
    };
    let pressed = move |event: KeyboardEvent| {
        let way = match event.key().as_str() {
            "ArrowLeft" => [-1, 0],
            "ArrowRight" => [1, 0],
            "ArrowUp" => [0, -1],
            "ArrowDown" => [0, 1],
            "Enter" if has_contacts.get() => return on_open.run(code.get()),
            _ => return,
        };
        event.prevent_default();
        if let Some(next) = drawing
            .with(|drawing| drawing.step(chosen.get().as_ref(), way).map(|place| place.shape.code.clone()))
        {
            code.set(next);
            centre_on_chosen();
        }
    };
    let clicked = move |event: MouseEvent| {
        code.set(event_target::<Element>(&event).get_attribute("data-code").unwrap_or_default())
    };
    let caption = chosen.pick(move |place| match place {
        Some(place) => format!("{}: {}", place.label, words.of(place.state)),
        None => "Press a place, or use the arrow keys on the map.".into(),
    });
    view! {
        <div class="item-map">
            <div
                class="window"
                role="application"
                aria-label="Map. The arrow keys move from place to place, and Enter shows its contacts."
                tabindex="0"
                style:--shape=drawing.pick(|drawing| format!("{} / {}", drawing.frame[2], drawing.frame[3]))
                node_ref=window
                on:keydown=pressed
                on:click=clicked
            >
                <Picture drawing chosen zoom words />
            </div>
            <div class="row spread">
                <p class="strong caption" aria-live="polite">{caption}</p>
                <div class="row">
                    <When is=has_contacts><Button label="Show its contacts" on_press=move || on_open.run(code.get()) /></When>
                    <Button label="Zoom in" disabled=move || zoom.get() == CLOSEST_ZOOM on_press=move || zoom_to(zoom.get() * 2) />
                    <Button label="Zoom out" disabled=move || zoom.get() == 1 on_press=move || zoom_to(zoom.get() / 2) />
                </div>
            </div>
            <p class="small legend">
                {words.states().iter().map(|&state| view! { <span class=class_of(state)>{words.of(state)}</span> }).collect_view()}
            </p>
        </div>
    }
}

pub fn class_of(state: ItemState) -> &'static str {
    match state {
        ItemState::Needed => "needed",
        ItemState::Worked => "worked",
        ItemState::Confirmed => "confirmed",
    }
}

#[component]
fn Picture(
    drawing: Signal<Drawing>,
    chosen: Signal<Option<Place>>,
    zoom: RwSignal<i32>,
    words: Progress,
) -> impl IntoView {
    // Dots and stripes grow more slowly than the map, so zooming in parts them.
    let size = drawing.pick(move |drawing| {
        (f64::from(drawing.frame[2]) * DOT / f64::from(zoom.get()).sqrt()).ceil() as i32
    });
    let outline = move |place: &Place, path: String| {
        view! {
            <path class=class_of(place.state) d=path data-code=place.shape.code.clone()>
                <title>{format!("{}: {}", place.label, words.of(place.state))}</title>
            </path>
        }
    };
    let areas = move || {
        drawing.read().places.iter().map(|place| outline(place, place.shape.path.clone())).collect_view()
    };
    let dots = move || {
        drawing
            .read()
            .places
            .iter()
            .filter(|place| place.shape.dot)
            .map(|place| outline(place, dot(place, size.get())))
            .collect_view()
    };
    let mark = chosen.pick(move |place| match place {
        Some(Place { shape: Shape { dot: true, centre, .. }, .. }) => circle(*centre, 2 * size.get()),
        Some(place) => place.shape.path.clone(),
        None => String::new(),
    });
    let stripe = size.pick(|size| (2 * size).to_string());
    view! {
        <svg aria-hidden="true" viewBox=drawing.pick(|drawing| drawing.frame.map(|part| part.to_string()).join(" ")) style:width=move || format!("{}%", zoom.get() * 100)>
            <pattern id="hatching" patternUnits="userSpaceOnUse" patternTransform="rotate(45)" viewBox="0 0 3 3" width=stripe height=stripe>
                <path class="paper" d="M0 0h3v3H0z" />
                <path class="stripe" d="M0 0h1v3H0z" />
            </pattern>
            <path class="backdrop" d=drawing.pick(|drawing| drawing.backdrop.clone()) />
            <g>{areas}</g>
            <path class="borders" d=drawing.pick(|drawing| drawing.borders.clone()) />
            <g class="dots">{dots}</g>
            <path class="chosen" d=mark />
        </svg>
    }
}

/// Hatching would not show on a dot, so a worked one is a triangle.
fn dot(place: &Place, radius: i32) -> String {
    let [x, y] = place.shape.centre;
    match place.state {
        ItemState::Worked => format!(
            "M{x} {}l{} {}h-{}z",
            y - radius * 3 / 2,
            radius * 3 / 2,
            radius * 5 / 2,
            radius * 3 / 2 * 2
        ),
        _ => circle([x, y], radius),
    }
}

fn circle([x, y]: [i32; 2], radius: i32) -> String {
    let across = 2 * radius;
    format!("M{} {y}a{radius} {radius} 0 1 0 {across} 0a{radius} {radius} 0 1 0 -{across} 0", x - radius)
}
