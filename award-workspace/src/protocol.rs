//! What the page asks of its worker. Each request is a type that names the type of its reply, so neither side can
//! mistake the other. They travel as JSON, with the bytes of a file beside it where one is read or written.

use award_core::{
    Alternative, Award, CertificateDesign, ClaimCheck, Collection, ContactPage, ContactQuery, Evidence,
    Explanation, FileOptions, Format, LevelEarned, Profile, Prospect, Report, RosterLine, RulesCheck,
    Standings, Suggestions, Tonight,
};
use award_core::{
    CatalogueEntry, ContactOrder, Holders, Hunt, Hunter, Issued, MemberLine, NearMiss, PublicFile,
};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::StoredFile;
use crate::award_form::Answers;
use crate::dashboard::Goal;
use crate::dashboard::cards::ChaseList;
use crate::outline::Outline;
use crate::rule_outline::RuleOutline;

/// Something that the worker can be asked.
pub trait Request: Into<AnyRequest> {
    /// What it answers.
    type Reply: Serialize + DeserializeOwned;
}

/// A request on its way. The small engine does not even read a rare one, and has another type for `R`.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[allow(clippy::large_enum_variant, reason = "one exists at a time")]
pub enum AnyRequest<R = RareRequest> {
    /// One that either engine answers.
    Usual(UsualRequest),
    /// One that only the full engine answers.
    Rare(R),
}

