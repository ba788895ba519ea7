//! Net sessions: calendars, archives and contacts brought together.

use rustc_hash::FxHashMap;

use super::contact::Contact;
use super::net_identity::NetIdentity;
use super::roster::{Roster, StationId};
use super::session::{Session, SessionId};
use super::timetable::{Mention, NETS_IN_A_DAY, Timetable};
use super::{credits, net_name};
use crate::base::groups::distinct;
use crate::base::order::Arrange;
use crate::base::text::{Text, has_words, words};
use crate::base::time::Day;
use crate::input::note::Note;
use crate::input::profile::Profile;
use crate::radio::{Band, Mode};
use crate::read::{CheckInList, Parsed, SessionRow, fetch};

/// Also settles each contact's net and session. Gives the positions of files with undated check-in lists.
pub fn build(
    files: &[&Parsed],
    profile: &Profile,
    contacts: &mut [Contact],
    roster: &mut Roster,
    net_words: &[String],
    notes: &mut Vec<Note>,
) -> (Vec<Session>, Vec<usize>) {
    let mut timetable = Timetable::default();
    let undated = timetable.add_files(files, roster);
    credits::give_keys(&mut timetable);
    timetable.all.iter_mut().for_each(|session| session.listed = true);
    credits::correct(&mut timetable, profile, roster, notes);
    timetable.attach(contacts, roster, net_words);
    (timetable.all, undated)
}

impl Timetable {
    /// The most exact records go first, so that the vaguer ones find their sessions waiting.
    fn add_files(&mut self, files: &[&Parsed], roster: &mut Roster) -> Vec<usize> {
        let mut rows: Vec<&SessionRow> = files.iter().flat_map(|file| &file.sessions).collect();
        rows.arrange_by_cached_key(|&row| {
            let series = self.series_of(&row.net);
            let vagueness = self.identity(series).on(row.band, row.mode.as_ref()).vagueness();
            (!row.timed, row.start, vagueness, &row.net, row.band)
        });
        let (exact, dated): (Vec<_>, Vec<_>) =
            rows.into_iter().partition(|row| row.timed || row.net_id.is_some());
        let mut by_net_id: FxHashMap<&str, Vec<SessionId>> = FxHashMap::default();
        for row in exact {
            let id = self.add_row(row, roster);
            row.net_id.iter().for_each(|net_id| by_net_id.entry(net_id).or_default().push(id));
        }

        let mut undated = Vec::new();
        let mut dated_by_hand = Vec::new();
        for (position, file) in files.iter().enumerate() {
            for list in &file.check_ins {
                let net = NetIdentity::of(&list.net);
                let mut archived =
                    net_id_in(&file.info.name).filter_map(|net_id| by_net_id.get(net_id)).flatten().copied();
                match (
                    archived
                        .find(|&id| list.net.is_empty() || net.resembles(self.identity(self.all[id].series))),
                    list.day,
                ) {
                    (Some(id), _) => self.add_check_ins(id, list, roster),
                    (None, Some(day)) => dated_by_hand.push((day, list)),
                    (None, None) => undated.push(position),
                }
            }
        }
        for row in dated {
            self.add_row(row, roster);
        }
        dated_by_hand.arrange_by_key(|&(day, list)| (day, &list.net));
        for (day, list) in dated_by_hand {
            let controls = operators(marked_in(list), roster);
            let id = self.place(Mention {
                name: &list.net,
                time: day.start(),
                controls: &controls,
                ..Mention::default()
            });
            self.add_check_ins(id, list, roster);
        }
        undated
    }

    fn add_row(&mut self, row: &SessionRow, roster: &mut Roster) -> SessionId {
        let (named, scheduled) = (operators(&row.controls, roster), operators(&row.scheduled, roster));
        let id = self.place(Mention {
            name: &row.net,
            time: row.start,
            timed: row.timed,
            band: row.band,
            mode: row.mode.as_ref(),
            controls: if named.is_empty() { &scheduled } else { &named },
            ..Mention::default()
        });
        let session = &mut self.all[id];
        session.in_a_list = true;
        session.band = session.band.or(row.band);
        session.mode = session.mode.take().or_else(|| row.mode.clone());
        session.kilohertz = session.kilohertz.or(row.kilohertz);
        session.hint = session.hint.take().or_else(|| row.hint.clone());
        session.not_counting |= row.counts == Some(false);
        session.vouched_for |= row.counts == Some(true);
        session.open |= row.open;
        enrol(&mut session.scheduled, &scheduled);
        enrol(&mut session.named, &named);
        enrol(if row.in_calendar { &mut session.scheduled } else { &mut session.entered }, &named);
        id
    }

    fn add_check_ins(&mut self, id: SessionId, list: &CheckInList, roster: &mut Roster) {
        let session = &mut self.all[id];
        let present = operators(list.stations.iter().map(|station| &station.call), roster);
        enrol(session.checked_in.get_or_insert_default(), &present);
        enrol(&mut session.marked, &operators(marked_in(list), roster));
    }

