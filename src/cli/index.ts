// Reads dates in any mix of formats, one a line or in columns of a table, and prints each in one form.
import { type BigIntStats, existsSync, fstatSync, readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { isatty } from "node:tty";
import { fileURLToPath } from "node:url";
import { type Flags, parseFlags, USAGE } from "./flags.js";
import { shapeByNames, shapeByNumbers } from "./header.js";
import { type Input, isSameFile, openFile, openStandardInput } from "./input.js";
import type { Layout } from "./layout.js";
import { listOf } from "./lines.js";
import { openOutputFile } from "./output-file.js";
import { openStandardOutput, type Output, ReaderGone } from "./output.js";
import { Pipeline } from "./pipeline.js";
import { type Plan, planOf } from "./plan.js";
import { Report } from "./report.js";
import { type Source, sourceOf } from "./source.js";
import { tableOf } from "./table.js";

/** What differs between the command and the example. */
export interface Setting {
  /** Where the names of files start from. */
  folder: string;
}

interface Job {
  flags: Flags;
  plan: Plan;
  /** Where these are `undefined`, the standard streams are used. */
  inputPath: string | undefined;
  outputPath: string | undefined;
}

const inPackage = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** A terminal or the null device. A pipe is awaited, however slow, and an empty one gives nothing. */
const hasNoInput = (): boolean => isatty(0) || fstatSync(0).isCharacterDevice();

/** The work that the arguments ask for, or else the text that they ask to see. */
function jobOf(args: string[], { folder }: Setting, report: Report): Job | string {
  const pathOf = (name: string | undefined): string | undefined =>
    name && name !== "-" ? resolve(folder, name) : undefined;
  try {
    const { flags, file } = parseFlags(args);
    if (flags.help) return USAGE;
    if (flags.version) return JSON.parse(readFileSync(inPackage("package.json"), "utf8")).version;
    const showsSample = args.length === 0 && hasNoInput();
    if (showsSample) report.say("No input, so this is examples/dates.txt. To convert a file of your own, see --help.");
    const inputPath = showsSample ? inPackage("examples/dates.txt") : pathOf(file);
    return { flags, plan: planOf(flags, report), inputPath, outputPath: pathOf(flags.output) };
  } catch (error) {
    throw new Error(`${(error as Error).message}\n\n${USAGE}`, { cause: error });
  }
}

function layoutOf(source: Source, { flags, plan: { isDate } }: Job, report: Report): Layout {
  // Empty input has no header to look in, and gives empty output.
  if (!flags.column || source.head === "") return listOf(source, flags, isDate, report);
  if (flags["no-header"]) return tableOf(shapeByNumbers(source, flags.column.map(Number), isDate));
  return tableOf(shapeByNames(source, flags.column, isDate));
}

/** Whoever opens the file says why it cannot be reached. */
const statsOf = (path: string): BigIntStats | undefined =>
  existsSync(path) ? statSync(path, { bigint: true }) : undefined;

function openOutput({ outputPath }: Job, input: Input): Output {
  const standard = fstatSync(1, { bigint: true });
  // To replace the file behind /dev/stdout would lose what it is appended to.
  if (outputPath && !isSameFile(standard, statsOf(outputPath))) return openOutputFile(outputPath);
  if (isSameFile(input.stats, standard))
    throw new Error(
      "Standard output is the input file, which a shell's > empties before it can be read. To convert a file in place, give --output FILE.",
    );
  return openStandardOutput();
}

const replacesInput = ({ outputPath }: Job, input: Input): boolean =>
  !!outputPath && isSameFile(input.stats, statsOf(outputPath));

async function convert(job: Job, input: Input, output: Output, report: Report): Promise<void> {
  const source = await sourceOf(input, job.flags.encoding);
  const layout = layoutOf(source, job, report);
  for await (const bytes of new Pipeline(source, layout, job.plan, report).results()) {
    await report.flush();
    if (bytes.length > 0) await output.write(bytes);
  }
  report.countUnshownFailures();
  if ((report.failureCount > 0 || layout.hasHeaderLine) && !layout.keepsRest && replacesInput(job, input))
    throw new Error(
      "The input was not replaced, since its header or the lines that failed would be lost: give --keep-lines",
    );
  await output.finish();
}

async function carryOut(job: Job | string, report: Report): Promise<void> {
  if (typeof job === "string") return openStandardOutput().write(Buffer.from(`${job}\n`));
  report.showsAllFailures = job.flags["all-failures"] ?? false;
  const input = job.inputPath ? await openFile(job.inputPath) : openStandardInput();
  let output: Output | undefined;
  try {
    output = openOutput(job, input);
    await convert(job, input, output, report);
  } finally {
    output?.close();
    await input.close();
  }
}

export async function run(setting: Setting): Promise<void> {
  const report = new Report();
  try {
    await carryOut(jobOf(process.argv.slice(2), setting, report), report);
  } catch (error) {
    if (!(error instanceof ReaderGone)) {
      report.say((error as Error).message);
      process.exitCode = 2;
    }
  }
  process.exitCode ??= report.failureCount > 0 ? 1 : 0;
  await report.flush();
}
