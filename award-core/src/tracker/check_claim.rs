//! The club's side: a member's exported claim, verified line by line as it stands.

use std::collections::{BTreeMap, BTreeSet};
use std::hash::BuildHasher;

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::cautions::{Checked, other_readings};
use super::{Error, Scored, Tracker, check_ins};
use crate::attributes::declared::club::IN_ROSTER;
use crate::base::order::Arrange;
use crate::base::text::quoted;
use crate::export::{CLAIMED_BY, READINGS};
use crate::logbook::{Contact, Event, Logbook};
use crate::read::{self, ClaimRow, FieldName, File, Parsed};
use crate::report::{self, Layout, Requirement};
use crate::rules::{Award, Part, Pick, Programme};
use crate::scope::{Scope, endorsements, essentials, reasons};
use crate::verify::{Spent, Verdict, verify};
use crate::{ContactEdit, FileKind, FileOptions, Level, Profile};

/// Tags that are the log itself, as a time or a report is, and that no club record could bear out.
const HOW_IT_WAS_MADE: [&str; 6] = ["called", "responded", "check-in", "quick", "roundtable", "pnut"];

const NO_ROSTER: &str = "No roster is loaded, so who is a member, and any tag, is only the applicant's word. \
                         Add your roster, then check again.";

data! {
    /// A member's claim, checked against the rules and the club's own roster and net records.
    pub struct ClaimCheck {
        /// The award's id.
        pub award: String,
        /// The award's title.
        pub name: String,
        /// Who gives it.
        pub club: String,
        /// The applicant's call.
        pub call: Option<String>,
        /// The applicant's name, if the file gives it.
        pub applicant: Option<String>,
        /// Whether every required line is filled by sound contacts. In a collection they must be marked as confirmed.
        pub complete: bool,
        /// The points of the sound contacts.
        pub points: Option<u32>,
        /// The highest tier that they reach.
        pub level: Option<String>,
        /// Each line, with its sound contacts.
        pub requirements: Vec<Requirement>,
        /// The rows that do not count.
        pub faults: Vec<ClaimFault>,
        /// What the file alone cannot show.
        pub cautions: Vec<String>,
        /// The award is for working members and no roster is loaded, so `complete` is on the applicant's word.
        #[serde(default)]
        pub lacks_roster: bool,
        /// The same for any two claims with the same calls at the same times, whoever sent them.
        #[serde(default)]
        pub fingerprint: String,
    }

    /// A row of a claim that does not count.
    pub struct ClaimFault {
        /// Its row or record number.
        pub record: u32,
        /// Its call, if it could be read.
        pub call: String,
        /// Why not.
        pub cause: String,
    }
}

