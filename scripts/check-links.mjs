// Finds the links of the built site that lead to no page, or to no place in it.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

export function deadLinksIn(folder) {
  const paths = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith(".html"));
  const pages = new Map(paths.map((path) => [join(folder, path), readFileSync(join(folder, path), "utf8")]));
  const ids = new Map(
    Array.from(pages, ([path, html]) => [path, new Set(Array.from(html.matchAll(/ id="([^"]*)"/g), ([, id]) => id))]),
  );
  return Array.from(pages).flatMap(([path, html]) =>
    Array.from(html.matchAll(/<a [^>]*?href="([^":#]*)(?:#([^"]*))?"/g)).flatMap(([, file, id]) => {
      const target = file ? join(dirname(path), decodeURI(file)) : path;
      return (id ? ids.get(target)?.has(decodeURIComponent(id)) : existsSync(target))
        ? []
        : `${path}: ${file}#${id ?? ""}`;
    }),
  );
}
