//! Printing more, or other, than is on the screen.

use leptos::ev;
use leptos::prelude::*;

use crate::app::{App, use_app};

#[derive(Clone, Copy)]
pub struct Printer {
    app: App,
    is_printing: RwSignal<bool>,
}

impl Printer {
    pub fn new() -> Self {
        let is_printing = RwSignal::new(false);
        let listener = window_event_listener(ev::afterprint, move |_| is_printing.set(false));
        on_cleanup(move || listener.remove());
        Self { app: use_app(), is_printing }
    }

    /// While this holds, the page should show what is to be printed.
    pub fn is_printing(self) -> bool {
        self.is_printing.get()
    }

    pub fn print(self) {
        self.is_printing.set(true);
        self.app.when_drawn(|| _ = window().print());
    }
}
