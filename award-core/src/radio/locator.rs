//! Maidenhead locators to six characters, and how near two of them come to each other.

use std::fmt;

use arrayvec::ArrayString;

use super::grid::{EARTH_RADIUS, Grid, SQUARES};

/// Subsquares along each side of a square.
const SUBSQUARES: i32 = 24;
/// Subsquares around the globe, and from pole to pole.
const STEPS: i32 = SQUARES as i32 * SUBSQUARES;

/// A square such as `FN31`, or a subsquare such as `FN31PR`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Locator {
    grid: Grid,
    /// Steps east and north within the square.
    subsquare: Option<[u8; 2]>,
}

/// From one edge of a locator to the other, in subsquares from the date line or the South Pole.
#[derive(Clone, Copy)]
struct Span {
    start: i32,
    end: i32,
}

impl Locator {
    /// What follows the square is dropped unless it is a subsquare, and so is anything finer.
    pub fn parse(text: &str) -> Option<Self> {
        let grid = Grid::parse(text)?;
        let letters = text.trim().as_bytes()[4..].first_chunk::<2>();
        let subsquare = match letters.map(|pair| pair.map(|letter| letter.to_ascii_uppercase())) {
            Some([east @ b'A'..=b'X', north @ b'A'..=b'X']) => Some([east - b'A', north - b'A']),
            _ => None,
        };
        Some(Self { grid, subsquare })
    }

    pub fn text(self) -> ArrayString<6> {
        let mut text = ArrayString::new();
        self.grid.characters().into_iter().for_each(|character| text.push(character));
        self.subsquare.iter().flatten().for_each(|step| text.push(char::from(b'A' + step)));
        text
    }

    /// The distance between their nearest points, which is 0 when they touch or one holds the other.
    pub fn nearest_km(self, other: Self) -> f64 {
        let ([own_east, own_north], [other_east, other_north]) = (self.spans(), other.spans());
        let direct = own_east.gap_to(other_east);
        let over_date_line =
            STEPS - (own_east.end.max(other_east.end) - own_east.start.min(other_east.start));
        let across = (f64::from(direct.min(over_date_line)) * 360.0 / f64::from(STEPS)).to_radians();

        // Of the nearest points on the two facing edges, at least one is a corner.
        let from_corners = |corners: Span, edge: Span| {
            let [south, north] = corners.latitudes().map(|corner| angle_to_edge(corner, edge, across));
            south.min(north)
        };
        EARTH_RADIUS * from_corners(own_north, other_north).min(from_corners(other_north, own_north))
    }

    /// West to east, and south to north.
    fn spans(self) -> [Span; 2] {
        let [east, north] = [self.grid.east, self.grid.north].map(|square| i32::from(square) * SUBSQUARES);
        let (starts, width) = match self.subsquare {
            Some([eastward, northward]) => ([east + i32::from(eastward), north + i32::from(northward)], 1),
            None => ([east, north], SUBSQUARES),
        };
        starts.map(|start| Span { start, end: start + width })
    }
}

impl Span {
    fn gap_to(self, other: Self) -> i32 {
        (self.start - other.end).max(other.start - self.end).max(0)
    }

    /// Its southern and northern ends, in radians.
    fn latitudes(self) -> [f64; 2] {
        [self.start, self.end].map(|step| (f64::from(step) * 180.0 / f64::from(STEPS) - 90.0).to_radians())
    }
}

/// The least angle from a point at `latitude` to a stretch of the meridian that lies `across` radians away.
fn angle_to_edge(latitude: f64, edge: Span, across: f64) -> f64 {
    let [south, north] = edge.latitudes();
    let haversine = |angle: f64| (angle / 2.0).sin().powi(2);
    let angle_to = |other: f64| {
        let sum = haversine(other - latitude) + latitude.cos() * other.cos() * haversine(across);
        2.0 * sum.clamp(0.0, 1.0).sqrt().asin()
    };
    let foot = latitude.sin().atan2(latitude.cos() * across.cos()).clamp(south, north);
    angle_to(foot).min(angle_to(south)).min(angle_to(north))
}

impl fmt::Display for Locator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_locator_keeps_four_or_six_characters() {
        let shown = |text| Locator::parse(text).map(|locator| locator.to_string());
        for (text, kept) in [(" fn31pr45", "FN31PR"), ("FN31", "FN31"), ("FN31P", "FN31"), ("FN31ZZ", "FN31")]
        {
            assert_eq!(shown(text).as_deref(), Some(kept));
        }
        assert_eq!(["FN", "RR73", "FNé1"].map(shown), [None, None, None]);
    }

    #[test]
    fn the_distance_is_that_of_the_nearest_points() {
        let touching = [("FN31", "FN31PR", 0.0), ("FN31", "FN42", 0.0), ("RN91", "AN01", 0.0)];
        // A degree of latitude is 111 km, and two of longitude are 165 km at 42° north.
        let apart = [("FN31", "FN33", 111.0), ("FN31", "FN51", 165.0), ("RN81", "AN01", 165.0)];
        let others = [("FN31PA", "FN31PX", 102.0), ("AR08", "JR08", 222.0)];
        for (a, b, kilometres) in touching.into_iter().chain(apart).chain(others) {
            let [from, to] = [a, b].map(|text| Locator::parse(text).unwrap());
            assert_eq!(
                [from.nearest_km(to).round(), to.nearest_km(from).round()],
                [kilometres; 2],
                "{a} {b}"
            );
        }
    }
}
