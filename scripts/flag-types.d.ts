// What flag-arguments.mjs puts before the declarations.

/** A rest parameter that lets a call pick its overload only if the condition holds. */
type OnlyIf<Condition> = true extends Condition ? [] : [never];

type IsNever<T> = [T] extends [never] ? true : false;

/** A literal `null` is meant, and of `any` nothing is known. */
type MayBeNull<T> = unknown extends T ? false : [T] extends [null] ? false : null extends T ? true : false;

// The patterns that are surely mistaken. checkPattern also warns of doubtful ones, such as "h:mm".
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
  | (Letters extends Has<"y" | "Y"> ? Lacks<Letters, "w", "x" | "M" | "d" | "D"> : false);

type IsMistaken<P extends string> = unknown extends P ? false : Mistakes<Unquoted<P>>;

export type { IsMistaken, IsNever, MayBeNull, OnlyIf };
