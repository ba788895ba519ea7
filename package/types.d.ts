// Generated from the Rust types by award-core/src/js/generated.rs.

/**
 * Who is applying, and their answers and corrections. Every field is optional.
 *
 * ```
 * let profile = award_core::Profile { call: Some("K1ZZZ".into()), ..Default::default() };
 * assert!(profile.facts.is_empty());
 * ```
 */
export type Profile = Partial<{
/**
 * The applicant's callsign. Without it, the call that most contacts were made under.
 */
call: string | null,
/**
 * Further calls that are the applicant's, such as a former one.
 */
otherCalls: Array<string>,
/**
 * Calls that contacts in the logs were made under, and that are someone else's. Those count for nothing.
 */
notMine: Array<string>,
/**
 * The UTC date, as `2026-12-21`. A contact dated more than a day later counts for nothing.
 */
today: string | null,
/**
 * The id of the home to score from, by the id of an award or of an endorsement such as `arrl-vucc/6m`.
 * Without one, the home that gives most is taken.
 */
homes: { [key in string]: string },
/**
 * The applicant's state or province.
 */
state: string | null,
/**
 * The applicant's DXCC entity. Without it, the call and state decide.
 */
dxcc: number | null,
/**
 * An IANA name such as `America/New_York`.
 */
timeZone: string | null,
/**
 * Ids of the facts that the applicant attests.
 */
facts: Array<string>,
/**
 * The choice made for each reading, by id. Others take their default.
 */
readings: { [key in string]: string },
/**
 * Ids of the built-in programmes to score, or `all`; the first four when absent. Rule files given as input always count.
 */
programmes: string[] | string | null,
/**
 * The names of the files that are an event's logs. Without it, any log under another station's call is.
 */
eventLogs: Array<string> | null,
/**
 * Base calls that are no station of an event, such as its organiser's own. What was logged under one is left
 * out of the event, and so is the rest of a log that is mostly theirs.
 */
notEventStations: Array<string>,
/**
 * Entries for the applicant block of a form, by label, such as `Name`.
 */
applicant: { [key in string]: string },
/**
 * How to read a file, by its name.
 */
files: { [key in string]: FileOptions },
/**
 * Corrections, by contact key. They find their contact again in a newer export.
 */
edits: { [key in string]: ContactEdit },
/**
 * Contacts typed in by hand, under any unique ids.
 */
added: { [key in string]: { [key in string]: string } },
/**
 * Roster entries by callsign. Each replaces what roster files say of that call.
 */
roster: { [key in string]: RosterEntry },
/**
 * Who ran a net, by session key. This overrides every file; an empty list credits no one.
 */
credits: { [key in string]: Array<string> },
/**
 * Net control points earned before the records begin, by callsign.
 */
openingBalances: { [key in string]: number },
/**
 * Net control levels whose certificates have been issued: the level's key, and the date if it is known.
 */
issued: { [key in string]: string },
/**
 * Awards already granted or submitted, by id.
 */
granted: { [key in string]: Grant },
/**
 * The files hold invented contacts. Every export then says so.
 */
sample: boolean, }>;

/**
 * Answers to what a file leaves open.
 */
export type FileOptions = Partial<{
/**
 * How to read a date such as 03/04/2021.
 */
dateOrder: DateOrder | null,
/**
 * The year of dates that have none.
 */
year: number | null,
/**
 * Column numbers, from 0, by standard heading such as `Call`. These override the file's headings.
 */
columns: { [key in string]: number },
/**
 * The UTC date of a check-in list, as `2021-02-19`.
 */
date: string | null, }>;

/**
 * Changes to one contact. An absent field stays as logged, and an empty one is cleared.
 */
export type ContactEdit = Partial<{
/**
 * New values by standard heading: `Call`, `Date`, `Time`, `Band`, `Mode`, `State`, `Country`, `DXCC`,
 * `City`, `Net`, `Name`, `Comment`, `RST Sent`, `RST Rcvd`, `Module`, `Role`, `Stations`, `Card`,
 * `County` or `Grid`.
 */
fields: { [key in string]: string },
/**
 * Tags to add (`true`) or take away (`false`).
 */
tags: { [key in string]: boolean },
/**
 * Keeps the contact out of every claim.
 */
exclude: boolean | null,
/**
 * Lets it count though a file says otherwise: an eQSL card that matches nothing, or a contact marked incomplete.
 */
accept: boolean | null,
/**
 * The id of an award for which this contact stands for its station.
 */
pin: string | null, }>;

/**
 * What is known of one call.
 */
export type RosterEntry = Partial<{
/**
 * Tags such as `officer` or `yl`.
 */
tags: Array<string>,
/**
 * The person's main call.
 */
operator: string | null,
/**
 * The other half of a combo.
 */
partner: string | null, }>;

/**
 * An award that the club has granted, or whose one application has been sent.
 */
