//! Finds the rows that are attached to an exported application.

use memchr::memmem;
use miniz_oxide::inflate::decompress_to_vec_zlib_with_limit;

use crate::limits;

/// How far past its type an attachment's dictionary may run.
const LONGEST_DICTIONARY: usize = 1024;

/// The first file attached to a PDF. Streams are never nested in others, so no more of the format is needed.
pub(crate) fn attachment(pdf: &[u8]) -> Option<Vec<u8>> {
    const TYPE: &[u8] = b"/EmbeddedFile";
    let mut after_types = memmem::find_iter(pdf, TYPE).map(|start| &pdf[start + TYPE.len()..]);
    // `/EmbeddedFiles` is only the list of their names.
    let dictionary = after_types.find(|rest| !rest.starts_with(b"s"))?;
    let keyword = memmem::find(&dictionary[..dictionary.len().min(LONGEST_DICTIONARY)], b"stream")?;
    let rest = &dictionary[keyword + b"stream".len()..];
    let stream = rest.strip_prefix(b"\r").unwrap_or(rest).strip_prefix(b"\n")?;
    if stream.starts_with("\u{feff}".as_bytes()) {
        // A viewer may save it again uncompressed.
        return Some(stream[..memmem::find(stream, b"endstream")?].to_vec());
    }
    decompress_to_vec_zlib_with_limit(stream, limits::FILE_BYTES).ok()
}
