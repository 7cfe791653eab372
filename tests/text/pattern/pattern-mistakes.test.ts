import { checkPattern } from "kalends";

describe("checkPattern", () => {
  test.each([
    ["yyyy-mm-dd", "yyyy-MM-dd"],
    ["mm/dd/yyyy HH:mm", "MM/dd/yyyy HH:mm"],
    ["yyyy-MM-dd HH:MM:SS", "yyyy-MM-dd HH:mm:ss"],
    ["YYYY-mm-DD hh:MM", "YYYY-MM-dd HH:mm"],
    ["HH:mm:SSS", "HH:mm:ss.SSS"],
    ["yyyymmddHHMMss", "yyyyMMddHHmmss"],
    ["yyyy-MM-dd'T'HH:mm:ss.SSS'Z'", "yyyy-MM-dd'T'HH:mm:ss.SSSZZ"],
  ])("mends %s", (source, suggestion) => {
    expect(checkPattern(source)[0].suggestion).toBe(suggestion);
    expect(checkPattern(suggestion)).toEqual([]);
  });

  test.each([
    "HH:mm dd.MM.yyyy",
    "HH MM/dd",
    "h:mm a",
    "xxxx-'W'ww-e",
    "yyyy DDD HH:mm",
    "mm:ss.SS",
    "MM/yyyy",
    "'mm' yyyy",
    "HH'h'mm",
    "d MMM, HH:mm",
    "yyyy-MM-dd 'Z'",
  ])("passes %s", (source) => {
    expect(checkPattern(source)).toEqual([]);
  });
});