export type Grant = Partial<{
/**
 * The stations it spent, which no other rank may use.
 */
stations: Array<string>,
/**
 * Keys of the contacts claimed. No others are considered.
 */
contacts: Array<string>,
/**
 * The points claimed.
 */
points: number | null, }>;

/**
 * Which contacts to list. They come newest first.
 */
export type ContactQuery = Partial<{
/**
 * Words that must all appear in the call, date, band, mode, place, net, name, comment or tags.
 */
search: string,
/**
 * Only contacts that some claim uses, or only those that none does.
 */
used: boolean | null,
/**
 * Only the contacts with these keys.
 */
keys: Array<string> | null, }>;

/**
 * The stations on the air now: a check-in list, pasted text, or both.
 */
export type Tonight = Partial<{
/**
 * The name of a loaded check-in list.
 */
file: string | null,
/**
 * Any text with calls in it, spots from a DX cluster, or decodes from WSJT-X.
 */
calls: string,
/**
 * The net's name, where no list gives it.
 */
net: string,
/**
 * When the contacts would be made, as `2021-02-19T00:37:00Z`.
 */
time: string, }>;

/**
 * How a club's certificates look. Every field is optional, and a picture is a PNG or a JPEG in base64.
 *
 * ```
 * let mut design = award_core::CertificateDesign::default();
 * design.colour = "#6b1d2b".into();
 * design.paper = award_core::Paper::A4;
 * ```
 */
export type CertificateDesign = Partial<{
/**
 * Of the border and the large type, as `#6b1d2b`. Navy by default.
 */
colour: string,
/**
 * The size of the page, which lies on its side.
 */
paper: Paper,
/**
 * Who signs.
 */
signer: string,
/**
 * Their office. "Awards manager" by default.
 */
signerTitle: string,
/**
 * It stands above the club's name.
 */
logo: string,
/**
 * It stands above the signer's name.
 */
signature: string,
/**
 * It fills the page, in place of the border.
 */
background: string,
/**
 * Whether the background is lightened behind the words.
 */
veiled: boolean, }>;

/**
 * An award under a reading that is not in force.
 */
export type Alternative = {
/**
 * The reading's id.
 */
reading: string,
/**
 * The other choice's id.
 */
choice: string,
/**
 * Each thing that would differ, such as `Points: 17,040 → 8,520`. Empty when nothing would.
 */
changes: Array<string>, };

/**
 * Something out of the ordinary.
 */
export type Anomaly = {
/**
 * Which sort.
 */
kind: AnomalyKind,
/**
 * The session's key; none when it is not about one session.
 */
key: string | null,
/**
 * What is wrong.
 */
message: string, };

/**
 * The sorts of anomaly.
 */
export type AnomalyKind = "nobody-marked" | "scheduled-absent" | "split" | "too-many-controls" | "no-archive" | "undated-list" | "conflict" | "near-miss" | "undecided" | "ineligible" | "issued-not-reached";

/**
 * How to apply for an award.
 */
export type Application = {
/**
 * Labels of the applicant block, which are keys of the profile's `applicant`.
 */
applicant: Array<string>,
/**
 * What is still blank: `Call`, and labels of the applicant block. It is not ready to send until this is empty.
 */
blank: Array<string>,
/**
 * A `mailto:` link with its subject.
 */
emailLink: string | null,
/**
 * A member may apply only once.
 */
onlyOnce: boolean,
/**
 * How the sponsor takes applications; none where that is not known.
 */
way: Way | null,
/**
 * What to do, in order.
 */
steps: Array<string>,
/**
 * The sponsor's page about applying, or else that of its rules.
 */
url: string | null,
/**
 * The e-mail or postal address that our form goes to. Without one it is never ready to send.
 */
sendTo: string | null,
/**
 * For a sponsor who takes each sort of confirmation in its own way: how the confirmed count divides.
 */
confirmations: Confirmations | null,
/**
 * For an earned award whose contacts can serve no other.
 */
spends: Spending | null,
/**
 * The date from which the club's roster shows that the applicant holds it.
 */
heldSince: string | null, };

/**
 * One award, with its verified claim.
 */
