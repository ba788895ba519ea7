// What lies within an entity: counties, ARRL and RAC sections, and prefectures.

const DISTRICTS = ["First", "Second", "Third", "Fourth"];
/** Sections whose names do not say their state or province. */
const SECTIONS = { CA: "EB LAX ORG SB SCV SDG SF SJV SV", ON: "GH GTA" };

/** FIPS code, state, name, whether it is a county, and other names. `states` has each state's code by its name. */
export function countyTable(atlas, states, boroughs) {
  const { counties, states: shapes } = atlas.objects;
  const stateOf = (id) => states.get(shapes.geometries.find((shape) => shape.id === id.slice(0, 2)).properties.name);
  const line = ({ id, properties: { name } }) => {
    const state = stateOf(id);
    if (!state || state === "DC" || state === "AK") return [];
    const isCity = Number(id.slice(2)) >= 510 && ["MD", "MO", "NV", "VA"].includes(state);
    const sharesName = counties.geometries.some((other) => other.id !== id && other.id.startsWith(id.slice(0, 2)) && other.properties.name === name);
    const title = isCity && !name.endsWith("City") ? `${name} City` : name;
    return [[id, state, title, isCity && ["NV", "VA"].includes(state) ? "city" : "county", title === name || sharesName ? "" : name]];
  };
  const district = (ordinal, position) => {
    const name = `${ordinal} Judicial District`;
    // ADIF's table puts the Third Judicial District itself in the Second, so the districts' own rows are not used.
    const within = boroughs.filter((row) => row["Alaska Judicial District"] === `Alaska ${name}` && !row.Code.includes("Judicial"));
    const names = new Set(within.flatMap((row) => [row.Code.slice(3), row["Secondary Administrative Subdivision"]]));
    return [`0290${position + 1}`, "AK", name, "county", [...names].join("|")];
  };
  return [...counties.geometries.flatMap(line), ...DISTRICTS.map(district)].sort((a, b) => a[0].localeCompare(b[0]));
}

/** Each section that lies in one state or province, with that one's code. */
export function sectionTable(sections, states) {
  const longestFirst = [...states].sort((a, b) => b[0].length - a[0].length);
  const line = ({ Abbreviation: code, "Section Name": name }) => {
    const given = Object.keys(SECTIONS).find((state) => SECTIONS[state].split(" ").includes(code));
    const named = longestFirst.find(([state, own]) => own === code || name.includes(state))?.[1];
    const spansSeveral = /Territories|-DC/.test(name);
    return (given ?? named) && !spansSeveral ? [[code, given ?? named]] : [];
  };
  return sections.flatMap(line);
}

export function prefectureTable(subdivisions) {
  const japanese = subdivisions.filter((row) => row["DXCC Entity Code"] === "339");
  return japanese.map((row) => [row.Code, row["Primary Administrative Subdivision"]]).sort();
}
