// The classic mistakes of a pattern, as types. checkPattern finds these and more at run time.
type Has<Text extends string> = `${string}${Text}${string}`;

type Unquoted<P extends string> = P extends `${infer Before}'${string}'${infer After}`
  ? `${Before}_${Unquoted<After>}`
  : P;

type DateMark = "-" | "/" | "." | " ";

/** Mistaken whatever else the pattern has. */
type AlwaysMistaken = Has<
  | "ddd"
  | ":mm A"
  | ":ss A"
  | `${"H" | "h"}:MM`
  | `mm:SS`
  | `${"y" | "Y"}${"-" | "/" | "." | ""}mm${"-" | "/" | "." | ""}${"d" | "D"}`
  | `${"d" | "D"}${DateMark | ""}${"mm" | "mmm" | "mmmm"}${DateMark | ""}${"y" | "Y"}`
  | `mm${"-" | "/" | "."}${"dd" | "DD"}${"-" | "/" | "."}${"y" | "Y"}`
>;

/** Whether the letters have `Wrong` but none of `Excuse`. */
type Lacks<Letters extends string, Wrong extends string, Excuse extends string> =
  Letters extends Has<Wrong> ? (Letters extends Has<Excuse> ? false : true) : false;

type Mistakes<Letters extends string> =
  | (Letters extends AlwaysMistaken ? true : false)
  | (Letters extends Has<"M"> ? Lacks<Letters, "D", "d" | "DDD"> | Lacks<Letters, "x", "w"> : false)
  | Lacks<Letters, "h", "a" | "H" | "k">;

type SoundPattern<P extends string> = unknown extends P ? P : true extends Mistakes<Unquoted<P>> ? never : P;

type MistakenPattern<P extends string> = unknown extends P ? never : true extends Mistakes<Unquoted<P>> ? P : never;

export type { MistakenPattern, SoundPattern };
