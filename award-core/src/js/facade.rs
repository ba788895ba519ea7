//! The JavaScript facade. The npm package adds `init`, `read` and `score`.

use js_sys::Uint8Array;
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

use crate::File;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"import type {
  Alternative, CatalogueEntry, Certificate, CertificateDesign, ClaimCheck, Collection, ContactPage, ContactQuery, Evidence, Explanation, Export, FileInfo, Format,
  Hunt, Hunter, Issued, LevelEarned, Log, ManualContact, Profile, Prospect, PublicFile, Report, RosterLine, RulesCheck, Standings, Suggestions, Tonight,
} from "./types.js";"#;

type Answer = Result<JsValue, JsError>;

fn to_js(value: &impl Serialize) -> Answer {
    value
        .serialize(&serde_wasm_bindgen::Serializer::json_compatible())
        .map_err(|error| JsError::new(&error.to_string()))
}

fn from_js<T: DeserializeOwned>(what: &str, value: JsValue) -> Result<T, JsError> {
    serde_wasm_bindgen::from_value(value)
        .map_err(|error| JsError::new(&format!("The {what} is not valid. {error}")))
}

#[cfg(feature = "office")]
fn export_to_js(export: &crate::Export) -> JsValue {
    let object = js_sys::Object::new();
    let values = [
        ("name", export.name.as_str().into()),
        ("mediaType", export.media_type.into()),
        ("bytes", Uint8Array::from(&export.bytes[..]).into()),
    ];
    for (key, value) in values {
        // Setting a property of a new plain object cannot fail.
        let _ = js_sys::Reflect::set(&object, &key.into(), &value);
    }
    object.into()
}

#[cfg(feature = "office")]
fn levels_to_js(levels: Option<Vec<crate::LevelEarned>>, first_day: &str) -> Answer {
    to_js(&levels.ok_or_else(|| JsError::new(&format!("“{first_day}” is not a date such as 2020-03-02.")))?)
}

/// Files and a profile, scored on demand. After a change, only what it touches is worked out again.
#[wasm_bindgen]
pub struct Tracker(crate::Tracker);

