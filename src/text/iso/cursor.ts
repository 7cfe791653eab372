import { describeFieldValue, type ParseFailureReason } from "../../internal/errors.js";
import { Char, codeAt, digitAt, fractionOf, signAt, skipBlanks, skipDigits } from "../characters.js";
import { fail, type Failure, type Problem } from "../parse/outcome.js";

/**
 * A place in a text, for the grammars that never backtrack. It keeps the first failure, so that the steps of a grammar
 * can run on without checking each other.
 */
export class Cursor {
  declare readonly text: string;
  declare at: number;
  declare private failure: Failure | undefined;

  /** Starts at the first character that is not blank. */
  constructor(text: string) {
    this.text = text;
    this.at = skipBlanks(text, 0);
    this.failure = undefined;
  }

  /** Gives 0, which serves as the value that could not be read. */
  refuse(reason: ParseFailureReason, position: number, problem: Problem): number {
    this.failure ??= fail(reason, position, problem);
    return 0;
  }

  /** Refuses whatever is left, and gives the first failure, if any. */
  close(problem: string = "expected the end of the text"): Failure | undefined {
    if (this.at < this.text.length && skipBlanks(this.text, this.at) < this.text.length)
      this.refuse("trailing-text", this.at, problem);
    return this.failure;
  }

  isAt(code: number): boolean {
    return codeAt(this.text, this.at) === code;
  }

  isAtDigit(): boolean {
    return digitAt(this.text, this.at) >= 0;
  }

  /** Whether a dot or a comma stands here, with a digit after it. */
  isAtFraction(): boolean {
    return (this.isAt(Char.Dot) || this.isAt(Char.Comma)) && digitAt(this.text, this.at + 1) >= 0;
  }

  digitsAhead(): number {
    return skipDigits(this.text, this.at, this.text.length) - this.at;
  }

  accept(code: number): boolean {
    if (!this.isAt(code)) return false;
    this.at++;
    return true;
  }

  /** Takes an ASCII letter in either case. */
  acceptLetter(lowerCase: number): boolean {
    return this.accept(lowerCase) || this.accept(lowerCase & ~Char.LowerCase);
  }

  /** 1 for a plus sign, -1 for a minus sign, and 0 for none. */
  sign(): number {
    const sign = signAt(this.text, this.at);
    if (sign !== 0) this.at++;
    return sign;
  }

  /** Reads `least` to `most` digits. `name` is for the error. */
  number(name: string, least: number, most: number, max: number = Number.MAX_SAFE_INTEGER): number {
    const { text, at: start } = this;
    let end = start;
    let value = 0;
    for (; end - start < most; end++) {
      const digit = digitAt(text, end);
      if (digit < 0) break;
      value = value * 10 + digit;
    }
    this.at = end;
    return end - start >= least && value <= max ? value : this.refuseNumber(name, start, least, value, max);
  }

  private refuseNumber(name: string, start: number, least: number, value: number, max: number): number {
    return this.at - start < least
      ? this.refuse(
          "mismatch",
          start,
          (): string => `expected ${least > 1 ? `${least} digits` : "a digit"} for ${name}`,
        )
      : this.refuse("out-of-range", start, (): string => describeFieldValue(name, value, 0, max));
  }

  /** The milliseconds of a fraction of the unit, if one stands here. */
  fraction(unitMillis: number): number {
    if (!this.isAtFraction()) return 0;
    const start = ++this.at;
    this.at += this.digitsAhead();
    return fractionOf(this.text, start, this.at, unitMillis);
  }
}
