//! Keeping the user's own work in the browser.

use award_workspace::household::{Household, format_of};
use award_workspace::{Work, sample};
use leptos::prelude::*;
use wasm_bindgen::prelude::*;

use super::{Done, Outcome, Session};

const NOT_SAVED: &str = "This browser's storage is full or blocked, so your work will be gone when you close the page. Save a backup under My files.";
const NEWER: &str = "Your saved work is from a newer version of this page, and has been left as it is. Reload the page to use it.";

/// How saving has gone in this visit.
#[derive(Default)]
pub struct Standing {
    pub trouble: Option<&'static str>,
    has_asked_to_persist: bool,
    /// After the first reading, this tab keeps to its person whatever another tab opens.
    has_tried_reading: bool,
}

impl Session {
    /// Saves what is unsaved, and takes in the changes of other tabs. After a failure the changes wait for the next try.
    pub(super) async fn save(&mut self) {
        self.storage.trouble = match self.exchange_with_storage().await {
            Ok(()) => None,
            Err(refusal) if refusal == "newer" => Some(NEWER),
            Err(_) => Some(NOT_SAVED),
        };
        if !self.work.own().is_empty() && !std::mem::replace(&mut self.storage.has_asked_to_persist, true) {
            let (storage, may_be_erased) = (self.host.storage(), self.state.may_be_erased);
            // Firefox asks the user, who may never answer, so nothing waits for it.
            may_be_erased.set(true);
            wasm_bindgen_futures::spawn_local(async move {
                may_be_erased.set(!storage.persist().await.is_ok_and(|agreed| agreed.is_truthy()));
            });
        }
    }

    async fn exchange_with_storage(&mut self) -> Result<(), JsValue> {
        let is_first = !std::mem::replace(&mut self.storage.has_tried_reading, true);
        let (storage, steps) = (self.host.storage(), self.work.unsaved().to_vec());
        let record = if steps.is_empty() {
            storage.read().await?
        } else {
            let apply = Closure::<dyn Fn(String) -> Result<String, JsError>>::new(move |record: String| {
                let mut stored = Household::read(&record)?;
                steps.iter().for_each(|step| stored.apply(step));
                Ok(stored.write()?)
            });
            storage.update(apply.as_ref()).await?
        };
        let record = String::from(record);
        let stored = Household::read(&record).map_err(JsError::from)?;
        if is_first {
            self.work.resume(stored.opened.clone());
        }
        self.work.saved(stored);
        if format_of(&record).is_ok_and(|format| format == 1)
            && let Some(leftovers) = sample::leftovers(self.work.own())
        {
            self.work.keep(leftovers);
            self.host.set_sample_is_open(self.work.own().is_empty());
        }
        Ok(())
    }

    /// Deletes the open work. That of other people stays.
    pub async fn delete_everything(&mut self) -> Done {
        self.save().await;
        let mut text = String::from(
            "This removes your files, corrections and answers from this browser. It cannot be undone.",
        );
        if !self.work.others().is_empty() {
            text += " The work of the others who use this page stays.";
        }
        if !self.confirm("Delete everything?", &text, "Yes, delete everything", "Keep my work").await {
            return Ok(Outcome::remark("Nothing was deleted."));
        }
        let files: Vec<_> = self.work.own().all_files().cloned().collect();
        self.host.watcher().forget_all().await;
        let done = if let Some(next) = self.work.others().into_iter().next() {
            self.work.delete_own(next.id);
            "Your work has been deleted from this browser. Another person's is now open."
        } else {
            self.erase().await?;
            "Everything has been deleted from this browser."
        };
        files.iter().for_each(|file| self.host.forget(&file.id.0));
        self.leave_sample();
        self.state.clear_person();
        self.state.heard.set(String::new());
        self.refresh().await?;
        Ok(Outcome::remark(done))
    }

    async fn erase(&mut self) -> Result<(), JsValue> {
        // Storage that is blocked holds nothing to delete, and says so itself.
        if let Err(error) = self.host.storage().erase().await
            && self.storage.trouble.is_none()
        {
            return Err(error);
        }
        self.leave_sample();
        self.work = Work::default();
        Ok(())
    }
}
