// Answers the site's search box from the guides' text and the API's names. TypeDoc's own search knows only names, and
// takes a colon for a command.
(() => {
  const { document } = globalThis;
  const MOST_RESULTS = 20;
  const base = document.documentElement.dataset.base;
  let loading;

  /** A script also loads in a page that was opened as a file. */
  function entries() {
    loading ??= new Promise((resolve) => {
      const onload = () => resolve(globalThis.manualIndex);
      document.head.append(
        Object.assign(document.createElement("script"), { src: `${base}assets/manual-index.js`, onload }),
      );
    });
    return loading;
  }

  /** An exact name comes first, then the guides, then the names that only hold the words. */
  function scoreOf([title, , text], query, words) {
    const [name, body] = [title.toLowerCase(), text.toLowerCase()];
    if (!words.every((word) => name.includes(word) || body.includes(word))) return 0;
    if (text) return 10 + 20 * name.includes(query) + Math.min(9, body.split(query).length - 1);
    if (name === query) return 100;
    return (name.endsWith(`.${query}`) ? 40 : 5) + 1 / name.length;
  }

  function itemOf([title, url, text], index, words) {
    const element = (tag, properties) => Object.assign(document.createElement(tag), properties);
    const start = Math.max(0, text.toLowerCase().indexOf(words[0]) - 40);
    const label = element("span", { className: "text", textContent: title });
    if (text) label.append(element("br"), element("small", { textContent: `…${text.slice(start, start + 120)}…` }));
    const link = element("a", { href: base + url, tabIndex: -1 });
    link.append(label);
    const item = element("li", { id: `result-${index}`, role: "option", ariaSelected: "false" });
    item.append(link);
    return item;
  }

  async function search(input) {
    const all = await entries();
    const query = input.value.trim().toLowerCase().replace(/\(\)$/, "");
    const words = query.split(/\s+/);
    const found = (query ? all : [])
      .map((entry) => [scoreOf(entry, query, words), entry])
      .filter(([score]) => score > 0)
      .sort(([a], [b]) => b - a)
      .slice(0, MOST_RESULTS);
    input.setAttribute("aria-activedescendant", "");
    document
      .getElementById("tsd-search-results")
      .replaceChildren(...found.map(([, entry], index) => itemOf(entry, index, words)));
    document.getElementById("tsd-search-status").textContent = query && found.length === 0 ? "Nothing was found." : "";
  }

  document.addEventListener(
    "input",
    (event) => {
      if (event.target.id !== "tsd-search-input") return;
      event.stopPropagation();
      search(event.target);
    },
    { capture: true },
  );
})();
