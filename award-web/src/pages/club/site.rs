//! A club's own copy of the site, as a zip that is ready to upload.

use award_core::{FileInfo, FileKind};
use award_workspace::protocol::ListCatalogue;
use leptos::prelude::*;

use super::{ManualLink, ToolTitle};
use crate::app::use_app;
use crate::components::{Card, Checkbox, Disclosure, Draft, Each, Form, Link, Pick, TextField, When};
use crate::route::Route;
use crate::session::SiteOrder;

/// Stands among the files for the calls that were entered on the Roster page.
const TYPED_ROSTER: &str = "The calls entered under Roster";

/// What a file is to a club's site. A log is nothing to it, and so can never be published.
fn role(file: &FileInfo) -> Option<&'static str> {
    match file.kind {
        _ if !file.parts.is_empty() => None,
        FileKind::Rules => Some("rules"),
        FileKind::Roster => Some("roster"),
        FileKind::Sessions => Some("sessions"),
        _ => None,
    }
}

fn toggle(list: RwSignal<Vec<String>>, item: String, is_listed: bool) {
    list.write().retain(|other| *other != item);
    list.write().extend(is_listed.then_some(item));
}

#[component]
pub fn SitePage() -> impl IntoView {
    let app = use_app();
    let (name, address) = (Draft::default(), Draft::default());
    let (programmes, left_out) = (RwSignal::new(Vec::new()), RwSignal::new(Vec::new()));
    let catalogue = app.follow("", || Some(ListCatalogue {}));
    let offered = Signal::derive(move || {
        let mut files: Vec<(String, String)> = app.read(|report| {
            report.files.iter().filter_map(|file| Some((file.name.clone(), role(file)?.into()))).collect()
        });
        // A revision of the site's own rules is set aside in scoring, so the report lacks it.
        let set_aside = app
            .own_files()
            .into_iter()
            .filter(|own| app.read(|report| report.files.iter().all(|file| file.name != own.name)));
        files.extend(set_aside.map(|own| (own.name, "rules".into())));
        files.extend((!app.profile.read().roster.is_empty()).then(|| (TYPED_ROSTER.into(), "roster".into())));
        files
    });
    let chosen = move || {
        let mut files = offered.get();
        files.retain(|(name, _)| !left_out.read().contains(name));
        files
    };
    let has = move |wanted: &str| chosen().iter().any(|(_, role)| role == wanted);
    let download = move || {
        if app.is(|saved| saved.is_sample) {
            return app.complain("Close the sample first, so that its invented roster is not published.");
        }
        if !has("rules") && programmes.read().is_empty() {
            return app
                .complain("The site would have no awards. Tick a rule file, or an award of the catalogue.");
        }
        let mut files = chosen();
        let with_typed_roster = files.pop_if(|(name, _)| name == TYPED_ROSTER).is_some();
        let order = SiteOrder {
            name: name.text(),
            address: address.text(),
            programmes: programmes.get(),
            files,
            with_typed_roster,
        };
        app.run("Packing your site", async move |session| session.download_site(order).await);
    };
    view! {
        <ToolTitle name="Make our site" />
        <p class="lead">"You get a zip to upload, with three steps of instructions inside. Your log is never in it."</p>
        <Card title="Your club's files">
            <p>
                "Drop your rule files, roster and lists of nets on this page, unzipped, or "
                <Link to=Route::ClubForm label="make an award" /> " first."
            </p>
            <Each of=move || offered.get().into_iter().map(|file| file.0).collect() key=String::clone let:file>
                <Checkbox label=file checked=move || !left_out.read().contains(&file.read()) on_change=move |is_ticked: bool| toggle(left_out, file.get(), !is_ticked) />
            </Each>
            <When is=move || has("roster")>
                <p class="notice">
                    <strong>"The roster becomes public."</strong>
                    " Anyone can download the whole file from your site, so take addresses, phone numbers and the like out of it first."
                </p>
            </When>
            <Disclosure summary="Also show awards from the catalogue">
                <Each of=move || catalogue.get().unwrap_or_default() key=|entry| entry.id.clone() let:entry>
                    <Checkbox
                        label=entry.pick(|entry| entry.name.clone())
                        checked=move || programmes.read().contains(&entry.read().id)
                        on_change=move |is_ticked| toggle(programmes, entry.get().id, is_ticked)
                    />
                </Each>
            </Disclosure>
        </Card>
        <Card title="The site">
            <Form action="Download our site" on_submit=download>
                <TextField label="Its title" value=name required=true />
                <TextField label="Its address, if you know it" value=address />
            </Form>
            <p class="small quiet">
                "The address goes into the code that shows the tracker inside another page. "
                <ManualLink page="hosting" label="More about hosting" />
            </p>
        </Card>
    }
}
