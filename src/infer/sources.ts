// What differs between the places that dates are read from.

export interface Source {
  /** Each text is one date or none, so the rules match all of it, and the other rows may object to it. */
  isCell: boolean;
  /** The rules of the grammar, tried in turn. */
  rules: readonly ("cell" | "markedCell" | "looseCell" | "stamp")[];
  /** The caller says that the texts are dates. That vouches for most weak shapes, and answers most objections. */
  holdsDates: boolean;
  /** Patterns are sought, and not values. That vouches for any shape, and rules out ranges and other languages. */
  seeksPatterns: boolean;
  localeSettlesOrder: boolean;
  /** Its dates may come from several hands. Where those of a shape disagree on the order, each is judged by itself. */
  mayMixOrders: boolean;
}

/** The cells of `readDate` and `readDates`, which may hold anything. */
export const COLUMN: Source = {
  isCell: true,
  rules: ["cell"],
  holdsDates: false,
  seeksPatterns: false,
  localeSettlesOrder: true,
  mayMixOrders: false,
};

/** Such cells under the option `holdsDates`. */
export const COLUMN_OF_DATES: Source = {
  isCell: true,
  rules: ["cell", "markedCell"],
  holdsDates: true,
  seeksPatterns: false,
  localeSettlesOrder: true,
  mayMixOrders: false,
};

/** A column that is named to `inferPatterns`. */
export const NAMED_COLUMN: Source = {
  isCell: true,
  rules: ["cell", "looseCell"],
  holdsDates: true,
  seeksPatterns: true,
  localeSettlesOrder: false,
  mayMixOrders: false,
};

/** The text of `findDates`, which only contains some dates. */
export const RUNNING_TEXT: Source = {
  isCell: false,
  rules: ["stamp"],
  holdsDates: false,
  seeksPatterns: false,
  localeSettlesOrder: true,
  mayMixOrders: true,
};
