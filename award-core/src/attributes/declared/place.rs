//! Where the other station was.

use crate::attributes::attribute::{Attribute, Carried, FormColumn, Says, Varies, known, one};
use crate::attributes::context::{AreaRule, Context};
use crate::attributes::domain::{Codes, Domain};
use crate::attributes::value::{Value, Values};
use crate::attributes::value_set::ValueSet;
use crate::logbook::{Contact, PlaceFact, Scheme, Side};
use crate::radio::{
    CANADA, Continent, County, CqRegion, CqZone, Entity, Grid, Prefecture, Prefixes, Region, UNITED_STATES,
    in_fifty_states, same_country,
};
use crate::read::Field;

pub(super) static ALL: &[&Attribute] = &[
    &OFFSHORE,
    &CURRENT,
    &ENTITY,
    &COUNTRY,
    &CONTINENT,
    &STATE,
    &AREA,
    &ZONE,
    &GRID,
    &COUNTY,
    &PREFECTURE,
    &POTA_REF,
    &WWFF_REF,
    &SOTA_REF,
    &CAPITAL,
    &MOBILE,
];

const WAS_IN: Says = Says::Before("the station was in");
/// Countries that are parts of entities are numbered after all entities.
const FIRST_CQ_REGION: Value = 1 << 16;

pub(super) static ENTITIES: Codes = Codes {
    expected: "a DXCC number or the name of an entity",
    parse: |text| match Continent::parse(text) {
        Some(continent) if text.bytes().all(|byte| byte.is_ascii_uppercase()) => {
            Some(current_entities(|entity| entity.continent == continent))
        }
        _ => Some(vec![text.parse().ok().or_else(|| Prefixes::built_in().named(text))?.into()]),
    },
    label: Some(country_name),
    name: Some(country_name),
    all: || current_entities(|_| true),
    ..Codes::NUMBERS
};

pub static ENTITY: Attribute = Attribute {
    says: WAS_IN,
    narrowed_by: entities_of_continents,
    shown_in: &[FormColumn::Country],
    rests_on: Some(PlaceFact::Entity),
    varies: Varies::WithMembers,
    ..Attribute::new("entity", ["DXCC entity", "entities"], Domain::Coded(&ENTITIES), |context, contact| {
        one(context.entity(contact))
    })
};

static COUNTRIES: Codes = Codes {
    parse: |text| match (CqRegion::parse(text), Continent::parse(text)) {
        (Some(region), None) => Some(vec![of_cq_region(region)]),
        _ => (ENTITIES.parse)(text),
    },
    code: |country| as_cq_region(country).map_or_else(|| country.to_string(), |region| region.code().into()),
    all: || current_entities(|_| true).into_iter().chain(CqRegion::all().map(of_cq_region)).collect(),
    ..ENTITIES
};

const CQ_REGION: Carried = Carried::Settled("REGION", |_, contact| match contact.cq_region() {
    Some(region) => Some(region.code().into()),
    None => contact.text(Field::CqRegion).map(|_| "NONE".into()),
});

/// The entity, or one of CQ's six countries within an entity.
pub static COUNTRY: Attribute = Attribute {
    says: WAS_IN,
    carried: &[CQ_REGION],
    shown_in: &[FormColumn::Country],
    rests_on: Some(PlaceFact::Entity),
    varies: Varies::WithMembers,
    ..Attribute::new("country", ["country", "countries"], Domain::Coded(&COUNTRIES), |context, contact| {
        match contact.cq_region() {
            Some(region) => one(Some(of_cq_region(region))),
            None => one(context.entity(contact)),
        }
    })
};

fn of_cq_region(region: CqRegion) -> Value {
    FIRST_CQ_REGION + Value::from(region.0)
}

fn as_cq_region(country: Value) -> Option<CqRegion> {
    u8::try_from(country - FIRST_CQ_REGION).ok().map(CqRegion)
}

fn country_name(prefixes: &Prefixes, country: Value) -> String {
    as_cq_region(country).map_or_else(|| prefixes.name(country as u16), |region| region.name().into())
}

