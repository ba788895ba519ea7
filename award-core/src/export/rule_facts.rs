//! The further fields that a programme's rules read, which a claim must carry to be checked again.

use super::Claim;
use super::claim_rows::Fact;
use crate::logbook::Contact;
use crate::read::Field;
use crate::rules::{Flag, Key, Measure, Proof, Test};

/// The names of the fields, as ADIF or the rule file has them.
pub fn names(claim: &Claim) -> Vec<String> {
    let (programme, award) = (claim.scope.programme, claim.rules);
    let of_tests = programme.leaves().flat_map(|leaf| of_test(leaf.0));
    let of_keys = award.keys().into_iter().chain(programme.keys_of_conditions()).flat_map(of_key);
    let of_worth = award.worth.iter().filter_map(|worth| worth.0.from.as_ref()).flat_map(of_measure);
    let of_proof = [
        (Field::Credits, !award.credit.is_empty()),
        (Field::EqslGuaranteed, award.confirm.contains(&Proof::EqslAg)),
    ];
    let of_members =
        programme.members.iter().filter(|members| members.named_by.is_some()).map(|_| Field::Comment);
    let fields = of_tests.chain(of_keys).chain(of_worth).copied().chain(of_members).chain([Field::ModeGroup]);
    let fields = fields.chain(of_proof.into_iter().filter_map(|(field, is_read)| is_read.then_some(field)));
    crate::base::groups::distinct(fields.map(|field| field.name().to_owned()).chain(programme.named_fields()))
}

pub fn fact<'a>(claim: &Claim, name: &'a str, contact: &Contact) -> Fact<'a> {
    let value = match Field::from_adif(name.as_bytes()) {
        Some(Field::ModeGroup) => {
            contact.mode_group.filter(|_| contact.mode.is_none()).map(|group| group.name().to_uppercase())
        }
        Some(Field::EqslGuaranteed) => contact.confirmed.sender_is_guaranteed.then(|| "Y".into()),
        Some(Field::Frequency) => {
            claim.scope.measure(&Measure::Frequency, contact).map(|megahertz| megahertz.as_f64().to_string())
        }
        Some(Field::Comment) => {
            contact.remarks().map(str::to_owned).reduce(|all, next| format!("{all}; {next}"))
        }
        Some(Field::Credits) => contact
            .records()
            .filter_map(|record| record.text(Field::Credits))
            .map(str::to_owned)
            .reduce(|all, next| format!("{all},{next}")),
        _ => claim.scope.field(name, contact).map(str::to_owned),
    };
    (name, name, value.into())
}

fn of_test(test: &Test) -> &'static [Field] {
    match test {
        Test::Flag(Flag::Relayed, _) => &[Field::Propagation],
        Test::Flag(Flag::Satellite, _) => &[Field::Propagation, Field::Satellite],
        Test::Flag(Flag::CrossBand, _) => &[Field::BandReceived],
        Test::Continent(_) => of_key(Key::Continent),
        Test::Within(measure, _) => of_measure(measure),
        _ => &[],
    }
}

fn of_key(key: Key) -> &'static [Field] {
    match key {
        Key::Country => &[Field::CqRegion],
        Key::Continent => &[Field::CqRegion, Field::Continent],
        Key::Zone => &[Field::CqZone],
        Key::Grid => &[Field::Grid, Field::Grids],
        Key::County => &[Field::County, Field::Counties],
        _ => &[],
    }
}

fn of_measure(measure: &Measure) -> &'static [Field] {
    match measure {
        Measure::Minutes => &[Field::DateOff, Field::TimeOff],
        Measure::Distance => &[Field::Distance, Field::OwnGrid, Field::Grid],
        Measure::Frequency => &[Field::Frequency],
        Measure::MemberNumber | Measure::Field(_) => &[],
    }
}
