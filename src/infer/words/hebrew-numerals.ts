// Years in Hebrew letters, as in תשפ״ד.

/** Worth 1 to 9, 10 to 90, and 100 to 400. */
const LETTERS = "אבגדהוזחטיכלמנסעפצקרשת";
/** Each stands at the end of a word for the letter after it in Unicode. */
const FINAL_FORMS = /[ךםןףץ]/g;

export const HEBREW_YEAR = /(?:[א-ו][׳'])?(?:[א-ת]+[״"][א-ת]|[א-ת][׳'])(?![א-ת])/y;

function valueOf(letter: string): number {
  const index = LETTERS.indexOf(letter);
  return index < 0 ? 0 : ((index % 9) + 1) * 10 ** Math.floor(index / 9);
}

/** The thousands are left out in the present millennium. */
export function hebrewYearOf(written: string): number {
  const letters = written.replace(FINAL_FORMS, (letter) => String.fromCharCode(letter.charCodeAt(0) + 1));
  const [, thousands = "ה", rest] = /^(?:(.)[׳'](?=.))?(.*)$/.exec(letters)!;
  return [...rest].reduce((sum, letter) => sum + valueOf(letter), 1000 * valueOf(thousands));
}
