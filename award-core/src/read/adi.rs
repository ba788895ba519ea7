//! ADIF's tagged text form. Declared lengths are treated as hints, because real files get them wrong.

use std::borrow::Cow;

use memchr::memchr;

use super::{Field, FileKind, Parsed, RecordMaker, Refusal, Row, decode};
use crate::text::quoted;

/// Each byte that may stand in a tag's name, as a capital; 0 for the others.
const IN_NAME: [u8; 256] = {
    let mut table = [0; 256];
    let mut byte = 0u8;
    while byte < 128 {
        if byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'-' | b'.') {
            table[byte as usize] = byte.to_ascii_uppercase();
        }
        byte += 1;
    }
    table
};
const LONGEST_PADDING: usize = 96;
/// Counting characters past a tag is bounded, so that false lengths cannot make reading quadratic.
const LONGEST_RECOUNT: usize = 1024;

#[derive(Clone, Copy, PartialEq)]
enum Meaning {
    Field(Field),
    EndOfRecord,
    EndOfHeader,
    Unused,
}

#[derive(Clone, Copy)]
struct Tag {
    start: usize,
    /// Where the value begins.
    end: usize,
    meaning: Meaning,
    length: Option<usize>,
}

enum Fit {
    Exact,
    WrongLength,
    CutOff,
}

pub fn read(bytes: &[u8], out: &mut Parsed) -> Result<(), Refusal> {
    out.identify("adi", FileKind::Log);
    let mut reader =
        Reader { row: Row::new(), maker: RecordMaker::for_adif(), out, started: false, repeat: None };
    // Checking the whole file at once is much quicker than checking each value.
    let text = str::from_utf8(bytes).unwrap_or("");
    let mut next = next_tag(bytes, 0);
    while let Some(tag) = next {
        next = next_tag(bytes, tag.end);
        match tag.meaning {
            Meaning::EndOfHeader => reader.end_header()?,
            Meaning::EndOfRecord => reader.end_record()?,
            Meaning::Unused => {
                reader.started |= tag.length.is_some();
                value(bytes, tag, &mut next);
            }
            Meaning::Field(field) => {
                let (raw, fit) = value(bytes, tag, &mut next);
                let decoded =
                    text.get(tag.end..tag.end + raw.len()).map_or_else(|| decode::text(raw), Cow::Borrowed);
                if let Some(restart) = reader.take(tag, field, decoded, fit)? {
                    next = Some(restart);
                }
            }
        }
    }
    reader.end_file()
}

struct Reader<'a, 'b> {
    row: Row<'a>,
    maker: RecordMaker,
    out: &'b mut Parsed,
    started: bool,
    /// The first field given twice: where the next record began, if an `<EOR>` proves to be missing.
    repeat: Option<Tag>,
}

impl<'a> Reader<'a, '_> {
    /// Gives the tag to go back to when this field shows that a new record has begun.
    fn take(
        &mut self,
        tag: Tag,
        field: Field,
        value: Cow<'a, str>,
        fit: Fit,
    ) -> Result<Option<Tag>, Refusal> {
        let number = self.out.info.records + 1;
        match fit {
            _ if field == Field::Program => {
                self.maker.set_program(&value);
                return Ok(None);
            }
            Fit::Exact => {}
            Fit::WrongLength => {
                self.out.warn(
                    number,
                    format!("A field has the wrong length; it was read as {}.", quoted(value.trim())),
                );
            }
            Fit::CutOff => {
                self.started = true;
                return Ok(None);
            }
        }
        self.started = true;
        let earlier = self.row.get(field);
        if earlier.is_empty() {
            self.row.set(field, value);
        } else if field == Field::Call
            && (earlier != value.trim() || self.repeat.is_some() || self.row.has(Field::Date))
        {
            let restart = self.repeat.unwrap_or(tag);
            self.out.warn(number, "This record has no <EOR>; it was ended where the next one begins.".into());
            self.end_record()?;
            return Ok(Some(restart));
        } else if !field.is_free_text() && field != Field::LotwMarker && field != Field::State {
            self.repeat.get_or_insert(tag);
        }
        Ok(None)
    }

    fn end_header(&mut self) -> Result<(), Refusal> {
        // Files joined end to end may lose the last <EOR> before the next header.
        if self.row.has(Field::Call) && self.row.has(Field::Date) {
            self.end_record()?;
        }
        self.maker.end_header();
        self.clear();
        Ok(())
    }

    fn end_record(&mut self) -> Result<(), Refusal> {
        if self.started {
            let number = self.out.count_record()?;
            self.maker.add(&self.row, number, self.out);
        }
        self.clear();
        Ok(())
    }

    fn end_file(mut self) -> Result<(), Refusal> {
        if self.started {
            let message = "The file ends inside this record, so it may have been cut off.";
            self.out.warn(self.out.info.records + 1, message.into());
        }
        self.end_record()
    }

    fn clear(&mut self) {
        self.row.clear();
        (self.started, self.repeat) = (false, None);
    }
}

