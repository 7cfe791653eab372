// Runs the `kalends` command without installing it. This is what `npm start` runs.
import { run } from "../dist/cli.mjs";

// npm runs scripts in the package's folder, but a file is named from the user's.
await run({ folder: process.env.INIT_CWD ?? "." });
