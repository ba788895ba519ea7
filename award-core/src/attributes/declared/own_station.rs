//! Where the applicant was, and how that compares with the other station.

use super::place::{
    CONTINENTS, COUNTIES, ENTITIES, GRIDS, STATES, if_one, if_several, references, without_cities,
};
use crate::attributes::attribute::{Attribute, Carried, FormColumn, Says, Varies, known, one};
use crate::attributes::context::Context;
use crate::attributes::domain::Domain;
use crate::base::amount::Amount;
use crate::logbook::{Contact, Scheme, Side};
use crate::radio::{KILOMETRES_IN_A_MILE, in_fifty_states, same_country};
use crate::read::Field;

pub(super) static ALL: &[&Attribute] = &[
    &MY_OFFSHORE,
    &MY_ENTITY,
    &MY_CONTINENT,
    &MY_STATE,
    &MY_COUNTY,
    &MY_GRID,
    &MY_POTA_REF,
    &MY_WWFF_REF,
    &MY_SOTA_REF,
    &OWN_ENTITY,
    &OTHER_STATE,
    &OTHER_COUNTRY,
    &DISTANCE,
    &MILES,
];

const YOU_WERE_IN: Says = Says::Before("you were in");

static MY_OFFSHORE: Attribute = Attribute {
    varies: Varies::Never,
    ..Attribute::flag(
        "my-offshore",
        ["you were at sea or in the air", "you were not at sea or in the air"],
        |_, contact| known(contact.end(Side::Own).is_offshore()),
    )
};

static MY_ENTITY: Attribute = Attribute {
    says: YOU_WERE_IN,
    varies: Varies::Never,
    ..Attribute::new("my-entity", ["own entity", "entities"], Domain::Coded(&ENTITIES), |context, contact| {
        one(context.book.own_place(contact).0)
    })
};

static MY_CONTINENT: Attribute = Attribute {
    says: YOU_WERE_IN,
    varies: Varies::Never,
    ..Attribute::new(
        "my-continent",
        ["own continent", "continents"],
        Domain::Coded(&CONTINENTS),
        |context, contact| {
            let continent =
                context.book.own_place(contact).0.and_then(|dxcc| context.book.prefixes.continent(dxcc));
            one(continent.map(|continent| continent.0))
        },
    )
};

static MY_STATE: Attribute = Attribute {
    says: YOU_WERE_IN,
    varies: Varies::Never,
    ..Attribute::new(
        "my-state",
        ["own state", "states or provinces"],
        Domain::Coded(&STATES),
        |context, contact| one(context.book.own_place(contact).1.map(|state| state.0)),
    )
};

static MY_COUNTY: Attribute = Attribute {
    says: YOU_WERE_IN,
    carried: &[
        Carried::Settled("MY_CNTY", |_, contact| {
            if_one(&contact.end(Side::Own).counties(), |county| county.in_adif())
        }),
        Carried::Settled("MY_USACA_COUNTIES", |_, contact| {
            if_several(&contact.end(Side::Own).counties(), |county| county.in_adif(), ":")
        }),
    ],
    varies: Varies::Never,
    ..Attribute::new("my-county", ["own county", "counties"], Domain::Coded(&COUNTIES), |_, contact| {
        without_cities(&contact.end(Side::Own).counties())
    })
};

pub static MY_GRID: Attribute = Attribute {
    says: YOU_WERE_IN,
    carried: &[
        HOME_SITE.carried[0],
        Carried::Settled("MY_VUCC_GRIDS", |_, contact| {
            if_several(&contact.end(Side::Own).grids(), ToString::to_string, ",")
        }),
    ],
    varies: Varies::Never,
    ..Attribute::new("my-grid", ["own grid square", "grids"], Domain::Coded(&GRIDS), |_, contact| {
        contact.end(Side::Own).grids().iter().map(|grid| grid.to_number().into()).collect()
    })
};

static MY_POTA_REF: Attribute =
    references!("my-pota-ref", "MY_POTA_REF", ["own park", "parks"], Side::Own, Scheme::Pota);
static MY_WWFF_REF: Attribute =
    references!("my-wwff-ref", "MY_WWFF_REF", ["own area", "areas"], Side::Own, Scheme::Wwff);