#[wasm_bindgen]
impl Tracker {
    /// A tracker with no files yet. Call `free` when done with it.
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "Profile")] profile: JsValue,
    ) -> Result<Tracker, JsError> {
        Ok(Self(crate::Tracker::new(from_js("profile", profile)?)))
    }

    /// Reads a file of any kind, and says what it held.
    #[wasm_bindgen(unchecked_return_type = "FileInfo")]
    pub fn add(&mut self, name: &str, bytes: &Uint8Array) -> Answer {
        // An oversized file is refused without being copied in.
        let too_large = bytes.length() as usize > crate::limits::FILE_BYTES;
        to_js(&if too_large {
            self.0.add_oversized(name)
        } else {
            self.0.add(File { name, bytes: &bytes.to_vec() })
        })
    }

    /// Puts a file in the place of any with its name. Of an ADIF file that has only grown, just the end is read.
    #[wasm_bindgen(unchecked_return_type = "FileInfo")]
    pub fn update(&mut self, name: &str, bytes: &Uint8Array) -> Answer {
        if bytes.length() as usize > crate::limits::FILE_BYTES {
            self.0.remove(name);
            return self.add(name, bytes);
        }
        to_js(&self.0.update(File { name, bytes: &bytes.to_vec() }))
    }

    /// Forgets every file of this name.
    pub fn remove(&mut self, name: &str) {
        self.0.remove(name);
    }

    /// Replaces the profile.
    #[wasm_bindgen(js_name = setProfile)]
    pub fn set_profile(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Profile")] profile: JsValue,
    ) -> Result<(), JsError> {
        self.0.set_profile(from_js("profile", profile)?);
        Ok(())
    }

    /// The merged contacts, without scoring them.
    #[wasm_bindgen(unchecked_return_type = "Log")]
    pub fn log(&mut self) -> Answer {
        to_js(&self.0.log())
    }

    /// Every award, scored.
    #[wasm_bindgen(unchecked_return_type = "Report")]
    pub fn report(&mut self) -> Answer {
        // It has many short strings, which cross to JavaScript far sooner as one.
        js_sys::JSON::parse(&serde_json::to_string(&self.0.report())?)
            .map_err(|_| JsError::new("The report is too large."))
    }

    /// Where the contact with this key is used, or why not.
    #[wasm_bindgen(unchecked_return_type = "Explanation[]")]
    pub fn explain(&mut self, key: &str) -> Answer {
        to_js(&self.0.explain(key)?)
    }

    /// All that the files say of the contact with this key, and which of them settled what.
    #[wasm_bindgen(unchecked_return_type = "Evidence")]
    pub fn evidence(&mut self, key: &str) -> Answer {
        to_js(&self.0.evidence(key)?)
    }

    /// All the items of a collection, or of an endorsement such as `arrl-dxcc/20m`.
    #[wasm_bindgen(unchecked_return_type = "Collection")]
    pub fn collection(&mut self, award: &str) -> Answer {
        to_js(&self.0.collection(award)?)
    }

    /// The keys of the contacts that count for the item with this code, in one column or in all.
    #[wasm_bindgen(js_name = itemContacts, unchecked_return_type = "string[]")]
    pub fn item_contacts(&mut self, award: &str, code: &str, column: Option<String>) -> Answer {
        to_js(&self.0.item_contacts(award, code, column.as_deref())?)
    }

    /// What each other reading would change for an award.
    #[wasm_bindgen(unchecked_return_type = "Alternative[]")]
    pub fn alternatives(&mut self, award: &str) -> Answer {
        to_js(&self.0.alternatives(award)?)
    }

    /// Up to `limit` of the matching contacts, from `offset`.
    #[wasm_bindgen(unchecked_return_type = "ContactPage")]
    pub fn contacts(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "ContactQuery")] query: JsValue,
        offset: usize,
        limit: usize,
    ) -> Answer {
        to_js(&self.0.contacts(&from_js("query", query)?, offset, limit))
    }

    /// The keys of all the matching contacts.
    #[wasm_bindgen(js_name = contactKeys, unchecked_return_type = "string[]")]
    pub fn contact_keys(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "ContactQuery")] query: JsValue,
    ) -> Answer {
        to_js(&self.0.contact_keys(&from_js("query", query)?))
    }

    /// The roster in force.
    #[wasm_bindgen(unchecked_return_type = "RosterLine[]")]
    pub fn roster(&mut self) -> Answer {
        to_js(&self.0.roster())
    }

    /// Hints for the roster and for contacts without a net.
    #[wasm_bindgen(unchecked_return_type = "Suggestions")]
    pub fn suggestions(&mut self) -> Answer {
        to_js(&self.0.suggestions())
    }
}

#[cfg(feature = "office")]
#[wasm_bindgen]
impl Tracker {
    /// The contacts that could be made tonight.
    #[wasm_bindgen(unchecked_return_type = "ManualContact[]")]
    pub fn candidates(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Tonight")] tonight: JsValue,
    ) -> Answer {
        to_js(&self.0.candidates(&from_js("list of stations", tonight)?)?)
    }

