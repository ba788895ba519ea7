//! Shows a zip as one file, which adds up the files in it.

use crate::read::{FileInfo, FileKind};

/// Puts each file that came out of a zip under that zip. The flag says whether it did.
pub fn nested(files: impl Iterator<Item = (FileInfo, bool)>) -> Vec<FileInfo> {
    let mut given: Vec<FileInfo> = Vec::new();
    for (file, in_archive) in files {
        match given.last_mut().filter(|_| in_archive) {
            Some(archive) => absorb(archive, file),
            None => given.push(file),
        }
    }
    given
}

fn absorb(archive: &mut FileInfo, part: FileInfo) {
    if archive.kind == FileKind::Unknown || part.kind == FileKind::Log {
        archive.kind = part.kind;
    }
    archive.records = archive.records.saturating_add(part.records);
    archive.skipped = archive.skipped.saturating_add(part.skipped);
    archive.merged += part.merged;
    let spans = archive.span.take().into_iter().chain(part.span.clone());
    archive.span = spans.reduce(|all, next| (all.0.min(next.0), all.1.max(next.1)));
    archive.parts.push(part);
}
