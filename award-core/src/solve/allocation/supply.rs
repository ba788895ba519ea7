//! The flow of operators into one offer, which a section or its rounds then take up.

use super::offers::Offer;
use crate::solve::linear::Terms;

pub struct Supply {
    pub offer: Offer,
    pub inflow: Terms,
    pub operators: usize,
}

impl Supply {
    pub fn same_value(&self, other: &Self) -> bool {
        self.offer.value == other.offer.value
    }
}
