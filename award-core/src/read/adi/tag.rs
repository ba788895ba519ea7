//! Finds ADI's tags. A log repeats a few hundred of them, so each spelling is parsed once and then recognised.

use rustc_hash::FxHashMap;

use crate::read::{Field, FieldId, Parsed};

const WORD: usize = 8;
/// The longest tag that is recognised without a search, in words.
const WORDS: usize = 4;
const MOST_REMEMBERED: usize = 8192;
const LONGEST_NAME: usize = 96;

#[derive(Clone, Copy, PartialEq)]
pub enum Meaning {
    Field(Field),
    EndOfRecord,
    EndOfHeader,
    /// A field whose meaning is not known, with its id once the name has been looked up.
    Other(Option<FieldId>),
}

#[derive(Clone, Copy)]
pub struct Tag {
    pub start: usize,
    /// Where the value begins.
    pub end: usize,
    pub meaning: Meaning,
    pub length: Option<usize>,
}

impl Tag {
    /// The id of its name among the file's other fields.
    pub fn other_id(self, bytes: &[u8], out: &mut Parsed) -> Option<FieldId> {
        let name = bytes[self.start + 1..self.end].split(|byte| b":>".contains(byte)).next()?;
        out.field_id(&str::from_utf8(name).ok()?.trim().to_ascii_uppercase())
    }
}

/// A tag's bytes, padded with zeros.
type Spelling = [u64; WORDS];

pub struct Tags<'a> {
    bytes: &'a [u8],
    /// The latest spelling with each hash.
    recent: Vec<(Spelling, Option<Tag>)>,
    /// Those that are too long for `recent`, or were pushed out of it, are found here.
    seen: FxHashMap<&'a [u8], Option<Tag>>,
}

impl<'a> Tags<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        let slots = (bytes.len() / 256).next_power_of_two().min(MOST_REMEMBERED);
        Self { bytes, recent: vec![([0; WORDS], None); slots], seen: FxHashMap::default() }
    }

    /// The first tag at or after `from`.
    #[inline(always)]
    pub fn next(&mut self, mut from: usize, out: &mut Parsed) -> Option<Tag> {
        loop {
            let start = self.opening(from)?;
            if let Some(tag) = self.recognise(start, out) {
                return Some(tag);
            }
            from = start + 1;
        }
    }

    /// Most values are shorter than it takes a vector search to start up.
    #[inline(always)]
    fn opening(&self, from: usize) -> Option<usize> {
        let rest = self.bytes.get(from..)?;
        for (index, word) in rest.as_chunks::<WORD>().0.iter().take(WORDS).enumerate() {
            if let Some(offset) = position_in(u64::from_le_bytes(*word), b'<') {
                return Some(from + index * WORD + offset);
            }
        }
        Some(from + memchr::memchr(b'<', rest)?)
    }

    #[inline(always)]
    fn recognise(&mut self, start: usize, out: &mut Parsed) -> Option<Tag> {
        let Some((spelling, size)) = self.bytes[start..].first_chunk().and_then(spelling) else {
            return self.look_up(start, out);
        };
        let mixed = (spelling[0] ^ spelling[1].rotate_left(21) ^ spelling[2].rotate_left(42))
            .wrapping_mul(0x9E37_79B9_7F4A_7C15);
        let slot = (mixed >> 48) as usize & (self.recent.len() - 1);
        let known = &self.recent[slot].0;
        if (known[0] ^ spelling[0])
            | (known[1] ^ spelling[1])
            | (known[2] ^ spelling[2])
            | (known[3] ^ spelling[3])
            != 0
        {
            self.recent[slot] = (spelling, self.look_up(start, out));
        }
        Some(Tag { start, end: start + size, ..self.recent[slot].1? })
    }

    #[inline(never)]
    fn look_up(&mut self, start: usize, out: &mut Parsed) -> Option<Tag> {
        let bytes = self.bytes;
        let near = &bytes[start..bytes.len().min(start + LONGEST_NAME)];
        let Some(last) = memchr::memchr(b'>', near) else { return parse(bytes, start) };
        if self.seen.len() == MOST_REMEMBERED {
            self.seen.clear();
        }
        let tag = self.seen.entry(&near[..=last]).or_insert_with(|| {
            let mut tag = parse(bytes, start)?;
            if tag.meaning == Meaning::Other(None) {
                tag.meaning = Meaning::Other(tag.other_id(bytes, out));
            }
            Some(tag)
        });
        Some(Tag { start, end: start + last + 1, ..(*tag)? })
    }
}

/// The place of the first `byte` among the eight of a word.
#[inline(always)]
fn position_in(word: u64, byte: u8) -> Option<usize> {
    const ONES: u64 = u64::MAX / 0xFF;
    let differences = word ^ (ONES * u64::from(byte));
    let zeros = differences.wrapping_sub(ONES) & !differences & (ONES << 7);
    if zeros == 0 { None } else { Some(zeros.trailing_zeros() as usize / 8) }
}

/// The bytes up to and including the first `>`, and how many they are.
#[inline(always)]
fn spelling(bytes: &[u8; WORD * WORDS]) -> Option<(Spelling, usize)> {
    let (words, mut spelling, mut index) = (bytes.as_chunks::<WORD>().0, [0; WORDS], 0);
    while index < WORDS {
        let word = u64::from_le_bytes(words[index]);
        if let Some(offset) = position_in(word, b'>') {
            spelling[index] = word & u64::MAX >> (8 * (WORD - 1 - offset));
            return Some((spelling, index * WORD + offset + 1));
        }
        spelling[index] = word;
        index += 1;
    }
    None
}

/// Reads `<NAME>`, `<NAME:5>` or `<NAME:5:S>` at `start`.
pub fn parse(bytes: &[u8], start: usize) -> Option<Tag> {
    let rest = bytes.get(start..)?.strip_prefix(b"<")?;
    let in_name = |byte: &&u8| matches!(byte, b' '..=b'~') && !b",:<>{}".contains(byte);
    let (name, mut rest) = rest.split_at(rest.iter().take(LONGEST_NAME).take_while(in_name).count());
    let mut length = None;
    if let [b':', tail @ ..] = rest {
        rest = tail;
        while let [byte @ (b'0'..=b'9' | b' ' | b'-'), tail @ ..] = rest {
            if byte.is_ascii_digit() {
                length = Some(
                    length.unwrap_or(0usize).saturating_mul(10).saturating_add(usize::from(byte - b'0')),
                );
            }
            rest = tail;
        }
        if let [b':', b'A'..=b'Z' | b'a'..=b'z', tail @ ..] | [b':', tail @ ..] = rest {
            rest = tail;
        }
    }
    let end = bytes.len() - rest.strip_prefix(b">")?.len();
    let meaning = match &name.trim_ascii().to_ascii_uppercase()[..] {
        b"" => return None,
        b"EOR" => Meaning::EndOfRecord,
        b"EOH" => Meaning::EndOfHeader,
        // With no length, anything but a plain name is somebody's text.
        name if length.is_none()
            && !name.iter().all(|byte| byte.is_ascii_alphanumeric() || *byte == b'_') =>
        {
            return None;
        }
        name => Field::from_adif(name).map_or(Meaning::Other(None), Meaning::Field),
    };
    Some(Tag { start, end, meaning, length })
}
