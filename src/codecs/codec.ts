// What all codecs share: the checks of a value and of a text, and the Standard Schema.
import { DateTimeParseError, IllegalArgumentError } from "../index.js";

/** What `validate` gives: the value, or why there is none. */
export type CodecResult<T> =
  | {
      /** What was read. */
      readonly value: T;
      /** Left out. */
      readonly issues?: undefined;
    }
  | {
      /** The one reason. */
      readonly issues: readonly {
        /** The error's message. */
        readonly message: string;
      }[];
    };

/** Gives the JSON Schema of a codec's text, for the `target` `"draft-2020-12"`, `"draft-07"` or `"openapi-3.0"`. */
export type JsonSchemaOf = (options: { readonly target: string }) => Record<string, unknown>;

/** A codec as a [Standard Schema](https://standardschema.dev), with its JSON Schema. */
export interface CodecSchema<T> {
  /** The version of that standard. */
  readonly version: 1;
  /** Always `"kalends"`. */
  readonly vendor: string;
  /** Decodes text, and passes a value that is decoded already. It never throws for its input. */
  readonly validate: (input: unknown) => CodecResult<T>;
  /** In JSON a value is its text, so both schemas describe that. */
  readonly jsonSchema: Readonly<Record<"input" | "output", JsonSchemaOf>>;
  /** Only for the compiler. */
  readonly types?: Readonly<Record<"input", string> & Record<"output", T>>;
}

/** Writes one kind of value as text, and reads it back whole. Its functions can be passed around by themselves. */
export interface Codec<T> {
  /** The name of the value's class, such as `"LocalDate"`. It never changes, so it can tag stored text. */
  readonly name: string;
  /** Whether a value is of this kind. */
  is(this: void, value: unknown): value is T;
  /** ISO 8601 text, with the zone and the calendar of RFC 9557. Throws `IllegalArgumentError` for another kind of value. */
  encode(this: void, value: T): string;
  /** Reads text that spells out the whole value. Throws `DateTimeParseError` for any other. */
  decode(this: void, text: string): T;
  /** For libraries that take a Standard Schema. */
  readonly "~standard": CodecSchema<T>;
}

export interface CodecDefinition<T> {
  name: string;
  type: () => { [Symbol.hasInstance](value: unknown): boolean };
  /** What the text must have, and a text that has it. */
  what: string;
  example: string;
  /** The name that JSON Schema has for the usual text. */
  format?: string;
  /** A regular expression for the whole text. */
  pattern: () => string;
  write(value: T): string;
  /** Takes text that matches the pattern. */
  read(text: string): T;
}

const TARGETS = ["draft-2020-12", "draft-07", "openapi-3.0"];
const MAX_LENGTH = 1000;

export function describe(value: unknown): string {
  return Object(value) === value
    ? `an instance of ${(value as object).constructor?.name}`
    : `${value === null ? null : typeof value}`;
}

export function codecOf<T>({ name, type, what, example, format, pattern, write, read }: CodecDefinition<T>): Codec<T> {
  let form: RegExp | undefined;
  const source = (): string => `^(?:${pattern()})$`;
  const is = (value: unknown): value is T => type()[Symbol.hasInstance](value);

  function encode(value: T): string {
    if (is(value)) return write(value);
    throw new IllegalArgumentError(`Expected a value of the class ${name}, but got ${describe(value)}`);
  }

  function decode(text: string): T {
    form ??= new RegExp(source());
    if (typeof text === "string" && text.length <= MAX_LENGTH && form.test(text)) return read(text);
    const problem = `expected ${what}, as in "${example}"`;
    if (typeof text !== "string")
      throw new DateTimeParseError("", 0, text == null ? "empty" : "mismatch", `${problem}, but got ${describe(text)}`);
    if (text.length > MAX_LENGTH) throw new DateTimeParseError(text, MAX_LENGTH, "too-long", problem);
    throw new DateTimeParseError(text, 0, text === "" ? "empty" : "mismatch", problem);
  }

  function validate(input: unknown): CodecResult<T> {
    try {
      return { value: is(input) ? input : decode(input as string) };
    } catch (error) {
      if (error instanceof DateTimeParseError) return { issues: [{ message: error.message.split("\n")[0] }] };
      throw error;
    }
  }

  const schemaOf: JsonSchemaOf = ({ target }) => {
    if (!TARGETS.includes(target))
      throw new IllegalArgumentError(`Expected one of the targets ${TARGETS.join(", ")}, but got ${target}`);
    const sample = target === "openapi-3.0" ? { example } : { examples: [example] };
    return {
      type: "string",
      ...(format && { format }),
      pattern: source(),
      description: what[0].toUpperCase() + what.slice(1),
      ...sample,
    };
  };

  const jsonSchema = { input: schemaOf, output: schemaOf };
  return Object.freeze({
    name,
    is,
    encode,
    decode,
    "~standard": { version: 1 as const, vendor: "kalends", validate, jsonSchema },
  });
}

/** A value's own checks refuse by throwing, and for a codec that is a fault of the text. */
export function built<T>(text: string, build: () => T): T {
  try {
    return build();
  } catch (error) {
    if (error instanceof DateTimeParseError || !(error instanceof RangeError)) throw error;
    throw new DateTimeParseError(text, 0, "out-of-range", error.message);
  }
}
