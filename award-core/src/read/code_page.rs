//! The legacy code pages that logs come in, and which of them a file is in.

use std::borrow::Cow;

/// How many words that are not Unicode are weighed, and how much of each.
const SAMPLED_WORDS: usize = 2000;
const LONGEST_WORD: usize = 64;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum CodePage {
    #[default]
    Western,
    Cyrillic,
    Koi8,
    ShiftJis,
}

impl CodePage {
    /// In a tie, the earlier is taken.
    const ALL: [Self; 4] = [Self::Western, Self::Cyrillic, Self::Koi8, Self::ShiftJis];

    /// The one in which the text that is not UTF-8 reads most like words.
    pub fn of(bytes: &[u8]) -> Self {
        // No code page here uses a byte below `@` inside a character.
        let words = bytes.split(|&byte| byte < b'@').filter(|word| is_not_unicode(word));
        let sample: Vec<&[u8]> =
            words.take(SAMPLED_WORDS).map(|word| &word[..word.len().min(LONGEST_WORD)]).collect();
        let sample = sample.join(&b' ');
        Self::ALL
            .into_iter()
            .rev()
            .max_by_key(|page| likeness(&decoder::decode(*page, &sample)))
            .unwrap_or_default()
    }

    /// Its label in the WHATWG Encoding Standard.
    pub fn name(self) -> &'static str {
        match self {
            Self::Western => "Windows-1252",
            Self::Cyrillic => "Windows-1251",
            Self::Koi8 => "KOI8-R",
            Self::ShiftJis => "Shift-JIS",
        }
    }

    pub fn language(self) -> &'static str {
        match self {
            Self::Western => "Western European",
            Self::Cyrillic | Self::Koi8 => "Russian",
            Self::ShiftJis => "Japanese",
        }
    }

    /// Whatever is valid UTF-8 is read as that, since logs that were joined or edited mix the two.
    pub fn text(self, bytes: &[u8]) -> Cow<'_, str> {
        if let Ok(text) = str::from_utf8(bytes) {
            return Cow::Borrowed(text);
        }
        let mut text = String::with_capacity(bytes.len());
        for line in bytes.split_inclusive(|byte| matches!(byte, b'\r' | b'\n')) {
            // In the other code pages, neighbouring letters may be valid UTF-8 by chance.
            if self != Self::Western && str::from_utf8(line).is_err() {
                text.push_str(&decoder::decode(self, line));
                continue;
            }
            for chunk in line.utf8_chunks() {
                text.push_str(chunk.valid());
                if !chunk.invalid().is_empty() {
                    text.push_str(&decoder::decode(self, chunk.invalid()));
                }
            }
        }
        Cow::Owned(text)
    }

    /// The offset after `count` characters, if there are as many.
    pub fn after_characters(self, bytes: &[u8], count: usize) -> Option<usize> {
        let window = &bytes[..bytes.len().min(count.saturating_mul(4))];
        if self != Self::Western && is_not_unicode(window) {
            let is_pair = |byte: u8| self == Self::ShiftJis && matches!(byte, 0x81..=0x9F | 0xE0..=0xFC);
            let end = (0..count).try_fold(0, |at, _| Some(at + 1 + usize::from(is_pair(*window.get(at)?))));
            return end.filter(|&end| end <= window.len());
        }
        let mut sizes = window.utf8_chunks().flat_map(|chunk| {
            chunk.valid().chars().map(char::len_utf8).chain(chunk.invalid().iter().map(|_| 1))
        });
        (0..count).map(|_| sizes.next()).sum()
    }
}

/// Not so of UTF-8 that is only cut off within a character.
fn is_not_unicode(bytes: &[u8]) -> bool {
    str::from_utf8(bytes)
        .is_err_and(|error| error.error_len().is_some() || bytes[..error.valid_up_to()].is_ascii())
}

