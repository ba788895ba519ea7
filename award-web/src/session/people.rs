//! Several people on one computer, each with work of their own.

use std::collections::BTreeMap;
use std::sync::Arc;

use award_core::{FileOptions, Profile, Report};
use award_workspace::household::PersonId;
use award_workspace::{Change, FileId, StoredFile};

use super::arrivals::Arriving;
use super::{Done, Failure, Outcome, Session};

/// The files of one drop, by whose they are.
#[derive(Default)]
pub(super) struct Sorted {
    pub here: Vec<Arriving>,
    /// What the user has said of the calls in those.
    pub answers: Change,
    /// Other people's, by call.
    pub apart: BTreeMap<String, Vec<Arriving>>,
}

#[derive(Clone, Copy)]
enum Whose {
    Undecided,
    Mine,
    Theirs,
}

impl Session {
    pub async fn open_work(&mut self, person: PersonId) -> Done {
        self.leave_work();
        self.work.turn_to(person);
        self.refresh().await?;
        Ok(Outcome::remark(self.own_call().map_or("The other work is open.".into(), |call| now_open(&call))))
    }

    /// Opens the work of the person with this call, and begins it if there is none.
    pub async fn open_work_of(&mut self, call: String) -> Done {
        if self.own_call().as_ref() == Some(&call) {
            return Ok(Outcome::remark(format!("This is {call}'s work already.")));
        }
        self.leave_work();
        self.work.turn_to_call(&call);
        self.refresh().await?;
        Ok(Outcome::remark(now_open(&call)))
    }

    /// Opens another person's work, with a copy of each log here that has contacts of theirs.
    pub async fn hand_over(&mut self, call: String) -> Done {
        let mut theirs = Vec::new();
        for file in self.work.own().files.clone() {
            let options = self.work.own().profile()?.files.remove(&file.name).unwrap_or_default();
            let calls = self.outline(&file, options).await?.calls.clone();
            // An outline names only the first two calls of a log.
            if calls.contains(&call) || calls.len() > 1 {
                let original = self.host.content(&file.id.0);
                let file = StoredFile { id: FileId(self.host.keep(&original)), name: file.name };
                theirs.push(Arriving { file, original });
            }
        }
        let giver = self.own_call();
        let mut outcome = self.open_work_of(call).await?;
        let before = self.work.own().profile()?;
        let mut after = before.clone();
        after.not_mine.extend(giver.filter(|giver| !before.not_mine.contains(giver)));
        outcome.append(self.take_in_here(theirs, &Change::of_profile(&before, &after)).await?);
        Ok(outcome)
    }

    /// Asks whose each log is that was made under a call which the open work does not have.
    pub(super) async fn sort_by_person(&mut self, arriving: Vec<Arriving>) -> Result<Sorted, Failure> {
        let Some(own) = self.own_call().filter(|_| !self.expects_event_logs()) else {
            return Ok(Sorted { here: arriving, ..Sorted::default() });
        };
        let before = self.work.own().profile()?;
        let mut after = before.clone();
        let (mut sorted, mut is_asking) = (Sorted::default(), true);
        for log in arriving {
            let calls = self.outline(&log.file, FileOptions::default()).await?.calls.clone();
            let is_known =
                calls.iter().any(|call| is_call_of(&own, call) || self.is_taken_as_own(&after, call));
            let call = match calls.into_iter().next() {
                Some(call) if !is_known => call,
                _ => {
                    sorted.here.push(log);
                    continue;
                }
            };
            let whose = if sorted.apart.contains_key(&call) {
                Whose::Theirs
            } else if is_asking {
                self.ask_whose(&log.file.name, &call, &own).await
            } else {
                Whose::Undecided
            };
            // Without this the commonest call in the logs would become the applicant's.
            after.call = Some(own.clone());
            match whose {
                Whose::Theirs => sorted.apart.entry(call).or_default().push(log),
                Whose::Mine => {
                    after.not_mine.retain(|other| *other != call);
                    after.other_calls.push(call);
                    sorted.here.push(log);
                }
                Whose::Undecided => {
                    // Someone who drops the logs of a whole club does not want a question for each.
                    is_asking = false;
                    sorted.here.push(log);
                }
            }
        }
        sorted.answers = Change::of_profile(&before, &after);
        Ok(sorted)
    }

    /// The call of the open work: as given, or else as logged.
    pub(super) fn own_call(&self) -> Option<String> {
        let logged = self.own_report().and_then(|report| report.call.clone());
        logged.or_else(|| self.work.own().call().map(String::from))
    }

    /// Whether contacts under this call count here already.
    fn is_taken_as_own(&self, profile: &Profile, call: &String) -> bool {
        let is_undecided = |report: Arc<Report>| report.other_calls.iter().any(|other| other.call == *call);
        profile.other_calls.contains(call) || self.own_report().is_some_and(is_undecided)
    }

    async fn ask_whose(&self, name: &str, call: &str, own: &str) -> Whose {
        let text = format!(
            "{name} was logged under {call}, and the work here is {own}'s. Each person can have files and awards of their own on this computer."
        );
        let choices = vec![
            ("Add it here, and decide later".into(), Whose::Undecided),
            (format!("{call} is my call too"), Whose::Mine),
            (format!("Keep it apart, for {call}"), Whose::Theirs),
        ];
        self.choose("Whose log is this?", &text, choices).await.unwrap_or(Whose::Undecided)
    }

    /// Puts away all that is shown of the open work. Its call is noted, so that it can be offered by name.
    pub(super) fn leave_work(&mut self) {
        if self.work.own().call().is_none()
            && let Some(call) = self.own_call()
        {
            self.work.keep(Change::of_call(&call));
        }
        self.leave_sample();
        self.state.clear_person();
    }
}

fn now_open(call: &str) -> String {
    format!("{call}'s work is now open.")
}

/// Whether `base` is this call without its prefix or ending.
pub(super) fn is_call_of(call: &str, base: &str) -> bool {
    call.split('/').any(|part| part.eq_ignore_ascii_case(base))
}
