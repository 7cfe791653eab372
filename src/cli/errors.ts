/** Says what could not be done, and then the system's reason. */
export function errorOfSystem(action: string, cause: unknown): Error {
  const { code, message } = cause as NodeJS.ErrnoException;
  // Node's message also has the system call, and a path that may be that of a temporary file.
  const reason = message.startsWith(`${code}: `)
    ? `${message.slice(`${code}: `.length).split(", ")[0]} (${code})`
    : message;
  return new Error(`Cannot ${action}: ${reason}`, { cause });
}

/** Why one cell has no result. `reason` is one word, by which failures are counted. */
export class Failure {
  constructor(
    readonly reason: string,
    readonly message: string,
  ) {}
}
