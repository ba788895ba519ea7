//! The crate as JavaScript sees it.

#[cfg(feature = "wasm")]
mod facade;
#[cfg(test)]
mod generated;
