// Starts a Postgres of its own on loopback, runs tests/postgres/server.mjs against it, and removes it.
// It needs Debian's package postgresql, or the server's programs on the PATH.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";

const DEBIAN = "/usr/lib/postgresql";
const programs = existsSync(DEBIAN) ? join(DEBIAN, String(Math.max(...readdirSync(DEBIAN))), "bin") : "";
const folder = mkdtempSync(join(tmpdir(), "kalends-postgres-"));

// The server refuses to run as root.
const idOf = (flag) => Number(execFileSync("id", [flag, "postgres"]));
const owner = process.getuid?.() === 0 ? { uid: idOf("-u"), gid: idOf("-g") } : {};
if (owner.uid) chownSync(folder, owner.uid, owner.gid);
const run = (program, ...args) =>
  execFileSync(join(programs, program), ["-D", join(folder, "data"), ...args], { ...owner, cwd: folder });

const probe = createServer().listen(0, "127.0.0.1");
await once(probe, "listening");
const { port } = probe.address();
await once(probe.close(), "close");

try {
  run("initdb", "--auth=trust", "--username=kalends", "--no-sync", "--locale=C");
  run("pg_ctl", "start", "--wait", "--log=log", "-o", `-h 127.0.0.1 -p ${port} -k ${folder} -c fsync=off`);
  const env = { ...process.env, PGHOST: "127.0.0.1", PGPORT: port, PGUSER: "kalends", PGDATABASE: "postgres" };
  execFileSync(process.execPath, ["--test-reporter=spec", "tests/postgres/server.mjs"], { env, stdio: "inherit" });
} finally {
  if (existsSync(join(folder, "data/postmaster.pid"))) run("pg_ctl", "stop", "--wait", "--mode=immediate");
  rmSync(folder, { recursive: true, force: true });
}
