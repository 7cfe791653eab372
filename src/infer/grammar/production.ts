// What a row of the grammar's table is. Its form is written in a small notation:
//
//   a b        one after the other, touching      _        blanks, or none
//   (a | b)    either                             __       at least one blank
//   [a b]      this may be left out, as may a?    'text'   this text, in any letter case
//   <a>        a separator, which `again` repeats name     a terminal (terminals.ts) or a rule of the table

/**
 * A sure shape can be nothing else, and is read in any company. A likely one is read alone, or where most of a column
 * fits. A weak one needs an option to vouch for it. A text is as strong as its weakest production.
 */
export type Strength = "sure" | "likely" | "weak";

/** An option that says that a weak shape is a date. */
export type Voucher = "as" | "order" | "locale" | "numbers" | "holdsDates";

/** Whether `findDates` takes a shape. It is borne out by a time, a weekday, or the option `order` or `locale`. */
export type InText = "always" | "borne out" | "never";

export interface Traits {
  /** For a weak shape. Handing a column to `inferPatterns` vouches for all but numbers. */
  vouchers?: Voucher[];
  inText?: InText;
  isUnusual?: boolean;
  /** It stays a rival, but `inferPatterns` takes any other first. */
  isFarFetched?: boolean;
  /** It leaves no doubt about the likely date beside it, as a clock does. */
  confirms?: boolean;
  /** It comes from a locale's own layouts. */
  isLocal?: boolean;
  /** The calendar whose layout it is. */
  calendar?: string;
}

export type Production = readonly [strength: Strength, example: string, form: string, traits?: Traits];

/** A rule is its productions, or else one form that only names a part of others. */
export type Rules = Readonly<Record<string, readonly Production[] | string>>;
