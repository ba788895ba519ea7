//! The programmes in force: those built in, and those of the rule files given.

use std::borrow::Cow;

use super::Loaded;
use super::rosters::{self, Recognised};
use crate::base::text::quoted;
use crate::read::Parsed;
use crate::rules::{self, Programme};
use crate::{Level, Note, Profile};

/// In a profile's `programmes`, it selects the whole catalogue.
const ALL: &str = "all";

pub struct Source {
    pub programme: Programme,
    pub text: Cow<'static, str>,
    /// The rule file's name; `None` for one that is built in.
    pub file: Option<String>,
}

#[derive(Default)]
pub struct Programmes {
    pub sources: Vec<Source>,
    /// The words by which a comment may name a net.
    pub net_words: Vec<String>,
    pub notes: Vec<Note>,
    /// By file.
    rosters: Vec<Option<Recognised>>,
}

impl Programmes {
    pub fn iter(&self) -> impl Iterator<Item = &Programme> {
        self.sources.iter().map(|source| &source.programme)
    }

    /// Gives `work` what [`Self::shared`] gives, as one list.
    pub fn with_shared<T>(&self, files: &[Loaded], work: impl FnOnce(&[&Parsed]) -> T) -> T {
        let shared: Vec<_> = self.shared(files).collect();
        work(&shared.iter().map(|parsed| &**parsed).collect::<Vec<_>>())
    }

    /// Whether the logs that others made are an organiser's.
    pub fn has_event(&self) -> bool {
        self.iter().any(|programme| programme.is_event)
    }

    pub fn roster(&self, file: usize) -> Option<&Recognised> {
        self.rosters.get(file)?.as_ref()
    }

    /// Each file as the logbook takes it. One that is a single club's own roster is empty there.
    pub fn shared<'a>(&'a self, files: &'a [Loaded]) -> impl Iterator<Item = Cow<'a, Parsed>> {
        files.iter().enumerate().map(|(position, file)| match self.roster(position) {
            Some(roster) if roster.is_private => Cow::Owned(Parsed::new(&file.parsed.info.name)),
            _ => Cow::Borrowed(&file.parsed),
        })
    }

    fn add(&mut self, file: &str, text: Cow<'static, str>, profile: &Profile) {
        let under_chosen_readings = || rules::load(&text, &profile.readings);
        let loaded = match &text {
            Cow::Borrowed(_) => under_chosen_readings(),
            Cow::Owned(text) => match rules::load_every_reading(text) {
                Ok(loaded) if !loaded.programme.readings.is_empty() => under_chosen_readings(),
                checked => checked,
            },
        };
        let (programme, warnings) = match loaded {
            Ok(loaded) => (loaded.programme, loaded.warnings),
            Err(error) => {
                return self.notes.push(Note::new(Level::Error, file, error.to_string()).at(error.line));
            }
        };
        let warning = |warning: &rules::RuleError| {
            Note::new(Level::Warning, file, warning.to_string()).at(warning.line)
        };
        self.notes.extend(warnings.iter().map(warning));
        self.make_way_for(&programme, file);
        let others = self.iter().filter(|other| other.id() != programme.id());
        let is_taken = |taken: &&rules::Award| programme.awards.iter().any(|award| award.id() == taken.id());
        let clash = others.flat_map(|other| &other.awards).find(is_taken);
        if let Some(message) = clash.map(|taken| {
            format!("The award id {} belongs to another programme. Choose a new one.", quoted(taken.id()))
        }) {
            return self.notes.push(Note::new(Level::Error, file, message));
        }
        let own_file = matches!(text, Cow::Owned(_)).then(|| file.to_owned());
        match self.sources.iter_mut().find(|source| source.programme.id() == programme.id()) {
            Some(source) => {
                self.notes.push(Note::new(
                    Level::Info,
                    file,
                    format!("It takes the place of {}, which has the same id.", source.programme.name),
                ));
                *source = Source { programme, text, file: own_file };
            }
            None => self.sources.push(Source { programme, text, file: own_file }),
        }
    }

    /// A club's file may be older than a catalogue award with the same id, and must go on working.
    fn make_way_for(&mut self, programme: &Programme, file: &str) {
        let is_in_the_way = |source: &mut Source| {
            let other = &source.programme;
            let may_yield = source.file.is_none()
                && rules::BUILT_IN.iter().any(|known| known.id == other.id() && !known.is_default());
            may_yield
                && other.id() != programme.id()
                && other
                    .awards
                    .iter()
                    .any(|taken| programme.awards.iter().any(|award| award.id() == taken.id()))
        };
        for source in self.sources.extract_if(.., is_in_the_way) {
            let message = format!(
                "It takes the place of {}, which has an award with the same id.",
                source.programme.name
            );
            self.notes.push(Note::new(Level::Info, file, message));
        }
    }

    fn check_choices(&mut self, profile: &Profile) {
        let readings = self.sources.iter().flat_map(|source| &source.programme.readings);
        for (reading, chosen) in
            readings.filter_map(|reading| Some((reading, profile.readings.get(&reading.id.0)?)))
        {
            if reading.choices.iter().all(|choice| choice.id.0 != *chosen) {
                let message = format!(
                    "{} is not a choice of the reading {}, so the default is used.",
                    quoted(chosen),
                    reading.id.0
                );
                self.notes.push(Note::new(Level::Warning, "", message));
            }
        }
    }
}

pub fn load(files: &[Loaded], profile: &Profile) -> Programmes {
    let mut programmes = Programmes::default();
    for built_in in rules::BUILT_IN {
        let is_named = |ids: &Vec<String>| ids.iter().any(|id| id == built_in.id || id == ALL);
        if profile.programmes.as_ref().map_or_else(|| built_in.is_default(), is_named) {
            programmes.add(built_in.id, built_in.text.into(), profile);
        }
    }
    let is_unknown = |id: &&String| *id != ALL && rules::BUILT_IN.iter().all(|known| known.id != *id);
    for id in profile.programmes.iter().flatten().filter(is_unknown) {
        programmes.notes.push(Note::new(
            Level::Warning,
            "",
            format!("No built-in programme has the id {}.", quoted(id)),
        ));
    }
    for (file, text) in
        files.iter().filter_map(|file| Some((&file.parsed.info.name, file.parsed.rules.clone()?)))
    {
        programmes.add(file, text.into(), profile);
    }
    programmes.check_choices(profile);
    programmes.rosters =
        rosters::fill(programmes.sources.iter_mut().map(|source| &mut source.programme), files);
    programmes.net_words = programmes.iter().flat_map(Programme::net_words).collect();
    programmes
}
