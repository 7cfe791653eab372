// Opens pages from memory in a headless browser, and waits for what they post back.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";

/** Firefox would call home at its start. Its proxy is the page's own server, which refuses that. */
const firefoxPreferences = (port) =>
  Object.entries({
    type: 1,
    http: "127.0.0.1",
    http_port: port,
    ssl: "127.0.0.1",
    ssl_port: port,
    failover_direct: false,
    allow_bypass: false,
  })
    .map(([name, value]) => `user_pref("network.proxy.${name}", ${JSON.stringify(value)});`)
    .concat('user_pref("network.dns.disabled", true);', 'user_pref("dom.max_script_run_time", 0);')
    .join("\n");

const COMMANDS = {
  chromium: (profile) => [
    process.env.CHROMIUM ?? "chromium",
    ...[
      "--headless",
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-sync",
      "--remote-debugging-port=0",
    ],
    ...["--disable-background-networking", "--disable-component-update", `--user-data-dir=${profile}`],
    // Chromium does not start as root with its sandbox.
    ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
  ],
  firefox(profile, port) {
    writeFileSync(join(profile, "user.js"), firefoxPreferences(port));
    return [process.env.FIREFOX ?? "firefox-esr", "--headless", "--no-remote", "--profile", profile];
  },
};

/** Serves `pages` under a policy that forbids eval, and gives the JSON that they post to /results. */
export async function resultsIn(browser, pages) {
  const server = createServer(async (request, response) => {
    const { url } = request;
    if (url === "/results") server.emit("results", JSON.parse(await text(request)));
    const type = url === "/" ? "text/html" : "text/javascript";
    const headers = { "Content-Type": `${type}; charset=utf-8`, "Content-Security-Policy": "default-src 'self'" };
    response.writeHead(pages[url] ? 200 : 404, headers).end(pages[url]);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  const profile = mkdtempSync(join(tmpdir(), "kalends-browser-"));
  const [command, ...args] = COMMANDS[browser](profile, port);
  const env = { ...process.env, TZ: "UTC", HOME: profile };
  const child = spawn(command, [...args, `http://127.0.0.1:${port}/`], { env, stdio: "ignore", detached: true });
  try {
    const [results] = await once(server, "results", { signal: AbortSignal.timeout(300_000) });
    return results;
  } finally {
    const exit = once(child, "exit");
    process.kill(-child.pid, "SIGKILL");
    await exit;
    server.close();
    server.closeAllConnections();
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  }
}
