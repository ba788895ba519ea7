//! The invented log that a newcomer can try.

use crate::{Change, FileId, StoredFile, Workspace};

/// Its files, as they are named in the site's `samples` folder.
const FILES: [&str; 5] =
    ["sample-netlogger.adi", "sample-dx.adi", "sample-roster.csv", "sample-nets.csv", "sample-war69.csv"];
/// The invented operator.
const CALL: &str = "K1ZZZ";

/// Its files. Each id is the file's path in the site.
pub fn files() -> Vec<StoredFile> {
    FILES.map(|name| StoredFile { id: FileId(format!("samples/{name}")), name: name.into() }).into()
}

/// Whether it has anything to show on a site with these built-in programmes.
pub fn suits(programmes: Option<&[String]>) -> bool {
    const SHOWN: [&str; 6] = ["all", "nata", "war69", "3905-ncs", "3905-40th", "arrl"];
    programmes.is_none_or(|ids| ids.iter().any(|id| SHOWN.contains(&id.as_str())))
}

pub(crate) fn workspace() -> Workspace {
    Workspace { files: files(), ..Workspace::default() }
}

/// Stored format 1 kept the sample among the user's own files. This takes it out again, with the invented call and
/// any claim frozen on invented contacts.
pub fn leftovers(stored: &Workspace) -> Option<Change> {
    let is_sample = |file: &&StoredFile| FILES.contains(&file.name.as_str());
    let remove: Vec<_> = stored.files.iter().filter(is_sample).map(|file| file.id.clone()).collect();
    let before = stored.profile().ok().filter(|_| !remove.is_empty())?;
    let mut after = before.clone();
    after.call.take_if(|call| call == CALL);
    after.granted.retain(|_, grant| grant.contacts.is_empty());
    Some(Change { remove, ..Change::of_profile(&before, &after) })
}