    /// What one more contact would add.
    #[wasm_bindgen(unchecked_return_type = "Prospect")]
    pub fn prospect(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "ManualContact")] candidate: JsValue,
    ) -> Answer {
        to_js(&self.0.prospect(&from_js("contact", candidate)?))
    }

    /// What each station would add to the programmes that are still open, the best first.
    #[wasm_bindgen(unchecked_return_type = "Prospect[]")]
    pub fn prospects(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Tonight")] tonight: JsValue,
        band: Option<String>,
        mode: Option<String>,
    ) -> Answer {
        let tonight = from_js("list of stations", tonight)?;
        to_js(&self.0.prospects(&tonight, &band.unwrap_or_default(), &mode.unwrap_or_default())?)
    }

    /// A net control award for the whole club.
    #[wasm_bindgen(unchecked_return_type = "Standings")]
    pub fn standings(&mut self, award: &str) -> Answer {
        to_js(&self.0.standings(award)?)
    }

    /// Every hunter in an event's logs, the best first.
    #[wasm_bindgen(unchecked_return_type = "Hunter[]")]
    pub fn leaderboard(&mut self, award: &str) -> Answer {
        to_js(&self.0.leaderboard(award)?)
    }

    /// Where one hunter stands in an event, with their slots.
    #[wasm_bindgen(unchecked_return_type = "Hunt")]
    pub fn hunt(&mut self, award: &str, call: &str) -> Answer {
        to_js(&self.0.hunt(award, call)?)
    }

    /// The rosters, net records and event logs, with only what the rules read of them, for a club's site.
    #[wasm_bindgen(js_name = publicFiles, unchecked_return_type = "PublicFile[]")]
    pub fn public_files(&mut self) -> Answer {
        to_js(&self.0.public_files())
    }

    /// The levels reached in the seven days from a date such as `2020-03-02`.
    #[wasm_bindgen(js_name = earnedInWeek, unchecked_return_type = "LevelEarned[]")]
    pub fn earned_in_week(&mut self, award: &str, first_day: &str) -> Answer {
        levels_to_js(self.0.standings(award)?.earned_in_week(first_day), first_day)
    }

    /// What the weekly report lists: that week's levels, and every other that is reached and not issued.
    #[wasm_bindgen(js_name = dueInWeek, unchecked_return_type = "LevelEarned[]")]
    pub fn due_in_week(&mut self, award: &str, first_day: &str) -> Answer {
        levels_to_js(self.0.standings(award)?.due_in_week(first_day), first_day)
    }

    /// Checks a member's exported claim line by line.
    #[wasm_bindgen(js_name = checkClaim, unchecked_return_type = "ClaimCheck")]
    pub fn check_claim(&mut self, name: &str, bytes: &[u8]) -> Answer {
        to_js(&self.0.check_claim(File { name, bytes })?)
    }

    /// An award's claim as a file.
    #[wasm_bindgen(js_name = exportClaim, unchecked_return_type = "Export")]
    pub fn export_claim(
        &mut self,
        award: &str,
        #[wasm_bindgen(unchecked_param_type = "Format")] format: JsValue,
    ) -> Answer {
        Ok(export_to_js(&self.0.export(award, from_js("format", format)?)?))
    }

    /// The weekly report of a net control award as a file.
    #[wasm_bindgen(js_name = exportWeek, unchecked_return_type = "Export")]
    pub fn export_week(
        &mut self,
        award: &str,
        first_day: &str,
        #[wasm_bindgen(unchecked_param_type = "Format")] format: JsValue,
    ) -> Answer {
        Ok(export_to_js(&self.0.export_week(award, first_day, from_js("format", format)?)?))
    }

    /// How many times a claim has been searched for.
    pub fn searches(&self) -> u32 {
        self.0.searches()
    }
}

/// The built-in programmes.
#[wasm_bindgen(unchecked_return_type = "CatalogueEntry[]")]
pub fn catalogue() -> Answer {
    to_js(&crate::catalogue())
}

/// Checks a rule file and runs its worked examples.
#[cfg(feature = "office")]
#[wasm_bindgen(js_name = checkRules, unchecked_return_type = "RulesCheck")]
pub fn check_rules(bytes: &[u8]) -> Answer {
    to_js(&crate::check_rules(bytes))
}

/// Makes a PDF certificate, in the usual design and with no number.
#[cfg(feature = "office")]
#[wasm_bindgen(unchecked_return_type = "Export")]
pub fn certificate(#[wasm_bindgen(unchecked_param_type = "Certificate")] details: JsValue) -> Answer {
    Ok(export_to_js(&crate::certificate(&from_js("certificate", details)?)?))
}

/// Makes one PDF with a page for each certificate, in a club's design.
#[cfg(feature = "office")]
#[wasm_bindgen(js_name = certificatesIn, unchecked_return_type = "Export")]
pub fn certificates_in(
    #[wasm_bindgen(unchecked_param_type = "CertificateDesign")] design: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Issued[]")] all: JsValue,
) -> Answer {
    let all: Vec<_> = from_js("list of certificates", all)?;
    Ok(export_to_js(&crate::certificates_in(&from_js("design", design)?, &all)?))
}
