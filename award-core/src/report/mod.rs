//! Verified claims to what the user sees.

mod anomalies;
mod assess;
mod award;
mod cache;
mod collecting;
mod contact;
mod earlier;
mod explain;
mod items;
mod ledger;
mod measure;
mod programme;
mod questions;
mod requirement;
mod standings;
mod summary;
pub(crate) mod tiers;
mod types;

pub use anomalies::{Anomaly, AnomalyKind};
pub(crate) use assess::Assessment;
pub(crate) use award::describe_award;
pub(crate) use cache::Cache;
pub(crate) use collecting::Endorsed;
pub use contact::Contact;
pub(crate) use earlier::{Earlier, Since};
pub use explain::Explanation;
pub(crate) use explain::explain;
pub(crate) use items::ItemTable;
pub use items::{Collection, Item, ItemState, MapKind};
pub(crate) use ledger::Ledger;
pub(crate) use programme::{Outcome, score, score_since};
pub(crate) use requirement::{requirements, requirements_listing};
pub(crate) use standings::standings;
pub use standings::{LevelEarned, NetCredit, Standing, Standings};
pub use types::*;
