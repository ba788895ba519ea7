//! The largest inputs accepted. Anything larger is refused with a message.

/// Bytes in one file, and in one workbook, zip or gzip once unpacked.
pub const FILE_BYTES: usize = 256 * 1024 * 1024;
/// Records in one file, and contacts in all files together.
pub const CONTACTS: usize = 1_000_000;
/// Files in one zip.
pub const ARCHIVE_FILES: usize = 5000;
/// Bytes in one rule file.
pub const RULE_FILE_BYTES: usize = 1024 * 1024;
/// Levels of nesting in a rule file.
pub const RULE_FILE_DEPTH: usize = 32;
