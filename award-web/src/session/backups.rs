//! Saving and restoring a backup of the user's own work.

use std::collections::BTreeMap;

use award_workspace::{Change, FileId, backup};
use web_sys::File;

use super::people::is_call_of;
use super::{Done, Failure, Outcome, Session};
use crate::format::today_here;
use crate::host::{blob_of, bytes_of, text_of};

pub async fn is_backup(file: &File) -> bool {
    let Ok(opening) = file.slice_with_i32_and_i32(0, backup::OPENING_BYTES as i32) else { return false };
    bytes_of(&opening).await.is_ok_and(|opening| backup::is_backup(&opening))
}

impl Session {
    pub async fn save_backup(&mut self) -> Done {
        let mut contents = BTreeMap::new();
        for file in self.work.own().all_files() {
            contents.insert(file.id.clone(), bytes_of(&self.host.content(&file.id.0)).await?);
        }
        let text = backup::write(self.work.own(), &contents)?;
        let whose = match self.own_call() {
            Some(call) if !self.work.others().is_empty() => format!("{}-", call.replace('/', "-")),
            _ => String::new(),
        };
        let name = format!("award-tracker-backup-{whose}{}.json", today_here());
        let saved = self.save_as(&name, text.as_bytes().into(), "application/json");
        self.work.keep(self.work.own().backed_up());
        self.save().await;
        self.publish()?;
        Ok(saved)
    }

    pub(super) async fn restore(&mut self, file: &File) -> Done {
        let name = file.name();
        let keep = |bytes: Vec<u8>| FileId(self.host.keep(&blob_of(&bytes[..], "")));
        let mut restored = backup::read(&text_of(file).await?, keep)
            .map_err(|error| Failure::Because(format!("{name} {error}")))?;
        let its_call = self.try_out(&restored).await?.call.clone();
        let (mut outcome, mut has_work) = (Outcome::default(), !self.work.own().is_empty());
        if let (Some(call), Some(own)) = (its_call, self.own_call())
            && !is_call_of(&own, &call)
        {
            let text = format!("{name} holds the work of {call}, and the work here is {own}'s.");
            let apart = format!("Keep it apart, for {call}");
            if self.confirm("Whose backup is this?", &text, &apart, "It is mine").await {
                has_work = self.work.other_with_call(&call).is_some();
                restored.apply(&Change::of_call(&call));
                outcome = self.open_work_of(call).await?;
            }
        }
        if has_work && !self.may_restore(&name).await {
            outcome.append(Outcome::remark("The backup was not restored."));
            return Ok(outcome);
        }
        self.leave_sample();
        self.host.watcher().forget_all().await;
        let after = self.work.own().clone().replaced_by(restored.with(&restored.backed_up()), &today_here());
        // Its corrections may bring their old warnings with them, and it is restored all the same.
        let problems = self.apply(Change::between(self.work.own(), &after)).await?;
        outcome.append(Outcome { remarks: vec![format!("{name} is restored.")], problems, undoable: true });
        Ok(outcome)
    }

    async fn may_restore(&self, name: &str) -> bool {
        let text = format!(
            "The files, corrections and answers that are here now will be replaced by those in {name}. The files can be brought back later, but the rest cannot."
        );
        self.confirm("Replace your work with this backup?", &text, "Yes, restore the backup", "Keep my work")
            .await
    }
}
