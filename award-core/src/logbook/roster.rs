//! Stations, the operators behind them, and what rosters say of each.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::base::order::Arrange;
use crate::base::time::Day;
use crate::input::profile::Profile;
use crate::radio::{Call, Callsign, normalise_call};
use crate::read::{Parsed, RosterRow, Tags};

/// Tags that belong to a call and do not follow its operator.
const TAGS_OF_A_CALL: [&str; 2] = ["club", "special-event"];

/// A base call. An operator is known by the station of their main call.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct StationId(pub u32);

#[derive(Default)]
pub(crate) struct Roster {
    ids: FxHashMap<Call, StationId>,
    calls: Vec<Call>,
    operators: Vec<StationId>,
    /// By operator.
    rows: FxHashMap<StationId, Vec<RosterRow>>,
    /// By operator, each different thing that their rows say once, however many calls they have.
    terms: FxHashMap<StationId, Vec<RosterRow>>,
    /// By station, the rows with tags that belong to that call.
    of_call: FxHashMap<StationId, Vec<RosterRow>>,
    partners: FxHashMap<StationId, Vec<StationId>>,
    /// Every row, for telling whether anything changed.
    pub digest: u64,
}

impl Roster {
    pub fn build(files: &[&Parsed], profile: &Profile) -> Self {
        let mut roster = Self::default();
        let typed: Vec<RosterRow> =
            profile.roster.iter().map(|(call, entry)| typed_row(call, entry)).collect();
        let replaced: FxHashSet<StationId> =
            typed.iter().map(|row| roster.station_of_call(&row.call)).collect();
        let mut rows: Vec<_> = files
            .iter()
            .flat_map(|file| &file.roster)
            .map(|row| (roster.station_of_call(&row.call), row))
            .collect();
        let mut seen = FxHashSet::default();
        rows.retain(|&(station, row)| !replaced.contains(&station) && seen.insert(row));
        rows.extend(typed.iter().map(|row| (roster.station_of_call(&row.call), row)));
        roster.digest = std::hash::BuildHasher::hash_one(&rustc_hash::FxBuildHasher, &rows);
        profile.opening_balances.keys().for_each(|call| _ = roster.operator_of_call(call));

        for &(station, row) in &rows {
            if let Some(main) = &row.operator {
                let main = roster.station_of_call(main);
                let (from, to) = (roster.root(station), roster.root(main));
                roster.operators[from.0 as usize] = to;
            }
        }
        for id in 0..roster.operators.len() {
            roster.operators[id] = roster.root(StationId(id as u32));
        }
        let mut said = FxHashSet::default();
        for (station, row) in rows {
            let operator = roster.operator(station);
            if let Some(partner) = row
                .partner
                .as_ref()
                .map(|call| roster.operator_of_call(call))
                .filter(|&partner| partner != operator)
            {
                roster.partners.entry(operator).or_default().push(partner);
                roster.partners.entry(partner).or_default().push(operator);
            }
            if said.insert((operator, &row.tags, row.from, row.to, &row.club)) {
                roster.terms.entry(operator).or_default().push(row.clone());
            }
            if TAGS_OF_A_CALL.iter().any(|tag| row.tags.has(tag)) {
                roster.of_call.entry(station).or_default().push(row.clone());
            }
            roster.rows.entry(operator).or_default().push(row.clone());
        }
        for partners in roster.partners.values_mut() {
            partners.arrange();
            partners.dedup();
        }
        roster
    }

    /// Follows main calls to the end, halving the path as it goes.
    fn root(&mut self, mut station: StationId) -> StationId {
        while self.operator(station) != station {
            self.operators[station.0 as usize] = self.operator(self.operator(station));
            station = self.operator(station);
        }
        station
    }

    pub fn station(&mut self, base_call: &str) -> StationId {
        if let Some(&id) = self.ids.get(base_call) {
            return id;
        }
        let (id, call) = (StationId(self.calls.len() as u32), Call::from(base_call));
        self.ids.insert(call.clone(), id);
        self.calls.push(call);
        self.operators.push(id);
        id
    }

    fn station_of_call(&mut self, call: &str) -> StationId {
        self.station(Callsign::parse(call).base)
    }

    pub fn operator_of_call(&mut self, call: &str) -> StationId {
        let station = self.station_of_call(&normalise_call(call));
        self.operator(station)
    }

    pub fn find(&self, call: &str) -> Option<StationId> {
        self.ids.get(Callsign::parse(&normalise_call(call)).base).copied()
    }

    pub fn call(&self, station: StationId) -> &str {
        &self.calls[station.0 as usize]
    }

    pub fn operator(&self, station: StationId) -> StationId {
        self.operators[station.0 as usize]
    }

    pub fn partners(&self, operator: StationId) -> &[StationId] {
        self.partners.get(&operator).map_or(&[], Vec::as_slice)
    }

    pub fn has_partners(&self) -> bool {
        !self.partners.is_empty()
    }

    pub fn is_empty(&self) -> bool {
        self.rows().next().is_none()
    }

    pub fn rows(&self) -> impl Iterator<Item = &RosterRow> {
        self.rows.values().flatten()
    }

    pub fn rows_of(&self, operator: StationId) -> impl Iterator<Item = &RosterRow> {
        self.terms.get(&operator).into_iter().flatten()
    }

    /// The rows about a station's operator that are in force on `day`.
    pub fn rows_on(&self, station: StationId, day: Day) -> impl Iterator<Item = &RosterRow> {
        self.rows_of(self.operator(station)).filter(move |row| row.holds_on(day))
    }

    /// A station's tags on `day`, from the rows that `applies` accepts.
    pub fn tags_on<'a>(
        &'a self,
        station: StationId,
        day: Day,
        applies: impl Fn(&RosterRow) -> bool + 'a,
    ) -> impl Iterator<Item = &'a str> {
        let of_call = self.of_call.get(&station).into_iter().flatten().filter(move |row| row.holds_on(day));
        let rows = self.rows_on(station, day).map(|row| (row, false)).chain(of_call.map(|row| (row, true)));
        rows.filter(move |(row, _)| applies(row)).flat_map(|(row, of_call)| {
            row.tags.iter().filter(move |tag| TAGS_OF_A_CALL.contains(tag) == of_call)
        })
    }
}

fn typed_row(call: &str, entry: &crate::input::profile::RosterEntry) -> RosterRow {
    let other = |call: &Option<String>| call.as_deref().map(normalise_call).filter(|call| !call.is_empty());
    let mut row = RosterRow {
        call: normalise_call(call),
        operator: other(&entry.operator),
        partner: other(&entry.partner),
        ..RosterRow::default()
    };
    entry.tags.iter().for_each(|tag| row.tags.add_all(&Tags::listed(tag)));
    row
}
