//! The crate as a user sees it. One binary, because each takes long to link.

#![expect(clippy::unwrap_used, reason = "a helper that fails should fail its test")]

mod cases;
