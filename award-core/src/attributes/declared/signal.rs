//! How a contact was made: its band, mode, path and reports.

use crate::attributes::attribute::{Attribute, Carried, FormColumn, Says, Varies, known, one};
use crate::attributes::domain::{Codes, Domain};
use crate::attributes::value::{Value, Values};
use crate::attributes::value_set::ValueSet;
use crate::base::amount::Amount;
use crate::logbook::Contact;
use crate::radio::{Band, Mode, ModeGroup, kilohertz};
use crate::read::Field;

pub(super) static ALL: &[&Attribute] =
    &[&RELAYED, &SATELLITE, &BAND, &MODE, &SUBMODE, &MODE_GROUP, &CROSS_BAND, &FREQUENCY, &SENT, &RECEIVED];

static BANDS: Codes = Codes {
    expected: "a band such as \"40m\"",
    parse: |text| Some(vec![Band::parse(text)?.0.into()]),
    code: |band| Band(band as u8).name().into(),
    ..Codes::NUMBERS
};

pub static BAND: Attribute = Attribute {
    says: Says::Before("it was on"),
    varies: Varies::Never,
    ..Attribute::new("band", ["band", "bands"], Domain::Coded(&BANDS), |_, contact| {
        one(contact.band.map(|band| band.0))
    })
};

const MODES: Domain = Domain::Text {
    expected: "a mode such as \"CW\", or \"phone\" or \"digital\"",
    standard: |text| match (ModeGroup::parse(text), Mode::listed(text)) {
        (Some(group), _) => Some(group.name().into()),
        (None, Some(mode)) => Some(mode.submode.unwrap_or(mode.name).to_string()),
        // ADIF does not list it, and a reflector's award must be able to name it.
        (None, None) => (text == "PNUT").then(|| text.into()),
    },
};

/// ADIF's mode. A list may also ask for its submode, or for its group.
pub static MODE: Attribute = Attribute {
    other_names: Some(|context, contact| {
        let mode = contact.mode.as_ref();
        let names = [
            mode.and_then(|mode| mode.submode.as_deref()),
            mode.map(|mode| &*mode.name),
            contact.mode_group.map(ModeGroup::name),
        ];
        names.into_iter().flatten().map(|name| context.texts.value(name)).collect()
    }),
    rules_out: |_, contact, wanted| contact.mode_group.is_some_and(|own| !groups_of(wanted).contains(&own)),
    why_none: |_, _| Some("the log does not give its exact mode".into()),
    varies: Varies::Never,
    ..Attribute::new("mode", ["mode", "modes"], MODES, |context, contact| match &contact.mode {
        Some(mode) => one(Some(context.texts.value(&mode.name))),
        None if contact.mode_group == Some(ModeGroup::Cw) => one(Some(context.texts.value("CW"))),
        None => Values::new(),
    })
};

static SUBMODE: Attribute = Attribute {
    rules_out: |_, contact, _| contact.mode.is_some(),
    varies: Varies::Never,
    ..Attribute::new("submode", ["submode", "submodes"], Domain::ANY_TEXT, |context, contact| {
        let submode = contact.mode.as_ref().and_then(|mode| mode.submode.as_deref());
        one(submode.map(|name| context.texts.value(name)))
    })
};

static MODE_GROUPS: Codes = Codes {
    expected: "CW, phone or digital",
    parse: |text| Some(vec![ModeGroup::parse(text)? as Value]),
    code: |group| ModeGroup::COUNTED.get(group as usize).unwrap_or(&ModeGroup::Image).name().into(),
    all: || ModeGroup::COUNTED.map(|group| group as Value).into(),
    ..Codes::NUMBERS
};

pub static MODE_GROUP: Attribute = Attribute {
    rules_out: |_, contact, _| contact.mode_group.is_some(),
    narrowed_by: |other, listed| {
        (*other == MODE).then(|| groups_of(listed).into_iter().map(|group| group as Value).collect())
    },
    varies: Varies::Never,
    ..Attribute::new("mode-group", ["mode", "mode groups"], Domain::Coded(&MODE_GROUPS), |_, contact| {
        one(contact.mode_group.filter(|group| ModeGroup::COUNTED.contains(group)).map(|group| group as Value))
    })
};

