//! Conditions and lists whose content stays in the page while its data changes. Typing, focus, scrolling and open
//! sections therefore survive a new report.

use std::collections::BTreeMap;
use std::sync::Arc;

use leptos::prelude::*;

/// A part of a signal's value, as a signal.
pub trait Pick<T> {
    fn pick<U: Send + Sync + 'static>(self, part: impl Fn(&T) -> U + Send + Sync + 'static) -> Signal<U>;
}

impl<T: Send + Sync + 'static> Pick<T> for Signal<T> {
    fn pick<U: Send + Sync + 'static>(self, part: impl Fn(&T) -> U + Send + Sync + 'static) -> Signal<U> {
        Signal::derive(move || part(&self.read()))
    }
}

/// [`Show`], compiled once for all its uses.
#[component]
pub fn When(
    #[prop(into)] is: Signal<bool>,
    #[prop(optional, into)] otherwise: ViewFn,
    children: ChildrenFn,
) -> impl IntoView {
    view! { <Show when=move || is.get() fallback=otherwise>{untrack(&*children)}</Show> }
}

/// Shows its children while there is a value, and hands them that value as a signal.
#[component]
pub fn Given<T, F, V>(
    value: impl Fn() -> Option<T> + Send + Sync + 'static,
    #[prop(optional, into)] otherwise: ViewFn,
    children: F,
) -> impl IntoView
where
    T: Clone + PartialEq + Send + Sync + 'static,
    F: Fn(Signal<T>) -> V + Send + Sync + 'static,
    V: IntoView + 'static,
{
    let value = Memo::new(move |_| value());
    let content = move || children(latest(Box::new(move || value.get()))).into_any();
    When(WhenProps {
        is: Signal::derive(move || value.read().is_some()),
        otherwise,
        children: Arc::new(content),
    })
}

/// A keyed list. Each row gets its item as a signal, so an item that changes keeps its row.
#[component]
pub fn Each<T, F, V>(
    of: impl Fn() -> Vec<T> + Send + Sync + 'static,
    key: fn(&T) -> String,
    children: F,
) -> impl IntoView
where
    T: Clone + PartialEq + Send + Sync + 'static,
    F: Fn(Signal<T>) -> V + Send + Sync + 'static,
    V: IntoView + 'static,
{
    let items = Memo::new(move |_| Keyed::new(of(), key));
    let row = move |key: Key| children(latest(Box::new(move || items.read().get(&key).cloned()))).into_any();
    rows(Signal::derive(move || items.read().keys.clone()), Arc::new(row))
}

fn rows(keys: Signal<Vec<Key>>, row: Arc<dyn Fn(Key) -> AnyView + Send + Sync>) -> AnyView {
    view! { <For each=move || keys.get() key=Key::clone children=move |key| untrack(|| row(key)) /> }
        .into_any()
}

/// A view may be updated once more before it is removed, so it keeps the last value that there was.
fn latest<T: Clone + PartialEq + Send + Sync + 'static>(
    value: Box<dyn Fn() -> Option<T> + Send + Sync>,
) -> Signal<T> {
    let first = value().expect("a view is made only while it has a value");
    Memo::new(move |last| value().unwrap_or_else(|| last.unwrap_or(&first).clone())).into()
}

/// An item's key, and how many before it have the same.
type Key = (String, usize);

#[derive(PartialEq)]
struct Keyed<T> {
    items: Vec<T>,
    keys: Vec<Key>,
    positions: BTreeMap<String, Vec<usize>>,
}

impl<T> Keyed<T> {
    fn new(items: Vec<T>, key: fn(&T) -> String) -> Self {
        let (mut keys, mut positions) = (Vec::new(), BTreeMap::<_, Vec<_>>::new());
        for (position, key) in items.iter().map(key).enumerate() {
            let same = positions.entry(key.clone()).or_default();
            keys.push((key, same.len()));
            same.push(position);
        }
        Self { items, keys, positions }
    }

    fn get(&self, (key, repeat): &Key) -> Option<&T> {
        self.items.get(*self.positions.get(key)?.get(*repeat)?)
    }
}
