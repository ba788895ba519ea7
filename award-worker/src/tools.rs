//! The rarer requests, which only the full engine answers.

use award_core::{Error, Export, File, Level, LevelEarned, Profile, Prospect, Tracker, check_rules};
use award_workspace::protocol::{Download, ListWeek, Preview, RankStations, Refusal};

use crate::Engine;

/// No file can have a slash in its name.
const DRAFT: &str = "/draft";

impl Engine {
    pub(crate) fn write(
        &mut self,
        export: impl FnOnce(&mut Tracker) -> Result<Export, Error>,
    ) -> Result<Download, Refusal> {
        let Export { name, media_type, bytes } = export(&mut self.tracker)?;
        self.written = bytes;
        Ok(Download { name, media_type: media_type.into() })
    }

    pub(crate) fn rank(
        &mut self,
        RankStations { tonight, band, mode, programmes }: RankStations,
    ) -> Result<Vec<Prospect>, Refusal> {
        self.tracker.set_profile(Profile { programmes: Some(programmes), ..self.profile.clone() });
        let ranked = self.tracker.prospects(&tonight, &band, &mode);
        self.tracker.set_profile(self.profile.clone());
        Ok(ranked?)
    }
}

pub fn week(
    tracker: &mut Tracker,
    ListWeek { award, first_day }: &ListWeek,
) -> Result<Vec<LevelEarned>, Refusal> {
    let earned = tracker.standings(award)?.due_in_week(first_day);
    earned.ok_or_else(|| Refusal::Because(format!("“{first_day}” is not a date such as 2020-03-02.")))
}

pub fn preview(tracker: &mut Tracker, text: &str) -> Preview {
    let check = check_rules(text.as_bytes());
    if check.error.is_some() {
        return Preview { check, awards: Vec::new(), problems: Vec::new() };
    }
    tracker.add(File { name: DRAFT, bytes: text.as_bytes() });
    let mut report = tracker.report();
    tracker.remove(DRAFT);
    report.awards.retain(|award| Some(&award.programme) == check.programme.as_ref());
    report.notes.retain(|note| note.file == DRAFT && note.level == Level::Error);
    Preview {
        check,
        awards: report.awards,
        problems: report.notes.into_iter().map(|note| note.message).collect(),
    }
}