/// Accents stand among Latin letters. Russian and Japanese words keep to themselves.
fn likeness(text: &str) -> i64 {
    let is_russian = |c: char| matches!(c, 'А'..='я' | 'Ё' | 'ё');
    let padded: Vec<char> = [' '].into_iter().chain(text.chars()).chain([' ']).collect();
    let score = |&[before, own, after]: &[char; 3]| {
        let among_latin = before.is_ascii_alphabetic() || after.is_ascii_alphabetic();
        match own {
            _ if own.is_ascii() => 0,
            'À'..='ž' => i64::from(among_latin) * 2,
            '‘' | '’' | '“' | '”' | '–' | '—' | '°' | '«' | '»' | '€' | '£' | '№' | '\u{a0}' => {
                0
            }
            char::REPLACEMENT_CHARACTER => -8,
            _ if among_latin => -3,
            _ if is_russian(own) && own.is_uppercase() && before.is_lowercase() => -4,
            _ if is_russian(own) && !is_russian(before) && !is_russian(after) => 0,
            _ if is_russian(own) => 2 + i64::from("оеаинтсрвлОЕАИНТСРВЛ".contains(own)),
            '\u{3000}'..='ヿ' => 5,
            '一'..='鿿' => 3,
            '！'..='ﾟ' => i64::from(!before.is_ascii() || !after.is_ascii()),
            _ => -2,
        }
    };
    padded.array_windows().map(score).sum()
}

#[cfg(any(feature = "office", not(feature = "browser"), not(target_arch = "wasm32")))]
mod decoder {
    use encoding_rs::{KOI8_R, SHIFT_JIS, WINDOWS_1251, WINDOWS_1252};

    use super::CodePage;

    pub fn decode(page: CodePage, bytes: &[u8]) -> String {
        let encoding = match page {
            CodePage::Western => WINDOWS_1252,
            CodePage::Cyrillic => WINDOWS_1251,
            CodePage::Koi8 => KOI8_R,
            CodePage::ShiftJis => SHIFT_JIS,
        };
        encoding.decode_without_bom_handling(bytes).0.into_owned()
    }
}

/// `encoding_rs` would add 130 KB to the page's first download, and the browser follows the same standard.
#[cfg(all(not(feature = "office"), feature = "browser", target_arch = "wasm32"))]
mod decoder {
    use wasm_bindgen::prelude::*;

    use super::CodePage;

    #[wasm_bindgen]
    extern "C" {
        type TextDecoder;
        #[wasm_bindgen(constructor)]
        fn new(label: &str) -> TextDecoder;
        #[wasm_bindgen(method)]
        fn decode(this: &TextDecoder, bytes: &[u8]) -> String;
    }

    thread_local! {
        static DECODERS: [TextDecoder; 4] = CodePage::ALL.map(|page| TextDecoder::new(page.name()));
    }

    pub fn decode(page: CodePage, bytes: &[u8]) -> String {
        DECODERS.with(|decoders| decoders[page as usize].decode(bytes))
    }
}

#[cfg(test)]
mod tests {
    use encoding_rs::Encoding;

    use super::*;

    #[test]
    fn a_single_name_tells_its_code_page() {
        let russian = "Иван,Сергей,Москва,ВЛАДИМИР,Пётр,Юрий,Санкт-Петербург,спасибо за связь,Олег,Анна";
        let cases = [
            (
                CodePage::Western,
                "René,Jörg,São Paulo,Émile,“Bob”,Åsa,MÜLLER,Þórður,20°C,à Paris,Hämäläinen,Ø,it’s",
            ),
            (CodePage::Cyrillic, russian),
            (CodePage::Koi8, russian),
            (CodePage::ShiftJis, "山田太郎,東京都,たろう,ヤマダ,鈴木,横浜市港北区,表,佐藤 一郎"),
        ];
        for (page, names) in cases {
            for name in names.split(',') {
                let bytes = Encoding::for_label(page.name().as_bytes()).unwrap().encode(name).0;
                assert_eq!((CodePage::of(&bytes), &*page.text(&bytes)), (page, name));
            }
        }
    }

    #[test]
    fn encodings_may_be_mixed_in_one_value() {
        assert_eq!(CodePage::Western.text(b"Ren\xC3\xA9 J\xF6rg \x93\x80\x9F"), "René Jörg “€Ÿ");
    }

    #[test]
    fn unicode_that_is_cut_short_is_no_sign_of_another_code_page() {
        assert_eq!(CodePage::of(&"Иван".as_bytes()[..7]), CodePage::Western);
    }
}
