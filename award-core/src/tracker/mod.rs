//! Runs the stages in order, and keeps what need not be done again.

#[cfg(feature = "office")]
mod archives;
mod browse;
mod cautions;
mod check_claim;
mod check_ins;
mod check_rules;
mod collections;
mod evidence;
mod exports;
mod growth;
mod hunt;
mod leaderboard;
mod members;
mod nesting;
mod order;
mod programmes;
mod prospects;
mod publishing;
mod rosters;
mod suggestions;
mod unmet;
mod what_if;

pub use browse::{ContactPage, ContactQuery, ContactRow};
pub use check_claim::{ClaimCheck, ClaimFault};
pub use check_rules::{ExampleResult, RulesCheck, check_rules};
pub use evidence::{Evidence, Finding, RecordFields};
pub use hunt::{Hunt, Slot};
pub use leaderboard::Hunter;
pub use members::MemberLine;
pub use order::{ContactColumn, ContactOrder};
pub use prospects::{Addition, Prospect, Tonight};
pub use suggestions::{NetSuggestion, RosterLine, RosterSuggestion, Suggestions};
pub use what_if::Alternative;

use crate::assess::{Assessment, Cache, Endorsed, Prints, Since};
use crate::base::text::quoted;
use crate::logbook::{Event, KeyFinder, Logbook, logged_calls};
use crate::read::{self, File, FileInfo, FileKind, FileQuestion, Parsed};
use crate::report::{self, Award, Contact, Explanation, Log, OtherCall, Outcome, Report, Standings};
use crate::rules::{self, Programme};
use crate::scope::{Kept, Scope, Shared, read_ahead};
use crate::{FileOptions, Level, Note, Profile};

/// Why a request cannot be answered. Faults in input files are never errors: they become [`Note`]s.
#[derive(Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// No loaded programme has an award with this id.
    #[error("There is no award with the id “{0}”.")]
    UnknownAward(String),
    /// No contact has this key.
    #[error("That contact is no longer in the log.")]
    UnknownContact,
    /// The request makes no sense for this award or file.
    #[error("{0}")]
    Unsuitable(String),
}

/// Files and a profile, scored on demand. After a change no file is read again, and only the awards that the
/// change touches are solved again.
///
/// ```
/// use award_core::{File, Profile, Tracker};
///
/// let mut tracker = Tracker::default();
/// tracker.add(File { name: "log.csv", bytes: b"Date,Call,Net\n2021-03-01,KB7QQQ,NATA 40m Net" });
/// assert_eq!(tracker.report().award("nata-q").and_then(|q| q.points), Some(17_040));
///
/// let readings = [("nata-q-doubling".into(), "sentence".into())].into();
/// tracker.set_profile(Profile { readings, ..Profile::default() });
/// assert_eq!(tracker.report().award("nata-q").and_then(|q| q.points), Some(8_520));
/// ```
#[derive(Default)]
pub struct Tracker {
    profile: Profile,
    programmes: Option<programmes::Programmes>,
    book: Option<Logbook>,
    /// One for each programme.
    outcomes: Option<Vec<Outcome>>,
    /// Kept while only corrections have changed since, or later contacts have been added.
    earlier: Option<(Prints, Vec<Outcome>)>,
    /// What the last scoring read from the contacts. It holds only while `earlier` can tell which have changed.
    columns: Option<Kept>,
    table: Option<browse::Table>,
    cache: Cache,
    /// They are dropped last, so that their records are freed in the order in which they lie in memory.
    files: Vec<Loaded>,
}

struct Loaded {
    parsed: Parsed,
    options: FileOptions,
    /// Kept only while an answer from the user could change how the file is read.
    bytes: Option<Vec<u8>>,
    /// It came out of the nearest zip before it.
    in_archive: bool,
}

/// The tracker with every stage up to date.
struct Scored<'a> {
    files: &'a [Loaded],
    profile: &'a Profile,
    programmes: &'a programmes::Programmes,
    book: &'a Logbook,
    outcomes: &'a [Outcome],
    cache: &'a Cache,
}

/// An award or an endorsement that was asked for.
struct Found<'a> {
    scope: Scope<'a>,
    rules: &'a rules::Award,
    assessment: &'a Assessment,
    shown: Award,
}

