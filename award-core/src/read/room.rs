//! Has wasm's memory grow in large steps while a large file is read.
//!
//! An allocator asks the host for just the 64 KB that it lacks. Each request is slow, and may start a garbage
//! collection, so that a thousand of them take longer than the reading does.

use std::hint::black_box;

const RECORDS: u32 = 4096;
/// Enough for that many records of an ordinary log.
const BYTES: usize = 4 << 20;

/// It is told the number of each record in turn.
pub fn make_for(record: u32) {
    if cfg!(target_family = "wasm") && record.is_multiple_of(RECORDS) {
        // Once freed, the block is there for the records that follow.
        black_box(Vec::<u8>::with_capacity(BYTES));
    }
}
