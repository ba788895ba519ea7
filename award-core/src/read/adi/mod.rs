//! ADIF's tagged text form.

mod tag;
mod value;

use super::code_page::CodePage;
use super::field::Field;
use super::fields::{Excerpt, FieldId};
use super::file_info::FileKind;
use super::maker::RecordMaker;
use super::parsed::Parsed;
use super::refusal::Refusal;
use super::row::Row;
use crate::base::text::quoted;
use tag::{Meaning, Tag, Tags};
use value::{Fit, exact, value};

/// `utf8` is the same bytes if they are all valid, which spares checking each value.
pub fn read(bytes: &[u8], utf8: Option<&str>, page: CodePage, out: &mut Parsed) -> Result<(), Refusal> {
    out.identify("adi", FileKind::Log);
    let mut maker = RecordMaker::default();
    maker.program = out.open_end.take().unwrap_or_default();
    let mut reader = Reader {
        bytes,
        utf8: utf8.unwrap_or(""),
        page,
        tags: Tags::new(bytes),
        row: Row::for_adif(),
        maker,
        out,
        started: false,
        repeat: None,
    };
    let mut next = reader.tags.next(0, reader.out);
    while let Some(tag) = next {
        let tag = reader.read_plain_fields(tag);
        next = reader.read_any(tag)?;
    }
    reader.end_file()
}

struct Reader<'a, 'b> {
    bytes: &'a [u8],
    utf8: &'a str,
    page: CodePage,
    tags: Tags<'a>,
    row: Row,
    maker: RecordMaker,
    out: &'b mut Parsed,
    started: bool,
    /// The first field given twice after the call: where the next record began, if an `<EOR>` proves to be missing.
    repeat: Option<Tag>,
}

impl Reader<'_, '_> {
    /// Reads on while fields are well formed and new, as nearly all are, and gives the first tag that is anything else.
    /// A wasm host optimises a function between calls, so this must not be part of one long one.
    #[inline(never)]
    fn read_plain_fields(&mut self, mut tag: Tag) -> Tag {
        while let Some(length) = tag.length
            && let Some(next) = self.tags.next(tag.end, self.out)
            && let Some(raw) = exact(&self.bytes[tag.end..next.start], length)
        {
            let decoded;
            let value = match Excerpt::of(self.utf8, tag.end, length) {
                Some(value) => value,
                None => {
                    decoded = self.page.text(raw);
                    Excerpt::from(&*decoded)
                }
            };
            match tag.meaning {
                Meaning::Field(field) if field != Field::Program && !self.row.is_filled(field) => {
                    self.row.set(field, value)
                }
                Meaning::Other(Some(id)) => self.row.keep(id, value),
                _ => break,
            }
            self.started = true;
            tag = next;
        }
        tag
    }

    /// Gives the tag to go on from.
    fn read_any(&mut self, tag: Tag) -> Result<Option<Tag>, Refusal> {
        let mut next = self.tags.next(tag.end, self.out);
        match tag.meaning {
            Meaning::EndOfHeader => self.end_header()?,
            Meaning::EndOfRecord => self.end_record()?,
            Meaning::Field(field) => {
                let (raw, fit) = value(self.bytes, tag, &mut next, &self.row, self.page);
                next = self.take(tag, field, &self.page.text(raw), fit)?.or(next);
            }
            Meaning::Other(id) => {
                let (raw, _) = value(self.bytes, tag, &mut next, &self.row, self.page);
                self.started |= tag.length.is_some();
                self.keep(tag, id, &self.page.text(raw));
            }
        }
        Ok(next)
    }

    fn keep(&mut self, tag: Tag, id: Option<FieldId>, value: &str) {
        if let Some(id) = id.or_else(|| tag.other_id(self.bytes, self.out)) {
            self.row.keep(id, value);
        }
    }

    /// A field that may be ill formed or given twice. Gives the tag to go back to if it shows that a new record has begun.
    fn take(&mut self, tag: Tag, field: Field, value: &str, fit: Fit) -> Result<Option<Tag>, Refusal> {
        let number = self.out.info.records + 1;
        match fit {
            _ if field == Field::Program => {
                self.maker.set_program(value);
                return Ok(None);
            }
            Fit::TextFollows if field.is_free_text() => {
                self.out.warn(
                    number,
                    format!(
                        "The text after {} lies outside its field's length, and is left out.",
                        quoted(value.trim())
                    ),
                );
            }
            Fit::Exact | Fit::TextFollows => {}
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
        } else if field.is_free_text() || field.has_synonyms() {
            self.keep(tag, None, value);
        } else if self.row.has(Field::Call) {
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

    #[inline(never)]
    fn end_record(&mut self) -> Result<(), Refusal> {
        if self.started {
            let number = self.out.count_record()?;
            self.maker.add(&mut self.row, number, self.out);
        }
        self.clear();
        Ok(())
    }

    fn end_file(mut self) -> Result<(), Refusal> {
        if self.started {
            let message = "The file ends inside this record, so it may have been cut off.";
            self.out.warn(self.out.info.records + 1, message.into());
        } else {
            self.out.open_end = Some(self.maker.program);
        }
        self.end_record()
    }

    fn clear(&mut self) {
        self.row.clear();
        (self.started, self.repeat) = (false, None);
    }
}