fn current_entities(is_wanted: impl Fn(&Entity) -> bool) -> Vec<Value> {
    let wanted = Entity::all().filter(|entity| entity.is_current() && is_wanted(entity));
    wanted.map(|entity| entity.number.into()).collect()
}

fn entities_of_continents(other: &Attribute, listed: &ValueSet) -> Option<Vec<Value>> {
    (*other == CONTINENT).then(|| current_entities(|entity| listed.lists(entity.continent.0.into())))
}

static CURRENT: Attribute = Attribute {
    why_none: |_, _| Some("the log does not give its DXCC entity".into()),
    varies: Varies::WithMembers,
    ..Attribute::flag(
        "current",
        ["its entity is a current one", "its entity is a deleted one"],
        |context, contact| {
            one(context.entity(contact).map(|dxcc| Entity::numbered(dxcc).is_none_or(Entity::is_current)))
        },
    )
};

pub(super) static CONTINENTS: Codes = Codes {
    expected: "one of AF, AN, AS, EU, NA, OC and SA",
    parse: |text| Some(vec![Continent::parse(text)?.0.into()]),
    code: |continent| Continent(continent as u8).code().into(),
    label: Some(|_, continent| Continent(continent as u8).name().into()),
    name: None,
    all: || Continent::all().map(|continent| continent.0.into()).collect(),
};

pub static CONTINENT: Attribute = Attribute {
    says: WAS_IN,
    carried: &[CQ_REGION, Carried::Logged(Field::Continent)],
    shown_in: &[FormColumn::Country],
    rests_on: Some(PlaceFact::Entity),
    varies: Varies::WithMembers,
    ..Attribute::new(
        "continent",
        ["continent", "continents"],
        Domain::Coded(&CONTINENTS),
        |context, contact| {
            let continent = context.entity(contact).and_then(|dxcc| context.book.continent(contact, dxcc));
            one(continent.map(|continent| continent.0))
        },
    )
};

pub(super) static STATES: Codes = Codes {
    expected: "a state, a province, \"us-states\" or \"canada\"",
    parse: |text| Some(Region::group(text)?.into_iter().map(|state| state.0.into()).collect()),
    code: |state| Region(state as u8).code().into(),
    label: None,
    name: Some(|_, state| Region(state as u8).name().into()),
    all: || Region::all().map(|state| state.0.into()).collect(),
};

pub static STATE: Attribute = Attribute {
    says: WAS_IN,
    rules_out: |context, contact, wanted| {
        let is_elsewhere =
            |dxcc| wanted.values().iter().all(|&state| !same_country(dxcc, Region(state as u8).dxcc()));
        context.entity(contact).is_some_and(is_elsewhere)
    },
    narrowed_by: |other, listed| {
        let states = Region::all().filter(|state| listed.lists(state.dxcc().into()));
        (*other == ENTITY).then(|| states.map(|state| state.0.into()).collect())
    },
    why_none: |context, contact| abroad(context, contact, |dxcc| in_fifty_states(dxcc) || dxcc == CANADA),
    shown_in: &[FormColumn::State],
    rests_on: Some(PlaceFact::State),
    varies: Varies::WithMembers,
    ..Attribute::new(
        "state",
        ["state or province", "states or provinces"],
        Domain::Coded(&STATES),
        |context, contact| one(context.state(contact).map(|state| state.0)),
    )
};

/// Has no name of its own: `has = "logged-state"` stands for it.
pub static STATE_IS_LOGGED: Attribute = Attribute {
    varies: Varies::Never,
    ..Attribute::flag(
        "logged-state",
        ["the log gives its state or province", "the log does not give its state or province"],
        |_, contact| known(contact.state_is_logged),
    )
};

/// Where the station was, if that is an entity without the thing asked for.
fn abroad(context: &Context, contact: &Contact, has_them: fn(u16) -> bool) -> Option<String> {
    let dxcc = context.entity(contact).filter(|&dxcc| !has_them(dxcc))?;
    Some(format!("the station was in {}", context.book.prefixes.name(dxcc)))
}

