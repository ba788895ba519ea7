// Geometry as the short SVG paths that award-web/src/pictures/map/atlas.rs reads.
import { geoPath } from "d3-geo";
import { presimplify, quantile, simplify } from "topojson-simplify";

/** Keeps this share of a topology's points. Neighbours still share their borders. */
export function thinned(topology, share) {
  const weighed = presimplify(topology);
  return simplify(weighed, quantile(weighed, share));
}

/** In whole units, and each step from the last point. What rounds to less than a line is left out. */
export function pathOf(geometry, projection) {
  const lines = [];
  const lineTo = (x, y) => lines.at(-1).points.push([Math.round(x), Math.round(y)]);
  const moveTo = (x, y) => {
    lines.push({ points: [], end: "" });
    lineTo(x, y);
  };
  geoPath(projection, { moveTo, lineTo, closePath: () => (lines.at(-1).end = "z") })(geometry);
  const written = lines.map(({ points, end }) => {
    const steps = points.slice(1).map(([x, y], index) => `${x - points[index][0]} ${y - points[index][1]}`).filter((step) => step !== "0 0");
    return steps.length > (end ? 1 : 0) ? `M${points[0].join(" ")}l${steps.join(" ")}${end}` : "";
  });
  return written.join("").replaceAll(" -", "-");
}

/** One item. A shape with less than `leastArea` is marked with a dot, so that none is lost. */
export function shapeOf(code, geometry, projection, leastArea) {
  const measure = geoPath(projection);
  const parts = geometry.type === "Polygon" ? [geometry] : geometry.coordinates.map((coordinates) => ({ type: "Polygon", coordinates }));
  const largest = parts.reduce((best, part) => (measure.area(part) > measure.area(best) ? part : best));
  return { code, path: pathOf(geometry, projection), centre: measure.centroid(largest).map(Math.round), dot: measure.area(geometry) < leastArea };
}
