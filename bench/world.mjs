// An invented log of a worldwide operator, as a logging program exports it, and what is scored on it.
import { readFileSync } from "node:fs";

import { adiFile, seeded } from "./logs.mjs";

const table = (name, separator) => readFileSync(new URL(`../award-core/data/${name}`, import.meta.url), "utf8")
  .trim().split("\n").map((line) => line.split(separator));
const ENTITIES = table("prefixes.csv", ",").filter(([prefix]) => /^[A-Z0-9]{1,3}$/.test(prefix));
const COUNTIES = table("counties.tsv", "\t").filter(([, state]) => !["AK", "HI"].includes(state));
const CHANNELS = [["160m", 1.83], ["80m", 3.65], ["40m", 7.1], ["30m", 10.11], ["20m", 14.1], ["17m", 18.1], ["15m", 21.1], ["10m", 28.3], ["6m", 50.2]];
const MODES = ["CW", "SSB", "FT8", "FT8", "RTTY"];
const DAY_MS = 86_400_000;

const letters = (random, count, kinds = 26) => Array.from({ length: count }, () => String.fromCharCode(65 + random(kinds))).join("");

function station(random) {
  const home = { NAME: `Op ${letters(random, 6)}`, QTH: letters(random, 9), ITUZ: 1 + random(75) };
  if (random(5) < 2) {
    const [, STATE, county] = COUNTIES[random(COUNTIES.length)];
    const CALL = `${["K", "W", "N", "KB", "AA"][random(5)]}${random(10)}${letters(random, 3)}`;
    return { CALL, ...home, GRIDSQUARE: `EM${10 + random(90)}`, DXCC: 291, COUNTRY: "United States", CQZ: 3 + random(3), CONT: "NA", STATE, CNTY: `${STATE},${county}` };
  }
  // Some entities are far commoner than others.
  const [prefix, COUNTRY, DXCC, CONT, CQZ] = ENTITIES[(random(1 + random(ENTITIES.length)) * 37) % ENTITIES.length];
  const CALL = `${prefix}${/\d$/.test(prefix) ? "" : 1 + random(9)}${letters(random, 3)}`;
  return { CALL, ...home, GRIDSQUARE: `${letters(random, 2, 10)}${10 + random(90)}`, DXCC, COUNTRY, CQZ, CONT, IOTA: random(12) ? "" : `${CONT}-0${10 + random(90)}` };
}

function stations(count) {
  const random = seeded(count);
  return Array.from({ length: count }, () => station(random));
}

/** About 600 bytes a contact, over the 25 years from 2000, with one station for every four contacts. */
export function worldLog(contacts) {
  const [random, everyone] = [seeded(contacts), stations(contacts / 4)];
  return adiFile(Array.from({ length: contacts }, (_, index) => {
    const time = new Date(Date.UTC(2000, 0, 1) + Math.floor((index * 9130 * DAY_MS) / contacts)).toISOString().replace(/\D/g, "");
    const [[BAND, FREQ], date] = [CHANNELS[random(CHANNELS.length)], time.slice(0, 8)];
    const answer = (odds) => (random(odds) ? "N" : "Y");
    return {
      ...everyone[random(everyone.length)],
      ...{ QSO_DATE: date, TIME_ON: time.slice(8, 14), QSO_DATE_OFF: date, TIME_OFF: time.slice(8, 14), BAND, BAND_RX: BAND, FREQ },
      ...{ MODE: MODES[random(MODES.length)], RST_SENT: 59, RST_RCVD: 50 + random(10), TX_PWR: random(9) ? 100 : 5, DISTANCE: random(15_000) },
      ...{ QSL_SENT: answer(4), QSL_RCVD: answer(5), LOTW_QSL_SENT: "Y", LOTW_QSLSDATE: date, LOTW_QSL_RCVD: answer(2), EQSL_QSL_SENT: "Y", EQSL_QSL_RCVD: answer(4) },
      ...{ STATION_CALLSIGN: "K1ZZZ", OPERATOR: "K1ZZZ", MY_GRIDSQUARE: "FN42", MY_DXCC: 291, MY_STATE: "MA", MY_CQ_ZONE: 5, MY_ITU_ZONE: 8 },
      COMMENT: random(8) ? "" : `Rig ${random(9000)} and a dipole`,
    };
  }));
}

/** In SKCC's layout: the applicant, then the stations of `worldLog(contacts)`, then others. */
export function skccRoster(members, contacts) {
  const calls = ["K1ZZZ", ...[...stations(contacts / 4), ...stations(members)].map(({ CALL }) => CALL)].slice(0, members);
  const rows = calls.map((call, index) => `${index + 1}|${call}|Op|||291|02 Jan 2006|${index % 5 ? "" : "05 Mar 2010"}||||A\n`);
  return new TextEncoder().encode(`SKCCNR|CALL|NAME|SPC|OLDCALL|DXCODE|JOINDATE|CENTDATE|TRIBDATE|TX8DATE|SENDATE|MBRSTATUS\n${rows.join("")}`);
}

/** A rule file of 200 awards, each for one entity, band and mode. */
export function manyRules() {
  const award = (number) => `[[awards]]\nid = "a${number}"\nname = "A${number}"\ngoal = 50\nsteps = { add = 1 }\nonce = { per = "station" }
where = { dxcc = ${number % 20 ? ENTITIES[((number % 20) * 37) % ENTITIES.length][2] : 291}, band = "${CHANNELS[Math.floor(number / 20) % 5][0]}", mode = "${number < 100 ? "CW" : "FT8"}" }\n`;
  return new TextEncoder().encode(`format = 1\nid = "many"\nname = "Many"\n${Array.from({ length: 200 }, (_, number) => award(number)).join("")}`);
}

/** Few enough fields that a million contacts fit within the limit on a file's size. */
export function shortLog(contacts) {
  const [random, everyone] = [seeded(contacts), stations(contacts / 4)];
  return adiFile(Array.from({ length: contacts }, (_, index) => {
    const time = new Date(Date.UTC(2000, 0, 1) + index * 600_000).toISOString().replace(/\D/g, "");
    const { CALL, GRIDSQUARE, DXCC, CNTY = "" } = everyone[random(everyone.length)];
    const [BAND] = CHANNELS[random(CHANNELS.length)];
    return { CALL, GRIDSQUARE, DXCC, CNTY, QSO_DATE: time.slice(0, 8), TIME_ON: time.slice(8, 14), BAND, MODE: MODES[random(MODES.length)], QSL_RCVD: random(3) ? "N" : "Y" };
  }));
}
