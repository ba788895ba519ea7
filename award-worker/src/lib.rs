//! The inside of the page's worker: a tracker that answers the requests of [`award_workspace::protocol`].
//!
//! It is built twice. The small engine gives the first report, and leaves the rest to the full one.

mod score;
#[cfg(feature = "full")]
mod tools;
#[cfg(feature = "full")]
mod writing;

use std::collections::BTreeMap;

use award_core::{Hunter, Profile, Tracker};
use award_workspace::StoredFile;
use award_workspace::dashboard::cards::chase_list;
use award_workspace::protocol::{AnyRequest, Refusal, Request};
use award_workspace::rule_outline::RuleOutline;
use wasm_bindgen::prelude::*;

/// Smaller and quicker than the standard library's.
#[cfg(target_family = "wasm")]
#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

/// A reply or a refusal as JSON, and the bytes of a file that was written.
#[wasm_bindgen(getter_with_clone)]
pub struct Answer {
    /// Whether `json` is a refusal.
    pub refused: bool,
    /// The reply or the refusal.
    pub json: String,
    /// Empty unless a file was asked for.
    pub bytes: Vec<u8>,
}

/// It holds nothing that the page cannot send again.
#[wasm_bindgen]
#[derive(Default)]
pub struct Engine {
    tracker: Tracker,
    profile: Profile,
    loaded: Vec<StoredFile>,
    written: Vec<u8>,
    /// By award. Each takes long to make, and serves every call that is looked up.
    leaderboards: BTreeMap<String, Vec<Hunter>>,
}

#[wasm_bindgen]
impl Engine {
    /// An engine with no files yet.
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// Answers a request. `bytes` are those of the file that it is about, if any.
    pub fn answer(&mut self, request: &str, bytes: &[u8]) -> Answer {
        let outcome = serde_json::from_str(request)
            .map_err(Refusal::from)
            .and_then(|request| self.route(request, bytes));
        Answer {
            refused: outcome.is_err(),
            json: outcome.or_else(|refusal| serde_json::to_string(&refusal)).unwrap_or_default(),
            bytes: std::mem::take(&mut self.written),
        }
    }
}

