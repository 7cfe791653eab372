// Turns the code units of a cell into its text and back, and finds the encoding where nothing names it.

/** Between a cell's code units and its text. */
export interface Encoding {
  decode: (units: string) => string;
  encode: (text: string) => string;
}

/** What spreadsheets save outside Unicode, the likeliest first. */
export const LEGACY: readonly string[] = [
  "windows-1252",
  "windows-1251",
  "gbk",
  "shift_jis",
  "euc-kr",
  "big5",
  "windows-1250",
  "windows-1253",
];

export const isAscii = (text: string): boolean => !/[^\0-\x7f]/.test(text);

/** Node only decodes the older encodings, so their tables are read backwards. */
function tableOf(decode: Encoding["decode"]): Map<string, string> {
  const table = new Map<string, string>();
  for (let first = 0x80; first <= 0xff; first++) {
    const pairs = Array.from({ length: 0xbf }, (_, index) => String.fromCharCode(first, 0x40 + index));
    for (const units of [String.fromCharCode(first), ...pairs]) {
      const char = decode(units);
      if (char.length === 1 && char !== "\ufffd" && !table.has(char)) table.set(char, units);
    }
  }
  return table;
}

export function encodingNamed(encoding: string): Encoding {
  const decoder = new TextDecoder(encoding);
  const decode = (units: string): string => (isAscii(units) ? units : decoder.decode(Buffer.from(units, "latin1")));
  if (decoder.encoding === "utf-8")
    return { decode, encode: (text) => (isAscii(text) ? text : Buffer.from(text).toString("latin1")) };
  let table: Map<string, string> | undefined;
  const unitsOf = (char: string): string => {
    table ??= tableOf(decode);
    if (!table.has(char)) throw new RangeError(`${decoder.encoding} has no "${char}": choose another --format`);
    return table.get(char)!;
  };
  return { decode, encode: (text) => text.replace(/[^\0-\x7f]/gu, unitsOf) };
}

/** For a file whose encoding nothing shows. */
export const UNKNOWN_ENCODING: Encoding = {
  decode: encodingNamed(LEGACY[0]).decode,
  encode(text) {
    if (!isAscii(text)) throw new RangeError(`"${text}" is not ASCII: name the file's encoding with --encoding`);
    return text;
  },
};

/** The encoding in which one of the first cells beyond ASCII is a date. */
export function encodingOfCells(encodings: Encoding[], cells: string[], isDate: (text: string) => boolean): Encoding {
  if (encodings.length === 1) return encodings[0];
  const samples = cells.filter((units) => !isAscii(units) && /\d/.test(units)).slice(0, 5);
  return encodings.find(({ decode }) => samples.some((units) => isDate(decode(units)))) ?? UNKNOWN_ENCODING;
}
