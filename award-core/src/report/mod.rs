//! Verified claims to what the user sees.

mod anomalies;
mod assess;
mod award;
mod cache;
mod contact;
mod explain;
mod ledger;
mod measure;
mod questions;
mod requirement;
mod standings;
mod types;

pub use anomalies::{Anomaly, AnomalyKind};
pub(crate) use assess::{Assessment, assess};
pub(crate) use award::{describe_award, describe_programme};
pub(crate) use cache::Cache;
pub use contact::Contact;
pub use explain::Explanation;
pub(crate) use explain::explain;
pub(crate) use ledger::Ledger;
pub(crate) use requirement::requirements;
pub(crate) use standings::standings;
pub use standings::{LevelEarned, NetCredit, Standing, Standings};
pub use types::*;
