//! Net sessions: calendars, archives and contacts brought together, and who ran each.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::{Contact, Roster, StationId, net_name};
use crate::base::text::{Text, has_words, quoted, squash, words};
use crate::base::time::{Day, HOUR, Moment};
use crate::input::note::{Level, Note};
use crate::input::profile::Profile;
use crate::radio::{Band, Mode};
use crate::read::{CheckInList, Parsed, SessionRow};

const ONE_SITTING: i64 = 6 * HOUR;
/// How many nets of one day a comment's loose name is compared with.
const NETS_IN_A_DAY: usize = 64;

pub(crate) type SessionId = usize;

/// Why a net is credited as it is, strongest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
pub enum CreditRule {
    /// A correction in the profile.
    Corrected,
    /// The NCS column of a list of nets.
    Listed,
    /// Marked `(nc)` in the check-in list.
    Marked,
    /// Scheduled, and in the check-in list.
    Scheduled,
    /// No rule names anyone.
    Nobody,
}

/// One sitting of a named net. People are held as operators.
#[derive(Clone, Debug, Default)]
pub(crate) struct Session {
    pub net: Text,
    pub start: Moment,
    timed: bool,
    /// Known from a file, and not only from contacts.
    pub listed: bool,
    pub band: Option<Band>,
    pub mode: Option<Mode>,
    pub kilohertz: Option<u32>,
    pub not_counting: bool,
    pub open: bool,
    pub scheduled: Vec<StationId>,
    pub hint: Option<String>,
    /// `None` without a check-in list.
    pub checked_in: Option<Vec<StationId>>,
    entered: Vec<StationId>,
    marked: Vec<StationId>,
    corrected: Option<Vec<StationId>>,
    /// Those whose contacts are tagged as net control.
    pub tagged: Vec<StationId>,
    /// Whether an earlier session of this net began on the same date.
    second_of_day: bool,
}

impl Session {
    pub fn day(&self) -> Day {
        self.start.day()
    }

    /// What a correction to this session is stored under.
    pub fn key(&self) -> String {
        format!("{}|{}{}", self.day(), self.net, if self.second_of_day { "|later" } else { "" })
    }

    /// As listed, or else as the net's name says.
    pub fn band_and_mode(&self) -> (Option<String>, Option<String>) {
        let band = self.band.or_else(|| Band::in_name(&self.net));
        let mode = self.mode.clone().or_else(|| self.net.split(' ').find_map(Mode::listed));
        (band.map(|band| band.name().to_owned()), mode.map(|mode| mode.label().to_owned()))
    }

    pub fn credit(&self) -> (CreditRule, Vec<StationId>) {
        let present = |operator: &&StationId| {
            self.checked_in.as_ref().is_some_and(|list| list.binary_search(operator).is_ok())
        };
        if let Some(corrected) = &self.corrected {
            return (CreditRule::Corrected, corrected.clone());
        }
        let rules = [
            (CreditRule::Listed, self.entered.clone()),
            (CreditRule::Marked, self.marked.clone()),
            (CreditRule::Scheduled, self.scheduled.iter().filter(present).copied().collect()),
        ];
        rules
            .into_iter()
            .find(|(_, operators)| !operators.is_empty())
            .unwrap_or((CreditRule::Nobody, Vec::new()))
    }

    /// Who ran it: by the records, or failing those by the log's own tags.
    pub fn controls(&self) -> Vec<StationId> {
        Some(self.credit().1).filter(|credited| !credited.is_empty()).unwrap_or_else(|| self.tagged.clone())
    }
}

/// The runs of digits in a file's name, one of which may be a NetLogger `NetID`.
fn net_id_in(name: &str) -> impl Iterator<Item = &str> {
    words(name).filter(|word| word.starts_with(|c: char| c.is_ascii_digit()))
}

/// Also settles each contact's net and session. Gives the positions of files with undated check-in lists.
pub fn build(
    files: &[&Parsed],
    profile: &Profile,
    contacts: &mut [Contact],
    roster: &mut Roster,
    net_words: &[String],
    notes: &mut Vec<Note>,
) -> (Vec<Session>, Vec<usize>) {
    let mut book = Sessions::default();
    let mut rows: Vec<&SessionRow> = files.iter().flat_map(|file| &file.sessions).collect();
    rows.sort_by_key(|row| (!row.timed, row.start));
    let mut by_net_id: FxHashMap<&str, Vec<SessionId>> = FxHashMap::default();
    for row in rows {
        let id = book.add_row(row, roster);
        row.net_id.iter().for_each(|net_id| by_net_id.entry(net_id).or_default().push(id));
    }
    let mut undated = Vec::new();
    for (position, file) in files.iter().enumerate() {
        for list in &file.check_ins {
            let mut archived =
                net_id_in(&file.info.name).filter_map(|net_id| by_net_id.get(net_id)).flatten().copied();
            let archived =
                archived.find(|&id| list.net.is_empty() || squash(&book.all[id].net) == squash(&list.net));
            match archived.or_else(|| Some(book.find_or_add(&list.net, list.day?.start(), false))) {
                Some(id) => book.add_check_ins(id, list, roster),
                None => undated.push(position),
            }
        }
    }
    book.correct(profile, roster, notes);
    book.all.iter_mut().for_each(|session| session.listed = true);
    book.attach(contacts, roster, net_words);
    (book.all, undated)
}

