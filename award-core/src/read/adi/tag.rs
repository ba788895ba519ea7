//! Finds ADI's tags. A log repeats a few hundred of them, so each spelling is parsed once and then recognised.

use rustc_hash::FxHashMap;
use wide::u8x32;

use crate::read::field::Field;
use crate::read::fields::FieldId;
use crate::read::parsed::Parsed;

/// How many bytes are looked at together. A tag that fits is recognised without a search.
const WINDOW: usize = 32;
/// From the right offset, it keeps just so many bytes of a window.
const MASKS: [[u8; WINDOW]; 2] = [[u8::MAX; WINDOW], [0; WINDOW]];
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
type Spelling = u8x32;

/// It fills one line of the processor's cache.
#[derive(Clone, Default)]
#[repr(align(64))]
struct Recent {
    spelling: Spelling,
    tag: Option<Tag>,
}

pub struct Tags<'a> {
    bytes: &'a [u8],
    /// The latest spelling with each hash.
    recent: Vec<Recent>,
    /// Those that are too long for `recent`, or were pushed out of it, are found here.
    seen: FxHashMap<&'a [u8], Option<Tag>>,
}

impl<'a> Tags<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        let slots = (bytes.len() / 256).next_power_of_two().min(MOST_REMEMBERED);
        Self { bytes, recent: vec![Recent::default(); slots], seen: FxHashMap::default() }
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
        let near = rest.first_chunk().and_then(|window| position_in(window, b'<'));
        Some(from + near.or_else(|| memchr::memchr(b'<', rest))?)
    }

    #[inline(always)]
    fn recognise(&mut self, start: usize, out: &mut Parsed) -> Option<Tag> {
        let Some((spelling, size)) = self.bytes[start..].first_chunk().and_then(spelling) else {
            // Made afresh, the tag can stay in registers on the usual path too.
            return Some(Tag { start, ..self.look_up(start, out)? });
        };
        let [first, second, third, fourth]: [u64; 4] = wide::bytemuck::cast(spelling);
        let mixed = (first ^ second.rotate_left(13) ^ third.rotate_left(29) ^ fourth.rotate_left(43))
            .wrapping_mul(0x9E37_79B9_7F4A_7C15);
        let slot = (mixed >> 48) as usize & (self.recent.len() - 1);
        if self.recent[slot].spelling != spelling {
            self.recent[slot] = Recent { spelling, tag: self.look_up(start, out) };
        }
        Some(Tag { start, end: start + size, ..self.recent[slot].tag? })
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

#[inline(always)]
fn position_in(window: &[u8; WINDOW], byte: u8) -> Option<usize> {
    let found = u8x32::from_array(*window).simd_eq(u8x32::splat(byte)).to_bitmask();
    (found != 0).then(|| found.trailing_zeros() as usize)
}

/// The bytes up to and including the first `>`, and how many they are.
#[inline(always)]
fn spelling(window: &[u8; WINDOW]) -> Option<(Spelling, usize)> {
    let size = position_in(window, b'>')? + 1;
    let mask = MASKS.as_flattened()[WINDOW - size..].first_chunk()?;
    Some((u8x32::from_array(*window) & u8x32::from_array(*mask), size))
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
