// What goes to standard error. The results never depend on whether anyone reads it.
import type { Failure } from "./errors.js";

/** Enough to show what is wrong, and few enough to leave the assumptions on the screen. */
const FAILURES_SHOWN = 20;

export class Report {
  failureCount: number = 0;
  showsAllFailures: boolean = false;
  private readonly assumed: Set<string> = new Set();
  private readonly unshownByReason: Map<string, number> = new Map();
  private unwritten: string = "";

  constructor() {
    process.stderr.on("error", () => undefined);
  }

  say(message: string): void {
    this.unwritten += `${message}\n`;
  }

  /** Each assumption is said once. */
  assume(message: string): void {
    if (this.assumed.has(message)) return;
    this.assumed.add(message);
    this.say(`Assumed: ${message}`);
  }

  fail(line: number, { reason, message }: Failure): void {
    if (++this.failureCount <= FAILURES_SHOWN || this.showsAllFailures) this.say(`line ${line}: ${reason}: ${message}`);
    else this.unshownByReason.set(reason, (this.unshownByReason.get(reason) ?? 0) + 1);
  }

  countUnshownFailures(): void {
    if (this.unshownByReason.size === 0) return;
    const counts = [...this.unshownByReason]
      .sort(([, a], [, b]) => b - a)
      .map(([reason, count]) => `${count} ${reason}`);
    this.say(
      `${this.failureCount - FAILURES_SHOWN} more failed: ${counts.join(", ")}. To see each, give --all-failures.`,
    );
  }

  /** Waits until the reader has taken what was said, or has gone away. */
  async flush(): Promise<void> {
    const text = this.unwritten;
    this.unwritten = "";
    if (text !== "") await new Promise((resolve) => process.stderr.write(text, resolve));
  }
}