static AREAS: Codes = Codes {
    expected: "a call area from 0 to 9",
    parse: |text| Some(vec![text.parse().ok().filter(|area| (0..10).contains(area))?]),
    label: Some(|_, area| format!("Area {area}")),
    all: || (0..10).collect(),
    ..Codes::NUMBERS
};

pub static AREA: Attribute = Attribute {
    says: WAS_IN,
    rules_out: |_, contact, _| contact.dxcc.is_some_and(|dxcc| dxcc != UNITED_STATES),
    why_none: |context, contact| abroad(context, contact, |dxcc| dxcc == UNITED_STATES),
    ..Attribute::new("area", ["call area", "call areas"], Domain::Coded(&AREAS), |context, contact| {
        match context.conventions.call_area {
            AreaRule::Signed => one(contact.signed.area),
            AreaRule::State => one(contact.state.and_then(Region::call_area)),
        }
    })
};

static ZONES: Codes = Codes {
    expected: "a CQ zone",
    parse: |text| Some(vec![CqZone::parse(text)?.number().into()]),
    label: Some(|_, zone| format!("Zone {zone}")),
    all: || (1..=CqZone::LAST.into()).collect(),
    ..Codes::NUMBERS
};

pub static ZONE: Attribute = Attribute {
    says: WAS_IN,
    carried: &[Carried::Settled("CQZ", |_, contact| Some(contact.cq_zone()?.number().to_string()))],
    rests_on: Some(PlaceFact::Zone),
    varies: Varies::Never,
    ..Attribute::new("zone", ["CQ zone", "zones"], Domain::Coded(&ZONES), |_, contact| {
        one(contact.cq_zone().map(CqZone::number))
    })
};

pub(super) static GRIDS: Codes = Codes {
    expected: "a grid square",
    parse: |text| Some(vec![Grid::parse(text)?.to_number().into()]),
    code: |grid| Grid::from_number(grid as u16).to_string(),
    ..Codes::NUMBERS
};

pub static GRID: Attribute = Attribute {
    says: WAS_IN,
    carried: &[
        Carried::Settled("GRIDSQUARE", |_, contact| if_one(&contact.grids(), ToString::to_string)),
        Carried::Settled("VUCC_GRIDS", |_, contact| if_several(&contact.grids(), ToString::to_string, ",")),
    ],
    rests_on: Some(PlaceFact::Grid),
    varies: Varies::Never,
    ..Attribute::new("grid", ["grid square", "grids"], Domain::Coded(&GRIDS), |_, contact| {
        contact.grids().iter().map(|grid| grid.to_number().into()).collect()
    })
};

pub(super) static COUNTIES: Codes = Codes {
    expected: "a county such as \"VT,Essex\"",
    parse: |text| match Region::group(text) {
        Some(states) => Some(counties_of(|state| states.contains(&state))),
        None => Some(vec![County::parse(text, None)?.0.into()]),
    },
    code: |county| County(county as u16).fips().into(),
    label: Some(|_, county| County(county as u16).to_string()),
    name: None,
    all: || counties_of(|_| true),
};

pub static COUNTY: Attribute = Attribute {
    says: WAS_IN,
    rules_out: |_, contact, _| contact.dxcc.is_some_and(|dxcc| !in_fifty_states(dxcc)),
    narrowed_by: |other, listed| (*other == STATE).then(|| counties_of(|state| listed.lists(state.0.into()))),
    why_none: |context, contact| match contact.counties().first() {
        Some(city) => Some(format!(
            "{city} is an independent city. Correct the contact with an adjoining county of your choice"
        )),
        None => abroad(context, contact, in_fifty_states),
    },
    carried: &[
        Carried::Settled("CNTY", |_, contact| if_one(&contact.counties(), |county| county.in_adif())),
        Carried::Settled("USACA_COUNTIES", |_, contact| {
            if_several(&contact.counties(), |county| county.in_adif(), ":")
        }),
    ],
    rests_on: Some(PlaceFact::County),
    varies: Varies::Never,
    ..Attribute::new("county", ["county", "counties"], Domain::Coded(&COUNTIES), |_, contact| {
        without_cities(&contact.counties())
    })
};