export type Award = {
/**
 * Its id.
 */
id: string,
/**
 * Its title.
 */
name: string,
/**
 * What it asks for.
 */
text: string,
/**
 * The id of its programme.
 */
programme: string,
/**
 * How it is scored.
 */
kind: AwardKind,
/**
 * Whether it is for collecting different things. Its `kind` is then a tally, and its items come on request.
 */
collection: boolean,
/**
 * Where it stands.
 */
status: Status,
/**
 * How far it has come, in its own unit.
 */
count: Count,
/**
 * The words beside its bar, such as `92 of 100 entities confirmed`.
 */
figure: string,
/**
 * Those for which a contact counts.
 */
endorsements: Array<Endorsement>,
/**
 * It is earned only through its endorsements, and its own figures are those of the nearest.
 */
onlyEndorsements: boolean,
/**
 * Points on worked contacts, for awards that have points.
 */
points?: number,
/**
 * Tiers reached, for awards that have tiers.
 */
level?: number,
/**
 * Application lines filled by worked contacts.
 */
filled: number,
/**
 * Application lines required.
 */
needed: number,
/**
 * False when the search stopped before it could rule out a better result.
 */
proven: boolean,
/**
 * The length of its bar: `figure` as a share, from 0 to 100.
 */
progress: number,
/**
 * For finding the nearest award, from 0 to 100. It also counts lines that are partly met.
 */
nearness: number,
/**
 * The next step, in a sentence.
 */
summary: string,
/**
 * The id of the rank below.
 */
after: string | null,
/**
 * The ids of the unearned awards that must come before it, lowest first.
 */
waitingFor: Array<string>,
/**
 * Marked as granted or submitted, and so frozen.
 */
granted: boolean,
/**
 * Its tiers, lowest first.
 */
levels: Array<Tier>,
/**
 * Its lines or sections. Once its confirmed lines are complete these are they, as in the application.
 */
requirements: Array<Requirement>,
/**
 * The best claim on confirmed contacts alone, where confirmations are needed.
 */
confirmed: Confirmed | null,
/**
 * What the applicant could answer.
 */
questions: Array<Question>,
/**
 * The facts that it needs attested: id and statement.
 */
facts: Array<[string, string]>,
/**
 * Ids of the readings that bear on it.
 */
readings: Array<string>,
/**
 * How to apply.
 */
application: Application,
/**
 * Where it is scored from, if its rules leave out contacts that were made elsewhere.
 */
home: Home | null, };

/**
 * How an award is scored.
 */
export type AwardKind = "checklist" | "allocation" | "tally" | "net-control";

/**
 * What a certificate says.
 */
export type Certificate = {
/**
 * Who gives it.
 */
club: string,
/**
 * The award's title.
 */
award: string,
/**
 * The level or the points; may be empty.
 */
achievement: string,
/**
 * The operator's name.
 */
name: string,
/**
 * The operator's call.
 */
call: string,
/**
 * The date, as it should be printed.
 */
date: string, };

/**
 * A member's claim, checked against the rules and the club's own roster and net records.
 */
export type ClaimCheck = {
/**
 * The award's id.
 */
award: string,
/**
 * The award's title.
 */
name: string,
/**
 * Who gives it.
 */
club: string,
/**
 * The applicant's call.
 */
call: string | null,
/**
 * The applicant's name, if the file gives it.
 */
applicant: string | null,
/**
 * Whether every required line is filled by sound contacts. In a collection they must be marked as confirmed.
 */
complete: boolean,
/**
 * The points of the sound contacts.
 */
points: number | null,
/**
 * The highest tier that they reach.
 */
level: string | null,
/**
 * Each line, with its sound contacts.
 */
requirements: Array<Requirement>,
/**
 * The rows that do not count.
 */
faults: Array<ClaimFault>,
/**
 * What the file alone cannot show.
 */
cautions: Array<string>,
/**
 * The award is for working members and no roster is loaded, so `complete` is on the applicant's word.
 */
lacksRoster: boolean,
/**
 * The same for any two claims with the same calls at the same times, whoever sent them.
 */
fingerprint: string, };

/**
 * A row of a claim that does not count.
 */
export type ClaimFault = {
/**
 * Its row or record number.
 */
record: number,
/**
 * Its call, if it could be read.
 */
call: string,
/**
 * Why not.
 */
cause: string, };

/**
 * The claim on confirmed contacts alone.
 */
export type Confirmed = {
/**
 * The confirmations that the award accepts.
 */
sources: Array<Source>,
/**
 * Its points.
 */
points: number,
/**
 * Its filled lines.
 */
filled: number,
/**
 * Its lines or sections.
 */
requirements: Array<Requirement>,
/**
 * The contacts of the worked claim that are not confirmed; for a collection, the first 50.
 */
cardsToChase: Array<Entry>, };

/**
 * One contact, after merging and corrections.
 */
