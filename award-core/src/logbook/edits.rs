//! The user's corrections, found again by key and laid over the merged contacts.

use rustc_hash::FxHashMap;

use super::contact::Correction;
use super::merge::{NEIGHBOURS, SAME_CONTACT};
use super::{Contact, ContactIndex};
use crate::base::text::{counted, quoted};
use crate::base::time::{DAY, Day, Moment};
use crate::base::time_zone::TimeZone;
use crate::input::note::{Level, Note};
use crate::input::profile::{ContactEdit, Profile};
use crate::radio::{Band, Prefixes, Region, Source, in_fifty_states, normalise_call};
use crate::read::{Field, Record, RecordMaker, Row, clock, field_named, tags};

/// Finds the contact that a key names, allowing for what a newer export may have changed.
pub(crate) struct KeyFinder<'a> {
    contacts: &'a [Contact],
    by_call: FxHashMap<&'a str, Vec<(Moment, ContactIndex)>>,
    corrected: FxHashMap<&'a str, ContactIndex>,
}

impl<'a> KeyFinder<'a> {
    pub fn new<'k>(contacts: &'a [Contact], keys: impl IntoIterator<Item = &'k String>) -> Self {
        let calls: rustc_hash::FxHashSet<&str> =
            keys.into_iter().filter_map(|key| key.split('|').next()).collect();
        let mut finder = Self { contacts, by_call: FxHashMap::default(), corrected: FxHashMap::default() };
        for (index, contact) in contacts.iter().enumerate() {
            finder
                .corrected
                .extend(contact.correction.as_ref().map(|correction| (correction.key.as_str(), index)));
            if calls.contains(&*contact.call) {
                let times = finder.by_call.entry(&contact.call).or_default();
                times.push((contact.logged_time, index));
                times.extend((contact.time != contact.logged_time).then_some((contact.time, index)));
            }
        }
        finder.by_call.values_mut().for_each(|times| times.sort());
        finder
    }

    pub fn find(&self, key: &str) -> Option<ContactIndex> {
        if let Some(&index) = self.corrected.get(key) {
            return Some(index);
        }
        let [call, time, band, mode, state] = key.split('|').collect::<Vec<_>>().try_into().ok()?;
        let time = Moment::from_iso(time)?;
        let times = self.by_call.get(call)?;
        let first = times.partition_point(|entry| entry.0 < time.plus(-SAME_CONTACT));
        let nearby = times[first..]
            .iter()
            .take(2 * NEIGHBOURS)
            .take_while(|entry| entry.0.apart(time) <= SAME_CONTACT);
        let candidates = nearby.filter_map(|&(logged, index)| {
            let contact = &self.contacts[index];
            let own_mode = contact.mode.as_ref().map_or("", |mode| &mode.name);
            let own_state = contact.logged_state.map_or("", Region::code);
            let pairs = [(band, contact.band.map_or("", Band::name)), (mode, own_mode), (state, own_state)];
            let differences = pairs.iter().filter(|(keyed, own)| keyed != own);
            let conflicts = differences.clone().any(|(keyed, own)| !keyed.is_empty() && !own.is_empty());
            (!conflicts).then(|| (differences.count(), logged.apart(time), index))
        });
        candidates.min().map(|best| best.2)
    }
}

pub fn apply(
    contacts: &mut [Contact],
    profile: &Profile,
    zone: Option<&TimeZone>,
    prefixes: &Prefixes,
    notes: &mut Vec<Note>,
) {
    if profile.edits.is_empty() {
        return;
    }
    let finder = KeyFinder::new(contacts, profile.edits.keys());
    let found: Vec<_> =
        profile.edits.iter().filter_map(|(key, edit)| Some((finder.find(key)?, key, edit))).collect();
    let waiting = profile.edits.len() - found.len();
    if waiting > 0 {
        let edits = counted(waiting as u64, "correction");
        notes.push(Note::new(
            Level::Info,
            "",
            format!("Kept for contacts that are not in the files now loaded: {edits}."),
        ));
    }
    let mut editor = Editor { maker: RecordMaker::default(), zone, prefixes };
    for (index, key, edit) in found {
        let contact = &mut contacts[index];
        let name = format!("{} on {}", contact.call, contact.time.day());
        editor.edit(contact, key, edit, &mut |cause| {
            notes.push(Note::new(Level::Warning, "", format!("In your correction to {name}: {cause}")));
        });
    }
    if !contacts.is_sorted_by_key(|contact| contact.time) {
        contacts.sort_by_key(|contact| contact.time);
    }
}

struct Editor<'a> {
    maker: RecordMaker,
    zone: Option<&'a TimeZone>,
    prefixes: &'a Prefixes,
}

