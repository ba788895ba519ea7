//! Text and rules on PDF pages, in an embedded font so that accented names print as they are.

use std::collections::BTreeMap;

use miniz_oxide::deflate::compress_to_vec_zlib;
use pdf_writer::types::{CidFontType, FontFlags, SystemInfo, UnicodeCmap};
use pdf_writer::{Content, Filter, Finish, Name, Pdf, Rect, Ref, Str, TextStr};
use ttf_parser::{Face, GlyphId};

const FONTS: [(&[u8], &[u8]); 2] = [
    (b"AWARDS+DejaVuSansCondensed", include_bytes!("../../../data/sans.ttf")),
    (b"AWARDS+DejaVuSansCondensed-Bold", include_bytes!("../../../data/sans-bold.ttf")),
];
const IDENTITY: SystemInfo =
    SystemInfo { registry: Str(b"Adobe"), ordering: Str(b"Identity"), supplement: 0 };
const COMPRESSION: u8 = 6;

pub type Colour = [f32; 3];

#[derive(Clone, Copy)]
pub struct Style {
    pub size: f32,
    pub bold: bool,
    pub colour: Colour,
}

struct Font {
    face: Face<'static>,
    used: BTreeMap<u16, char>,
}

/// Positions are in points from the top left of a page.
pub struct Canvas {
    pub width: f32,
    pub height: f32,
    fonts: Vec<Font>,
    pages: Vec<Content>,
    page: usize,
    attachment: Option<(String, Vec<u8>)>,
}

impl Font {
    fn glyph(&self, character: char) -> (u16, char) {
        let character = if character.is_whitespace() || character.is_control() { ' ' } else { character };
        let find = |character| Some((self.face.glyph_index(character)?.0, character));
        find(character).or_else(|| find(char::REPLACEMENT_CHARACTER)).unwrap_or((0, '?'))
    }

    /// In thousandths of the type size.
    fn scaled(&self, units: impl Into<f32>) -> f32 {
        units.into() * 1000.0 / f32::from(self.face.units_per_em())
    }

    fn advance(&self, glyph: u16) -> f32 {
        self.scaled(self.face.glyph_hor_advance(GlyphId(glyph)).unwrap_or(0))
    }
}

impl Canvas {
    pub fn new(width: f32, height: f32) -> Result<Self, String> {
        let font = |(_, bytes)| Face::parse(bytes, 0).map(|face| Font { face, used: BTreeMap::new() });
        let fonts = FONTS
            .into_iter()
            .map(font)
            .collect::<Result<_, _>>()
            .map_err(|error| format!("The built-in font is damaged: {error}"))?;
        Ok(Self { width, height, fonts, pages: vec![Content::new()], page: 0, attachment: None })
    }

    pub fn attach_csv(&mut self, name: &str, bytes: Vec<u8>) {
        self.attachment = Some((name.to_owned(), bytes));
    }

    pub fn add_page(&mut self) {
        self.page = self.pages.len();
        self.pages.push(Content::new());
    }

    /// Draws on every page, given its number and how many there are.
    pub fn on_each_page(&mut self, mut draw: impl FnMut(&mut Self, usize, usize)) {
        let count = self.pages.len();
        for page in 0..count {
            self.page = page;
            draw(self, page + 1, count);
        }
    }

    pub fn measure(&self, text: &str, style: Style) -> f32 {
        let font = &self.fonts[usize::from(style.bold)];
        text.chars().map(|character| font.advance(font.glyph(character).0)).sum::<f32>() * style.size / 1000.0
    }

    pub fn text(&mut self, x: f32, baseline: f32, text: &str, style: Style) {
        let font = &mut self.fonts[usize::from(style.bold)];
        let glyphs: Vec<_> = text.chars().map(|character| font.glyph(character)).collect();
        font.used.extend(glyphs.iter().copied());
        let encoded: Vec<u8> = glyphs.iter().flat_map(|glyph| glyph.0.to_be_bytes()).collect();
        let [red, green, blue] = style.colour;
        let content = self.pages[self.page].set_fill_rgb(red, green, blue).begin_text();
        content
            .set_font(Name(FONTS[usize::from(style.bold)].0), style.size)
            .next_line(x, self.height - baseline)
            .show(Str(&encoded))
            .end_text();
    }

    pub fn fill(&mut self, x: f32, top: f32, width: f32, height: f32, [red, green, blue]: Colour) {
        self.pages[self.page]
            .set_fill_rgb(red, green, blue)
            .rect(x, self.height - top - height, width, height)
            .fill_nonzero();
    }

