//! The shape of a report. The same names, in camel case, are the JavaScript interface.

use super::application::Application;
use super::contact::Contact;
use super::home::Home;
use crate::{Amount, FileInfo, Note, Source};

data! {
    /// Files read and merged, but not scored.
    pub struct Log {
        /// One for each file, in order.
        pub files: Vec<FileInfo>,
        /// What was skipped, repaired or refused.
        pub notes: Vec<Note>,
        /// Oldest first; ties keep the files' order.
        pub contacts: Vec<Contact>,
    }

    /// Every award, scored.
    pub struct Report {
        /// One for each file, in order.
        pub files: Vec<FileInfo>,
        /// What was skipped, repaired or refused.
        pub notes: Vec<Note>,
        /// How many contacts there are after merging.
        pub contacts: u32,
        /// The applicant's call: the profile's, or else the log's.
        pub call: Option<String>,
        /// The state that the log gives for its own station. It is a suggestion, and is not used for scoring.
        pub logged_state: Option<String>,
        /// The base calls that the logs give for their own station: up to two from each file.
        pub logged_calls: Vec<String>,
        /// The own calls in the logs of which the applicant has not said whether they are theirs, the most used first.
        pub other_calls: Vec<OtherCall>,
        /// The built-in programmes, then those of rule files.
        pub programmes: Vec<Programme>,
        /// In the order of their programmes.
        pub awards: Vec<Award>,
    }

    /// A call that some contacts were made under. It belongs in the profile's `otherCalls` or `notMine`.
    #[non_exhaustive]
    pub struct OtherCall {
        /// The base call.
        pub call: String,
        /// How many contacts.
        pub contacts: u32,
    }

    /// A family of awards from one rule file.
    pub struct Programme {
        /// Its id.
        pub id: String,
        /// Its title.
        pub name: String,
        /// Who gives the awards.
        pub club: String,
        /// A few sentences for members.
        pub text: String,
        /// The address of the sponsor's rules.
        pub url: Option<String>,
        /// No new contact can count.
        pub closed: bool,
        /// It is scored from the logs of an event's stations.
        #[serde(default)]
        pub event: bool,
        /// The first date that counts.
        pub from: Option<String>,
        /// The last date that counts.
        pub to: Option<String>,
        /// Each thing in its rule file that was not seen in the sponsor's rules.
        pub unconfirmed: Vec<String>,
        /// Why its results are only an estimate, if they are.
        pub estimate: Option<String>,
        /// For a programme that needs its club's roster: where to get it.
        pub roster: Option<String>,
        /// How many rows of that roster are loaded.
        pub members: u32,
        /// While none is: how many contacts have a member's number logged, and so wait for it.
        pub logged_members: u32,
        /// How many contacts, or for net control awards listed nets, count for it.
        pub contacts: u32,
        /// Awards announced without rules.
        pub unpublished: Vec<String>,
        /// What the club's text leaves open.
        pub readings: Vec<Reading>,
        /// The tags that its rules look for.
        pub tags: Vec<String>,
    }

    /// A question that a club's text leaves open.
    pub struct Reading {
        /// Its key in the profile's `readings`.
        pub id: String,
        /// What is open.
        pub question: String,
        /// Each choice's id and text, the default first.
        pub choices: Vec<(String, String)>,
        /// The id of the choice in force.
        pub chosen: String,
    }

    /// One award, with its verified claim.
    pub struct Award {
        /// Its id.
        pub id: String,
        /// Its title.
        pub name: String,
        /// What it asks for.
        pub text: String,
        /// The id of its programme.
        pub programme: String,
        /// How it is scored.
        pub kind: AwardKind,
        /// Whether it is for collecting different things. Its `kind` is then a tally, and its items come on request.
        pub collection: bool,
        /// Where it stands.
        pub status: Status,
        /// How far it has come, in its own unit.
        pub count: Count,
        /// The words beside its bar, such as `92 of 100 entities confirmed`.
        pub figure: String,
        /// Those for which a contact counts.
        pub endorsements: Vec<Endorsement>,
        /// It is earned only through its endorsements, and its own figures are those of the nearest.
        pub only_endorsements: bool,
        /// Points on worked contacts, for awards that have points.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[cfg_attr(test, ts(optional))]
        pub points: Option<u32>,
        /// Tiers reached, for awards that have tiers.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[cfg_attr(test, ts(optional))]
        pub level: Option<u32>,
        /// Application lines filled by worked contacts.
        pub filled: u32,
        /// Application lines required.
        pub needed: u32,
        /// False when the search stopped before it could rule out a better result.
        pub proven: bool,
        /// The length of its bar: `figure` as a share, from 0 to 100.
        pub progress: u32,
        /// For finding the nearest award, from 0 to 100. It also counts lines that are partly met.
        pub nearness: u32,
        /// The next step, in a sentence.
        pub summary: String,
        /// The id of the rank below.
        pub after: Option<String>,
        /// The ids of the unearned awards that must come before it, lowest first.
        pub waiting_for: Vec<String>,
        /// Marked as granted or submitted, and so frozen.
        pub granted: bool,
        /// Its tiers, lowest first.
        pub levels: Vec<Tier>,
        /// Its lines or sections. Once its confirmed lines are complete these are they, as in the application.
        pub requirements: Vec<Requirement>,
        /// The best claim on confirmed contacts alone, where confirmations are needed.
        pub confirmed: Option<Confirmed>,
        /// What the applicant could answer.
        pub questions: Vec<Question>,
        /// The facts that it needs attested: id and statement.
        pub facts: Vec<(String, String)>,
        /// Ids of the readings that bear on it.
        pub readings: Vec<String>,
        /// How to apply.
        pub application: Application,
        /// Where it is scored from, if its rules leave out contacts that were made elsewhere.
        pub home: Option<Home>,
    }

    /// How far an award has come.
    pub struct Count {
        /// On worked contacts.
        pub worked: Amount,
        /// On confirmed contacts. It equals `worked` where no confirmation is needed.
        pub confirmed: Amount,
        /// What earns the award, unless it has no goal.
        pub goal: Option<Amount>,
        /// What is counted, in the plural. Empty where no one word says it.
        pub unit: String,
    }

    /// An award again, on one band, mode or year alone.
    pub struct Endorsement {
        /// Such as `20m`. After the award's id and a slash, it names the endorsement in any request.
        pub id: String,
        /// Its title.
        pub name: String,
        /// Where it stands.
        pub status: Status,
        /// How far it has come.
        pub count: Count,
        /// The words beside its bar.
        pub figure: String,
        /// The length of its bar, from 0 to 100.
        pub progress: u32,
        /// Tiers reached, for an endorsement that has tiers.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[cfg_attr(test, ts(optional))]
        pub level: Option<u32>,
        /// The lowest of them that is not reached.
        pub next_level: Option<Tier>,
        /// Where it is scored from, if its rules leave out contacts that were made elsewhere.
        pub home: Option<Home>,
    }

    /// How an award is scored.
    #[derive(Copy)]
    pub enum AwardKind {
        /// Every line must be filled.
        Checklist,
        /// Each operator fills one line of one section.
        Allocation,
        /// Each contact is worth points, or brings something to a collection.
        Tally,
        /// Points come from running nets.
        NetControl,
    }

    /// Where an award stands, nearest to earned first.
    #[derive(Copy, PartialOrd, Ord)]
    pub enum Status {
        /// Everything is in place.
        Earned,
        /// Complete but for a fact that is not known.
        NeedsInfo,
        /// Complete on worked contacts, but not on confirmed ones.
        AwaitingCards,
        /// Not complete.
        InProgress,
    }

    /// One tier of an award.
    pub struct Tier {
        /// Its title.
        pub name: String,
        /// The points that reach it.
        pub points: u32,
        /// Whether it is reached.
        pub reached: bool,
        /// When; none if an opening balance reached it.
        pub date: Option<String>,
    }

    /// The claim on confirmed contacts alone.
    pub struct Confirmed {
        /// The confirmations that the award accepts.
        pub sources: Vec<Source>,
        /// Its points.
        pub points: u32,
        /// Its filled lines.
        pub filled: u32,
        /// Its lines or sections.
        pub requirements: Vec<Requirement>,
        /// The contacts of the worked claim that are not confirmed; for a collection, the first 50.
        pub cards_to_chase: Vec<Entry>,
    }

    /// One line or section of an award.
    pub struct Requirement {
        /// Its id within the award.
        pub id: String,
        /// Its heading.
        pub name: String,
        /// Its rule.
        pub text: String,
        /// How much of it is met.
        pub have: u32,
        /// How much is needed.
        pub need: u32,
        /// Whether it is filled.
        pub done: bool,
        /// It adds points, and is not needed.
        pub optional: bool,
        /// Its subtotal.
        pub points: Option<u32>,
        /// What is missing, in a sentence; empty when nothing is.
        pub missing: String,
        /// Ids of the readings that bear on it.
        pub readings: Vec<String>,
        /// How to draw it.
        pub picture: Option<Picture>,
        /// For a list or a phrase: each item or letter in order, and the calls that fill it. A space is an empty label.
        pub tiles: Vec<Tile>,
        /// The contacts, or nets run, that are claimed; for a collection, the first 50.
        pub entries: Vec<Entry>,
    }

    /// How a requirement is drawn.
    #[derive(Copy)]
    pub enum Picture {
        /// Its entries' slots are dates.
        Calendar,
        /// Its tiles or slots are states and provinces.
        Map,
        /// Its tiles are letters.
        Letters,
        /// Its tiles are the items of a list.
        Tiles,
        /// One cell for each contact needed.
        Collective,
    }

    /// One item of a list, or one letter of a phrase.
    pub struct Tile {
        /// The item or letter.
        pub label: String,
        /// The calls that stand for it.
        pub calls: Vec<String>,
        /// Whether they are enough.
        pub done: bool,
    }

    /// A contact, or a net run, on a line.
    pub struct Entry {
        /// The contact's key; none for a net run.
        pub key: Option<String>,
        /// The call as logged.
        pub call: String,
        /// The time, as `2017-03-01T01:00:00Z`.
        pub time: String,
        /// The time is as written on the user's clock, because no time zone is known.
        pub local: bool,
        /// The band.
        pub band: Option<String>,
        /// The mode as operators name it.
        pub mode: Option<String>,
        /// What it stands for: a state, day, letter or net.
        pub slot: String,
        /// Its round, in a section that repeats.
        pub round: Option<u32>,
        /// Its points.
        pub points: Option<u32>,
        /// How they add up.
        pub working: String,
        /// The station was running the net.
        pub net_control: bool,
        /// How it is confirmed.
        pub confirmed: Vec<Source>,
    }

    /// Something that the applicant could answer.
    pub struct Question {
        /// What sort of answer is wanted.
        pub about: Topic,
        /// The question.
        pub text: String,
        /// The fact's id, keys of the contacts or net sessions concerned, or own calls that may be someone else's.
        pub subjects: Vec<String>,
    }

    /// What a question is about.
    #[derive(Copy)]
    pub enum Topic {
        /// The applicant's call.
        Call,
        /// The applicant's state.
        State,
        /// The applicant's time zone.
        TimeZone,
        /// A fact to attest.
        Fact,
        /// Tags that a roster would give.
        Roster,
        /// Who ran which net.
        Sessions,
        /// Details of some contacts.
        Contacts,
    }

}