#[derive(Default)]
struct Sessions {
    all: Vec<Session>,

    /// Spellings of a net's name, each to the number of its net.
    nets: FxHashMap<Text, usize>,
    by_day: FxHashMap<(Day, usize), Vec<SessionId>>,
    nets_of_day: FxHashMap<Day, Vec<usize>>,
}

impl Sessions {
    fn net_number(&mut self, name: &str) -> usize {
        if let Some(&number) = self.nets.get(name) {
            return number;
        }
        let next = self.nets.len();
        let number = *self.nets.entry(squash(name).into()).or_insert(next);
        self.nets.insert(name.into(), number);
        number
    }

    /// The session under way at `time`, or for a bare date the first of that day.
    fn find(&self, net: usize, time: Moment, timed: bool) -> Option<SessionId> {
        let on = |day: i32| self.by_day.get(&(Day(day), net)).into_iter().flatten().copied();
        let today = time.day().0;
        let under_way = |&id: &SessionId| self.all[id].timed && self.all[id].start.apart(time) <= ONE_SITTING;
        let running = (today - 1..=today + 1).flat_map(on).find(under_way).filter(|_| timed);
        running.or_else(|| on(today).find(|&id| !timed || !self.all[id].timed))
    }

    fn find_or_add(&mut self, name: &str, time: Moment, timed: bool) -> SessionId {
        let net = self.net_number(name);
        let id = self.find(net, time, timed).unwrap_or_else(|| {
            let of_day = self.by_day.entry((time.day(), net)).or_default();
            let second_of_day = !of_day.is_empty();
            self.nets_of_day.entry(time.day()).or_default().push(net);
            of_day.push(self.all.len());
            self.all.push(Session { net: name.into(), start: time, second_of_day, ..Session::default() });
            self.all.len() - 1
        });
        let session = &mut self.all[id];
        if timed && !session.timed {
            (session.start, session.timed) = (time, true);
        }
        id
    }

    fn add_row(&mut self, row: &SessionRow, roster: &mut Roster) -> SessionId {
        let id = self.find_or_add(&row.net, row.start, row.timed);
        let session = &mut self.all[id];
        session.band = session.band.or(row.band);
        session.mode = session.mode.take().or_else(|| row.mode.clone());
        session.kilohertz = session.kilohertz.or(row.kilohertz);
        session.hint = session.hint.take().or_else(|| row.hint.clone());
        session.not_counting |= row.not_counting;
        session.open |= row.open;
        enrol(&mut session.scheduled, &row.scheduled, roster);
        enrol(&mut session.entered, &row.controls, roster);
        id
    }

    fn add_check_ins(&mut self, id: SessionId, list: &CheckInList, roster: &mut Roster) {
        let session = &mut self.all[id];
        enrol(
            session.checked_in.get_or_insert_default(),
            list.stations.iter().map(|station| &station.call),
            roster,
        );
        let marked = list.stations.iter().filter(|station| station.net_control);
        enrol(&mut session.marked, marked.map(|station| &station.call), roster);
    }

    fn correct(&mut self, profile: &Profile, roster: &mut Roster, notes: &mut Vec<Note>) {
        for (key, calls) in &profile.credits {
            let Some((day, net)) =
                key.split_once('|').and_then(|(day, net)| Some((Day::from_iso(day)?, net)))
            else {
                let message = format!(
                    "The correction {} is not used: its key must be like 2020-03-02|Net name.",
                    quoted(key)
                );
                notes.push(Note::new(Level::Warning, "", message));
                continue;
            };
            let (net, later) = net.strip_suffix("|later").map_or((net, false), |net| (net, true));
            let first = self.find_or_add(net, day.start(), false);
            let number = self.net_number(net);
            let id = self.by_day[&(day, number)].last().copied().filter(|_| later).unwrap_or(first);
            enrol(self.all[id].corrected.get_or_insert_default(), calls, roster);
        }
    }

    fn attach(&mut self, contacts: &mut [Contact], roster: &Roster, net_words: &[String]) {
        for contact in contacts.iter_mut() {
            contact.session =
                contact.net.as_ref().map(|net| self.find_or_add(net, contact.time, contact.timed));
        }
        // Comments come second, so that a loose name can join a session that is named in full.
        for contact in contacts.iter_mut().filter(|contact| contact.net.is_none()) {
            let cleared = contact.correction.as_ref().is_some_and(|correction| correction.gave_net);
            let remarks =
                contact.remarks().filter(|remark| !cleared && net_name::may_name(remark, net_words));
            let named = remarks.filter_map(|remark| net_name::named_in(remark, net_words)).next();
            contact.net = named.map(Text::from);
            if let Some(net) = &contact.net {
                let fuller = self.fuller_name(net, contact);
                contact.session =
                    Some(self.find_or_add(fuller.as_ref().unwrap_or(net), contact.time, contact.timed));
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

/// Keeps `operators` in order, and free of repeats.
fn enrol<'a>(
    operators: &mut Vec<StationId>,
    calls: impl IntoIterator<Item = &'a String>,
    roster: &mut Roster,
) {
    for operator in calls.into_iter().map(|call| roster.operator_of_call(call)) {
        if let Err(position) = operators.binary_search(&operator) {
            operators.insert(position, operator);
        }
    }
}
