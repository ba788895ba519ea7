//! The club's side: a member's exported claim, verified line by line as it stands.

use super::{Error, Scored, Tracker};
use crate::base::text::quoted;
use crate::logbook::Logbook;
use crate::read::{self, ClaimRow, File, Parsed};
use crate::report::{self, Requirement};
use crate::rules::{Award, Kind, Part, Pick, Scope};
use crate::verify::{Spent, Verdict, verify};
use crate::{FileOptions, Level, Profile};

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
        /// Whether every required line is filled by sound contacts.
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
    /// Checks a claim exported as xlsx, CSV or ADIF. The tracker's rule files, readings, rosters and net records
    /// are used; its own contacts are not.
    pub fn check_claim(&mut self, file: File) -> Result<ClaimCheck, Error> {
        let mut claim = read::parse(file, &FileOptions::default());
        let Some(id) = claim.claim.first().map(|row| row.award.clone()) else {
            let cause = claim.notes.iter().find(|note| note.level == Level::Error).map(ToString::to_string);
            return Err(Error::Unsuitable(cause.unwrap_or_else(|| {
                format!("{} holds no exported claim: no row names an award.", file.name)
            })));
        };
        let scored = self.scored();
        let (at, position) = scored.locate(&id)?;
        let programme = &scored.programmes.sources[at].programme;
        let award = &programme.awards[position];

        let by_club = claim_book(&scored, &claim);
        let by_club = check(&Scope::new(&by_club, programme), award, &claim).0;
        claim.roster = claim.claim.iter().map(|row| row.roster.clone()).collect();
        let book = claim_book(&scored, &claim);
        let scope = Scope::new(&book, programme);
        let (verdict, faults) = check(&scope, award, &claim);
        let requirements = report::requirements(&scope, award, &verdict);

        let unbacked =
            requirements.iter().zip(&by_club.lines).filter(|(line, backed)| backed.have < line.have);
        let mut cautions: Vec<_> = unbacked
            .map(|(line, _)| {
                format!("{} rests on tags that the applicant gave and your roster does not.", line.name)
            })
            .collect();
        cautions.extend(by_hand(&scope, award, &verdict));
        Ok(ClaimCheck {
            award: id,
            name: award.name.clone(),
            club: programme.club.clone(),
            call: book.applicant.call.clone(),
            complete: verdict.is_complete() && award.kind() != Kind::Service,
            points: (award.kind() != Kind::Checklist).then_some(verdict.points),
            level: award
                .levels
                .iter()
                .rfind(|level| verdict.points >= level.points)
                .map(|level| level.name.clone()),
            requirements,
            faults,
            cautions,
        })
    }
}

fn claim_book(scored: &Scored, claim: &Parsed) -> Logbook {
    let without_contacts = |parsed: &Parsed| {
        let mut records = Parsed::new(&parsed.info.name);
        (records.roster, records.sessions) = (parsed.roster.clone(), parsed.sessions.clone());
        (records.check_ins, records.prefixes) = (parsed.check_ins.clone(), parsed.prefixes.clone());
        records
    };
    let club: Vec<Parsed> = scored.files.iter().map(|file| without_contacts(&file.parsed)).collect();
    let profile = Profile {
        state: claim.own_state.clone(),
        time_zone: claim.own_time_zone.clone(),
        roster: scored.profile.roster.clone(),
        credits: scored.profile.credits.clone(),
        ..Profile::default()
    };
    Logbook::build(&club.iter().chain([claim]).collect::<Vec<_>>(), &profile, &scored.programmes.net_words)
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
    let mut rows = rustc_hash::FxHashMap::default();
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
            Some(pick) => {
                rows.insert(pick, row);
                picks.push(pick);
            }
        }
    }
    let verdict = verify(scope, award, &picks, &Spent::default(), false);
    faults.extend(verdict.faults.iter().map(|(pick, cause)| fault(rows[pick], cause.clone())));
    faults.sort_by_key(|fault| fault.record);
    (verdict, faults)
}

fn by_hand(scope: &Scope, award: &Award, verdict: &Verdict) -> Vec<String> {
    let programme = scope.programme;
    let facts = programme.facts.iter().filter(|fact| award.facts.iter().any(|id| id.0 == fact.id.0));
    let mut cautions: Vec<_> =
        facts.map(|fact| format!("The applicant must be able to say: {}", fact.text)).collect();
    for other in programme
        .awards
        .iter()
        .filter(|other| award.requires.iter().chain(&award.after).any(|id| id.0 == other.id()))
    {
        cautions.push(format!("{} must already be held.", other.name));
    }
    if award.after.is_some() {
        cautions.push("No station here may have been used for a lower rank.".into());
    }
    if !award.confirm.is_empty() {
        let unconfirmed = verdict
            .picks()
            .filter(|pick| !scope.contact(pick.contact).confirmed.has_any(&award.confirm))
            .count();
        cautions.push(format!("The confirmations themselves must be seen. Rows that the file marks as unconfirmed: {unconfirmed}."));
    }
    let needs_records =
        |line: &crate::rules::Line| line.ways().iter().any(crate::rules::Line::needs_net_records);
    for (line, _) in award
        .lines
        .iter()
        .zip(&verdict.lines)
        .filter(|(line, result)| needs_records(line) && !result.is_filled())
    {
        cautions.push(format!(
            "{} is checked against the club's list of nets. Add that list, then check again.",
            line.name
        ));
    }
    cautions
}
