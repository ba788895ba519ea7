// A widget's pages in the browser's history, so that Back stays on the host's page. Its address is left alone.

export class Trail {
  #element;
  #listening = new AbortController();
  /** The host's address when the widget first left its opening page. @type {string | undefined} */
  #firstAddress;

  /** @param {HTMLElement} element */
  constructor(element) {
    this.#element = element;
  }

  /** Each widget of a page has its own key in an entry's state. */
  get #key() {
    return `award-tracker ${this.#element.id || [...document.querySelectorAll("award-tracker")].indexOf(this.#element)}`;
  }

  /** @param {(route: string) => void} onReturn */
  follow(onReturn) {
    const arrive = () => {
      const route = history.state?.[this.#key];
      if (typeof route === "string") {
        this.#firstAddress ??= location.href;
        onReturn(route);
      } else if (location.href === this.#firstAddress) {
        onReturn("");
      }
    };
    addEventListener("popstate", arrive, { signal: this.#listening.signal });
    arrive();
  }

  /** @param {string} route */
  push(route) {
    if (route === (history.state?.[this.#key] ?? "#/")) return;
    this.#firstAddress ??= location.href;
    try {
      // The host's own router may keep its place in the state too.
      history.pushState({ ...history.state, [this.#key]: route }, "");
    } catch {
      // Where a sandbox refuses, the widget still moves, without Back.
    }
  }

  close() {
    this.#listening.abort();
  }
}