    /// Breaks text into lines no wider than `width`, within a word if it must.
    pub fn wrap(&self, text: &str, width: f32, style: Style) -> Vec<String> {
        let mut lines = Vec::new();
        let (mut line, mut used) = (String::new(), 0.0);
        for character in text.trim().chars() {
            let advance = self.measure(character.encode_utf8(&mut [0; 4]), style);
            if used + advance > width + 0.01 && !line.is_empty() {
                let rest = line.split_off(line.rfind(' ').map_or(line.len(), |space| space + 1));
                lines.push(std::mem::replace(&mut line, rest).trim_end().to_owned());
                used = self.measure(&line, style);
            }
            line.push(character);
            used += advance;
        }
        lines.extend((!line.is_empty()).then_some(line));
        lines
    }

    pub fn finish(self, title: &str) -> Vec<u8> {
        let mut pdf = Pdf::new();
        let mut next = Ref::new(1);
        let (catalog, tree) = (next.bump(), next.bump());
        let attached =
            self.attachment.as_ref().map(|(name, bytes)| (name, attach(&mut pdf, &mut next, name, bytes)));
        let mut catalog = pdf.catalog(catalog);
        catalog.pages(tree).lang(TextStr("en"));
        if let Some((name, id)) = attached {
            catalog.names().embedded_files().names().insert(Str(name.as_bytes()), id);
        }
        catalog.finish();
        pdf.document_info(next.bump()).title(TextStr(title));
        let fonts: Vec<_> = self
            .fonts
            .iter()
            .zip(FONTS)
            .map(|(font, (name, file))| (Name(name), embed(&mut pdf, &mut next, font, name, file)))
            .collect();
        let mut pages = Vec::new();
        for content in self.pages {
            let (id, stream) = (next.bump(), next.bump());
            let mut page = pdf.page(id);
            page.parent(tree).media_box(Rect::new(0.0, 0.0, self.width, self.height)).contents(stream);
            page.resources().fonts().pairs(fonts.iter().copied());
            page.finish();
            pdf.stream(stream, &compress_to_vec_zlib(&content.finish(), COMPRESSION))
                .filter(Filter::FlateDecode);
            pages.push(id);
        }
        pdf.pages(tree).count(pages.len() as i32).kids(pages);
        pdf.finish()
    }
}

fn attach(pdf: &mut Pdf, next: &mut Ref, name: &str, csv: &[u8]) -> Ref {
    let (id, stream) = (next.bump(), next.bump());
    pdf.file_spec(id).path(Str(name.as_bytes())).unic_file(TextStr(name)).embedded_file(stream);
    pdf.embedded_file(stream, &compress_to_vec_zlib(csv, COMPRESSION))
        .subtype(Name(b"text/csv"))
        .filter(Filter::FlateDecode);
    id
}

fn embed(pdf: &mut Pdf, next: &mut Ref, font: &Font, name: &[u8], file: &[u8]) -> Ref {
    let [id, descendant, descriptor, to_unicode, program] = [(); 5].map(|()| next.bump());
    pdf.type0_font(id)
        .base_font(Name(name))
        .encoding_predefined(Name(b"Identity-H"))
        .descendant_font(descendant)
        .to_unicode(to_unicode);

    let mut glyphs = pdf.cid_font(descendant);
    glyphs
        .subtype(CidFontType::Type2)
        .base_font(Name(name))
        .system_info(IDENTITY)
        .font_descriptor(descriptor);
    glyphs.cid_to_gid_map_predefined(Name(b"Identity"));
    let mut widths = glyphs.widths();
    let mut characters = UnicodeCmap::new(Name(b"Custom"), IDENTITY);
    for (&glyph, &character) in &font.used {
        widths.consecutive(glyph, [font.advance(glyph)]);
        characters.pair(glyph, character);
    }
    widths.finish();
    glyphs.finish();
    pdf.cmap(to_unicode, &characters.finish());

    let bounds = font.face.global_bounding_box();
    let [left, bottom, right, top, ascent, descent] =
        [bounds.x_min, bounds.y_min, bounds.x_max, bounds.y_max, font.face.ascender(), font.face.descender()]
            .map(|units| font.scaled(units));
    let mut metrics = pdf.font_descriptor(descriptor);
    metrics
        .name(Name(name))
        .flags(FontFlags::SYMBOLIC)
        .bbox(Rect::new(left, bottom, right, top))
        .italic_angle(0.0);
    metrics.ascent(ascent).descent(descent).cap_height(ascent).stem_v(80.0).font_file2(program);
    metrics.finish();
    pdf.stream(program, &compress_to_vec_zlib(file, COMPRESSION))
        .filter(Filter::FlateDecode)
        .pair(Name(b"Length1"), file.len() as i32);
    id
}
