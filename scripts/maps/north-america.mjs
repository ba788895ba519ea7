// States, counties and provinces.
import { geoAlbers, geoIdentity } from "d3-geo";
import { feature, merge, mesh } from "topojson-client";

import { pathOf, shapeOf, thinned } from "./drawing.mjs";

/** us-atlas is drawn 975 by 610, with the Aleutians a little beyond its left edge. */
const ATLAS = { width: 3120, height: 1850, projection: geoIdentity().scale(3).translate([185, 0]) };

/** `regions` has each state's code and names. */
export function stateMap(atlas, regions) {
  const { projection, ...size } = ATLAS;
  const topology = thinned(atlas, 0.3);
  const codeOf = (name) => regions.find((region) => region[1].split("|").includes(name))?.[0] ?? "DC";
  const states = feature(topology, topology.objects.states).features;
  return { ...size, borders: "", shapes: states.map(({ properties, geometry }) => shapeOf(codeOf(properties.name), geometry, projection, 500)) };
}

/** `counties` is the table that scoring uses, in which Alaska's boroughs are other names of its four districts. */
export function countyMap(atlas, counties) {
  const { projection, ...size } = ATLAS;
  const topology = thinned(atlas, 0.4);
  const members = new Map();
  for (const county of topology.objects.counties.geometries) {
    const district = () => counties.find(([, state, , , names]) => state === "AK" && names.split("|").includes(county.properties.name))[0];
    const code = county.id.startsWith("02") ? district() : county.id;
    members.set(code, [...(members.get(code) ?? []), county]);
  }
  const geometryOf = (parts) => (parts.length > 1 ? merge(topology, parts) : feature(topology, parts[0]).geometry);
  const shapes = [...members].map(([code, parts]) => shapeOf(code, geometryOf(parts), projection, 25));
  return { ...size, borders: pathOf(mesh(topology, topology.objects.states), projection), shapes };
}

/** Canada's provinces and territories, with the states beside them. */
export function provinceMap(topology) {
  const [width, height] = [2400, 1900];
  const regions = feature(topology, topology.objects.subunits);
  const projection = geoAlbers().parallels([35, 65]).fitExtent([[20, 20], [width - 20, height - 20]], regions);
  return { width, height, borders: "", shapes: regions.features.map(({ id, geometry }) => shapeOf(id, geometry, projection, 500)) };
}