macro_rules! requests {
    (
        $kind:ident($group:ident):
        $($(#[$doc:meta])* $name:ident { $($field:ident: $type:ty),* } -> $reply:ty;)*
    ) => {
        /// The requests of one kind.
        #[derive(Clone, Debug, Serialize, Deserialize)]
        #[allow(clippy::large_enum_variant, reason = "one exists at a time")]
        pub enum $group {
            $($(#[$doc])* $name($name),)*
        }

        $(
            $(#[$doc])*
            #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
            #[allow(missing_docs, reason = "a request's own sentence covers its fields")]
            pub struct $name {
                $(pub $field: $type,)*
            }

            impl Request for $name {
                type Reply = $reply;
            }

            impl From<$name> for AnyRequest {
                fn from(request: $name) -> Self {
                    Self::$kind($group::$name(request))
                }
            }
        )*
    };
}

requests! {
    Usual(UsualRequest):
    /// Takes this profile, forgets every file but these, and names those that it lacks.
    Prepare { profile: Profile, files: Vec<StoredFile> } -> Vec<StoredFile>;
    /// Reads the bytes sent as this file.
    Load { file: StoredFile } -> ();
    /// Says what the bytes sent are, without keeping them.
    Inspect { name: String, options: FileOptions } -> Outline;
    /// Outlines the bytes sent as a rule file.
    OutlineRules {} -> RuleOutline;
    /// Scores every award.
    Score {} -> Report;
    /// Lists some of the contacts that match a query.
    ListContacts { query: ContactQuery, order: ContactOrder, offset: usize, limit: usize } -> ContactPage;
    /// Names all the contacts that match a query.
    ListContactKeys { query: ContactQuery } -> Vec<String>;
    /// Says where a contact is used, or why not.
    Explain { key: String } -> Vec<Explanation>;
    /// Gives all that a contact's files say, and which of them settled what.
    ShowEvidence { key: String } -> Evidence;
    /// Says what each other reading of an award's rules would change.
    TryReadings { award: String } -> Vec<Alternative>;
    /// Lists what a collection or an endorsement has and needs.
    ListItems { award: String } -> Collection;
    /// Names the contacts that count for one item, in one column or in all.
    ListItemContacts { award: String, code: String, column: Option<String> } -> Vec<String>;
    /// Ranks the cards that would help these goals, and lists the best.
    ListCards { goals: Vec<Goal>, limit: usize } -> ChaseList;
    /// Lists the contacts that nearly counted for an award, by reason.
    ListNearMisses { award: String } -> Vec<NearMiss>;
    /// Finds members in the clubs' own rosters.
    ListMembers { search: String, limit: usize } -> Vec<MemberLine>;
    /// Lists the roster in force.
    ListRoster {} -> Vec<RosterLine>;
    /// Gives hints for the roster and for contacts without a net.
    Suggest {} -> Suggestions;
}

requests! {
    Rare(RareRequest):
    /// Ranks stations by what working each would add to these programmes.
    RankStations { tonight: Tonight, band: String, mode: String, programmes: Vec<String> } -> Vec<Prospect>;
    /// Scores a net control award for the whole club.
    ListStandings { award: String } -> Standings;
    /// Lists the levels reached in the seven days from a date, and every other that is not issued.
    ListWeek { award: String, first_day: String } -> Vec<LevelEarned>;
    /// Checks the bytes sent as a member's claim.
    CheckClaim { name: String } -> ClaimCheck;
    /// Scores a rule file that is being written, without keeping it.
    PreviewRules { text: String } -> Preview;
    /// Scores the award that the form describes, or says which answer to put right.
    PreviewForm { answers: Answers } -> Result<Preview, String>;
    /// Reads the bytes sent into the form.
    OpenInForm { name: String } -> Answers;
    /// Lists the built-in programmes, whichever of them this site shows.
    ListCatalogue {} -> Vec<CatalogueEntry>;
    /// Writes an award's application.
    ExportClaim { award: String, format: Format } -> Download;
    /// Writes the weekly report of a net control award.
    ExportWeek { award: String, first_day: String, format: Format } -> Download;
    /// Writes certificates, one to a page.
    ExportCertificates { design: CertificateDesign, all: Vec<Issued> } -> Download;
    /// Draws a certificate as SVG, or says what is wrong with the design.
    PreviewCertificate { design: CertificateDesign, issued: Issued } -> Result<String, String>;
    /// Writes a register as a table.
    ExportRegister { entries: Vec<Issued> } -> Download;
    /// Reads the bytes sent as a table of holders.
    ReadRegister { name: String } -> Holders;
    /// Scores one hunter in an event.
    FindHunter { award: String, call: String } -> Hunt;
    /// Lists the first of an event's hunters, and finds one more by base call.
    ListLeaders { award: String, limit: usize, call: Option<String> } -> Leaders;
    /// Writes what a club's site needs of its records. Their whole text comes only if it is asked for.
    ListPublicFiles { with_text: bool } -> Vec<PublicFile>;
}

/// A rule file that is being written, tried on the log.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Preview {
    /// The file itself.
    pub text: String,
    /// Its first mistake, or its worked examples.
    pub check: RulesCheck,
    /// Its awards, scored.
    pub awards: Vec<Award>,
    /// Why it cannot stand beside the other programmes.
    pub problems: Vec<String>,
    /// What it looks for, and no loaded file has.
    pub lacking: Vec<String>,
    /// For an event, how its first award stands.
    pub leaders: Option<Leaders>,
}

/// Part of an event's leaderboard.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Leaders {
    /// How many have scored.
    pub hunters: u32,
    /// The best first.
    pub first: Vec<Hunter>,
    /// The one who was asked for, if they have scored.
    pub own: Option<Hunter>,
}

impl Leaders {
    /// The first `limit` of all the hunters, and the one with this base call.
    pub fn of(all: &[Hunter], limit: usize, call: Option<&str>) -> Self {
        Self {
            hunters: all.len() as u32,
            first: all.iter().take(limit).cloned().collect(),
            own: all.iter().find(|hunter| Some(&*hunter.call) == call).cloned(),
        }
    }
}

/// A file to save. Its bytes come beside the reply.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Download {
    /// Its name, with its ending.
    pub name: String,
    /// Its media type.
    pub media_type: String,
}

/// Why the worker gives no reply.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Refusal {
    /// The small engine cannot do it. The page starts the full one and asks again.
    NeedsFullEngine,
    /// A sentence for the user.
    Because(String),
}

impl From<award_core::Error> for Refusal {
    fn from(error: award_core::Error) -> Self {
        Self::Because(error.to_string())
    }
}

impl From<serde_json::Error> for Refusal {
    fn from(error: serde_json::Error) -> Self {
        Self::Because(format!("The parts of this page do not agree ({error}). Reload the page."))
    }
}
