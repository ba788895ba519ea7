//! Brings records into the processor's cache before a pass over a large logbook reaches them.
//!
//! Contacts are in order of time, but their records lie in memory in the order of their files. A pass would wait for
//! each record in turn, where loads that do not depend on each other wait together. Wasm has no instruction for this.

use std::hint::black_box;

use super::Record;

/// About as many as stay in the nearest cache.
pub const BATCH: usize = 32;

/// Loads the parsed values of each record.
pub fn values<'a>(records: impl Iterator<Item = &'a Record>) {
    for record in records {
        // Fields of every size, since a struct is laid out by the size of its fields.
        black_box((
            record.time,
            record.call.len(),
            record.fields.given,
            record.dxcc,
            record.timed,
            record.channel,
        ));
    }
}

/// Loads those and the text of its fields.
pub fn texts<'a>(records: impl Iterator<Item = &'a Record> + Clone) {
    values(records.clone());
    records.for_each(|record| record.fields.fetch());
}
