//! The rarer requests, which only the full engine answers.

use award_core::{Error, Export, LevelEarned, Profile, Prospect, PublicFile, Tracker};
use award_workspace::protocol::{
    Download, Leaders, ListLeaders, ListPublicFiles, ListWeek, RankStations, RareRequest, Refusal,
};

use crate::{Engine, reply, writing};

impl Engine {
    pub(crate) fn answer_rare(&mut self, request: RareRequest, bytes: &[u8]) -> Result<String, Refusal> {
        let tracker = &mut self.tracker;
        match request {
            RareRequest::RankStations(asked) => reply(asked, |asked| self.rank(asked)),
            RareRequest::ListStandings(asked) => reply(asked, |asked| Ok(tracker.standings(&asked.award)?)),
            RareRequest::ListWeek(asked) => reply(asked, |asked| week(tracker, &asked)),
            RareRequest::CheckClaim(asked) => {
                reply(asked, |asked| Ok(tracker.check_claim(award_core::File { name: &asked.name, bytes })?))
            }
            RareRequest::PreviewRules(asked) => {
                reply(asked, |asked| Ok(writing::preview(tracker, asked.text)))
            }
            RareRequest::PreviewForm(asked) => {
                reply(asked, |asked| Ok(writing::preview_form(tracker, &asked.answers)))
            }
            RareRequest::OpenInForm(asked) => reply(asked, |asked| writing::open_in_form(&asked.name, bytes)),
            RareRequest::ListCatalogue(asked) => reply(asked, |_| Ok(award_core::catalogue())),
            RareRequest::ExportCertificates(asked) => {
                reply(asked, |asked| self.write(|_| award_core::certificates_in(&asked.design, &asked.all)))
            }
            RareRequest::ExportClaim(asked) => {
                reply(asked, |asked| self.write(|tracker| tracker.export(&asked.award, asked.format)))
            }
            RareRequest::ExportWeek(asked) => reply(asked, |asked| {
                self.write(|tracker| tracker.export_week(&asked.award, &asked.first_day, asked.format))
            }),
            RareRequest::PreviewCertificate(asked) => reply(asked, |asked| {
                Ok(award_core::certificate_preview(&asked.design, &asked.issued)
                    .map_err(|error| error.to_string()))
            }),
            RareRequest::ExportRegister(asked) => {
                reply(asked, |asked| self.write(|_| award_core::export_register(&asked.entries)))
            }
            RareRequest::ReadRegister(asked) => reply(asked, |asked| {
                Ok(award_core::read_register(award_core::File { name: &asked.name, bytes })?)
            }),
            RareRequest::FindHunter(asked) => {
                reply(asked, |asked| Ok(tracker.hunt(&asked.award, &asked.call)?))
            }
            RareRequest::ListLeaders(asked) => reply(asked, |asked| self.leaders(asked)),
            RareRequest::ListPublicFiles(asked) => reply(asked, |asked| Ok(public_files(tracker, asked))),
        }
    }

    fn write(
        &mut self,
        export: impl FnOnce(&mut Tracker) -> Result<Export, Error>,
    ) -> Result<Download, Refusal> {
        let Export { name, media_type, bytes } = export(&mut self.tracker)?;
        self.written = bytes;
        Ok(Download { name, media_type: media_type.into() })
    }

    fn rank(
        &mut self,
        RankStations { tonight, band, mode, programmes }: RankStations,
    ) -> Result<Vec<Prospect>, Refusal> {
        self.tracker.set_profile(Profile { programmes: Some(programmes), ..self.profile.clone() });
        let ranked = self.tracker.prospects(&tonight, &band, &mode);
        self.tracker.set_profile(self.profile.clone());
        Ok(ranked?)
    }

    fn leaders(&mut self, ListLeaders { award, limit, call }: ListLeaders) -> Result<Leaders, Refusal> {
        if !self.leaderboards.contains_key(&award) {
            self.leaderboards.insert(award.clone(), self.tracker.leaderboard(&award)?);
        }
        Ok(Leaders::of(&self.leaderboards[&award], limit, call.as_deref()))
    }
}

fn week(
    tracker: &mut Tracker,
    ListWeek { award, first_day }: &ListWeek,
) -> Result<Vec<LevelEarned>, Refusal> {
    let earned = tracker.standings(award)?.due_in_week(first_day);
    earned.ok_or_else(|| Refusal::Because(format!("“{first_day}” is not a date such as 2020-03-02.")))
}

fn public_files(tracker: &mut Tracker, ListPublicFiles { with_text }: ListPublicFiles) -> Vec<PublicFile> {
    let mut files = tracker.public_files();
    if !with_text {
        files.iter_mut().for_each(|file| file.text.clear());
    }
    files
}
