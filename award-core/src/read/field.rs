//! The fields that any format may carry, and their names in ADIF.

use std::borrow::Cow;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Field {
    Call,
    Date,
    Time,
    LocalDate,
    LocalTime,
    DateOff,
    TimeOff,
    Band,
    Frequency,
    Mode,
    Submode,
    Dxcc,
    State,
    County,
    Country,
    City,
    Net,
    RstSent,
    RstRcvd,
    Name,
    Comment,
    Notes,
    Tags,
    MobileStatus,
    QslInfo,
    Card,
    CardVia,
    Lotw,
    Eqsl,
    Qrz,
    LotwMarker,
    Program,
    OwnCall,
    OwnState,
    OwnTimeZone,
    Operator,
    Module,
    Role,
    Stations,
    Partner,
    From,
    To,
    Club,
    Scheduled,
    NetControl,
    Counts,
    ClaimAward,
    ClaimLine,
    ClaimPart,
    RosterTags,
    MainCall,
}

impl Field {
    pub const COUNT: usize = Self::MainCall as usize + 1;

    /// `name` must be in capitals.
    pub fn from_adif(name: &[u8]) -> Option<Self> {
        Some(match name {
            b"CALL" => Self::Call,
            b"QSO_DATE" => Self::Date,
            b"TIME_ON" => Self::Time,
            b"QSO_DATE_OFF" => Self::DateOff,
            b"TIME_OFF" => Self::TimeOff,
            b"BAND" => Self::Band,
            b"FREQ" => Self::Frequency,
            b"MODE" => Self::Mode,
            b"SUBMODE" => Self::Submode,
            b"DXCC" => Self::Dxcc,
            b"STATE" | b"VE_PROV" => Self::State,
            b"CNTY" => Self::County,
            b"COUNTRY" | b"COUNTRY_INTL" => Self::Country,
            b"QTH" | b"QTH_INTL" => Self::City,
            b"APP_NETLOGGER_NET" | b"NET" => Self::Net,
            b"RST_SENT" => Self::RstSent,
            b"RST_RCVD" => Self::RstRcvd,
            b"NAME" | b"NAME_INTL" => Self::Name,
            b"COMMENT" | b"COMMENT_INTL" => Self::Comment,
            b"NOTES" | b"NOTES_INTL" => Self::Notes,
            b"APP_NETLOGGER_MP_STATUS" => Self::MobileStatus,
            b"QSL_VIA" => Self::QslInfo,
            b"QSL_RCVD" => Self::Card,
            b"QSL_RCVD_VIA" => Self::CardVia,
            b"LOTW_QSL_RCVD" => Self::Lotw,
            b"EQSL_QSL_RCVD" => Self::Eqsl,
            b"APP_QRZLOG_STATUS" => Self::Qrz,
            b"APP_LOTW_OWNCALL" | b"APP_LOTW_RXQSL" | b"APP_LOTW_MODEGROUP" => Self::LotwMarker,
            b"PROGRAMID" => Self::Program,
            b"STATION_CALLSIGN" => Self::OwnCall,
            b"MY_STATE" => Self::OwnState,
            b"APP_AWARDTRACKER_TIME_ZONE" => Self::OwnTimeZone,
            b"OPERATOR" => Self::Operator,
            b"APP_AWARDTRACKER_TAGS" => Self::Tags,
            b"APP_AWARDTRACKER_MODULE" => Self::Module,
            b"APP_AWARDTRACKER_AWARD" => Self::ClaimAward,
            b"APP_AWARDTRACKER_LINE" => Self::ClaimLine,
            b"APP_AWARDTRACKER_PART" => Self::ClaimPart,
            b"APP_AWARDTRACKER_ROSTER_TAGS" => Self::RosterTags,
            b"APP_AWARDTRACKER_PARTNER" => Self::Partner,
            b"APP_AWARDTRACKER_MAIN_CALL" => Self::MainCall,
            _ => return None,
        })
    }

    /// Whether a value may hold anything, spaces and `<` included.
    pub fn is_free_text(self) -> bool {
        use Field::*;
        matches!(
            self,
            Comment | Notes | Name | City | Country | County | Net | QslInfo | Program | Tags | RosterTags
        )
    }
}

/// The trimmed values of one record. An absent value is empty.
pub(crate) struct Row<'a> {
    values: [Cow<'a, str>; Field::COUNT],
    present: u64,
}

impl<'a> Row<'a> {
    pub fn new() -> Self {
        Self { values: [const { Cow::Borrowed("") }; Field::COUNT], present: 0 }
    }

    pub fn set(&mut self, field: Field, value: impl Into<Cow<'a, str>>) {
        let is_visible = |byte: Option<&u8>| byte.is_some_and(u8::is_ascii_graphic);
        let value = match value.into() {
            Cow::Borrowed(text)
                if is_visible(text.as_bytes().first()) && is_visible(text.as_bytes().last()) =>
            {
                Cow::Borrowed(text)
            }
            Cow::Borrowed(text) => Cow::Borrowed(text.trim()),
            Cow::Owned(text) => Cow::Owned(text.trim().to_owned()),
        };
        self.values[field as usize] = value;
        self.present |= 1 << field as u8;
    }

    pub fn get(&self, field: Field) -> &str {
        if self.has(field) { &self.values[field as usize] } else { "" }
    }

    /// Whether the field was given at all, even as empty.
    pub fn has(&self, field: Field) -> bool {
        self.present & 1 << field as u8 != 0
    }

    #[inline]
    pub fn has_any(&self, fields: &[Field]) -> bool {
        fields.iter().any(|&field| self.has(field))
    }

    /// The first of `fields` that is not empty.
    pub fn first(&self, fields: &[Field]) -> &str {
        fields.iter().map(|&field| self.get(field)).find(|value| !value.is_empty()).unwrap_or("")
    }

    pub fn clear(&mut self) {
        self.present = 0;
    }
}

/// Reads a tick in a column such as QSL Received. `None` when it says neither.
pub(crate) fn yes_or_no(value: &str) -> Option<bool> {
    let among = |words: &[&str]| words.iter().any(|word| value.eq_ignore_ascii_case(word));
    if among(&["y", "v", "yes", "true", "1", "x", "✓", "✔"]) {
        Some(true)
    } else {
        among(&["n", "no", "false", "0"]).then_some(false)
    }
}
