// The page that writes a club's embedding code.

const form = /** @type {HTMLFormElement} */ (document.querySelector("form"));

/** @param {string} text */
const escaped = (text) => text.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`);

/** @param {string} id @param {string} code */
function show(id, code) {
  /** @type {HTMLTextAreaElement} */ (document.getElementById(id)).value = code;
}

function write() {
  const answers = new FormData(form);
  const chosen = answers.getAll("programmes");
  const settings = ["name", "rules", "roster", "sessions", "theme"].map((key) => [key, String(answers.get(key) ?? "").trim()]);
  // Always spelt out, because the frame would otherwise take those of config.json.
  settings.push(["programmes", answers.has("everything") ? "all" : chosen.join(" ") || "none"]);
  const given = settings.filter(([, value]) => value);

  const attributes = given.map(([key, value = ""]) => ` ${key}="${escaped(value)}"`).join("");
  show("script", `<script type="module" src="${escaped(new URL("award-tracker.js", location.href).href)}"></script>\n<award-tracker${attributes}></award-tracker>`);
  const frame = new URL("embed.html", location.href);
  frame.search = new URLSearchParams(given).toString();
  show("frame", `<iframe src="${escaped(frame.href)}" title="Award tracker" width="100%" height="900"></iframe>`);
}

form.addEventListener("input", write);
form.addEventListener("submit", (event) => event.preventDefault());
write();