impl Editor<'_> {
    fn edit(&mut self, contact: &mut Contact, key: &str, edit: &ContactEdit, warn: &mut dyn FnMut(String)) {
        let mut correction = contact
            .correction
            .take()
            .unwrap_or_else(|| Box::new(Correction { key: key.into(), ..Correction::default() }));
        correction.excluded = edit.exclude.unwrap_or(correction.excluded);
        correction.pin = edit.pin.as_deref().map(Into::into).or(correction.pin);
        let mut fields: Vec<_> = edit
            .fields
            .iter()
            .map(|(heading, value)| (field_named(heading).map(|found| found.0), heading, value.trim()))
            .collect();
        fields.sort_by_key(|entry| entry.0.map(|field| field as u8));
        for (field, heading, value) in fields {
            if field.and_then(|field| self.set(contact, field, value, warn)).is_none() {
                warn(format!("{} cannot be used as {heading}.", quoted(value)));
                continue;
            }
            correction.gave_entity |= matches!(field, Some(Field::Dxcc | Field::Country | Field::State));
            correction.gave_net |= field == Some(Field::Net);
        }
        for (tag, &wanted) in &edit.tags {
            let mut listed = String::new();
            tags::add_listed(&mut listed, tag);
            retag(contact, |own| tags::has(&listed, own), if wanted { &listed } else { "" });
        }
        contact.correction = Some(correction);
    }

    /// `None` when the value cannot be used, which leaves the contact as it was.
    fn set(
        &mut self,
        contact: &mut Record,
        field: Field,
        value: &str,
        warn: &mut dyn FnMut(String),
    ) -> Option<()> {
        fn checked<T>(parsed: Option<T>, value: &str) -> Option<Option<T>> {
            (parsed.is_some() || value.is_empty()).then_some(parsed)
        }
        let mut row = Row::new();
        row.set(field, value);
        let mut new = Record::default();
        self.maker.set_details(&row, &mut new, warn);
        match field {
            Field::Call => contact.call = Some(normalise_call(value)).filter(|call| !call.is_empty())?.into(),
            Field::Date => contact.time = Day::from_iso(value)?.start().plus(contact.time.0.rem_euclid(DAY)),
            Field::Time => {
                (contact.time, contact.timed) = (contact.time.day().start().plus(clock::parse(value)?), true)
            }
            Field::LocalTime => {
                let zone = self.zone?;
                contact.time = zone.utc(zone.local(contact.time).day().start().plus(clock::parse(value)?));
                contact.timed = true;
            }
            Field::Band => contact.band = checked(new.band, value)?,
            Field::Mode => contact.mode = new.mode,
            Field::Dxcc => contact.dxcc = checked(new.dxcc, value)?,
            Field::Country => {
                (contact.dxcc, contact.country) = (checked(self.prefixes.named(value), value)?, new.country)
            }
            Field::State => {
                contact.state = checked(new.state, value)?;
                contact.dxcc =
                    contact.state.map(Region::dxcc).or(contact.dxcc.filter(|&dxcc| !in_fifty_states(dxcc)));
            }
            Field::City => contact.city = new.city,
            Field::Net => contact.net = new.net,
            Field::Name => contact.name = new.name,
            Field::RstSent => contact.rst_sent = new.rst_sent,
            Field::RstRcvd => contact.rst_rcvd = new.rst_rcvd,
            Field::Card => contact.confirmed.set(Source::Card, new.confirmed.has(Source::Card)),
            Field::Comment => {
                let mut old = String::new();
                tags::add_mentioned(&mut old, contact.comment.as_deref().unwrap_or(""));
                retag(contact, |tag| tags::has(&old, tag), new.tags());
                contact.module = new.module.or(contact.module);
                contact.reflector = new.reflector.or(contact.reflector.take());
                contact.comment = new.comment;
            }
            Field::Module => {
                contact.module = checked(new.module, value)?;
                contact.reflector = contact.reflector.take().or(new.reflector);
            }
            Field::Role => retag(contact, |tag| tags::ROLES.contains(&tag), new.tags()),
            Field::Stations => retag(contact, |tag| tag.starts_with("stations="), new.tags()),
            _ => return None,
        }
        Some(())
    }
}

fn retag(contact: &mut Record, remove: impl Fn(&str) -> bool, add: &str) {
    let mut all = String::new();
    for tag in contact.tags().split(' ').filter(|tag| !remove(tag)).chain(add.split(' ')) {
        tags::add(&mut all, tag);
    }
    contact.tags = (!all.is_empty()).then(|| all.into());
}
