// The docs that a club needs, as one page that ships with the site.
import { readFileSync } from "node:fs";

import { Marked } from "marked";

const PAGES = ["tutorial", "rule-files", "hosting", "catalogue", "awards", "files"];

/** As GitHub makes them, so that the docs' own links hold. @param {string} heading */
const anchorOf = (heading) => heading.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-");

/** @param {string} page */
function chapter(page) {
  /** @type {import("marked").RendererObject} */
  const renderer = {
    heading({ tokens, depth, text }) {
      const id = depth === 1 ? page : `${page}-${anchorOf(text)}`;
      return `<h${depth} id="${id}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
    link({ href, tokens }) {
      if (URL.canParse(href)) return false;
      const [file, anchor] = href.split("#");
      const [target, text] = [file?.replace(".md", "") || page, this.parser.parseInline(tokens)];
      return PAGES.includes(target) ? `<a href="#${target}${anchor ? `-${anchor}` : ""}">${text}</a>` : text;
    },
  };
  const html = new Marked({ renderer }).parse(readFileSync(`docs/${page}.md`, "utf8"), { async: false });
  return `<article>${html.replace(/<(table|pre)>/g, '<$1 tabindex="0">')}</article>`;
}

export const manual = () => `<!doctype html>
<html lang="en">
<meta charset="utf-8" />
<meta name="viewport" content="width=device-width, initial-scale=1" />
<title>Award Tracker manual</title>
<style>${["page", "manual"].map((name) => readFileSync(`award-web/styles/${name}.css`, "utf8")).join("")}</style>
<main class="prose">${PAGES.map(chapter).join("\n")}</main>
</html>
`;