export type Contact = {
/**
 * Names it in a profile's `edits`.
 */
key: string,
/**
 * The call as signed, in capitals.
 */
call: string,
/**
 * The call without prefixes or endings.
 */
baseCall: string,
/**
 * As `2017-03-01T01:00:00Z`.
 */
time: string,
/**
 * Whether a time of day was logged.
 */
timed: boolean,
/**
 * The time is as written on the user's clock, because no time zone is known.
 */
local: boolean,
/**
 * ADIF's name, such as `40m`.
 */
band: string | null,
/**
 * ADIF's current name.
 */
mode: string | null,
/**
 * ADIF's current name.
 */
submode: string | null,
/**
 * The DXCC entity's number.
 */
dxcc: number | null,
/**
 * The DXCC entity's name.
 */
country: string | null,
/**
 * The US state or Canadian province.
 */
state: string | null,
/**
 * The city.
 */
city: string | null,
/**
 * The US call area as signed.
 */
callArea: number | null,
/**
 * Whether the station was mobile.
 */
mobile: boolean,
/**
 * The net's name.
 */
net: string | null,
/**
 * The report sent.
 */
rstSent: string | null,
/**
 * The report received.
 */
rstRcvd: string | null,
/**
 * The operator's name.
 */
name: string | null,
/**
 * The comment.
 */
comment: string | null,
/**
 * The reflector's module.
 */
module: string | null,
/**
 * Its own tags, without those of the roster.
 */
tags: Array<string>,
/**
 * How it is confirmed.
 */
confirmed: Array<Source>,
/**
 * Why it counts for nothing, such as that it is a listener's report, or is dated in the future.
 */
void: string | null,
/**
 * It is an eQSL card that matches no contact, and can be accepted.
 */
unmatched: boolean, };

/**
 * Some of the contacts that match a query.
 */
export type ContactPage = {
/**
 * How many match in all.
 */
total: number,
/**
 * The position of the first row among them.
 */
offset: number,
/**
 * The rows.
 */
rows: Array<ContactRow>, };

/**
 * A contact, and what became of it.
 */
export type ContactRow = {
/**
 * The contact.
 */
contact: Contact,
/**
 * Whether any claim uses it.
 */
used: boolean,
/**
 * The awards that use it, or else the chief reason why none does.
 */
verdict: string, };

/**
 * Why a net is credited as it is, strongest first.
 */
export type CreditRule = "corrected" | "listed" | "marked" | "scheduled" | "nobody";

/**
 * The order of a date's parts.
 */
export type DateOrder = "mdy" | "dmy" | "ymd";

/**
 * A contact, or a net run, on a line.
 */
export type Entry = {
/**
 * The contact's key; none for a net run.
 */
key: string | null,
/**
 * The call as logged.
 */
call: string,
/**
 * The time, as `2017-03-01T01:00:00Z`.
 */
time: string,
/**
 * The time is as written on the user's clock, because no time zone is known.
 */
local: boolean,
/**
 * The band.
 */
band: string | null,
/**
 * The mode as operators name it.
 */
mode: string | null,
/**
 * What it stands for: a state, day, letter or net.
 */
slot: string,
/**
 * Its round, in a section that repeats.
 */
round: number | null,
/**
 * Its points.
 */
points: number | null,
/**
 * How they add up.
 */
working: string,
/**
 * The station was running the net.
 */
netControl: boolean,
/**
 * How it is confirmed.
 */
confirmed: Array<Source>, };

/**
 * What lies behind one contact.
 */
export type Evidence = {
/**
 * Its place and its confirmations, each with where it came from.
 */
findings: Array<Finding>,
/**
 * Every record that tells of it, the log's own first.
 */
records: Array<RecordFields>, };

/**
 * The outcome of one worked example.
 */
export type ExampleResult = {
/**
 * What it shows.
 */
name: string,
/**
 * Each way in which the result differs from the one expected.
 */
failures: Array<string>, };

/**
 * What one award makes of one contact.
 */
export type Explanation = {
/**
 * The award's id; none when the reason holds for its whole programme.
 */
award: string | null,
/**
 * The award's or the programme's title.
 */
name: string,
/**
 * Whether the contact is in the claim.
 */
used: boolean,
/**
 * Where, or why not.
 */
text: string,
/**
 * What each of the award's endorsements makes of it.
 */
endorsements: Array<Explanation>, };

/**
 * One thing that has been settled about a contact.
 */
export type Finding = {
/**
 * Such as `State` or `Confirmation`.
 */
subject: string,
/**
 * Such as `RI` or `LoTW`.
 */
value: string,
/**
 * A file's name, or what else settled it.
 */
source: string, };

/**
 * One record, whole.
 */
export type RecordFields = {
/**
 * The file's name.
 */
file: string,
/**
 * Its record, row or line there.
 */
record: number,
/**
 * Each field's name and value.
 */
fields: Array<[string, string]>, };

/**
 * What one station would add to one collection or endorsement.
 */
export type Addition = {
/**
 * The award's id.
 */
award: string,
/**
 * The endorsement's name, if it is for one.
 */
endorsement: string | null,
/**
 * The names of the items.
 */
items: Array<string>,
/**
 * Otherwise they are worked already, and this is another chance of a confirmation.
 */
isNew: boolean,
/**
 * With it, enough would be worked.
 */
completes: boolean,
/**
 * Enough is worked already, and its confirmation is all that the award lacks.
 */
wins: boolean,
/**
 * Its part of the station's worth.
 */
worth: number, };

/**
 * How one file was read.
 */