impl Tracker {
    /// Checks a claim exported as PDF, xlsx, CSV or ADIF. The tracker's rule files, readings, rosters and net records
    /// are used. Its contacts are not, unless they are an event's logs.
    pub fn check_claim(&mut self, file: File) -> Result<ClaimCheck, Error> {
        let attached = attached_rows(file)?;
        let mut claim = read::parse(
            File { bytes: attached.as_deref().unwrap_or(file.bytes), ..file },
            &FileOptions::default(),
        );
        let id = claim.claim.first().map(|row| row.award.clone()).ok_or_else(|| not_a_claim(&claim))?;
        let scored = self.scored();
        let (at, position) = scored.locate(&id)?;
        let programme = &scored.programmes.sources[at].programme;
        let base = &programme.awards[position];

        let logged = claim_book(&scored, programme, &claim, None, BTreeMap::new());
        let mut applicant = CLAIMED_BY.iter().find_map(|name| first_given(&logged, name));
        if programme.is_event {
            // The stations' logs have many calls, so the claim's own must be named.
            applicant = applicant.or_else(|| logged.applicant.call.clone());
        }
        let edited = |claim: &Parsed, edit: &dyn Fn(&Contact) -> ContactEdit| {
            let edits = logged.contacts.iter().map(|contact| (contact.key(), edit(contact)));
            claim_book(&scored, programme, claim, applicant.clone(), edits.collect())
        };
        let by_prefix = edited(&claim, &|_| without_entity());
        let by_club =
            edited(&claim, &|contact| ContactEdit { tags: own_tags_removed(contact), ..as_stated(contact) });
        // Who is a member is for the club's roster to say, where one is loaded.
        let club_decides = !by_club.roster.is_empty() && programme.reads(&IN_ROSTER);
        let is_listed = |call: &String| {
            let station = by_club.roster.find(call);
            station.is_some_and(|station| {
                by_club.roster.rows_of(by_club.roster.operator(station)).next().is_some()
            })
        };
        let rows = claim.claim.iter().map(|row| &row.roster);
        claim.roster = rows
            .filter(|row| !club_decides || row.operator.iter().chain([&row.call]).any(is_listed))
            .cloned()
            .collect();
        let book = edited(&claim, &as_stated);
        let scope = Scope::new(&book, programme);
        let endorsed = (id != base.id()).then(|| endorsement(&scope, base, &id)).transpose()?;
        let award = endorsed.as_ref().unwrap_or(base);
        let backed = check(&Scope::new(&by_club, programme), award, &claim).0;
        let (verdict, faults) = check(&scope, award, &claim);
        let confirmed = (award.collection().is_some() && award.proofs.are_needed())
            .then(|| verify(&scope, award, &verdict.picks().collect::<Vec<_>>(), &Spent::default(), true));
        let sure = confirmed.as_ref().unwrap_or(&verdict);
        let requirements =
            report::requirements(&scope, award, &verdict, Layout { is_whole: true, ..Layout::default() });

        let checked = Checked { scope: &scope, award, verdict: &verdict };
        let lacks_roster =
            by_club.roster.is_empty() && programme.keys_of(base).iter().any(|key| key.is(&IN_ROSTER));
        let mut cautions = if lacks_roster { vec![NO_ROSTER.into()] } else { checked.unbacked(&backed) };
        cautions.extend(checked.entities(&by_prefix));
        cautions.extend(checked.about_the_applicant());
        let switched = READINGS.iter().find_map(|name| first_given(&logged, name)).unwrap_or_default();
        let bearing = &scored.outcomes[at].awards[position].readings;
        let readings = programme.readings.iter().filter(|reading| bearing.contains(&reading.id.0));
        cautions.extend(other_readings(readings, &switched, &scored.profile.readings));
        cautions.extend(checked.by_hand());
        cautions.extend(check_ins::unlisted(&scope, &verdict));
        if attached.is_some() {
            cautions
                .push("The rows that are stored inside the PDF were checked, not its printed pages.".into());
        }
        Ok(ClaimCheck {
            award: id,
            name: award.name.clone(),
            club: programme.club().to_owned(),
            call: book.applicant.call.clone(),
            applicant: first_given(&book, "MY_NAME"),
            complete: sure.is_complete() && award.net_control().is_none() && !award.only_endorsed,
            points: award.shows_points().then_some(verdict.points),
            level: report::tiers::of_claim(&scope, award, sure)
                .listed
                .into_iter()
                .rfind(|tier| tier.reached)
                .map(|tier| tier.name),
            requirements,
            faults,
            cautions,
            lacks_roster,
            fingerprint: fingerprint(&claim),
        })
    }
}

fn fingerprint(claim: &Parsed) -> String {
    let rows = claim.records.iter().map(|record| format!("{} {}", record.time, record.call));
    format!("{:x}", FxBuildHasher.hash_one(rows.collect::<BTreeSet<_>>()))
}

fn first_given(book: &Logbook, field: &str) -> Option<String> {
    let places = book.places_of(&FieldName::new(field));
    book.contacts.iter().find_map(|contact| book.field(contact, &places)).map(str::to_owned)
}

fn endorsement(scope: &Scope, award: &Award, id: &str) -> Result<Award, Error> {
    let reach =
        award.collection().map(|collection| essentials::reach(scope, award, collection, &scope.eligible));
    let all = reach.into_iter().flat_map(|reach| endorsements::find(scope, award, &reach).found);
    all.map(|(found, _)| found.award).find(|found| found.id == id).ok_or_else(|| {
        let cause =
            scope.book.contacts.first().and_then(|contact| reasons::why_excluded(scope, award, contact));
        let first = cause.map(|cause| format!(" The first fails like this: {cause}")).unwrap_or_default();
        Error::Unsuitable(format!("No row of this claim counts for {}.{first}", quoted(id)))
    })
}

/// `None` for a file that is no PDF.
#[cfg(feature = "office")]
fn attached_rows(file: File) -> Result<Option<Vec<u8>>, Error> {
    let missing = || {
        let advice = "Ask for the PDF as it was downloaded, or for the spreadsheet.";
        Error::Unsuitable(format!(
            "{} has no claim stored inside it, as a scan or a reprint would not. {advice}",
            file.name
        ))
    };
    file.bytes.starts_with(b"%PDF").then(|| read::pdf::attachment(file.bytes).ok_or_else(missing)).transpose()
}

#[cfg(not(feature = "office"))]
fn attached_rows(_: File) -> Result<Option<Vec<u8>>, Error> {
    Ok(None)
}

