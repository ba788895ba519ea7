//! Tags such as `mobile` or `stations=13`, kept as one string with spaces between.

use crate::base::text::word_spans;

/// Everyday spellings of the standard tags.
const SPELLINGS: [(&str, &str); 20] = [
    ("from tri point", "from-tri-point"),
    ("from high point", "from-high-point"),
    ("tri point", "tri-point"),
    ("high point", "high-point"),
    ("triple play", "triple-play"),
    ("charter member", "charter-member"),
    ("charter signer", "charter-signer"),
    ("special event", "special-event"),
    ("net control", "ncs"),
    ("check in", "check-in"),
    ("checked in", "check-in"),
    ("checkin", "check-in"),
    ("quick time", "quick"),
    ("round table", "roundtable"),
    ("calling", "called"),
    ("responding", "responded"),
    ("masters", "master"),
    ("master's", "master"),
    ("master’s", "master"),
    ("capitol", "capital"),
];

/// The tags that a Role column holds.
pub const ROLES: [&str; 5] = ["called", "responded", "ncs", "check-in", "quick"];

/// Tags that tell of one contact, and so never come from a roster.
pub const OF_A_CONTACT: [&str; 5] =
    ["mobile", "tri-point", "from-tri-point", "high-point", "from-high-point"];

pub fn has(tags: &str, tag: &str) -> bool {
    tags.split(' ').any(|candidate| candidate == tag)
}

/// The value of a tag such as `stations=13`.
pub fn value<'a>(tags: &'a str, name: &str) -> Option<&'a str> {
    tags.split(' ').find_map(|tag| tag.strip_prefix(name)?.strip_prefix('='))
}

pub fn add(tags: &mut String, tag: &str) {
    // No real contact comes near this, and it keeps the search for duplicates short.
    const LONGEST_LIST: usize = 2048;
    if !tag.is_empty() && tags.len() < LONGEST_LIST && !has(tags, tag) {
        if !tags.is_empty() {
            tags.push(' ');
        }
        tags.push_str(tag);
    }
}

/// Adds the tags of a cell that holds nothing else, with or without `#`.
pub fn add_listed(tags: &mut String, cell: &str) {
    if cell.is_empty() {
        return;
    }
    let cell = cell.to_lowercase().replace('_', "-");
    let cell = cell.split(|c: char| c.is_whitespace() || ",;|/#".contains(c)).filter(|word| !word.is_empty());
    let mut cell = format!(" {} ", cell.collect::<Vec<_>>().join(" "));
    for (spelling, tag) in SPELLINGS {
        for spelling in [spelling.to_owned(), spelling.replace(' ', "-")] {
            cell = cell.replace(&format!(" {spelling} "), &format!(" {tag} "));
        }
    }
    cell.split(' ').for_each(|tag| add(tags, tag));
}

/// Adds the `#tags` of a remark, and the bare words NCS and PNUT.
pub fn add_mentioned(tags: &mut String, remark: &str) {
    if remark.is_empty() {
        return;
    }
    for piece in remark.split('#').skip(1).filter(|piece| piece.starts_with(char::is_alphabetic)) {
        let end = piece.find(|c: char| !c.is_alphanumeric() && !"-_=".contains(c)).unwrap_or(piece.len());
        add(tags, &piece[..end].to_lowercase().replace('_', "-"));
    }
    for word in remark.split(|c: char| !c.is_alphanumeric()) {
        if let Some(tag) = ["ncs", "pnut"].iter().find(|tag| tag.eq_ignore_ascii_case(word)) {
            add(tags, tag);
        }
    }
}

/// The D-STAR reflector and module that a remark names: `REF069 C`, `ref69c` or `Reflector 69`.
pub fn reflector(remark: &str) -> Option<(String, Option<char>)> {
    if !remark.contains(|c: char| c.is_ascii_digit()) {
        return None;
    }
    let mut rest = word_spans(remark).map(|(_, word)| word);
    loop {
        let system = rest.find_map(|word| {
            let word = if word.eq_ignore_ascii_case("reflector") { "REF" } else { word };
            ["REF", "XRF", "XLX", "DCS"].into_iter().find(|system| system.eq_ignore_ascii_case(word))
        })?;
        if let Some(number) = rest.next()?.parse::<u16>().ok().filter(|number| *number < 1000) {
            let is_filler =
                |word: &&str| word.eq_ignore_ascii_case("module") || word.eq_ignore_ascii_case("mod");
            return Some((
                format!("{system}{number:03}"),
                rest.find(|word| !is_filler(word)).and_then(module),
            ));
        }
    }
}

pub fn module(word: &str) -> Option<char> {
    match word.as_bytes() {
        [letter] if letter.is_ascii_alphabetic() => Some(letter.to_ascii_uppercase().into()),
        _ => None,
    }
}

/// The standing labels in QSL Info that may belong in a roster.
pub fn standing_labels(qsl_info: &str) -> String {
    let mut labels = String::new();
    for word in qsl_info.split_terminator(|c: char| !c.is_alphanumeric()) {
        let label = match word.to_ascii_lowercase().as_str() {
            "ncs" => "ncs",
            "yl" | "xyl" => "yl",
            "combo" => "combo",
            "bod" | "officer" => "officer",
            "master" | "masters" => "master",
            "triple" => "triple-play",
            _ => "",
        };
        add(&mut labels, label);
    }
    labels
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cell_of_tags_is_read_loosely() {
        let mut tags = String::new();
        add_listed(&mut tags, "Officer, Triple Play;#YL  Master's yl");
        assert_eq!(tags, "officer triple-play yl master");
    }

    #[test]
    fn a_remark_gives_only_what_it_marks() {
        let mut tags = String::new();
        add_mentioned(&mut tags, "NCS, mobile home, card #12 #Stations=13. W1NCS syncs");
        assert_eq!(tags, "stations=13 ncs");
    }

    #[test]
    fn reflectors_are_found_in_remarks() {
        for remark in ["REF069C", "on ref 69 c", "Reflector 69, module C"] {
            assert_eq!(reflector(remark), Some(("REF069".into(), Some('C'))), "{remark}");
        }
        assert_eq!(reflector("REF069 Carl"), Some(("REF069".into(), None)));
        assert_eq!(reflector("prefer 69"), None);
    }
}
