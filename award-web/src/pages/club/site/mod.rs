//! A club's own copy of the site, as a zip that is ready to upload.

mod offers;
mod public;

use std::collections::BTreeMap;

use award_workspace::protocol::ListCatalogue;
use leptos::prelude::*;

use super::{ManualLink, ToolTitle};
use crate::app::use_app;
use crate::components::{Button, Card, Checkbox, Disclosure, Draft, Each, Form, Link, Pick, TextField, When};
use crate::pages::conditions::Lacking;
use crate::route::Route;
use crate::session::SiteOrder;
use offers::{Offer, offers};
use public::WhatIsPublic;

#[component]
pub fn SitePage() -> impl IntoView {
    let app = use_app();
    // On the club's own site it begins as that site is.
    let own_site = Some(app.site.get_untracked()).filter(|site| !site.rules.is_empty() || site.has_nets);
    let title = own_site.as_ref().and(app.title.get_untracked());
    let name =
        Draft::of(move || title.clone().or_else(|| Some(format!("{} awards", app.clubs_own_award()?.0))));
    let address = Draft::default();
    let with_holders = RwSignal::new(app.site.read_untracked().has_holders);
    let programmes = RwSignal::new(own_site.and_then(|site| site.programmes).unwrap_or_default());
    let with_typed_roster = RwSignal::new(true);
    let ticks = RwSignal::new(BTreeMap::<String, bool>::new());

    let offered = Memo::new(move |_| offers(app));
    let is_ticked =
        move |offer: &Offer| ticks.read().get(&offer.file.name).copied().unwrap_or(offer.is_usual);
    let order = Memo::new(move |_| SiteOrder {
        programmes: programmes.get(),
        files: offered.get().into_iter().filter(is_ticked).map(|offer| offer.file).collect(),
        with_typed_roster: with_typed_roster.get(),
    });
    let download = move || {
        let order = order.get();
        if app.is(|saved| saved.is_sample) {
            return app.complain("Close the sample first, so that its invented roster is not published.");
        }
        if order.programmes.is_empty() && order.files.iter().all(|file| file.whole_as != Some("rules")) {
            return app
                .complain("The site would have no awards. Tick a rule file, or an award of the catalogue.");
        }
        let (name, address, with_holders) = (name.text(), address.text(), with_holders.get());
        app.run("Packing your site", async move |session| {
            session.download_site(order, name, address, with_holders).await
        });
    };
    view! {
        <ToolTitle name="Make our site" />
        <p class="lead">"You get a zip to upload, with three steps of instructions inside."</p>
        <Card title="Your club's files">
            <p>
                "Drop your rule files, roster, lists of nets and an event's logs on this page, or "
                <Link to=Route::ClubForm label="make an award" /> " first."
            </p>
            <Each of=move || offered.get() key=|offer| offer.file.name.clone() let:offer>
                <Checkbox
                    label=offer.pick(|offer| offer.file.name.clone())
                    checked=offer.pick(is_ticked)
                    on_change=move |is_ticked| _ = ticks.write().insert(offer.get().file.name, is_ticked)
                />
                <p class="small quiet effect">{offer.pick(|offer| offer.remark.to_owned())}</p>
            </Each>
            <Each of=move || app.profile.get().not_event_stations key=String::clone let:call><NoStation call /></Each>
            <When is=move || !app.profile.read().roster.is_empty()>
                <Checkbox label="The calls entered under Roster" checked=with_typed_roster on_change=move |is_ticked| with_typed_roster.set(is_ticked) />
            </When>
            <When is=move || app.site.read().has_holders || !app.preferences.read().register.is_empty()>
                <Checkbox label="A list of the holders of our certificates" checked=with_holders on_change=move |is_ticked| with_holders.set(is_ticked) />
            </When>
            <Lacking />
            <Catalogue programmes />
        </Card>
        <WhatIsPublic order=order.into() with_holders=with_holders.into() />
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

#[component]
fn NoStation(call: Signal<String>) -> impl IntoView {
    let app = use_app();
    let take_back = move || {
        let call = call.get();
        app.change(format!("{call} now counts as a station."), move |profile| {
            profile.not_event_stations.retain(|other| *other != call)
        });
    };
    view! {
        <div class="row">
            <p>{call.pick(|call| format!("{call} is no event station, so nothing of its log is published."))}</p>
            <Button label="It is a station after all" on_press=take_back />
        </div>
    }
}

#[component]
fn Catalogue(programmes: RwSignal<Vec<String>>) -> impl IntoView {
    let catalogue = use_app().follow("", || Some(ListCatalogue {}));
    let ticked = move || {
        let ids = catalogue.get().unwrap_or_default().into_iter().map(|entry| entry.id);
        let wanted = programmes.get();
        ids.filter(|id| wanted.iter().any(|wanted| wanted == id || wanted == "all")).collect::<Vec<_>>()
    };
    let tick = move |id: String, is_ticked: bool| {
        let mut ids = ticked();
        ids.retain(|other| *other != id);
        ids.extend(is_ticked.then_some(id));
        programmes.set(ids);
    };
    view! {
        <Disclosure summary="Also show awards from the catalogue">
            <Each of=move || catalogue.get().unwrap_or_default() key=|entry| entry.id.clone() let:entry>
                <Checkbox
                    label=entry.pick(|entry| entry.name.clone())
                    checked=move || ticked().contains(&entry.read().id)
                    on_change=move |is_ticked| tick(entry.get().id, is_ticked)
                />
            </Each>
        </Disclosure>
    }
}
