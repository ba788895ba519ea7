//! Issuing certificates, and the club's design and register.

use award_core::{Certificate, CertificateDesign, Issued};
use award_workspace::protocol::{ExportCertificates, ReadRegister};
use award_workspace::register::Register;
use wasm_bindgen::JsCast;
use web_sys::{Blob, File};

use super::{Done, Failure, Outcome, Session};
use crate::format::counted;
use crate::host::text_of;

/// Of the rows that a table of holders loses, this many are named.
const SKIPPED_SHOWN: usize = 10;

/// One of a certificate's pictures.
#[derive(Clone, Copy)]
pub enum Artwork {
    Logo,
    Signature,
    Background,
}

impl Artwork {
    pub fn of(self, design: &mut CertificateDesign) -> &mut String {
        match self {
            Self::Logo => &mut design.logo,
            Self::Signature => &mut design.signature,
            Self::Background => &mut design.background,
        }
    }

    /// In pixels, for print at 200 to 300 dots to the inch.
    fn longest_side(self) -> u32 {
        match self {
            Self::Logo | Self::Signature => 800,
            Self::Background => 2400,
        }
    }
}

impl Session {
    /// The user's own design, or else the site's.
    pub async fn design(&self) -> Result<CertificateDesign, Failure> {
        match self.work.own().preferences().design {
            Some(own) => Ok(own),
            None => self.sites_design().await,
        }
    }

    /// `None` when the user wants it for nothing.
    pub async fn ask_which_artwork(&self, name: &str) -> Option<Artwork> {
        let choices = vec![
            ("Leave it out".into(), None),
            ("The background".into(), Some(Artwork::Background)),
            ("The signature".into(), Some(Artwork::Signature)),
            ("The logo".into(), Some(Artwork::Logo)),
        ];
        self.choose("What is this picture?", &format!("Say where {name} goes on the certificate."), choices)
            .await?
    }

    /// Gives the picture in base64.
    pub async fn fit_picture(&self, file: &File, artwork: Artwork) -> Result<String, Failure> {
        Ok(self.host.fit_picture(file, artwork.longest_side()).await?.into())
    }

    /// The user's own register, with the holders that the site lists. Another officer may have issued those.
    pub async fn register(&mut self) -> Result<Register, Failure> {
        // Another tab may have issued some too.
        self.save().await;
        let mut register = self.work.own().preferences().register;
        register.take_in(self.sites_holders().await?);
        Ok(register)
    }

    pub async fn sites_holders(&mut self) -> Result<Vec<Issued>, Failure> {
        let Some(table) = self.club_file("holders").await? else { return Ok(Vec::new()) };
        let name = "The site's list of holders".into();
        Ok(self.engine.ask_about(&table, ReadRegister { name }).await?.entries)
    }

    /// Enters certificates in the register, and saves them as one PDF.
    pub async fn issue(&mut self, mut certificates: Vec<Certificate>) -> Done {
        if self.work.shows_sample() {
            let mut outcome =
                self.print(certificates.into_iter().map(|own| Issued::new("", own)).collect()).await?;
            outcome.remarks.push("The sample is open, so nothing was entered in the register.".into());
            return Ok(outcome);
        }
        let mut register = self.register().await?;
        self.ask_about_withdrawn(&register, &mut certificates).await;
        if certificates.is_empty() {
            return Ok(Outcome::remark("No certificate was issued."));
        }
        let before = register.len();
        let all: Vec<_> = certificates.into_iter().map(|certificate| register.issue(certificate)).collect();
        let added = register.len() - before;
        let remark = match &all[..] {
            [only] if added == 1 => format!("It is number {} in the register.", only.number),
            [_] => "It was issued before, and keeps its number and date.".into(),
            _ => format!("New in the register: {added} of {}.", counted(all.len(), "certificate")),
        };
        // It is written first, so that a design which cannot be drawn costs no number.
        let mut outcome = self.print(all).await?;
        self.keep_draft(&|kept| kept.register = register.clone()).await?;
        outcome.remarks.push(remark);
        Ok(outcome)
    }

    /// Leaves out those that were withdrawn, unless the user means to give them again.
    async fn ask_about_withdrawn(&self, register: &Register, certificates: &mut Vec<Certificate>) {
        let withdrawn = certificates.iter().filter(|own| register.has_withdrawn(own));
        let calls: Vec<_> = withdrawn.map(|own| own.call.as_str()).collect();
        let text =
            format!("You withdrew this certificate from {}. A new one gets a new number.", calls.join(", "));
        if !calls.is_empty()
            && !self.confirm("Issue it again?", &text, "Issue it again", "Leave it out").await
        {
            certificates.retain(|own| !register.has_withdrawn(own));
        }
    }

    /// Saves certificates as one PDF, and leaves the register alone.
    pub async fn print(&mut self, all: Vec<Issued>) -> Done {
        let design = self.design().await?;
        self.download(ExportCertificates { design, all }).await
    }

    /// `award` is for the rows that name none.
    pub async fn take_in_holders(&mut self, file: File, award: String) -> Done {
        if self.work.shows_sample() {
            return Ok(Outcome::problem("Close the sample first."));
        }
        let name = file.name();
        let mut holders = self.engine.ask_about(&file, ReadRegister { name: name.clone() }).await?;
        for entry in holders.entries.iter_mut().filter(|entry| entry.certificate.award.is_empty()) {
            if award.is_empty() {
                let call = &entry.certificate.call;
                return Ok(Outcome::problem(format!(
                    "{name} does not say which award {call} holds. Type the award's name, and choose the table again."
                )));
            }
            entry.certificate.award.clone_from(&award);
        }
        let rows = holders.entries.len();
        let mut register = self.work.own().preferences().register;
        let added = register.take_in(holders.entries).len();
        let shared = register.shared_numbers();
        let done = format!("New in the register: {added} of the {} in {name}.", counted(rows, "holder"));
        let mut outcome = self.prefer(done, Box::new(|kept| kept.register = register)).await?;
        outcome.problems.extend(holders.notes.iter().take(SKIPPED_SHOWN).map(ToString::to_string));
        if holders.notes.len() > SKIPPED_SHOWN {
            outcome.problems.push(format!("In all, {} were skipped.", counted(holders.notes.len(), "row")));
        }
        if !shared.is_empty() {
            outcome
                .problems
                .push(format!("Two calls hold the same number for one award: {}.", shared.join(", ")));
        }
        Ok(outcome)
    }

    async fn sites_design(&self) -> Result<CertificateDesign, Failure> {
        let Some(file) = self.club_file("certificate").await? else {
            return Ok(CertificateDesign::default());
        };
        serde_json::from_str(&text_of(&file).await?).map_err(|error| {
            Failure::Because(format!("The site's design for certificates is damaged: {error}."))
        })
    }

    async fn club_file(&self, key: &str) -> Result<Option<Blob>, Failure> {
        Ok(self.host.club_file(key).await?.dyn_into().ok())
    }
}
