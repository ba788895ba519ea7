//! Packing a club's own site, and showing first what will be public.

use award_core::{CertificateDesign, FileKind, Profile, PublicFile};
use award_workspace::StoredFile;
use award_workspace::protocol::{ExportRegister, ListPublicFiles, Preview, PreviewForm};
use js_sys::Array;
use serde_json::json;
use web_sys::Blob;

use super::{Done, Failure, Outcome, Session};
use crate::format::{date, now};
use crate::host::blob_of;

/// What a club wants on its site.
#[derive(Clone, PartialEq)]
pub struct SiteOrder {
    pub programmes: Vec<String>,
    pub files: Vec<SiteFile>,
    pub with_typed_roster: bool,
}

/// One of the files that a site is made from.
#[derive(Clone, PartialEq)]
pub struct SiteFile {
    pub name: String,
    /// Its key in `config.json`, if it is published as it is. Of any other, only what the rules read is.
    pub whole_as: Option<&'static str>,
}

/// A file of the zip: its name, its key in `config.json`, and its content.
type Packed = (String, &'static str, Blob);

impl Session {
    /// What the site would have of the club's records, were these its only files.
    pub async fn public_files(
        &mut self,
        order: &SiteOrder,
        with_text: bool,
    ) -> Result<Vec<PublicFile>, Failure> {
        let Profile { files, credits, opening_balances, time_zone, not_event_stations, mut roster, .. } =
            self.work.own().profile()?;
        roster.retain(|_, _| order.with_typed_roster);
        let profile = Profile {
            programmes: Some(order.programmes.clone()),
            today: Some(date(&now()).to_owned()),
            files,
            credits,
            opening_balances,
            time_zone,
            roster,
            not_event_stations,
            ..Profile::default()
        };
        let shown = self.engine.inputs();
        self.engine.turn_to(profile, self.chosen(order));
        let public = self.engine.ask(ListPublicFiles { with_text }).await;
        self.engine.turn_to(shown.profile, shown.files);
        public
    }

    /// Saves one of them, to take the place of the site's.
    pub async fn download_public_file(&mut self, order: &SiteOrder, name: &str) -> Done {
        let files = self.public_files(order, true).await?;
        let Some(file) = files.iter().find(|file| file.name == name) else { return Ok(Outcome::default()) };
        let mut outcome = self.save_as(name, file.text.as_bytes().into(), "text/csv");
        outcome.remarks.push(format!("Put it in the place of club/{name} on your site."));
        Ok(outcome)
    }

    pub async fn download_site(
        &mut self,
        order: SiteOrder,
        name: String,
        address: String,
        with_holders: bool,
    ) -> Done {
        self.offer_form_changes().await?;
        let mut packed = self.scored_files(&order).await?;
        let design = self.design().await?;
        if design != CertificateDesign::default() {
            let content = blob_of(serde_json::to_string(&design)?.as_bytes(), "application/json");
            packed.push(("certificate.json".into(), "certificate", content));
        }
        if with_holders {
            let entries = self.register().await?.public();
            if !entries.is_empty() {
                let (_, bytes) = self.engine.write(ExportRegister { entries }).await?;
                packed.push(("holders.csv".into(), "holders", blob_of(bytes, "text/csv")));
            }
        }
        let files: Vec<_> = packed.iter().map(|(name, key, _)| json!({ "name": name, "key": key })).collect();
        let contents: Array = packed.iter().map(|(.., content)| content).collect();
        let wanted =
            json!({ "name": name, "address": address, "programmes": order.programmes, "files": files });
        self.host.save("our-site.zip", &self.host.pack_site(&wanted.to_string(), &contents).await?);
        for file in self.chosen(&order) {
            if let Some(outline) =
                self.rules_in(&file.id).filter(|_| self.work.own().files.contains(&file)).cloned()
            {
                self.mark_as_revision(&outline).await?;
            }
        }
        self.refresh().await?;
        Ok(Outcome::remark("Look for our-site.zip in your downloads. Unzip it and open READ-ME-FIRST.txt."))
    }

    async fn scored_files(&mut self, order: &SiteOrder) -> Result<Vec<Packed>, Failure> {
        let mut packed = Vec::new();
        for StoredFile { id, name } in self.chosen(order) {
            if let Some(key) =
                order.files.iter().find(|file| file.name == name).and_then(|file| file.whole_as)
            {
                packed.push((name, key, self.host.content(&id.0)));
            }
        }
        for PublicFile { name, kind, text, .. } in self.public_files(order, true).await? {
            let key = match kind {
                FileKind::Log => "logs",
                FileKind::Sessions => "sessions",
                _ => "roster",
            };
            packed.push((name, key, blob_of(text.as_bytes(), "text/csv")));
        }
        Ok(packed)
    }

    /// A revision takes the place of the rules that it revises.
    fn chosen(&self, order: &SiteOrder) -> Vec<StoredFile> {
        let own = self.work.own();
        let mut files = own.files_after(&self.settings.files);
        files.retain(|file| order.files.iter().any(|wanted| wanted.name == file.name));
        let revisions = own.files.iter().filter(|file| files.contains(file));
        let revised: Vec<_> = revisions.filter_map(|file| self.club_original(file)).collect();
        files.retain(|file| !revised.contains(&&file.id));
        files
    }

    /// The form may have been changed since its award was put to use.
    async fn offer_form_changes(&mut self) -> Result<(), Failure> {
        let answers = self.work.own().preferences().award_form;
        let Ok(Preview { text, check, .. }) = self.engine.ask(PreviewForm { answers }).await? else {
            return Ok(());
        };
        let name = format!("{}.toml", check.programme.unwrap_or_default());
        let question = format!("Under Make an award, the form has changes that are not yet in {name}.");
        if self.work.own().files.iter().any(|file| file.name == name)
            && self.read_text(&name).await? != text
            && self.confirm("Use the form's changes?", &question, "Use the changes", "Leave them out").await
        {
            self.adopt_rules(name, &text).await?;
        }
        Ok(())
    }
}