impl Report {
    /// Whether some programme is scored from an event's logs.
    pub fn has_event(&self) -> bool {
        self.programmes.iter().any(|programme| programme.event)
    }

    /// The award with this id.
    pub fn award(&self, id: &str) -> Option<&Award> {
        self.awards.iter().find(|award| award.id == id)
    }
}

impl Award {
    /// Whether an answer or another award may stand in its way, whatever contacts and cards come.
    pub fn has_open_conditions(&self) -> bool {
        !self.questions.is_empty() || !self.waiting_for.is_empty()
    }

    /// The claim to send: the confirmed one once that is complete, or else the worked one.
    pub fn claimed(&self) -> (&[Requirement], Option<u32>) {
        match self.confirmed.as_ref().filter(|confirmed| confirmed.filled >= self.needed) {
            Some(confirmed) => (&confirmed.requirements, self.points.map(|_| confirmed.points)),
            None => (&self.requirements, self.points),
        }
    }
}

impl Status {
    /// The name in JSON and in a rule file's examples.
    pub fn id(self) -> &'static str {
        match self {
            Self::Earned => "earned",
            Self::NeedsInfo => "needs-info",
            Self::AwaitingCards => "awaiting-cards",
            Self::InProgress => "in-progress",
        }
    }

    /// The words shown to members.
    pub fn label(self) -> &'static str {
        match self {
            Self::Earned => "Earned",
            Self::NeedsInfo => "Needs your answer",
            Self::AwaitingCards => "Waiting for cards",
            Self::InProgress => "In progress",
        }
    }
}
