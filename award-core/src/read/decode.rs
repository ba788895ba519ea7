//! Text in UTF-8, UTF-16, UTF-32, Windows-1252, or a mixture of the first and last.

use std::borrow::Cow;

/// Windows-1252 from 0x80 to 0x9F; the rest is Latin-1. A general decoder would add far more to the download.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// Drops a byte-order mark and end-of-file padding, and turns wide encodings into UTF-8.
pub fn to_eight_bit(bytes: &[u8]) -> Cow<'_, [u8]> {
    let zeros_at = |offset: usize| {
        let sample = &bytes[..bytes.len().min(512)];
        sample.iter().skip(offset).step_by(2).filter(|&&byte| byte == 0).count() * 3 > sample.len()
    };
    let wide = match bytes {
        [0xFF, 0xFE, 0, 0, rest @ ..] => utf32(rest, u32::from_le_bytes),
        [0, 0, 0xFE, 0xFF, rest @ ..] => utf32(rest, u32::from_be_bytes),
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        _ if zeros_at(1) && !zeros_at(0) => utf16(bytes, u16::from_le_bytes),
        _ if zeros_at(0) && !zeros_at(1) => utf16(bytes, u16::from_be_bytes),
        _ => return Cow::Borrowed(unpadded(bytes)),
    };
    Cow::Owned(unpadded(wide.as_bytes()).to_vec())
}

fn unpadded(mut bytes: &[u8]) -> &[u8] {
    while let [0xEF, 0xBB, 0xBF, rest @ ..] | [rest @ .., 0 | 0x1A] = bytes {
        bytes = rest;
    }
    bytes
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let units = bytes.as_chunks().0.iter().map(|&pair| unit(pair));
    char::decode_utf16(units).map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> String {
    bytes
        .as_chunks()
        .0
        .iter()
        .map(|&quad| char::from_u32(unit(quad)).unwrap_or(char::REPLACEMENT_CHARACTER))
        .collect()
}

/// Reads valid UTF-8 as such, and every other byte as Windows-1252.
pub fn text(bytes: &[u8]) -> Cow<'_, str> {
    if let Ok(text) = str::from_utf8(bytes) {
        return Cow::Borrowed(text);
    }
    let legacy =
        |&byte: &u8| WINDOWS_1252.chars().nth(usize::from(byte.wrapping_sub(0x80))).unwrap_or(byte.into());
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().map(legacy));
    }
    Cow::Owned(text)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn encodings_may_be_mixed_in_one_value() {
        assert_eq!(text(b"Ren\xC3\xA9 J\xF6rg \x93\x80\x9F"), "René Jörg “€Ÿ");
    }
}