export type FileInfo = {
/**
 * The file's name.
 */
name: string,
/**
 * `adi`, `adx`, `cabrillo`, `edi`, `wsjtx`, `sota`, `zip`, `csv`, `tsv`, `xlsx`, `xls`, `ods`, `netlogger-xml`,
 * `references`, `rules`, `cty` or `unknown`.
 */
format: string,
/**
 * What it is for.
 */
kind: FileKind,
/**
 * Records found, before merging.
 */
records: number,
/**
 * Records left out. Each has a note.
 */
skipped: number,
/**
 * Records that turned out to be a contact already known.
 */
merged: number,
/**
 * The dates of its earliest and latest contacts.
 */
span: [string, string] | null,
/**
 * What the user must settle before all of it can be read.
 */
question: FileQuestion | null,
/**
 * For a zip, the files in it, named like `logs.zip/2021.adi`. Its own figures are their sums.
 */
parts: Array<FileInfo>, };

/**
 * What a file is for.
 */
export type FileKind = "log" | "roster" | "sessions" | "check-ins" | "rules" | "prefixes" | "unknown";

/**
 * Something a file leaves open. [`FileOptions`](crate::FileOptions) holds the answer.
 */
export type FileQuestion = { "date-order": string } | { "year": string } | { "columns": Array<Array<string>> } | { "date": string };

/**
 * A kind of file to write.
 */
export type Format = "pdf" | "xlsx" | "csv" | "adif";

/**
 * How much a [`Note`] matters.
 */
export type Level = "info" | "warning" | "error";

/**
 * A level that someone reached.
 */
export type LevelEarned = {
/**
 * The operator's main call.
 */
call: string,
/**
 * The level's title.
 */
level: string,
/**
 * The points that it takes.
 */
points: number,
/**
 * The date of the net that crossed it; empty if an opening balance did.
 */
date: string,
/**
 * Its key in the profile's `issued`.
 */
key: string,
/**
 * Whether its certificate is marked as issued.
 */
issued: boolean, };

/**
 * Files read and merged, but not scored.
 */
export type Log = {
/**
 * One for each file, in order.
 */
files: Array<FileInfo>,
/**
 * What was skipped, repaired or refused.
 */
notes: Array<Note>,
/**
 * Oldest first; ties keep the files' order.
 */
contacts: Array<Contact>, };

/**
 * Everything that a collection or an endorsement has and needs.
 */
export type Collection = {
/**
 * The award's id, or an endorsement's, such as `arrl-dxcc/20m`.
 */
id: string,
/**
 * Its title.
 */
name: string,
/**
 * Where it stands.
 */
status: Status,
/**
 * How many it has.
 */
count: Count,
/**
 * The count in words.
 */
figure: string,
/**
 * What it collects, as its rule file names that: `zone`, for one.
 */
key: string,
/**
 * The map that its items' codes belong on.
 */
map: MapKind | null,
/**
 * The headings of each item's cells: bands, then mode groups.
 */
columns: Array<string>,
/**
 * Those worked, and those needed where the list has an end.
 */
items: Array<Item>,
/**
 * The contacts whose confirmation would add to the confirmed count.
 */
cardsToChase: Array<Entry>, };

/**
 * How far an award has come.
 */
export type Count = {
/**
 * On worked contacts.
 */
worked: Amount,
/**
 * On confirmed contacts. It equals `worked` where no confirmation is needed.
 */
confirmed: Amount,
/**
 * What earns the award, unless it has no goal.
 */
goal: Amount | null,
/**
 * What is counted, in the plural. Empty where no one word says it.
 */
unit: string, };

/**
 * A programme that a profile can select.
 */
export type CatalogueEntry = {
/**
 * Its id in a profile's `programmes`.
 */
id: string,
/**
 * The name of its rule file.
 */
file: string,
/**
 * Its title.
 */
name: string,
/**
 * Who gives its awards.
 */
club: string, };

/**
 * An award again, on one band, mode or year alone.
 */
export type Endorsement = {
/**
 * Such as `20m`. After the award's id and a slash, it names the endorsement in any request.
 */
id: string,
/**
 * Its title.
 */
name: string,
/**
 * Where it stands.
 */
status: Status,
/**
 * How far it has come.
 */
count: Count,
/**
 * The words beside its bar.
 */
figure: string,
/**
 * The length of its bar, from 0 to 100.
 */
progress: number,
/**
 * Tiers reached, for an endorsement that has tiers.
 */
level?: number,
/**
 * The lowest of them that is not reached.
 */
nextLevel: Tier | null,
/**
 * Where it is scored from, if its rules leave out contacts that were made elsewhere.
 */
home: Home | null, };

/**
 * The place that an award is scored from.
 */
export type Home = {
/**
 * Names it in the profile's `homes`.
 */
id: string,
/**
 * An entity's name, or a locator and how many others lie near it.
 */
label: string,
/**
 * How many contacts do not count because they were made elsewhere.
 */
leftOut: number,
/**
 * The applicant chose it. Otherwise it is the one that gives most.
 */
chosen: boolean,
/**
 * The homes that could be chosen instead, the most used first.
 */
others: Array<HomeChoice>, };

