//! Maidenhead grid squares: the first four characters of a locator.

use std::fmt::{self, Write};

use smallvec::SmallVec;

/// Squares around the globe, and from pole to pole.
pub(super) const SQUARES: u8 = 180;
/// In kilometres.
pub(super) const EARTH_RADIUS: f64 = 6371.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Grid {
    pub(super) east: u8,
    pub(super) north: u8,
}

impl Grid {
    pub fn parse(locator: &str) -> Option<Self> {
        let square = locator.trim().as_bytes().first_chunk::<4>()?.map(|byte| byte.to_ascii_uppercase());
        match square {
            // A sign-off that digital programs mistake for a square in the Arctic Ocean.
            [b'R', b'R', b'7', b'3'] => None,
            [a @ b'A'..=b'R', b @ b'A'..=b'R', c @ b'0'..=b'9', d @ b'0'..=b'9'] => {
                Some(Self { east: (a - b'A') * 10 + (c - b'0'), north: (b - b'A') * 10 + (d - b'0') })
            }
            _ => None,
        }
    }

    /// The two squares of a list that share an edge, or the four that share a corner.
    pub fn adjoining(list: &str) -> Option<SmallVec<[Self; 4]>> {
        let grids: SmallVec<[Self; 4]> = list.split(',').take(5).map(Self::parse).collect::<Option<_>>()?;
        let edges = |grid: &Self| grids.iter().filter(|other| grid.shares_edge(**other)).count();
        let is_once = |grid: &Self| grids.iter().filter(|other| *other == grid).count() == 1;
        let sound = matches!(grids.len(), 2 | 4)
            && grids.iter().all(|grid| is_once(grid) && edges(grid) == grids.len() / 2);
        sound.then_some(grids)
    }

    fn shares_edge(self, other: Self) -> bool {
        let across = self.east.abs_diff(other.east);
        across.min(SQUARES - across) + self.north.abs_diff(other.north) == 1
    }

    /// Between the squares' centres, along a great circle.
    pub fn kilometres_to(self, other: Self) -> f64 {
        let [from, to] = [self, other].map(|grid| (f64::from(grid.north) - 89.5).to_radians());
        let across = (2.0 * f64::from(self.east.abs_diff(other.east))).to_radians();
        EARTH_RADIUS * (from.sin() * to.sin() + from.cos() * to.cos() * across.cos()).clamp(-1.0, 1.0).acos()
    }

    pub(super) fn characters(self) -> [char; 4] {
        let Self { east, north } = self;
        [b'A' + east / 10, b'A' + north / 10, b'0' + east % 10, b'0' + north % 10].map(char::from)
    }

    pub fn to_number(self) -> u16 {
        u16::from_be_bytes([self.east, self.north])
    }

    pub fn from_number(number: u16) -> Self {
        let [east, north] = number.to_be_bytes();
        Self { east, north }
    }
}

impl fmt::Display for Grid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.characters().into_iter().try_for_each(|character| f.write_char(character))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_list_needs_a_shared_edge_or_corner() {
        let lists = [("FN31,fn32aa", 2), ("RN91,AN01", 2), ("FM74,FM84,FM75,FM85", 4), ("EO52,EO63", 0)];
        let unsound = [("FN31,FN31", 0), ("FN31,FN32,FN33,FN34", 0), ("FN31,FN32,FN31,FN32", 0), ("FN31", 0)];
        for (list, count) in lists.into_iter().chain(unsound) {
            assert_eq!(Grid::adjoining(list).map_or(0, |grids| grids.len()), count, "{list}");
        }
    }

    #[test]
    fn hartford_is_about_5400_kilometres_from_london() {
        let [from, to] = ["FN31", "IO91"].map(|square| Grid::parse(square).unwrap());
        assert_eq!((from.kilometres_to(to) / 100.0).round(), 54.0);
    }
}
