#!/usr/bin/env node
import { fstatSync } from "node:fs";
import { run } from "../dist/cli.mjs";

// In a pipeline, no input gives no output. At a terminal, it shows what the command does.
await run({ folder: ".", showsSample: process.stdin.isTTY || fstatSync(0).isCharacterDevice() });