/**
 * Another place that contacts were made from.
 */
export type HomeChoice = {
/**
 * Names it in the profile's `homes`.
 */
id: string,
/**
 * An entity's name, or a locator.
 */
label: string,
/**
 * How many of the contacts left out were made there.
 */
contacts: number, };

/**
 * One row of an event's leaderboard.
 */
export type Hunter = {
/**
 * The base call.
 */
call: string,
/**
 * From 1. Equal scores share a rank, and the next is skipped: 1, 2, 2, 4.
 */
rank: number,
/**
 * Where the award stands for them.
 */
status: Status,
/**
 * Their score, and their goal.
 */
count: Count, };

/**
 * A confirmed count, by what confirms it.
 */
export type Confirmations = {
/**
 * The sponsor has already given credit for these.
 */
credited: Amount,
/**
 * These can be claimed in Logbook of The World.
 */
inLotw: Amount,
/**
 * These are on cards that must be checked. The form lists them alone.
 */
onCards: Amount, };

/**
 * What an application uses up.
 */
export type Spending = {
/**
 * The keys of its contacts, which are just enough. They belong in the profile's `granted`.
 */
contacts: Array<string>,
/**
 * How many contacts that count are left for other awards.
 */
left: number, };

/**
 * How a sponsor takes applications.
 */
export type Way = "form" | "worksheet" | "online" | "automatic";

/**
 * A call that some contacts were made under. It belongs in the profile's `otherCalls` or `notMine`.
 */
export type OtherCall = {
/**
 * The base call.
 */
call: string,
/**
 * How many contacts.
 */
contacts: number, };

/**
 * One thing to collect. Where it counts again on each band or mode, its cells are what is counted.
 */
export type Item = {
/**
 * Unique in its collection. On a map it is a DXCC number, a postal code, a FIPS code or a grid square.
 */
code: string,
/**
 * Its name.
 */
label: string,
/**
 * For a DXCC entity, its main prefix.
 */
prefix: string | null,
/**
 * The date of its first contact.
 */
firstWorked: string | null,
/**
 * The date of its first contact that is confirmed, or that needs no confirmation.
 */
firstConfirmed: string | null,
/**
 * Its best cell; or its worst, where the award takes every cell.
 */
state: ItemState,
/**
 * A contact that is claimed for it.
 */
entry: Entry | null,
/**
 * One for each column.
 */
cells: Array<ItemState>, };

/**
 * How far an item has come. Where no confirmation is needed, a worked item is confirmed.
 */
export type ItemState = "needed" | "worked" | "confirmed";

/**
 * What a collection's items are on a map.
 */
export type MapKind = "entities" | "states" | "counties" | "grids";

/**
 * Who is credited for one net session.
 */
export type NetCredit = {
/**
 * Its key in the profile's `credits`.
 */
key: string,
/**
 * The UTC date on which it began.
 */
date: string,
/**
 * The net's name.
 */
net: string,
/**
 * Whether it earns points at all.
 */
counts: boolean,
/**
 * Which rule named the net controls.
 */
rule: CreditRule,
/**
 * Their main calls.
 */
controls: Array<string>,
/**
 * The points that each of them gets.
 */
points: number, };

/**
 * Contacts without a net, whose comments mention one or that were at the frequency and hour of a known one.
 */
export type NetSuggestion = {
/**
 * The net's name.
 */
net: string,
/**
 * The contacts' keys.
 */
keys: Array<string>, };

/**
 * Something the user should know about a file or one of its records.
 */
export type Note = {
/**
 * The file's name; empty when the note is about the profile.
 */
file: string,
/**
 * The record, counted from 1. In a table it is the row, and in Cabrillo, EDI or a rule file the line.
 */
record?: number,
/**
 * How much it matters.
 */
level: Level,
/**
 * The cause, in plain words.
 */
message: string, };

/**
 * How a requirement is drawn.
 */
export type Picture = "calendar" | "map" | "letters" | "tiles" | "collective";

/**
 * A family of awards from one rule file.
 */
export type Programme = {
/**
 * Its id.
 */
id: string,
/**
 * Its title.
 */
name: string,
/**
 * Who gives the awards.
 */
club: string,
/**
 * A few sentences for members.
 */
text: string,
/**
 * The address of the sponsor's rules.
 */
url: string | null,
/**
 * No new contact can count.
 */
closed: boolean,
/**
 * It is scored from the logs of an event's stations.
 */
event: boolean,
/**
 * The first date that counts.
 */
from: string | null,
/**
 * The last date that counts.
 */
to: string | null,
/**
 * Each thing in its rule file that was not seen in the sponsor's rules.
 */
unconfirmed: Array<string>,
/**
 * Why its results are only an estimate, if they are.
 */
estimate: string | null,
/**
 * For a programme that needs its club's roster: where to get it.
 */
roster: string | null,
/**
 * How many rows of that roster are loaded.
 */
members: number,
/**
 * While none is: how many contacts have a member's number logged, and so wait for it.
 */
loggedMembers: number,
/**
 * How many contacts, or for net control awards listed nets, count for it.
 */
contacts: number,
/**
 * Awards announced without rules.
 */
unpublished: Array<string>,
/**
 * What the club's text leaves open.
 */
readings: Array<Reading>,
/**
 * The tags that its rules look for.
 */
tags: Array<string>, };