fn next_tag(bytes: &[u8], mut from: usize) -> Option<Tag> {
    loop {
        let start = from + memchr(b'<', bytes.get(from..)?)?;
        if let Some(tag) = tag_at(bytes, start) {
            return Some(tag);
        }
        from = start + 1;
    }
}

/// Reads `<NAME>`, `<NAME:5>` or `<NAME:5:S>`.
fn tag_at(bytes: &[u8], start: usize) -> Option<Tag> {
    // No name that is used is longer than this buffer, so a longer one may wrap around in it.
    let mut name = [0; 32];
    let mut size = 0;
    let mut rest = bytes.get(start + 1..)?;
    while let [byte, tail @ ..] = rest
        && let capital @ 1.. = IN_NAME[usize::from(*byte)]
    {
        name[size % name.len()] = capital;
        size += 1;
        rest = tail;
    }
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
    let meaning = match name.get(..size) {
        Some(b"") => return None,
        Some(b"EOR") => Meaning::EndOfRecord,
        Some(b"EOH") => Meaning::EndOfHeader,
        name => name.and_then(Field::from_adif).map_or(Meaning::Unused, Meaning::Field),
    };
    let end = bytes.len() - rest.strip_prefix(b">")?.len();
    Some(Tag { start, end, meaning, length })
}

/// The bytes of `tag`'s value. Moves `next` on when the value rightly holds something like a tag.
fn value<'a>(bytes: &'a [u8], tag: Tag, next: &mut Option<Tag>) -> (&'a [u8], Fit) {
    let before_next = &bytes[tag.end..next.map_or(bytes.len(), |next| next.start)];
    let Some(length) = tag.length else {
        return (first_line(before_next), Fit::Exact);
    };
    let free_text = match tag.meaning {
        Meaning::Field(field) => field.is_free_text(),
        _ => true,
    };
    if let Some((value, gap)) = before_next.split_at_checked(length) {
        if is_padding(gap) {
            return (value, Fit::Exact);
        }
        return match after_characters(before_next, length).map(|end| before_next.split_at(end)) {
            Some((value, gap)) if is_padding(gap) => (value, Fit::Exact),
            _ if gap.starts_with(b"\r") || gap.starts_with(b"\n") => (value, Fit::Exact),
            _ if gap.starts_with(b" ") && !free_text => (value, Fit::Exact),
            _ => (&before_next[..length + first_line(gap).len()], Fit::WrongLength),
        };
    }
    if free_text && let Some((end, following)) = end_past_tags(bytes, tag.end, length) {
        *next = following;
        return (&bytes[tag.end..end], Fit::Exact);
    }
    match next {
        Some(_) => (before_next, Fit::WrongLength),
        None => (before_next, Fit::CutOff),
    }
}

/// Where a value that holds `<` ends, if its length in bytes or in characters leads exactly to a tag.
fn end_past_tags(bytes: &[u8], start: usize, length: usize) -> Option<(usize, Option<Tag>)> {
    let rest = &bytes[start..];
    let in_characters = (length <= LONGEST_RECOUNT).then(|| after_characters(rest, length)).flatten();
    [Some(length), in_characters].into_iter().flatten().find_map(|size| {
        let after = rest.get(size..)?;
        let blanks = after.iter().take(LONGEST_PADDING).take_while(|byte| byte.is_ascii_whitespace()).count();
        let following =
            (after.get(blanks) == Some(&b'<')).then(|| tag_at(bytes, start + size + blanks))??;
        // A value that swallows the end of its record and then meets a new one has a false length.
        let value = rest[..size].trim_ascii_end();
        let swallows_end = value.last_chunk::<5>().is_some_and(|tail| tail.eq_ignore_ascii_case(b"<eor>"));
        (!swallows_end || following.meaning == Meaning::EndOfRecord)
            .then_some((start + size, Some(following)))
    })
}

/// The offset after `count` characters, where each byte that is not UTF-8 is one character.
fn after_characters(bytes: &[u8], count: usize) -> Option<usize> {
    let window = &bytes[..bytes.len().min(count.saturating_mul(4))];
    let mut sizes = window
        .utf8_chunks()
        .flat_map(|chunk| chunk.valid().chars().map(char::len_utf8).chain(chunk.invalid().iter().map(|_| 1)));
    (0..count).map(|_| sizes.next()).sum()
}

/// White space, or one of the comments that Logbook of The World writes after a value.
fn is_padding(gap: &[u8]) -> bool {
    matches!(gap.trim_ascii_start(), [] | [b'/', b'/', ..])
}

fn first_line(bytes: &[u8]) -> &[u8] {
    let line = &bytes[..memchr::memchr2(b'\r', b'\n', bytes).unwrap_or(bytes.len())];
    &line[..line.windows(3).position(|window| window == b" //").unwrap_or(line.len())]
}
