//! The programmes in force: those built in, and those of the rule files given.

use std::borrow::Cow;

use super::Loaded;
use crate::base::text::quoted;
use crate::rules::{self, Programme};
use crate::{Level, Note, Profile};

pub struct Source {
    pub programme: Programme,
    pub text: Cow<'static, str>,
}

#[derive(Default)]
pub struct Programmes {
    pub sources: Vec<Source>,
    /// The words by which a comment may name a net.
    pub net_words: Vec<String>,
    pub notes: Vec<Note>,
}

impl Programmes {
    pub fn iter(&self) -> impl Iterator<Item = &Programme> {
        self.sources.iter().map(|source| &source.programme)
    }

    fn add(&mut self, file: &str, text: Cow<'static, str>, profile: &Profile) {
        let checked =
            if let Cow::Owned(text) = &text { rules::load_every_reading(text).map(drop) } else { Ok(()) };
        let programme = match checked.and_then(|()| rules::load(&text, &profile.readings)) {
            Ok(programme) => programme,
            Err(error) => {
                return self.notes.push(Note::new(Level::Error, file, error.to_string()).at(error.line));
            }
        };
        let others = self.iter().filter(|other| other.id() != programme.id());
        let is_taken = |taken: &&rules::Award| programme.awards.iter().any(|award| award.id() == taken.id());
        let clash = others.flat_map(|other| &other.awards).find(is_taken);
        if let Some(message) = clash.map(|taken| {
            format!("The award id {} belongs to another programme. Choose a new one.", quoted(taken.id()))
        }) {
            return self.notes.push(Note::new(Level::Error, file, message));
        }
        match self.sources.iter_mut().find(|source| source.programme.id() == programme.id()) {
            Some(source) => {
                self.notes.push(Note::new(
                    Level::Info,
                    file,
                    format!("It takes the place of {}, which has the same id.", source.programme.name),
                ));
                *source = Source { programme, text };
            }
            None => self.sources.push(Source { programme, text }),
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
    let is_wanted =
        |id: &str| profile.programmes.as_ref().is_none_or(|ids| ids.iter().any(|wanted| wanted == id));
    for (id, text) in rules::BUILT_IN.into_iter().filter(|(id, _)| is_wanted(id)) {
        programmes.add(id, text.into(), profile);
    }
    for id in
        profile.programmes.iter().flatten().filter(|id| rules::BUILT_IN.iter().all(|known| known.0 != *id))
    {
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
    programmes.net_words = programmes.iter().flat_map(Programme::net_words).collect();
    programmes
}
