//! The JavaScript session, which owns the files, the storage and the worker. See `js/session.js`.

use award_core::{Profile, Report};
use js_sys::{Array, Promise};
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// One running tracker.
    #[derive(Clone)]
    pub type Session;

    #[wasm_bindgen(method)]
    pub fn start(this: &Session, listener: &JsValue);
    #[wasm_bindgen(method)]
    pub fn navigate(this: &Session, route: &str);
    #[wasm_bindgen(method, js_name = addFiles)]
    pub fn add_files(this: &Session, files: &web_sys::FileList);
    #[wasm_bindgen(method, js_name = addText)]
    pub fn add_text(this: &Session, name: &str, text: &str);
    #[wasm_bindgen(method, js_name = addSample)]
    pub fn add_sample(this: &Session);
    #[wasm_bindgen(method, js_name = removeSample)]
    pub fn remove_sample(this: &Session);
    #[wasm_bindgen(method, js_name = removeFile)]
    pub fn remove_file(this: &Session, name: &str);
    #[wasm_bindgen(method, js_name = readText)]
    pub fn read_text(this: &Session, name: &str) -> Promise;
    #[wasm_bindgen(method, js_name = changeProfile)]
    pub fn change_profile(this: &Session, before: JsValue, after: JsValue);
    #[wasm_bindgen(method, js_name = saveDraft)]
    pub fn save_draft(this: &Session, text: &str);
    #[wasm_bindgen(method)]
    pub fn undo(this: &Session);
    #[wasm_bindgen(method)]
    pub fn cancel(this: &Session);
    #[wasm_bindgen(method, js_name = saveBackup)]
    pub fn save_backup(this: &Session);
    #[wasm_bindgen(method, js_name = deleteEverything)]
    pub fn delete_everything(this: &Session);
    #[wasm_bindgen(method)]
    pub fn ask(this: &Session, method: &str, args: Array, label: &str) -> Promise;
    #[wasm_bindgen(method)]
    pub fn download(this: &Session, method: &str, args: Array);
    #[wasm_bindgen(method, js_name = saveText)]
    pub fn save_text(this: &Session, name: &str, text: &str);
}

/// What has changed. See `js/protocol.d.ts`.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Update {
    pub report: Option<Report>,
    pub profile: Option<Profile>,
    pub own_files: Option<Vec<String>>,
    pub has_sample: Option<bool>,
    pub busy: Option<Busy>,
    pub messages: Option<Vec<Message>>,
    pub can_undo: Option<bool>,
    pub rule_draft: Option<String>,
    pub route: Option<String>,
    pub title: Option<String>,
}

#[derive(Clone, Default, Deserialize)]
pub struct Busy {
    pub text: String,
    pub fraction: Option<f64>,
}

#[derive(Clone, Deserialize)]
pub struct Message {
    pub text: String,
    pub problem: bool,
}

pub fn to_js(value: &(impl Serialize + ?Sized)) -> JsValue {
    value.serialize(&serde_wasm_bindgen::Serializer::json_compatible()).unwrap_or_default()
}
