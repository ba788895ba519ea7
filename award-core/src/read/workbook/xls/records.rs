//! The records of an xls stream, read so that no length in them is trusted.

use encoding_rs::Encoding;

const CONTINUE: u16 = 0x003C;

/// One record and those that continue it. Every read gives `None` past the end.
pub struct Record<'a> {
    pub kind: u16,
    data: &'a [u8],
    /// The stream after `data`.
    rest: &'a [u8],
}

/// How text is stored: as Unicode since Excel 97, and in a code page before.
#[derive(Clone, Copy)]
pub enum TextForm {
    Unicode,
    Bytes(&'static Encoding),
}

impl<'a> Record<'a> {
    pub fn first_of(stream: &'a [u8]) -> Option<Self> {
        let (&[a, b, c, d], rest) = stream.split_first_chunk()?;
        let (data, rest) = rest.split_at_checked(u16::from_le_bytes([c, d]).into())?;
        Some(Self { kind: u16::from_le_bytes([a, b]), data, rest })
    }

    pub fn rest_of_stream(&self) -> &'a [u8] {
        self.rest
    }

    /// Bytes left before any continuation.
    pub fn left(&self) -> usize {
        self.data.len()
    }

    /// Moves on to the continuation if this part is used up.
    pub fn has_more(&mut self) -> bool {
        while self.data.is_empty() {
            match Self::first_of(self.rest).filter(|next| next.kind == CONTINUE) {
                Some(next) => (self.data, self.rest) = (next.data, next.rest),
                None => return false,
            }
        }
        true
    }

    pub fn array<const N: usize>(&mut self) -> Option<[u8; N]> {
        self.take(N)?.try_into().ok()
    }

    pub fn u8(&mut self) -> Option<u8> {
        self.array().map(u8::from_le_bytes)
    }

    pub fn u16(&mut self) -> Option<u16> {
        self.array().map(u16::from_le_bytes)
    }

    pub fn u32(&mut self) -> Option<u32> {
        self.array().map(u32::from_le_bytes)
    }

    fn take(&mut self, count: usize) -> Option<&'a [u8]> {
        self.has_more();
        self.data.split_off(..count)
    }

    fn skip(&mut self, mut count: usize) -> Option<()> {
        while count > 0 {
            self.has_more().then_some(())?;
            count -= self.take(count.min(self.data.len()))?.len();
        }
        Some(())
    }

    /// Text that follows its length in two bytes.
    pub fn text(&mut self, form: TextForm) -> Option<String> {
        let length = self.u16()?;
        self.text_of_length(length.into(), form)
    }

    pub fn text_of_length(&mut self, length: usize, form: TextForm) -> Option<String> {
        match form {
            // Some writers give empty text no flags.
            _ if length == 0 && self.data.is_empty() => Some(String::new()),
            TextForm::Unicode => self.unicode(length),
            TextForm::Bytes(encoding) => {
                Some(encoding.decode_without_bom_handling(self.take(length)?).0.into())
            }
        }
    }

    fn unicode(&mut self, length: usize) -> Option<String> {
        const WIDE: u8 = 1;
        const PHONETIC: u8 = 4;
        const STYLED: u8 = 8;
        let mut flags = self.u8()?;
        let style_bytes = if flags & STYLED == 0 { 0 } else { 4 * usize::from(self.u16()?) };
        let phonetic_bytes = if flags & PHONETIC == 0 { 0 } else { self.u32()? as usize };
        let mut units = Vec::new();
        while units.len() < length {
            // Each continuation says again how wide its characters are.
            if self.data.is_empty() {
                flags = self.u8()?;
            }
            units.push(if flags & WIDE == 0 { self.u8()?.into() } else { self.u16()? });
        }
        self.skip(style_bytes)?;
        self.skip(phonetic_bytes)?;
        Some(String::from_utf16_lossy(&units))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_may_change_its_width_in_a_continuation() {
        let stream = [0xFC, 0, 5, 0, 3, 0, 0, b'a', b'b', 0x3C, 0, 3, 0, 1, 0x41, 0x01];
        let text = |length: usize| Record::first_of(&stream[..length])?.text(TextForm::Unicode);
        assert_eq!(text(stream.len()).as_deref(), Some("abŁ"));
        assert!((0..stream.len()).all(|length| text(length).is_none()));
    }
}
