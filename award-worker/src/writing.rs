//! Trying out an award that is being written.

use award_core::{File, Level, Tracker, check_rules};
use award_workspace::award_form::{self, Answers};
use award_workspace::protocol::{Leaders, Preview, Refusal};

/// No file can have a slash in its name.
const DRAFT: &str = "/draft";
const LEADERS_SHOWN: usize = 5;

pub fn preview(tracker: &mut Tracker, text: String) -> Preview {
    let check = check_rules(text.as_bytes());
    if check.error.is_some() {
        return Preview {
            text,
            check,
            awards: Vec::new(),
            problems: Vec::new(),
            lacking: Vec::new(),
            leaders: None,
        };
    }
    tracker.add(File { name: DRAFT, bytes: text.as_bytes() });
    let mut report = tracker.report();
    let hunters = check.awards.first().and_then(|award| tracker.leaderboard(award).ok());
    let leaders = hunters.map(|all| Leaders::of(&all, LEADERS_SHOWN, None));
    tracker.remove(DRAFT);
    report.awards.retain(|award| Some(&award.programme) == check.programme.as_ref());
    let own = |level| report.notes.iter().filter(move |note| note.file == DRAFT && note.level == level);
    let problems = own(Level::Error).map(|note| note.message.clone()).collect();
    // Those of a line are among the check's warnings.
    let lacking =
        own(Level::Warning).filter(|note| note.record.is_none()).map(|note| note.message.clone()).collect();
    Preview { text, check, awards: report.awards, problems, lacking, leaders }
}

/// The form has no lines, so a mistake is given without its own.
pub fn preview_form(tracker: &mut Tracker, answers: &Answers) -> Result<Preview, String> {
    let preview = preview(tracker, award_form::write(answers)?);
    let mistake = preview.check.error.as_ref().map(|error| format!("This cannot be used: {}.", error.cause));
    mistake.or_else(|| preview.problems.first().cloned()).map_or(Ok(preview), Err)
}

pub fn open_in_form(name: &str, bytes: &[u8]) -> Result<Answers, Refusal> {
    award_form::read(&String::from_utf8_lossy(bytes)).ok_or_else(|| {
        Refusal::Because(match check_rules(bytes).error {
            Some(error) => format!("{name} is not a rule file that can be opened. {error}"),
            None => format!(
                "{name} says more than this form can show. Drop it on this page, then open it under Write a rule file."
            ),
        })
    })
}
