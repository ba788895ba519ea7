//! Text in UTF-16 or UTF-32, and the marks and padding round any text.

use std::borrow::Cow;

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
