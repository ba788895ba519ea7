// The code that shows the tracker inside another page.

/** @param {string} text */
const escaped = (text) => text.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`);

/** @param {string | URL} site @param {string[][]} attributes */
export function widgetCode(site, attributes) {
  const all = [["config", new URL("config.json", site).href], ...attributes];
  const written = all.map(([key, value = ""]) => ` ${key}="${escaped(value)}"`).join("");
  return `<script type="module" src="${escaped(new URL("award-tracker.js", site).href)}"></script>\n<award-tracker${written}></award-tracker>`;
}

/** Files that the address itself carries go after its `#`, which is not sent to a server and so may be long.
 * @param {string | URL} site @param {string[][]} settings */
export function frameCode(site, settings) {
  const part = (/** @type {boolean} */ carried) => new URLSearchParams(settings.filter(([, value]) => value?.startsWith("data:") === carried)).toString();
  const frame = Object.assign(new URL("embed.html", site), { search: part(false), hash: part(true) });
  return `<iframe src="${escaped(frame.href)}" title="Award tracker" width="100%" height="900"></iframe>`;
}