/// The groups that a list of modes touches.
fn groups_of(modes: &ValueSet) -> Vec<ModeGroup> {
    let group = |name: &str| ModeGroup::parse(name).or_else(|| Some(Mode::parse(name, "")?.group));
    modes.spellings().iter().filter_map(|(_, name)| group(name)).collect()
}

const PROPAGATION: Carried = Carried::Settled("PROP_MODE", |_, contact| {
    let logged = contact.text(Field::Propagation);
    logged.or(contact.is_on_a_reflector().then_some("INTERNET")).map(String::from)
});

pub static RELAYED: Attribute = Attribute {
    carried: &[PROPAGATION],
    varies: Varies::Never,
    ..Attribute::flag(
        "relayed",
        [
            "it was made through a repeater or the internet",
            "it was not made through a repeater or the internet",
        ],
        |_, contact| known(contact.route.relayed || contact.is_on_a_reflector()),
    )
};

pub static SATELLITE: Attribute = Attribute {
    carried: &[PROPAGATION, Carried::Logged(Field::Satellite)],
    varies: Varies::Never,
    ..Attribute::flag(
        "satellite",
        ["it was made through a satellite", "it was not made through a satellite"],
        |_, contact| known(contact.route.satellite),
    )
};

pub static CROSS_BAND: Attribute = Attribute {
    carried: &[Carried::Logged(Field::BandReceived)],
    varies: Varies::Never,
    ..Attribute::flag(
        "cross-band",
        ["it was received on another band", "it was not received on another band"],
        |_, contact| {
            let bands = contact.route.received_on.zip(contact.band);
            known(bands.is_some_and(|(received, sent)| received != sent))
        },
    )
};

pub static FREQUENCY: Attribute = Attribute {
    carried: &[Carried::Settled("FREQ", |_, contact| Some(megahertz(contact)?.as_f64().to_string()))],
    varies: Varies::Never,
    ..Attribute::new("frequency", ["frequency in MHz", "frequencies"], Domain::Number, |_, contact| {
        one(megahertz(contact).map(Amount::millionths))
    })
};

fn megahertz(contact: &Contact) -> Option<Amount> {
    // The contact's own figure is rounded, but it says which unit was meant.
    let (logged, rounded) = (contact.text(Field::Frequency)?, contact.kilohertz?);
    let readings = [true, false].into_iter().filter_map(|is_adif| kilohertz(logged, is_adif));
    readings
        .into_iter()
        .find(|exact| exact.round() as u32 == rounded)
        .map(|exact| Amount::from_f64(exact / 1000.0))
}

static REPORTS: Codes = Codes {
    expected: "a report such as \"59\"",
    parse: |text| Some(vec![readability_and_strength(text)?]),
    ..Codes::NUMBERS
};

static SENT: Attribute = Attribute {
    says: Says::Before("the report sent was"),
    shown_in: &[FormColumn::Reports],
    varies: Varies::Never,
    ..Attribute::new("sent", ["report sent", "reports"], Domain::Coded(&REPORTS), |_, contact| {
        one(contact.text(Field::RstSent).and_then(readability_and_strength))
    })
};

static RECEIVED: Attribute = Attribute {
    says: Says::Before("the report received was"),
    shown_in: &[FormColumn::Reports],
    varies: Varies::Never,
    ..Attribute::new("received", ["report received", "reports"], Domain::Coded(&REPORTS), |_, contact| {
        one(contact.text(Field::RstRcvd).and_then(readability_and_strength))
    })
};

/// The first two digits of `59`, `599`, `5NN`, `5x9` or `5/9+10`. A report in decibels has none.
fn readability_and_strength(report: &str) -> Option<Value> {
    if !report.starts_with(['1', '2', '3', '4', '5']) {
        return None;
    }
    let mut digits = report.chars().filter(|&c| !" xX/-:by".contains(c));
    let readability = digits.next()?.to_digit(10)?;
    let strength = match digits.next()? {
        'N' | 'n' => 9,
        digit => digit.to_digit(10)?,
    };
    Some((readability * 10 + strength).into())
}
