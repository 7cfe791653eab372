/**
 * Importing this turns on strict mode for the whole program: a call that would rely on one of Joda-Time's silent
 * defaults is refused, at run time and by the compiler. It has no exports, and there is no way back.
 *
 * @module kalends/strict
 */
import { DateTimeUtils } from "../index.js";

DateTimeUtils.enterStrictMode();