/**
 * What working one station would add.
 */
export type Prospect = {
/**
 * The station's call.
 */
call: string,
/**
 * For ranking: higher is better, and 0 adds nothing.
 */
worth: number,
/**
 * Each award that would gain, by title, and what would change.
 */
gains: Array<[string, Array<string>]>,
/**
 * Its state and country, as far as they are known.
 */
place: string,
/**
 * The gains of collections again, as data.
 */
additions: Array<Addition>, };

/**
 * Something that the applicant could answer.
 */
export type Question = {
/**
 * What sort of answer is wanted.
 */
about: Topic,
/**
 * The question.
 */
text: string,
/**
 * The fact's id, keys of the contacts or net sessions concerned, or own calls that may be someone else's.
 */
subjects: Array<string>, };

/**
 * A question that a club's text leaves open.
 */
export type Reading = {
/**
 * Its key in the profile's `readings`.
 */
id: string,
/**
 * What is open.
 */
question: string,
/**
 * Each choice's id and text, the default first.
 */
choices: Array<[string, string]>,
/**
 * The id of the choice in force.
 */
chosen: string, };

/**
 * Every award, scored.
 */
export type Report = {
/**
 * One for each file, in order.
 */
files: Array<FileInfo>,
/**
 * What was skipped, repaired or refused.
 */
notes: Array<Note>,
/**
 * How many contacts there are after merging.
 */
contacts: number,
/**
 * The applicant's call: the profile's, or else the log's.
 */
call: string | null,
/**
 * The state that the log gives for its own station. It is a suggestion, and is not used for scoring.
 */
loggedState: string | null,
/**
 * The base calls that the logs give for their own station: up to two from each file.
 */
loggedCalls: Array<string>,
/**
 * The own calls in the logs of which the applicant has not said whether they are theirs, the most used first.
 */
otherCalls: Array<OtherCall>,
/**
 * The built-in programmes, then those of rule files.
 */
programmes: Array<Programme>,
/**
 * In the order of their programmes.
 */
awards: Array<Award>, };

/**
 * One line or section of an award.
 */
export type Requirement = {
/**
 * Its id within the award.
 */
id: string,
/**
 * Its heading.
 */
name: string,
/**
 * Its rule.
 */
text: string,
/**
 * How much of it is met.
 */
have: number,
/**
 * How much is needed.
 */
need: number,
/**
 * Whether it is filled.
 */
done: boolean,
/**
 * It adds points, and is not needed.
 */
optional: boolean,
/**
 * Its subtotal.
 */
points: number | null,
/**
 * What is missing, in a sentence; empty when nothing is.
 */
missing: string,
/**
 * Ids of the readings that bear on it.
 */
readings: Array<string>,
/**
 * How to draw it.
 */
picture: Picture | null,
/**
 * For a list or a phrase: each item or letter in order, and the calls that fill it. A space is an empty label.
 */
tiles: Array<Tile>,
/**
 * The contacts, or nets run, that are claimed; for a collection, the first 50.
 */
entries: Array<Entry>, };

/**
 * What the roster says of one call, whatever the dates.
 */
export type RosterLine = {
/**
 * The call.
 */
call: string,
/**
 * Its tags.
 */
tags: Array<string>,
/**
 * The person's main call.
 */
operator: string | null,
/**
 * The other half of a combo.
 */
partner: string | null,
/**
 * Whether a roster file bounds some of it by date or club.
 */
bounded: boolean, };

/**
 * Tags that a call's QSL Info suggests.
 */
export type RosterSuggestion = {
/**
 * The base call.
 */
call: string,
/**
 * The tags. `combo` means that the call has a partner to be named.
 */
tags: Array<string>, };

/**
 * A mistake in a rule file.
 */
export type RuleError = {
/**
 * The line, from 1.
 */
line: number,
/**
 * The character on that line, from 1.
 */
column: number,
/**
 * What is wrong.
 */
cause: string, };

/**
 * The outcome of checking a rule file.
 */
export type RulesCheck = {
/**
 * The first mistake, if there is one.
 */
error: RuleError | null,
/**
 * What the file may rightly say, but probably did not mean.
 */
warnings: Array<RuleError>,
/**
 * The programme's id.
 */
programme: string | null,
/**
 * The ids of its awards.
 */
awards: Array<string>,
/**
 * Its worked examples.
 */
examples: Array<ExampleResult>, };

