//! Saving and restoring a backup of the user's own work.

use award_workspace::{Change, FileId, backup};
use web_sys::File;

use super::{Done, Failure, Outcome, Session};
use crate::format::today_here;
use crate::host::{blob_of, bytes_of, text_of};

pub async fn is_backup(file: &File) -> bool {
    let Ok(opening) = file.slice_with_i32_and_i32(0, backup::OPENING_BYTES as i32) else { return false };
    bytes_of(&opening).await.is_ok_and(|opening| backup::is_backup(&opening))
}

impl Session {
    pub async fn save_backup(&mut self) -> Done {
        let mut contents = Vec::new();
        for file in &self.work.own().files {
            contents.push(bytes_of(&self.host.content(&file.id.0)).await?);
        }
        let text = backup::write(self.work.own(), &contents)?;
        let saved = self.save_as(
            &format!("award-tracker-backup-{}.json", today_here()),
            text.as_bytes().into(),
            "application/json",
        );
        self.work.keep(self.work.own().backed_up());
        self.save().await;
        self.publish()?;
        Ok(saved)
    }

    pub(super) async fn restore(&mut self, file: &File) -> Done {
        let name = file.name();
        let keep = |bytes: Vec<u8>| FileId(self.host.keep(&blob_of(&bytes[..], "")));
        let restored = backup::read(&text_of(file).await?, keep)
            .map_err(|error| Failure::Because(format!("{name} {error}")))?;
        let text = format!(
            "The files, corrections and answers that are here now will be replaced by those in {name}."
        );
        if !self.work.own().is_empty()
            && !self
                .confirm(
                    "Replace your work with this backup?",
                    &text,
                    "Yes, restore the backup",
                    "Keep my work",
                )
                .await
        {
            return Ok(Outcome::remark("The backup was not restored."));
        }
        self.try_out(&restored).await?;
        self.leave_sample();
        let change = Change::between(self.work.own(), &restored.with(&restored.backed_up()));
        self.commit(change, format!("{name} is restored.")).await
    }
}