impl Tracker {
    /// A tracker with no files yet.
    pub fn new(profile: Profile) -> Self {
        Self { profile, ..Self::default() }
    }

    /// Reads a file of any kind, and says what it held.
    pub fn add(&mut self, file: File) -> FileInfo {
        let first = self.files.len();
        #[cfg(feature = "office")]
        self.add_if_archive(file);
        if self.files.len() == first {
            self.files.push(self.load(file));
        }
        let bears_on_rules = |Loaded { parsed, .. }: &Loaded| {
            parsed.info.kind == FileKind::Rules || !parsed.listings.is_empty() || parsed.references.is_some()
        };
        let changes_rules = self.files[first..].iter().any(bears_on_rules);
        if changes_rules || self.files.len() > first + 1 {
            self.changed(changes_rules);
            self.cache.forget();
        } else {
            self.take_in(first, 0);
        }
        let added = self.files[first..].iter().map(|file| (file.parsed.info.clone(), file.in_archive));
        nesting::nested(added).pop().unwrap_or_default()
    }

    /// Records the refusal of a file that is too large to be brought into memory.
    #[cfg(feature = "wasm")]
    pub(crate) fn add_oversized(&mut self, name: &str) -> FileInfo {
        let info = self.add(File { name, bytes: &[] });
        self.files.iter_mut().rev().take(1).for_each(|file| file.parsed.refuse(&read::Refusal::TooLarge));
        info
    }

    /// Forgets every file of this name.
    pub fn remove(&mut self, name: &str) {
        let mut removing = false;
        self.files.retain(|file| {
            removing = if file.in_archive { removing } else { file.parsed.info.name == name };
            !removing
        });
        self.cache.forget();
        self.changed(true);
    }

    /// Replaces the profile.
    pub fn set_profile(&mut self, profile: Profile) {
        if profile == self.profile {
            return;
        }
        let prints = self.book.as_ref().map(|book| Prints::new(book, &self.profile));
        self.profile.edits.clone_from(&profile.edits);
        let earlier = if profile == self.profile { prints.zip(self.outcomes.take()) } else { None };
        let columns = self.columns.take().filter(|_| earlier.is_some());
        self.changed(
            profile.readings != self.profile.readings || profile.programmes != self.profile.programmes,
        );
        (self.earlier, self.columns) = (earlier, columns);
        self.profile = profile;
        for position in 0..self.files.len() {
            let name = self.files[position].parsed.info.name.clone();
            if self.files[position].options != self.options(&name)
                && let Some(bytes) = self.files[position].bytes.take()
            {
                self.cache.forget();
                self.changed(true);
                self.files[position].parsed = Parsed::default();
                let in_archive = self.files[position].in_archive;
                self.files[position] =
                    Loaded { in_archive, ..self.load(File { name: &name, bytes: &bytes }) };
            }
        }
    }

    /// The merged contacts, without scoring them.
    pub fn log(&mut self) -> Log {
        let programmes = self.programmes.get_or_insert_with(|| programmes::load(&self.files, &self.profile));
        let book = self.book.get_or_insert_with(|| build_book(&self.files, &self.profile, programmes));
        let (files, notes) = files_and_notes(&self.files, programmes, book);
        Log {
            files,
            notes,
            contacts: book.contacts.iter().map(|contact| Contact::new(book, contact)).collect(),
        }
    }

    /// Every award, scored.
    pub fn report(&mut self) -> Report {
        let scored = self.scored();
        let (files, mut notes) = files_and_notes(scored.files, scored.programmes, scored.book);
        for (source, outcome) in scored.programmes.sources.iter().zip(scored.outcomes) {
            notes.extend(outcome.notes.iter().cloned());
            if let Some(file) = &source.file {
                notes.extend(unmet::notes(&scored, file, &source.programme, outcome));
            }
        }
        let other_call = |(call, contacts): (&str, u32)| OtherCall { call: call.into(), contacts };
        Report {
            files,
            notes,
            contacts: scored.book.contacts.len() as u32,
            call: scored.book.applicant.call.clone(),
            logged_state: scored.files.iter().find_map(|file| file.parsed.own_state.clone()),
            logged_calls: logged_calls(scored.files.iter().map(|file| &file.parsed)),
            other_calls: scored.book.undecided_calls().into_iter().map(other_call).collect(),
            programmes: scored.outcomes.iter().map(|outcome| outcome.programme.clone()).collect(),
            awards: scored.outcomes.iter().flat_map(|outcome| outcome.awards.clone()).collect(),
        }
    }