/**
 * Where a confirmation came from.
 */
export type Source = "card" | "lotw" | "eqsl" | "qrz";

/**
 * One operator's record.
 */
export type Standing = {
/**
 * The operator's main call.
 */
call: string,
/**
 * All points, the opening balance included.
 */
points: number,
/**
 * Points from before the records.
 */
openingBalance: number,
/**
 * Nets credited.
 */
nets: number,
/**
 * Every level, with its date if reached.
 */
levels: Array<Tier>, };

/**
 * A net control award, for everyone.
 */
export type Standings = {
/**
 * Every listed net of the programme, oldest first.
 */
nets: Array<NetCredit>,
/**
 * Most points first.
 */
operators: Array<Standing>,
/**
 * What the webmaster should look at, oldest first.
 */
anomalies: Array<Anomaly>,
/**
 * Every level that anyone has reached, issued or not, oldest first.
 */
reached: Array<LevelEarned>, };

/**
 * Where an award stands, nearest to earned first.
 */
export type Status = "earned" | "needs-info" | "awaiting-cards" | "in-progress";

/**
 * Hints for the roster and for contacts without a net.
 */
export type Suggestions = {
/**
 * Standing labels from QSL Info that the roster lacks.
 */
roster: Array<RosterSuggestion>,
/**
 * Contacts that were probably on a known net.
 */
nets: Array<NetSuggestion>,
/**
 * Keys of net contacts whose comments mention NCS in passing. The tag `ncs` would mark a net control.
 */
controls: Array<string>,
/**
 * The names of the nets that the files know, the latest first.
 */
netNames: Array<string>, };

/**
 * One tier of an award.
 */
export type Tier = {
/**
 * Its title.
 */
name: string,
/**
 * The points that reach it.
 */
points: number,
/**
 * Whether it is reached.
 */
reached: boolean,
/**
 * When; none if an opening balance reached it.
 */
date: string | null, };

/**
 * One item of a list, or one letter of a phrase.
 */
export type Tile = {
/**
 * The item or letter.
 */
label: string,
/**
 * The calls that stand for it.
 */
calls: Array<string>,
/**
 * Whether they are enough.
 */
done: boolean, };

/**
 * What a question is about.
 */
export type Topic = "call" | "state" | "time-zone" | "fact" | "roster" | "sessions" | "contacts";

/**
 * A certificate with its number in a club's register.
 */
export type Issued = {
/**
 * Empty for one that has none.
 */
number: string,
/**
 * What it says.
 */
certificate: Certificate,
/**
 * The club has taken it back. Its number is not used again.
 */
withdrawn: boolean, };

/**
 * A size of paper.
 */
export type Paper = "letter" | "a4";

/**
 * Where one hunter stands in an event.
 */
export type Hunt = {
/**
 * The base call.
 */
call: string,
/**
 * The award, as their own report would have it.
 */
award: Award,
/**
 * Wherever the event's stations have been on the air, by station, mode and band.
 */
slots: Array<Slot>,
/**
 * Open slots that together would reach the next level, by position. Empty if none are found.
 */
wayUp: Array<number>,
/**
 * Each station, and the time of the newest contact in its log.
 */
newest: Array<[string, string]>,
/**
 * The bands of the slots, from the longest.
 */
bands: Array<string>, };

/**
 * One station on one band and mode.
 */
export type Slot = {
/**
 * The base call.
 */
station: string,
/**
 * The group of modes, or the mode itself where the award tells those apart. Empty if the log gives none.
 */
mode: string,
/**
 * Empty if the log gives none.
 */
band: string,
/**
 * Whether the hunter has a contact there that counts.
 */
worked: boolean,
/**
 * What a contact there would add to the score, where that was worked out.
 */
gain: Amount | null, };

/**
 * A CSV file for a club's site.
 */
export type PublicFile = {
/**
 * It is the same each time, so that a newer file takes its place.
 */
name: string,
/**
 * A roster, a list of nets, or an event's log.
 */
kind: FileKind,
/**
 * Its columns.
 */
headings: Array<string>,
/**
 * How many rows it has.
 */
rows: number,
/**
 * The first few of them.
 */
sample: Array<Array<string>>,
/**
 * For an event's log: each station, and how many of the rows are its.
 */
stations: Array<[string, number]>,
/**
 * The whole file.
 */
text: string, };

/** A log, roster, list of net sessions, prefix table or rule file, told apart by content. */
export type File = { name: string, bytes: Uint8Array };

/** A file to save. */
export type Export = { name: string, mediaType: string, bytes: Uint8Array<ArrayBuffer> };

/** A number of things or of points, which may have a fraction. */
export type Amount = number;

/** A contact typed in by hand: values by the standard headings of a log table. */
export type ManualContact = Record<string, string>;