impl Engine {
    fn route(&mut self, request: AnyRequest, bytes: &[u8]) -> Result<String, Refusal> {
        let tracker = &mut self.tracker;
        match request {
            AnyRequest::Prepare(asked) => reply(asked, |asked| Ok(self.prepare(asked))),
            AnyRequest::Load(asked) => reply(asked, |asked| self.load(asked.file, bytes)),
            AnyRequest::Inspect(asked) => reply(asked, |asked| score::inspect(asked, bytes)),
            AnyRequest::OutlineRules(asked) => {
                reply(asked, |_| Ok(RuleOutline::of(&String::from_utf8_lossy(bytes))))
            }
            AnyRequest::Score(asked) => reply(asked, |_| Ok(score::report(tracker))),
            AnyRequest::ListContacts(asked) => reply(asked, |asked| {
                Ok(tracker.contacts_by(&asked.query, asked.order, asked.offset, asked.limit))
            }),
            AnyRequest::ListContactKeys(asked) => {
                reply(asked, |asked| Ok(tracker.contact_keys(&asked.query)))
            }
            AnyRequest::Explain(asked) => reply(asked, |asked| Ok(tracker.explain(&asked.key)?)),
            AnyRequest::ShowEvidence(asked) => reply(asked, |asked| Ok(tracker.evidence(&asked.key)?)),
            AnyRequest::TryReadings(asked) => reply(asked, |asked| Ok(tracker.alternatives(&asked.award)?)),
            AnyRequest::ListItems(asked) => reply(asked, |asked| Ok(tracker.collection(&asked.award)?)),
            AnyRequest::ListItemContacts(asked) => reply(asked, |asked| {
                Ok(tracker.item_contacts(&asked.award, &asked.code, asked.column.as_deref())?)
            }),
            AnyRequest::ListCards(asked) => {
                reply(asked, |asked| Ok(chase_list(tracker, asked.goals, asked.limit)))
            }
            AnyRequest::ListNearMisses(asked) => reply(asked, |asked| Ok(tracker.near_misses(&asked.award)?)),
            AnyRequest::ListMembers(asked) => {
                reply(asked, |asked| Ok(tracker.members(&asked.search, asked.limit)))
            }
            AnyRequest::ListRoster(asked) => reply(asked, |_| Ok(tracker.roster())),
            AnyRequest::Suggest(asked) => reply(asked, |_| Ok(tracker.suggestions())),
            #[cfg(feature = "full")]
            AnyRequest::RankStations(asked) => reply(asked, |asked| self.rank(asked)),
            #[cfg(feature = "full")]
            AnyRequest::ListStandings(asked) => reply(asked, |asked| Ok(tracker.standings(&asked.award)?)),
            #[cfg(feature = "full")]
            AnyRequest::ListWeek(asked) => reply(asked, |asked| tools::week(tracker, &asked)),
            #[cfg(feature = "full")]
            AnyRequest::CheckClaim(asked) => {
                reply(asked, |asked| Ok(tracker.check_claim(award_core::File { name: &asked.name, bytes })?))
            }
            #[cfg(feature = "full")]
            AnyRequest::PreviewRules(asked) => {
                reply(asked, |asked| Ok(writing::preview(tracker, asked.text)))
            }
            #[cfg(feature = "full")]
            AnyRequest::PreviewForm(asked) => {
                reply(asked, |asked| Ok(writing::preview_form(tracker, &asked.answers)))
            }
            #[cfg(feature = "full")]
            AnyRequest::OpenInForm(asked) => reply(asked, |asked| writing::open_in_form(&asked.name, bytes)),
            #[cfg(feature = "full")]
            AnyRequest::ListCatalogue(asked) => reply(asked, |_| Ok(award_core::catalogue())),
            #[cfg(feature = "full")]
            AnyRequest::ExportCertificates(asked) => {
                reply(asked, |asked| self.write(|_| award_core::certificates_in(&asked.design, &asked.all)))
            }
            #[cfg(feature = "full")]
            AnyRequest::ExportClaim(asked) => {
                reply(asked, |asked| self.write(|tracker| tracker.export(&asked.award, asked.format)))
            }
            #[cfg(feature = "full")]
            AnyRequest::ExportWeek(asked) => reply(asked, |asked| {
                self.write(|tracker| tracker.export_week(&asked.award, &asked.first_day, asked.format))
            }),
            #[cfg(feature = "full")]
            AnyRequest::PreviewCertificate(asked) => reply(asked, |asked| {
                Ok(award_core::certificate_preview(&asked.design, &asked.issued)
                    .map_err(|error| error.to_string()))
            }),
            #[cfg(feature = "full")]
            AnyRequest::ExportRegister(asked) => {
                reply(asked, |asked| self.write(|_| award_core::export_register(&asked.entries)))
            }
            #[cfg(feature = "full")]
            AnyRequest::ReadRegister(asked) => reply(asked, |asked| {
                Ok(award_core::read_register(award_core::File { name: &asked.name, bytes })?)
            }),
            #[cfg(feature = "full")]
            AnyRequest::FindHunter(asked) => {
                reply(asked, |asked| Ok(tracker.hunt(&asked.award, &asked.call)?))
            }
            #[cfg(feature = "full")]
            AnyRequest::ListLeaders(asked) => reply(asked, |asked| self.leaders(asked)),
            #[cfg(feature = "full")]
            AnyRequest::ListPublicFiles(asked) => {
                reply(asked, |asked| Ok(tools::public_files(tracker, asked)))
            }
            #[cfg(not(feature = "full"))]
            _ => Err(Refusal::NeedsFullEngine),
        }
    }
}

/// Holds `work` to the reply that the request's type promises.
fn reply<R: Request>(
    request: R,
    work: impl FnOnce(R) -> Result<R::Reply, Refusal>,
) -> Result<String, Refusal> {
    Ok(serde_json::to_string(&work(request)?)?)
}