    /// Where the contact with this key is used, or why not, award by award.
    pub fn explain(&mut self, key: &str) -> Result<Vec<Explanation>, Error> {
        let scored = self.scored();
        let index = KeyFinder::new(&scored.book.contacts, [&key.to_owned()])
            .find(key)
            .ok_or(Error::UnknownContact)?;
        let shared = Shared::default();
        let explain = |(programme, outcome): (_, &Outcome)| {
            report::explain(&Scope::sharing(scored.book, programme, &shared), &outcome.assessments, index)
        };
        Ok(scored.programmes.iter().zip(scored.outcomes).flat_map(explain).collect())
    }

    /// A net control award for the whole club.
    pub fn standings(&mut self, award: &str) -> Result<Standings, Error> {
        let scored = self.scored();
        let Found { scope, rules: award, .. } = scored.find(award)?;
        let Some(rule) = award.net_control() else {
            return Err(Error::Unsuitable(format!("{} is not a net control award.", award.name)));
        };
        let undated = scored.book.undated.iter().map(|&position| &scored.files[position].parsed);
        let undated: Vec<_> = undated
            .flat_map(|file| file.check_ins.iter().map(|list| (&*file.info.name, &*list.net)))
            .collect();
        Ok(report::standings(&scope, award, rule, scored.profile, &undated))
    }

    /// How many times a claim has been searched for. It shows what a change cost.
    pub fn searches(&self) -> u32 {
        self.cache.searches
    }

    fn options(&self, name: &str) -> FileOptions {
        self.profile.files.get(name).cloned().unwrap_or_default()
    }

    fn load(&self, file: File) -> Loaded {
        let options = self.options(file.name);
        let contacts = self.files.iter().map(|other| other.parsed.records.len()).sum();
        let parsed = read::parse_beside(file, &options, contacts);
        let answerable = parsed.info.question.is_some()
            || !parsed.check_ins.is_empty()
            || options != FileOptions::default();
        Loaded { parsed, options, bytes: answerable.then(|| file.bytes.to_vec()), in_archive: false }
    }

    fn changed(&mut self, rules_too: bool) {
        (self.book, self.outcomes, self.earlier, self.table) = (None, None, None, None);
        self.columns = None;
        if rules_too {
            self.programmes = None;
        }
    }

    fn scored(&mut self) -> Scored<'_> {
        let Self { files, profile, cache, .. } = self;
        let programmes = self.programmes.get_or_insert_with(|| programmes::load(files, profile));
        let book = self.book.get_or_insert_with(|| build_book(files, profile, programmes));
        let outcomes = self.outcomes.get_or_insert_with(|| {
            let earlier =
                self.earlier.take().map(|(prints, outcomes)| (prints.changed(book, profile), outcomes));
            let shared = match self.columns.take().zip(earlier.as_ref()) {
                Some((kept, (changed, _))) => Shared::resume(kept, changed),
                None => read_ahead(book, &programmes.iter().collect::<Vec<_>>()),
            };
            let score = |(at, programme): (usize, _)| {
                let since = (earlier.as_ref())
                    .map(|(changed, outcomes)| Since { changed, assessments: &outcomes[at].assessments });
                report::score(&Scope::sharing(book, programme, &shared), profile, cache, since)
            };
            let outcomes = programmes.iter().enumerate().map(score).collect();
            self.columns = shared.keep();
            outcomes
        });
        Scored { files, profile, programmes, book, outcomes, cache }
    }
}

impl<'a> Scored<'a> {
    /// The award's programme, by position, and its own position there.
    fn locate(&self, id: &str) -> Result<(usize, usize), Error> {
        let within = |(at, programme): (usize, &Programme)| {
            Some((at, programme.awards.iter().position(|award| Some(award.id()) == id.split('/').next())?))
        };
        self.programmes.iter().enumerate().find_map(within).ok_or_else(|| Error::UnknownAward(id.into()))
    }

