// A TypeDoc plug-in that writes what site-search.js searches: a title, an address and a text for each entry.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { PageEvent, ReflectionKind, RendererEvent } from "typedoc";

const ENTITIES = { lt: "<", gt: ">", amp: "&", quot: '"', "#39": "'" };
const textOf = (html) =>
  html
    .replace(/<button.*?<\/button>|<br\/?>|<\/t[dh]>/g, " ")
    .replace(/<[^>]*>/g, "")
    .replace(/&(lt|gt|amp|quot|#39);/g, (_, name) => ENTITIES[name])
    .replace(/\s+/g, " ")
    .trim();

function sectionsOf({ contents, url, model }) {
  const body = contents.slice(
    contents.indexOf('class="tsd-panel tsd-typography"'),
    contents.indexOf('<div class="col-sidebar"'),
  );
  return Array.from(
    body.matchAll(/<h([1-3]) id="([^"]*)"[^>]*>(.*?)<\/h\1>(.*?)(?=<h[1-3] id=|$)/gs),
    ([, level, id, heading, html]) => [
      level === "1" ? textOf(heading) : `${model.name}: ${textOf(heading)}`,
      `${url}#${id}`,
      textOf(html) || textOf(heading),
    ],
  );
}

export function load({ renderer }) {
  const entries = [];
  renderer.on(PageEvent.END, (page) => {
    if (page.url === "index.html" || page.url.startsWith("documents/")) entries.push(...sectionsOf(page));
  });
  renderer.on(RendererEvent.END, ({ project, outputDirectory }) => {
    const kinds = ReflectionKind.SomeExport | ReflectionKind.Method | ReflectionKind.Property | ReflectionKind.Accessor;
    for (const each of project.getReflectionsByKind(kinds)) {
      if (
        !renderer.router.hasUrl(each) ||
        !each.parent.kindOf(ReflectionKind.SomeExport) ||
        each.kindOf(ReflectionKind.SomeModule)
      )
        continue;
      const name = each.parent.kindOf(ReflectionKind.Module) ? each.name : `${each.parent.name}.${each.name}`;
      entries.push([name, renderer.router.getFullUrl(each), ""]);
    }
    writeFileSync(
      join(outputDirectory, "assets/manual-index.js"),
      `globalThis.manualIndex = ${JSON.stringify(entries)};\n`,
    );
  });
}
