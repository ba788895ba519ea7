//! An organiser's own log, which must not pass for that of one of the event's stations.

use award_core::Report;
use award_workspace::Change;

use super::{Failure, Session};

impl Session {
    /// Whether the user is organising an event, or has begun to make one in the form.
    pub(super) fn expects_event_logs(&self) -> bool {
        self.own_report().is_some_and(|report| self.organises_event(&report))
            || self.work.own().preferences().award_form.is_event()
    }

    /// On an event's own site, only the site's logs are the event's.
    pub(super) fn organises_event(&self, report: &Report) -> bool {
        self.settings.site.logs.is_none() && report.has_event()
    }

    /// Asks, once for each call, whether the log that is here already is a station's. Gives what the answer changes.
    pub(super) async fn ask_about_own_log(&self) -> Result<Change, Failure> {
        let before = self.work.own().profile()?;
        let is_settled = |call: &String| {
            before.not_event_stations.contains(call)
                || self.work.own().preferences().event_stations.contains(call)
        };
        let report = self.own_report().filter(|report| report.contacts > 0 && !self.organises_event(report));
        let Some(call) = report.and_then(|report| report.call.clone()).filter(|call| !is_settled(call))
        else {
            return Ok(Change::default());
        };
        let title = format!("Is {call} one of the event's stations?");
        let text = format!(
            "A log of {call} is here already. A station's contacts score for the hunters, and are published."
        );
        if self.confirm(&title, &text, "Yes, it is a station", "No, it is my own log").await {
            return Ok(self.as_event_station(call));
        }
        let mut after = before.clone();
        // Among the stations' logs it could no longer be told whose work this is.
        after.call = Some(call.clone());
        after.not_event_stations.push(call);
        Ok(Change::of_profile(&before, &after))
    }

    pub(super) fn as_event_station(&self, call: String) -> Change {
        let before = self.work.own().preferences();
        let mut after = before.clone();
        after.event_stations.push(call);
        Change::of_preferences(&before, &after)
    }
}
