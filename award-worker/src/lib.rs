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
use award_workspace::protocol::{AnyRequest, Refusal, Request, UsualRequest};
use award_workspace::rule_outline::RuleOutline;
use wasm_bindgen::prelude::*;

/// It is a smaller download than the standard library's.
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
        let outcome = match serde_json::from_str(request) {
            Ok(AnyRequest::Usual(request)) => self.answer_usual(request, bytes),
            Ok(AnyRequest::Rare(request)) => self.answer_rare(request, bytes),
            Err(error) => Err(error.into()),
        };
        Answer {
            refused: outcome.is_err(),
            json: outcome.or_else(|refusal| serde_json::to_string(&refusal)).unwrap_or_default(),
            bytes: std::mem::take(&mut self.written),
        }
    }
}

impl Engine {
    #[cfg(not(feature = "full"))]
    fn answer_rare(&mut self, _: serde::de::IgnoredAny, _: &[u8]) -> Result<String, Refusal> {
        Err(Refusal::NeedsFullEngine)
    }

    fn answer_usual(&mut self, request: UsualRequest, bytes: &[u8]) -> Result<String, Refusal> {
        let tracker = &mut self.tracker;
        match request {
            UsualRequest::Prepare(asked) => reply(asked, |asked| Ok(self.prepare(asked))),
            UsualRequest::Load(asked) => reply(asked, |asked| self.load(asked.file, bytes)),
            UsualRequest::Inspect(asked) => reply(asked, |asked| score::inspect(asked, bytes)),
            UsualRequest::OutlineRules(asked) => {
                reply(asked, |_| Ok(RuleOutline::of(&String::from_utf8_lossy(bytes))))
            }
            UsualRequest::Score(asked) => reply(asked, |_| Ok(score::report(tracker))),
            UsualRequest::ListContacts(asked) => reply(asked, |asked| {
                Ok(tracker.contacts_by(&asked.query, asked.order, asked.offset, asked.limit))
            }),
            UsualRequest::ListContactKeys(asked) => {
                reply(asked, |asked| Ok(tracker.contact_keys(&asked.query)))
            }
            UsualRequest::Explain(asked) => reply(asked, |asked| Ok(tracker.explain(&asked.key)?)),
            UsualRequest::ShowEvidence(asked) => reply(asked, |asked| Ok(tracker.evidence(&asked.key)?)),
            UsualRequest::TryReadings(asked) => reply(asked, |asked| Ok(tracker.alternatives(&asked.award)?)),
            UsualRequest::ListItems(asked) => reply(asked, |asked| Ok(tracker.collection(&asked.award)?)),
            UsualRequest::ListItemContacts(asked) => reply(asked, |asked| {
                Ok(tracker.item_contacts(&asked.award, &asked.code, asked.column.as_deref())?)
            }),
            UsualRequest::ListCards(asked) => {
                reply(asked, |asked| Ok(chase_list(tracker, asked.goals, asked.limit)))
            }
            UsualRequest::ListNearMisses(asked) => {
                reply(asked, |asked| Ok(tracker.near_misses(&asked.award)?))
            }
            UsualRequest::ListMembers(asked) => {
                reply(asked, |asked| Ok(tracker.members(&asked.search, asked.limit)))
            }
            UsualRequest::ListRoster(asked) => reply(asked, |_| Ok(tracker.roster())),
            UsualRequest::Suggest(asked) => reply(asked, |_| Ok(tracker.suggestions())),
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