    fn attach_by_remarks(&mut self, contact: &mut Contact, net_words: &[String]) {
        // The user has cleared its net.
        if contact.correction.as_ref().is_some_and(|correction| correction.gave_net) {
            return;
        }
        let remarks = contact.remarks().filter(|remark| net_name::may_name(remark, net_words));
        let named = remarks.filter_map(|remark| net_name::named_in(remark, net_words)).next();
        contact.net = named.map(Text::from);
        if let Some(net) = &contact.net {
            let fuller = self.fuller_name(net, contact);
            contact.session = Some(self.find_or_add(fuller.as_ref().unwrap_or(net), contact));
        }
    }

    fn attach(&mut self, contacts: &mut [Contact], roster: &Roster, net_words: &[String]) {
        for contact in contacts.iter_mut() {
            contact.session = contact.net.as_ref().map(|net| self.find_or_add(net, contact));
        }
        // Comments come second, so that a loose name can join a session that is named in full.
        if !net_words.is_empty() {
            let mut unnamed: Vec<_> = contacts
                .iter_mut()
                .filter(|contact| contact.net.is_none() && contact.may_have_remarks())
                .collect();
            for batch in unnamed.chunks_mut(fetch::BATCH) {
                fetch::texts(batch.iter().flat_map(|contact| contact.records()));
                batch.iter_mut().for_each(|contact| self.attach_by_remarks(contact, net_words));
            }
        }
        let credited: Vec<_> = self.all.iter().map(|session| session.credit().1).collect();
        let mut in_names: FxHashMap<Text, (Option<Band>, Option<Mode>)> = FxHashMap::default();
        for contact in contacts {
            contact.serving_as_control = contact.has_tag("ncs");
            let Some(id) = contact.session else { continue };
            if contact.band.is_none() || contact.mode_group.is_none() {
                let (band, mode) = in_names
                    .entry(self.all[id].net.clone())
                    .or_insert_with_key(|net| (Band::in_name(net), Mode::in_name(net)));
                contact.band = contact.band.or(*band);
                if contact.mode_group.is_none() {
                    (contact.mode, contact.mode_group) = (mode.clone(), mode.as_ref().map(|mode| mode.group));
                }
            }
            // A tag marks a net control only where no record of the session names one.
            if contact.serving_as_control && !credited[id].is_empty() {
                contact.serving_as_control = false;
                if credited[id].binary_search(&roster.operator(contact.station)).is_err() {
                    contact.tags.remove(|tag| tag == "ncs");
                }
            }
            let (session, operator) = (&mut self.all[id], roster.operator(contact.station));
            if contact.serving_as_control
                && session.tagged.len() < NETS_IN_A_DAY
                && !session.tagged.contains(&operator)
            {
                session.tagged.push(operator);
            }
            session.band = session.band.or(contact.band);
            session.kilohertz = session.kilohertz.or(contact.kilohertz);
            contact.serving_as_control |= credited[id].binary_search(&operator).is_ok();
        }
    }

    /// The name of the one session under way that has all the words of `name`.
    fn fuller_name(&self, name: &str, contact: &Contact) -> Option<Text> {
        let today = contact.time.day();
        let nets = [Day(today.0 - 1), today]
            .into_iter()
            .filter_map(|day| self.nets_of_day.get(&day))
            .flatten()
            .take(NETS_IN_A_DAY);
        let on_band =
            |net: &str| contact.band.is_none_or(|band| Band::in_name(net).is_none_or(|named| named == band));
        let mut fitting: Vec<&Text> = nets
            .filter_map(|&net| Some(&self.all[self.find(net, contact.time, contact.timed)?].net))
            .filter(|net| has_words(net, name) && on_band(net))
            .collect();
        fitting.dedup();
        if let [only] = fitting[..] { Some(only.clone()) } else { None }
    }
}

/// The runs of digits in a file's name, one of which may be a NetLogger `NetID`.
fn net_id_in(name: &str) -> impl Iterator<Item = &str> {
    words(name).filter(|word| word.starts_with(|c: char| c.is_ascii_digit()))
}

fn marked_in(list: &CheckInList) -> impl Iterator<Item = &String> {
    list.stations.iter().filter(|station| station.net_control).map(|station| &station.call)
}

fn operators<'a>(calls: impl IntoIterator<Item = &'a String>, roster: &mut Roster) -> Vec<StationId> {
    distinct(calls.into_iter().map(|call| roster.operator_of_call(call)))
}

/// Keeps `operators` in order, and free of repeats.
fn enrol(operators: &mut Vec<StationId>, more: &[StationId]) {
    for operator in more {
        if let Err(position) = operators.binary_search(operator) {
            operators.insert(position, *operator);
        }
    }
}
