#!/usr/bin/env node
// Rewrites award-core/data/prefixes.csv from AD1C's cty.csv: node scripts/prefix-table.mjs CTY_CSV
// The result is still a cty.csv, less the columns and entries that cannot change a look-up.
import { readFileSync, writeFileSync } from "node:fs";

// Among the fifty states the logged state decides, not a licensee's present address.
const FIFTY_STATES = new Set(["291", "6", "110"]);

const [source] = process.argv.slice(2);
if (!source) {
  console.error("Usage: node scripts/prefix-table.mjs CTY_CSV (Debian ships it in hamradio-files)");
  process.exit(2);
}

const entities = readFileSync(source, "latin1").trim().split(/\r?\n/).map((line) => {
  const [primary, name, dxcc, continent, ...rest] = line.split(",");
  const entries = (rest.at(-1) ?? "").replace(/\(\d+\)|\[\d+\]|;/g, "").split(" ");
  return { primary, name, dxcc, continent, entries };
});
const owners = new Map(entities.flatMap(({ dxcc, entries }) => entries.map((entry) => [entry, dxcc])));

/** @param {string} call */
function ownerByPrefix(call) {
  for (let length = call.length; length > 0; length -= 1) {
    const owner = owners.get(call.slice(0, length));
    if (owner) return owner;
  }
  return "";
}

/** @param {string} entry @param {string} dxcc */
function changesALookUp(entry, dxcc) {
  if (!entry.startsWith("=")) return ownerByPrefix(entry.slice(0, -1)) !== dxcc || entry.length <= 2;
  if (/\/(MM|AM)$/.test(entry)) return false;
  const [first = "", ...others] = entry.slice(1).split("/");
  const owner = ownerByPrefix(first);
  if (FIFTY_STATES.has(owner) && FIFTY_STATES.has(dxcc)) return false;
  return owner !== dxcc || first.startsWith("KG4") || others.some((part) => /^\d$/.test(part) && /^[RU]/.test(first));
}

const lines = entities.map(({ primary, name, dxcc, continent, entries }) => {
  const kept = entries.filter((entry) => changesALookUp(entry, dxcc));
  return `${primary},${name},${dxcc},${continent},,,,,,${kept.join(" ")};\n`;
});
writeFileSync(new URL("../award-core/data/prefixes.csv", import.meta.url), lines.join(""));
