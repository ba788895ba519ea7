//! ADIF's tagged text form.

mod tag;
mod value;

use std::borrow::Cow;

use super::{CodePage, Field, FieldId, FileKind, Parsed, RecordMaker, Refusal, Row};
use crate::base::text::quoted;
use tag::{Meaning, Tag, Tags};
use value::{Fit, value};

/// `utf8` is the same bytes if they are all valid, which spares checking each value.
pub fn read(bytes: &[u8], utf8: Option<&str>, page: CodePage, out: &mut Parsed) -> Result<(), Refusal> {
    out.identify("adi", FileKind::Log);
    let mut reader =
        Reader { bytes, row: Row::new(), maker: RecordMaker::for_adif(), out, started: false, repeat: None };
    let text = utf8.unwrap_or("");
    let mut tags = Tags::new(bytes);
    let decoded = |tag: Tag, raw| {
        text.get(tag.end..tag.end + <[u8]>::len(raw)).map_or_else(|| page.text(raw), Cow::Borrowed)
    };
    let mut next = tags.next(0, reader.out);
    while let Some(tag) = next {
        next = tags.next(tag.end, reader.out);
        match tag.meaning {
            Meaning::EndOfHeader => reader.end_header()?,
            Meaning::EndOfRecord => reader.end_record()?,
            Meaning::Other(id) => {
                reader.started |= tag.length.is_some();
                let (raw, _) = value(bytes, tag, &mut next, &reader.row, page);
                reader.keep(tag, id, &decoded(tag, raw));
            }
            Meaning::Field(field) => {
                let (raw, fit) = value(bytes, tag, &mut next, &reader.row, page);
                if let Some(restart) = reader.take(tag, field, decoded(tag, raw), fit)? {
                    next = Some(restart);
                }
            }
        }
    }
    reader.end_file()
}

struct Reader<'a, 'b> {
    bytes: &'a [u8],
    row: Row<'a>,
    maker: RecordMaker,
    out: &'b mut Parsed,
    started: bool,
    /// The first field given twice after the call: where the next record began, if an `<EOR>` proves to be missing.
    repeat: Option<Tag>,
}

impl<'a> Reader<'a, '_> {
    #[inline]
    fn keep(&mut self, tag: Tag, id: Option<FieldId>, value: &str) {
        if let Some(id) = id.or_else(|| tag.other_id(self.bytes, self.out)) {
            self.row.keep(id, value);
        }
    }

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
            self.keep(tag, None, &value);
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
