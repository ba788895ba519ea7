//! How the club's certificates look, with a preview that follows each change.

use award_core::{Certificate, CertificateDesign, Issued, Paper};
use award_workspace::protocol::{ExportCertificates, PreviewCertificate};
use leptos::prelude::*;
use web_sys::File;

use super::{ToolTitle, after_pauses};
use crate::app::{App, use_app};
use crate::components::{
    Button, Card, Checkbox, Draft, FileButton, Given, Input, Link, Pick, Radio, TextField, When,
    dropped_files,
};
use crate::format::{date_in_full, today_here};
use crate::route::Route;
use crate::session::{Artwork, Outcome};

#[component]
pub fn DesignPage() -> impl IntoView {
    let first = use_app().load(async |session| session.design().await);
    view! {
        <ToolTitle name="Design our certificate" />
        <p class="lead">
            "It is saved as you go, and used for every certificate that you issue. It also goes into "
            <Link to=Route::ClubSite label="your club's site" /> ", where its pictures are public."
        </p>
        <Given value=move || first.get() let:first><Designer first=first.get_untracked() /></Given>
    }
}

/// An invented holder of the club's own award, if it has one.
fn specimen(app: App) -> Issued {
    let own = app.clubs_own_award();
    let (club, award) = own.unwrap_or_else(|| ("Our Radio Club".into(), "Name of the Award".into()));
    let [achievement, name, call] = ["Level or points", "Name of the Holder", "N0CALL"].map(String::from);
    Issued::new("0", Certificate { club, award, achievement, name, call, date: date_in_full(&today_here()) })
}

#[component]
fn Designer(first: CertificateDesign) -> impl IntoView {
    let app = use_app();
    let colour =
        Draft::new(if first.colour.is_empty() { CertificateDesign::USUAL_COLOUR } else { &first.colour });
    let (signer, title) = (Draft::new(&first.signer), Draft::new(&first.signer_title));
    let design = RwSignal::new(first);
    let typed = move |texts: &[String; 3], _: Option<&_>, _| {
        let mut design = design.write();
        [design.colour, design.signer, design.signer_title] = texts.clone();
    };
    Effect::watch(move || [colour, signer, title].map(Draft::text), typed, false);
    let settled = after_pauses(design.into(), move |now: CertificateDesign| {
        app.remember(move |kept| kept.design = Some(now.clone()))
    });
    let drawn =
        app.follow("", move || Some(PreviewCertificate { design: settled.get(), issued: specimen(app) }));
    let address = move || {
        let svg = drawn.get()?.ok()?;
        Some(format!("data:image/svg+xml,{}", String::from(js_sys::encode_uri_component(&svg))))
    };
    let paper = move |label: &'static str, paper: Paper| {
        view! { <Radio group="paper" label checked=move || design.read().paper == paper on_choose=move || design.write().paper = paper /> }
    };
    let download = move || {
        let (design, all) = (design.get(), vec![specimen(app)]);
        app.download(ExportCertificates { design, all });
    };
    view! {
        <div class="editor" on:drop=move |event| choose_picture(app, design, None, dropped_files(&event))>
            <div class="questions">
                <Card title="Colour and paper">
                    <TextField label="The club's colour" value=colour input=Input::Colour />
                    <fieldset>
                        <legend>"Paper"</legend>
                        <div class="row">{paper("Letter", Paper::Letter)}{paper("A4", Paper::A4)}</div>
                    </fieldset>
                    <PictureField design artwork=Artwork::Logo choose="Choose a logo" remove="Remove the logo" />
                </Card>
                <Card title="Signature">
                    <TextField label="Who signs" value=signer />
                    <TextField label="Their office, if not awards manager" value=title />
                    <PictureField design artwork=Artwork::Signature choose="Choose a signature" remove="Remove the signature" />
                    <p class="small quiet hint">"A scan on white paper will do. Do not use the one that your bank knows."</p>
                </Card>
                <Card title="A background of your own">
                    <p>"It fills the page, in place of the border."</p>
                    <PictureField design artwork=Artwork::Background choose="Choose a background" remove="Remove the background" />
                    <When is=move || !design.read().background.is_empty()>
                        <Checkbox
                            label="Lighten it behind the words"
                            checked=move || design.read().veiled
                            on_change=move |is_ticked| design.write().veiled = is_ticked
                        />
                    </When>
                </Card>
            </div>
            <Card title="Preview" class="outcome-of-form">
                <Given value=address let:address>
                    <img class="certificate" src=address alt="A certificate in your design" />
                </Given>
                <p class="missing">{drawn.pick(|drawn| drawn.clone().and_then(Result::err).unwrap_or_default())}</p>
                <div class="row"><Button label="Download a specimen" on_press=download /></div>
            </Card>
        </div>
    }
}

/// The user is asked what a picture is for, when it was dropped on none of their places.
fn choose_picture(app: App, design: RwSignal<CertificateDesign>, artwork: Option<Artwork>, files: Vec<File>) {
    let Some(file) = files.into_iter().next() else { return };
    app.run("Opening the picture", async move |session| {
        let artwork = match artwork {
            None => session.ask_which_artwork(&file.name()).await,
            given => given,
        };
        let Some(artwork) = artwork else { return Ok(Outcome::default()) };
        let picture = session.fit_picture(&file, artwork).await?;
        design.try_update(|design| *artwork.of(design) = picture);
        Ok(Outcome::remark(format!("{} is on the certificate.", file.name())))
    });
}

#[component]
fn PictureField(
    design: RwSignal<CertificateDesign>,
    artwork: Artwork,
    choose: &'static str,
    remove: &'static str,
) -> impl IntoView {
    let app = use_app();
    let chosen = move |files| choose_picture(app, design, Some(artwork), files);
    view! {
        <div class="row" on:drop=move |event| chosen(dropped_files(&event))>
            <FileButton label=choose on_choose=chosen />
            <When is=move || !artwork.of(&mut design.get()).is_empty()>
                <Button label=remove on_press=move || artwork.of(&mut design.write()).clear() />
            </When>
        </div>
    }
}