fn not_a_claim(file: &Parsed) -> Error {
    let name = &file.info.name;
    Error::Unsuitable(match file.notes.iter().find(|note| note.level == Level::Error) {
        Some(note) => note.to_string(),
        None if matches!(file.info.kind, FileKind::Rules | FileKind::Roster) => {
            format!(
                "{name} is one of the club's own files, not a claim. Add it to your files, then check again."
            )
        }
        None if !file.sessions.is_empty() => {
            format!("{name} is a record of nets run, not a claim. Compare it with the club's standings.")
        }
        None => format!(
            "{name} holds no exported claim: no row names an award. Ask the member for a file downloaded from the award's page."
        ),
    })
}

/// A log's entity for a station at sea is taken for the logger's guess, but a claim's is the applicant's answer.
fn as_stated(contact: &Contact) -> ContactEdit {
    let dxcc = contact.records().find_map(|record| record.dxcc).filter(|_| contact.signed.offshore);
    let fields = dxcc.map(|dxcc| ("DXCC".to_owned(), dxcc.to_string())).into_iter().collect();
    ContactEdit { fields, ..ContactEdit::default() }
}

fn without_entity() -> ContactEdit {
    let fields = ["DXCC", "Country"].map(|heading| (heading.to_owned(), String::new())).into();
    ContactEdit { fields, ..ContactEdit::default() }
}

fn own_tags_removed(contact: &Contact) -> BTreeMap<String, bool> {
    // On a reflector, `ncs` is the applicant's own part in the contact.
    let is_the_log = |tag: &str| {
        HOW_IT_WAS_MADE.contains(&tag)
            || tag.starts_with("stations=")
            || (tag == "ncs" && contact.reflector.is_some())
    };
    contact.tags.iter().filter(|tag| !is_the_log(tag)).map(|tag| (tag.to_owned(), false)).collect()
}

/// The claim's contacts, among the club's own rosters and net records, and for an event its stations' logs.
fn claim_book(
    scored: &Scored,
    programme: &Programme,
    claim: &Parsed,
    call: Option<String>,
    edits: BTreeMap<String, ContactEdit>,
) -> Logbook {
    let profile = Profile {
        call,
        today: scored.profile.today.clone(),
        state: claim.own_state.clone(),
        time_zone: claim.own_time_zone.clone(),
        edits,
        roster: scored.profile.roster.clone(),
        credits: scored.profile.credits.clone(),
        event_logs: scored.profile.event_logs.clone(),
        not_event_stations: scored.profile.not_event_stations.clone(),
        ..Profile::default()
    };
    if programme.is_event && profile.call.is_some() {
        return scored.programmes.with_shared(scored.files, |files| {
            let files = [files, &[claim]].concat();
            Event::new(&files, &profile, &scored.programmes.net_words).applicants_book(&profile)
        });
    }
    scored.book_with(Some(claim), &profile)
}

fn check(scope: &Scope, award: &Award, claim: &Parsed) -> (Verdict, Vec<ClaimFault>) {
    let contacts = scope.book.contacts_of(&claim.records);
    let fault = |row: &ClaimRow, cause| ClaimFault {
        record: row.number,
        call: claim.records[row.record].call.to_string(),
        cause,
    };
    let unread = claim.notes.iter().filter(|note| note.level > Level::Info);
    let mut faults: Vec<_> = unread
        .filter_map(|note| {
            Some(ClaimFault { record: note.record?, call: String::new(), cause: note.message.clone() })
        })
        .collect();
    let mut rows = FxHashMap::default();
    let mut picks = Vec::new();
    let line_ids = award.line_ids();
    for row in &claim.claim {
        let line = line_ids.iter().position(|id| *id == row.line).filter(|_| row.award == award.id());
        match line.zip(Part::parse(&row.part)).zip(contacts[row.record]).map(|((line, part), contact)| Pick {
            line,
            part,
            contact,
        }) {
            None => faults.push(fault(
                row,
                format!(
                    "{} is not a line of {}.",
                    quoted(format!("{} {}", row.line, row.part).trim()),
                    award.name
                ),
            )),
            Some(pick) if rows.contains_key(&pick) => {
                faults.push(fault(row, "The same contact is already on this line.".into()))
            }
            Some(pick) => match check_ins::objection(scope.book, scope.contact(pick.contact)) {
                Some(cause) => faults.push(fault(row, cause)),
                None => {
                    rows.insert(pick, row);
                    picks.push(pick);
                }
            },
        }
    }
    let verdict = verify(scope, award, &picks, &Spent::default(), false);
    faults.extend(verdict.faults.iter().map(|(pick, cause)| fault(rows[pick], cause.clone())));
    faults.arrange_by_key(|fault| fault.record);
    (verdict, faults)
}
