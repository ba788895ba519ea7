//! Where a field's value really ends. Declared lengths are in bytes or in characters, and often simply wrong.

use super::tag::{self, Meaning, Tag};
use crate::read::code_page::CodePage;
use crate::read::field::Field;
use crate::read::row::Row;

/// How far past a tag anything is examined, so that false lengths cannot make reading quadratic.
const LOOK_AHEAD: usize = 1024;

#[derive(PartialEq)]
pub enum Fit {
    Exact,
    /// ADIF allows text between fields, but it may be the rest of the value.
    TextFollows,
    WrongLength,
    CutOff,
}

/// The value, if it is as long as declared and only padding lies between it and the next tag.
#[inline(always)]
pub fn exact(before_next: &[u8], length: usize) -> Option<&[u8]> {
    let (value, gap) = before_next.split_at_checked(length)?;
    (matches!(gap, [] | [b' ' | b'\n'] | [b'\r', b'\n']) || is_padding(gap)).then_some(value)
}

/// The bytes of `tag`'s value. Moves `next` on when the value rightly holds something like a tag.
pub fn value<'a>(
    bytes: &'a [u8],
    tag: Tag,
    next: &mut Option<Tag>,
    row: &Row,
    page: CodePage,
) -> (&'a [u8], Fit) {
    let before_next = &bytes[tag.end..next.map_or(bytes.len(), |next| next.start)];
    let Some(length) = tag.length else { return (first_line(before_next), Fit::Exact) };
    if let Some(value) = exact(before_next, length) {
        return (value, Fit::Exact);
    }
    let free_text = match tag.meaning {
        Meaning::Field(field) => field.is_free_text(),
        _ => true,
    };
    if let Some((value, gap)) = before_next.split_at_checked(length) {
        return match page.after_characters(before_next, length).map(|end| before_next.split_at(end)) {
            Some((value, gap)) if is_padding(gap) => (value, Fit::Exact),
            _ if gap[0].is_ascii_whitespace() => (value, Fit::TextFollows),
            _ => (&before_next[..length + first_line(gap).len()], Fit::WrongLength),
        };
    }
    if free_text && let Some((end, following)) = end_past_tags(bytes, tag, length, row, page) {
        *next = Some(following);
        return (&bytes[tag.end..end], Fit::Exact);
    }
    (before_next, if next.is_some() { Fit::WrongLength } else { Fit::CutOff })
}

/// Where a value that holds `<` ends, if its length in bytes or in characters leads exactly to a tag.
fn end_past_tags(bytes: &[u8], tag: Tag, length: usize, row: &Row, page: CodePage) -> Option<(usize, Tag)> {
    let rest = &bytes[tag.end..];
    let in_characters = (length <= LOOK_AHEAD).then(|| page.after_characters(rest, length)).flatten();
    [Some(length), in_characters].into_iter().flatten().find_map(|size| {
        let (value, after) = rest.split_at_checked(size)?;
        let blanks = after.iter().take(LOOK_AHEAD).take_while(|byte| byte.is_ascii_whitespace()).count();
        let following = tag::parse(bytes, tag.end + size + blanks)?;
        (!is_coincidence(tag, value, after, row)).then_some((tag.end + size, following))
    })
}

/// Whether believing the length would rob the record of a field, or run it into the next.
fn is_coincidence(tag: Tag, value: &[u8], after: &[u8], row: &Row) -> bool {
    let rest: Vec<Meaning> = meanings(after).take_while(|&meaning| meaning != Meaning::EndOfRecord).collect();
    let follows = |field| rest.contains(&Meaning::Field(field));
    let is_essential = |field| matches!(field, Field::Call | Field::Date | Field::Time);
    let is_remark = matches!(tag.meaning, Meaning::Field(Field::Comment | Field::Notes));
    meanings(value).any(|swallowed| match swallowed {
        Meaning::Field(field) => !row.has(field) && !follows(field) && (is_essential(field) || !is_remark),
        Meaning::EndOfRecord => {
            let begun = |field| {
                row.has(field)
                    || meanings(value)
                        .take_while(|&meaning| meaning != swallowed)
                        .any(|meaning| meaning == Meaning::Field(field))
            };
            let holds_next = || {
                meanings(value)
                    .skip_while(|&meaning| meaning != swallowed)
                    .skip(1)
                    .filter(|meaning| matches!(meaning, Meaning::Field(Field::Call | Field::Date)))
                    .count()
                    >= 2
            };
            [Field::Call, Field::Date].into_iter().any(|field| begun(field) && follows(field))
                || (!is_remark && holds_next())
        }
        _ => false,
    })
}

fn meanings(bytes: &[u8]) -> impl Iterator<Item = Meaning> {
    let near = &bytes[..bytes.len().min(LOOK_AHEAD)];
    let tags = memchr::memchr_iter(b'<', near).filter_map(|start| tag::parse(near, start));
    tags.filter(|tag| tag.length.is_some() || tag.meaning == Meaning::EndOfRecord).map(|tag| tag.meaning)
}

/// White space, or one of the comments that Logbook of The World writes after a value.
fn is_padding(gap: &[u8]) -> bool {
    matches!(gap.trim_ascii_start(), [] | [b'/', b'/', ..])
}

fn first_line(bytes: &[u8]) -> &[u8] {
    let line = &bytes[..memchr::memchr2(b'\r', b'\n', bytes).unwrap_or(bytes.len())];
    &line[..line.windows(3).position(|window| window == b" //").unwrap_or(line.len())]
}
