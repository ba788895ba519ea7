// Invented logs for the benchmark and the tests. The same arguments always give the same bytes.
import { readFileSync } from "node:fs";

const REGIONS = readFileSync(new URL("../award-core/data/regions.csv", import.meta.url), "utf8")
  .trim().split("\n").map((line) => line.split(",")).filter(([, , dxcc]) => dxcc === "291");
const ABROAD = [["DL", 230, "Germany"], ["G", 223, "England"], ["JA", 339, "Japan"], ["XE", 50, "Mexico"], ["VE", 1, "Canada"]];
const NAMES = ["Al", "Bea", "Carl", "Dot", "Ed", "Fay", "Gus", "René", "Ida", "Jörg"];
const CHANNELS = [["40m", 7.1, "SSB"], ["20m", 14.2, "SSB"], ["80m", 3.9, "SSB"], ["40m", 7.03, "CW"], ["20m", 14.07, "FT8"]];
const DAY_MS = 86_400_000;

export function seeded(seed) {
  return (limit) => {
    seed = (Math.imul(seed, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((seed / 2 ** 32) * limit);
  };
}

function station(random) {
  const letters = (count) => Array.from({ length: count }, () => String.fromCharCode(65 + random(26))).join("");
  const name = `${NAMES[random(NAMES.length)]} ${letters(1)}${letters(6).toLowerCase()}`;
  const home = { NAME: name, QTH: `${letters(1)}${letters(7).toLowerCase()}`, GRIDSQUARE: `EM${10 + random(90)}${letters(2).toLowerCase()}` };
  if (random(5) === 0) {
    const [prefix, DXCC, COUNTRY] = ABROAD[random(ABROAD.length)];
    return { CALL: `${prefix}${1 + random(7)}${letters(3)}`, ...home, DXCC, COUNTRY };
  }
  const [STATE, , DXCC, area] = REGIONS[random(REGIONS.length)];
  return { CALL: `${["K", "W", "N", "KB", "WA"][random(5)]}${area}${letters(3)}`, ...home, STATE, DXCC, COUNTRY: "United States" };
}

/**
 * An ADI log of about 300 bytes a contact, over the ten years from 2015, with one station for every four contacts.
 * `netShare` of the contacts are on the NATA and 3905 nets.
 */
export function adiLog(contacts, { netShare = 0.02, stations = Math.ceil(contacts / 4), days = 3650 } = {}) {
  const random = seeded(contacts);
  const everyone = Array.from({ length: stations }, () => station(random));
  const records = Array.from({ length: contacts }, (_, index) => {
    const onNet = random(1000) < netShare * 1000;
    const day = Date.UTC(2015, 0, 1) + Math.floor((index * days) / contacts) * DAY_MS;
    const time = new Date(day + random(onNet ? DAY_MS / 8 : DAY_MS)).toISOString().replace(/\D/g, "");
    const [BAND, megahertz, MODE] = CHANNELS[random(onNet ? 4 : CHANNELS.length)];
    return {
      ...everyone[random(stations)],
      QSO_DATE: time.slice(0, 8),
      TIME_ON: time.slice(8, 14),
      BAND,
      FREQ: (megahertz + random(50) / 1000).toFixed(4),
      MODE,
      RST_SENT: `5${5 + random(5)}`,
      RST_RCVD: `5${5 + random(5)}`,
      QSL_RCVD: random(3) ? "N" : "Y",
      TX_PWR: 100,
      STATION_CALLSIGN: "K1ZZZ",
      COMMENT: random(8) ? "" : `Rig ${random(9000)} and a dipole`,
      APP_NETLOGGER_NET: onNet ? [`NATA ${BAND} Net`, `3905 ${BAND} ${MODE} Early Net`][random(2)] : "",
    };
    });
  return adiFile(records);
}

/** Empty values are left out. */
export function adiFile(records) {
  const field = ([name, value]) => (value === "" ? "" : `<${name}:${Buffer.byteLength(String(value))}>${value} `);
  const written = records.map((fields) => `${Object.entries(fields).map(field).join("")}<EOR>\n`);
  return new TextEncoder().encode(`Invented log\n<EOH>\n${written.join("")}`);
}
