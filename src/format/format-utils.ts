import { pad, requireInteger } from "../internal/integers.js";

/** Helpers for your own printers. Where Joda-Time's append to a buffer, these give the longer text. */
export class FormatUtils {
  private constructor() {}

  /** The text, then the integer padded with zeros to `size` digits. */
  static appendPaddedInteger(text: string, value: number, size: number): string {
    return text + pad(requireInteger(value), requireInteger(size));
  }

  /** The text with an integer appended to it. */
  static appendUnpaddedInteger(text: string, value: number): string {
    return text + pad(requireInteger(value), 0);
  }

  /** The length of the integer's text, with its minus sign. */
  static calculateDigitCount(value: number): number {
    return pad(requireInteger(value), 0).length;
  }
}