static MY_SOTA_REF: Attribute =
    references!("my-sota-ref", "MY_SOTA_REF", ["own summit", "summits"], Side::Own, Scheme::Sota);

// These two have no name in a rule file: `home` stands for them. They are only what the log itself says.

pub static HOME_ENTITY: Attribute = Attribute {
    says: YOU_WERE_IN,
    varies: Varies::Never,
    ..Attribute::new("home-entity", ["own entity", "entities"], Domain::Coded(&ENTITIES), |_, contact| {
        one(contact.end(Side::Own).dxcc())
    })
};

pub static HOME_SITE: Attribute = Attribute {
    says: YOU_WERE_IN,
    carried: &[Carried::Settled("MY_GRIDSQUARE", |_, contact| {
        Some(contact.end(Side::Own).locator()?.to_string())
    })],
    varies: Varies::Never,
    ..Attribute::new("home-site", ["own locator", "locators"], Domain::ANY_TEXT, |context, contact| {
        one(contact.end(Side::Own).locator().map(|locator| context.texts.value(&locator.text())))
    })
};

static OWN_ENTITY: Attribute = Attribute {
    why_none: either_place_is_unknown,
    ..Attribute::flag(
        "own-entity",
        ["the station was in your own entity", "the station was not in your own entity"],
        |context, contact| {
            let by_roster = context.membership.as_ref().and_then(|membership| membership.own_entity());
            let own = by_roster.or_else(|| context.book.own_place(contact).0);
            one(own.zip(context.entity(contact)).map(|(own, theirs)| own == theirs))
        },
    )
};

pub static OTHER_STATE: Attribute = Attribute {
    why_none: either_place_is_unknown,
    shown_in: &[FormColumn::State],
    ..Attribute::flag(
        "other-state",
        [
            "the station was in another US state than yours",
            "the station was not in another US state than yours",
        ],
        |context, contact| one(is_in_another_state(context, contact)),
    )
};

fn is_in_another_state(context: &Context, contact: &Contact) -> Option<bool> {
    let (own_entity, own_state) = context.book.own_place(contact);
    if !in_fifty_states(context.entity(contact)?) || !in_fifty_states(own_entity?) {
        return Some(false);
    }
    let (theirs, own) = (context.state(contact)?, own_state?);
    Some(theirs != own && theirs.is_us_state() && own.is_us_state())
}

pub static OTHER_COUNTRY: Attribute = Attribute {
    why_none: either_place_is_unknown,
    shown_in: &[FormColumn::Country],
    ..Attribute::flag(
        "other-country",
        [
            "the station was in another country than yours",
            "the station was not in another country than yours",
        ],
        |context, contact| {
            let entities = context.entity(contact).zip(context.book.own_place(contact).0);
            one(entities.map(|(theirs, own)| !same_country(theirs, own)))
        },
    )
};

fn either_place_is_unknown(_: &Context, _: &Contact) -> Option<String> {
    Some("where you or the station were is not known".into())
}

static DISTANCE: Attribute = Attribute {
    carried: &[Carried::Settled("DISTANCE", |_, contact| Some(kilometres(contact)?.as_f64().to_string()))],
    varies: Varies::Never,
    ..Attribute::new("distance", ["distance in kilometres", "distances"], Domain::Number, |_, contact| {
        one(kilometres(contact).map(Amount::millionths))
    })
};

static MILES: Attribute = Attribute {
    carried: DISTANCE.carried,
    varies: Varies::Never,
    ..Attribute::new("miles", ["distance in miles", "distances"], Domain::Number, |_, contact| {
        let miles = kilometres(contact).map(|distance| (distance.as_f64() / KILOMETRES_IN_A_MILE).floor());
        one(miles.map(|miles| Amount::from_f64(miles).millionths()))
    })
};

/// As logged, or else between the two squares.
fn kilometres(contact: &Contact) -> Option<Amount> {
    contact.text(Field::Distance).and_then(Amount::parse).or_else(|| {
        let (own, theirs) = (*contact.end(Side::Own).grids().first()?, *contact.grids().first()?);
        Some(Amount::from_f64(own.kilometres_to(theirs).floor()))
    })
}
