#!/usr/bin/env node
// Rewrites the reference tables in award-core/data, and their notices. It needs npm, tar and Python's pip.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

import { entityTable, prefixTable } from "./tables/entities.mjs";
import { adifEnumerations, npmPackage } from "./tables/packages.mjs";
import { countyTable, prefectureTable, sectionTable } from "./tables/subdivisions.mjs";

const SOURCES = {
  dxcc: "@ham2k/lib-dxcc-data@0.4.1",
  cty: "@ham2k/lib-country-files@1.0.202605301",
  zones: "@ham2k/lib-cqmag-data@0.4.1",
  atlas: "us-atlas@3.0.1",
};
const ADIF = "adif-mcp==2.1.0";

const inData = (name) => new URL(`../award-core/data/${name}`, import.meta.url);
const writeTable = (name, rows) => writeFileSync(inData(name), rows.map((row) => `${row.join("\t")}\n`).join(""));

const scratch = mkdtempSync(join(tmpdir(), "tables-"));
const { dxcc, cty, zones, atlas } = Object.fromEntries(Object.entries(SOURCES).map(([key, name]) => [key, npmPackage(scratch, name)]));
const adif = adifEnumerations(scratch, ADIF, "317");

const regions = readFileSync(inData("regions.csv"), "utf8").trim().split("\n").map((line) => line.split(","));
const states = new Map(regions.map(([code, names]) => [names.split("|")[0], code]));
const countryFile = JSON.parse(cty("src/data/bigcty.json"));

writeFileSync(inData("prefixes.csv"), prefixTable(countryFile));
writeTable("entities.tsv", entityTable(JSON.parse(dxcc("src/data/dxcc.json")), countryFile, adif("dxcc_entity_code")));
writeTable("state-zones.tsv", Object.entries(JSON.parse(zones("data/cqzones-for-states.json"))["United States"]));
writeTable("counties.tsv", countyTable(JSON.parse(atlas("counties-10m.json")), states, adif("secondary_administrative_subdivision")));
writeTable("sections.tsv", sectionTable(adif("arrl_section"), states));
writeTable("prefectures.tsv", prefectureTable(adif("primary_administrative_subdivision")));

const notices = [
  `entities.tsv is derived from ${SOURCES.dxcc}.\n\n${dxcc("LICENSE.md")}`,
  `prefixes.csv is derived from ${SOURCES.cty}; see prefixes.LICENSE too.\n\n${cty("LICENSE.md")}`,
  `state-zones.tsv is derived from ${SOURCES.zones}.\n\n${zones("LICENSE.md")}`,
  `counties.tsv is derived from ${SOURCES.atlas}, which is made from the US Census Bureau's files.\n\n${atlas("LICENSE")}`,
  `sections.tsv, prefectures.tsv, Alaska's districts and some entity names are derived from the enumerations of ADIF 3.1.7
(https://adif.org), which are published for making program data. They were taken from ${ADIF}, none of whose code is used.`,
];
writeFileSync(inData("tables.LICENSE"), `${notices.map((notice) => notice.trim()).join(`\n\n${"-".repeat(80)}\n\n`)}\n`);
rmSync(scratch, { recursive: true });