    /// An award that comes only as endorsements stands for the nearest of them.
    fn find(&self, id: &str) -> Result<Found<'a>, Error> {
        let (at, position) = self.locate(id)?;
        let (scope, outcome) =
            (Scope::new(self.book, &self.programmes.sources[at].programme), &self.outcomes[at]);
        let (rules, assessment) = (&scope.programme.awards[position], &outcome.assessments[position]);
        let endorsed =
            match assessment.endorsements.iter().find(|endorsed| endorsed.endorsement.award.id == id) {
                None if id != rules.id() => return Err(Error::UnknownAward(id.into())),
                named => named.or_else(|| report::leading_endorsement(rules, assessment)),
            };
        Ok(match endorsed {
            Some(Endorsed { endorsement, assessment }) => {
                let rules = &endorsement.award;
                let shown = report::describe_award(
                    &scope,
                    rules,
                    assessment,
                    self.profile,
                    &outcome.awards[..position],
                );
                Found { scope, rules, assessment, shown }
            }
            None => Found { scope, rules, assessment, shown: outcome.awards[position].clone() },
        })
    }

    /// The loaded rosters and net records without the loaded contacts, and with those of `log`.
    fn book_with(&self, log: Option<&Parsed>, profile: &Profile) -> Logbook {
        let without_contacts = |parsed: &Parsed| {
            let mut records = Parsed::new(&parsed.info.name);
            (records.roster, records.sessions) = (parsed.roster.clone(), parsed.sessions.clone());
            (records.check_ins, records.prefixes) = (parsed.check_ins.clone(), parsed.prefixes.clone());
            records.opening_balances.clone_from(&parsed.opening_balances);
            records
        };
        let club: Vec<Parsed> =
            self.programmes.shared(self.files).map(|parsed| without_contacts(&parsed)).collect();
        Logbook::build(&club.iter().chain(log).collect::<Vec<_>>(), profile, &self.programmes.net_words)
    }
}

fn build_book(files: &[Loaded], profile: &Profile, programmes: &programmes::Programmes) -> Logbook {
    programmes.with_shared(files, |files| {
        if programmes.has_event() {
            Event::new(files, profile, &programmes.net_words).applicants_book(profile)
        } else {
            Logbook::build(files, profile, &programmes.net_words)
        }
    })
}

fn files_and_notes(
    files: &[Loaded],
    programmes: &programmes::Programmes,
    book: &Logbook,
) -> (Vec<FileInfo>, Vec<Note>) {
    let mut infos: Vec<_> = files
        .iter()
        .zip(book.merged())
        .map(|(file, merged)| FileInfo { merged, ..file.parsed.info.clone() })
        .collect();
    let mut notes = Vec::new();
    for (position, (file, info)) in files.iter().zip(&mut infos).enumerate() {
        match programmes.roster(position) {
            Some(roster) if roster.is_private => *info = roster.info(&info.name),
            _ => notes.extend(file.parsed.notes.clone()),
        }
        let of_members = programmes.roster(position).into_iter().flat_map(|roster| &roster.notes);
        let is_new = |note: &&Note| {
            !file.parsed.notes.contains(note)
                || programmes.roster(position).is_some_and(|roster| roster.is_private)
        };
        notes.extend(of_members.filter(is_new).cloned());
    }
    notes.extend(programmes.notes.iter().chain(&book.notes).cloned());
    let tags: Vec<String> = programmes.iter().flat_map(Programme::tags).collect();
    for parsed in programmes.shared(files) {
        let Parsed { info, roster, .. } = &*parsed;
        notes.extend(rosters::mistyped_tags(&parsed, &tags));
        let unheeded = roster.iter().find(|row| {
            row.club.is_some() && !programmes.iter().any(|programme| programme.conventions.applies(row))
        });
        if let Some(club) = unheeded.and_then(|row| row.club.as_deref()) {
            let message = format!(
                "No programme here belongs to the club {}, so those rows' tags are not used.",
                quoted(club)
            );
            notes.push(Note::new(Level::Warning, &info.name, message));
        }
    }
    for &position in &book.undated {
        let (info, net) = (&mut infos[position], files[position].parsed.check_ins[0].net.clone());
        let message = "This check-in list has no date, so it credits no one. Add the past-nets list with the NetID in its name, or give the date.";
        notes.push(Note::new(Level::Warning, &info.name, message));
        info.question = Some(FileQuestion::Date(net));
    }
    (nesting::nested(infos.into_iter().zip(files.iter().map(|file| file.in_archive))), notes)
}