fn counties_of(is_wanted: impl Fn(Region) -> bool) -> Vec<Value> {
    County::all().filter(|county| is_wanted(county.state())).map(|county| county.0.into()).collect()
}

pub(super) fn without_cities(counties: &[County]) -> Values {
    counties.iter().filter(|county| !county.is_city()).map(|county| county.0.into()).collect()
}

pub(super) fn if_one<T>(places: &[T], write: fn(&T) -> String) -> Option<String> {
    if let [only] = places { Some(write(only)) } else { None }
}

pub(super) fn if_several<T>(places: &[T], write: fn(&T) -> String, between: &str) -> Option<String> {
    (places.len() > 1).then(|| places.iter().map(write).collect::<Vec<_>>().join(between))
}

static PREFECTURES: Codes = Codes {
    expected: "a prefecture's number",
    parse: |text| Some(vec![Prefecture::parse(text)?.0.into()]),
    label: Some(|_, prefecture| Prefecture(prefecture as u8).name().into()),
    all: || Prefecture::all().map(|prefecture| prefecture.0.into()).collect(),
    ..Codes::NUMBERS
};

pub static PREFECTURE: Attribute = Attribute {
    says: WAS_IN,
    rules_out: |context, contact, _| context.entity(contact).is_some_and(|dxcc| dxcc != Prefecture::ENTITY),
    why_none: |context, contact| abroad(context, contact, |dxcc| dxcc == Prefecture::ENTITY),
    rests_on: Some(PlaceFact::State),
    varies: Varies::WithMembers,
    ..Attribute::new(
        "prefecture",
        ["prefecture", "prefectures"],
        Domain::Coded(&PREFECTURES),
        |_, contact| one(contact.prefecture().map(|prefecture| prefecture.0)),
    )
};

/// Declares the attribute for one of ADIF's fields of references, at either end of a contact.
macro_rules! references {
    ($name:literal, $field:literal, $nouns:expr, $side:expr, $scheme:expr) => {
        Attribute {
            carried: &[Carried::Settled($field, |_, contact| {
                Some(contact.end($side).references($scheme).join(","))
            })],
            only_from: &$scheme.fields($side),
            varies: Varies::Never,
            ..Attribute::new($name, $nouns, Domain::ANY_TEXT, |context, contact| {
                contact.end($side).references($scheme).iter().map(|text| context.texts.value(text)).collect()
            })
        }
    };
}
pub(super) use references;

static POTA_REF: Attribute =
    references!("pota-ref", "POTA_REF", ["park", "parks"], Side::Other, Scheme::Pota);
static WWFF_REF: Attribute =
    references!("wwff-ref", "WWFF_REF", ["area", "areas"], Side::Other, Scheme::Wwff);
static SOTA_REF: Attribute =
    references!("sota-ref", "SOTA_REF", ["summit", "summits"], Side::Other, Scheme::Sota);

pub static OFFSHORE: Attribute = Attribute {
    varies: Varies::Never,
    ..Attribute::flag(
        "offshore",
        ["the station was at sea or in the air", "the station was not at sea or in the air"],
        |_, contact| known(contact.signed.offshore),
    )
};

static MOBILE: Attribute = Attribute {
    shown_in: &[FormColumn::Tags],
    varies: Varies::Never,
    ..Attribute::flag("mobile", ["the station was mobile", "the station was not mobile"], |_, contact| {
        known(contact.mobile)
    })
};

static CAPITAL: Attribute = Attribute {
    shown_in: &[FormColumn::State, FormColumn::City, FormColumn::Tags],
    ..Attribute::flag(
        "capital",
        ["the station was at home in a state capital", "the station was not at home in a state capital"],
        |context, contact| {
            let by_roster = || contact.is_at_home() && context.has_tag(contact, "capital");
            known(contact.is_in_capital() || contact.has_tag("capital") || by_roster())
        },
    )
};
