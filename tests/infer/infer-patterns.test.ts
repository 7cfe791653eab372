import { DateTimeFormat, inferPatterns, parseColumn } from "kalends";

test.each([
  ["2021-03-14T09:26:53.589+01:00", "yyyy-MM-dd'T'HH:mm:ss.SSSZZ"],
  ["2021-03-14T09:26:53Z", "yyyy-MM-dd'T'HH:mm:ssZZ"],
  ["2021-03-14 09:26:53,589", "yyyy-MM-dd HH:mm:ss,SSS"],
  ["2021-03-14 09:26:53.123456+00", "yyyy-MM-dd HH:mm:ss.SSSSSSZZ"],
  ["2021-03-14 09:26:53 Europe/Paris", "yyyy-MM-dd HH:mm:ss ZZZ"],
  ["2021-03-14_09.26.53", "yyyy-MM-dd_HH.mm.ss"],
  ["20210314", "yyyyMMdd"],
  ["20210314092653", "yyyyMMddHHmmss"],
  ["20210314T092653Z", "yyyyMMdd'T'HHmmssZZ"],
  ["Sun, 14 Mar 2021 09:26:53 +0100", "EEE, dd MMM yyyy HH:mm:ss Z"],
  ["Sun, 14 Mar 2021 09:26:53 +0100 (CET)", "EEE, dd MMM yyyy HH:mm:ss Z ('CET')"],
  ["Sun, 14 Mar 2021 09:26:53 GMT", "EEE, dd MMM yyyy HH:mm:ss z"],
  ["Sunday, 14-Mar-21 09:26:53 GMT", "EEEE, dd-MMM-yy HH:mm:ss z"],
  ["Sun Mar  7 09:26:53 2021", "EEE MMM d HH:mm:ss yyyy"],
  ["Sun Mar 14 09:26:53 PDT 2021", "EEE MMM dd HH:mm:ss z yyyy"],
  ["Sun Mar 14 2021 09:26:53 GMT+0100", "EEE MMM dd yyyy HH:mm:ss 'GMT'Z"],
  ["14/Mar/2021:09:26:53 -0700", "dd/MMM/yyyy:HH:mm:ss Z"],
  ["Mar 14 09:26:53", "MMM dd HH:mm:ss"],
  ["March 14, 2021 at 9:26 PM", "MMMM dd, yyyy 'at' h:mm a"],
  ["Sept. 9, 2021", "MMM d, yyyy"],
  ["3/14/21 9:26pm", "M/dd/yy h:mma"],
  ["98-07-13", "yy-MM-dd"],
  ["2021年3月14日", "yyyy年M月dd日"],
  ["09:26", "HH:mm"],
  ["2021-03-14 09:26 CET", "yyyy-MM-dd HH:mm z"],
  ["25122021", "ddMMyyyy"],
])("%s is %s", (sample, pattern) => {
  expect(inferPatterns([sample])).toEqual({ patterns: [pattern], ambiguous: false, unmatched: [] });
});

test.each([
  "n/a",
  "42",
  "1.5",
  "31/02/2021",
  "Mon, 14 Mar 2021",
  "2021-03-14 09:26 IST",
  "14 Okt 2021",
  "1615713413",
  "x".repeat(5000),
])("%.40s is unmatched", (sample) => {
  expect(inferPatterns([sample, null, " "])).toEqual({ patterns: [], ambiguous: false, unmatched: [0] });
});

test("widths that parsing ignores need no pattern of their own", () => {
  const samples = ["2021-03-14 09:26:53.5", "2021-3-4 9:26:53.123456", "1 May 2021", "14 March 2021", "15 March 2021"];
  const { patterns } = inferPatterns(samples);
  expect(patterns).toEqual(["d MMMM yyyy", "yyyy-M-d H:mm:ss.SSSSSS"]);
  expect(parseColumn(samples, DateTimeFormat.forPatterns(patterns)).failures).toEqual([]);
});

test.each([
  [["03/04/2015", "12/25/2015"], "en-GB", ["MM/dd/yyyy"], false],
  [["03/04/2015"], "en-US", ["MM/dd/yyyy"], true],
  [["03/04/2015"], "en-GB", ["dd/MM/yyyy"], true],
  [["25/12/2015", "03/04/2015 10:00"], "en-US", ["dd/MM/yyyy", "dd/MM/yyyy HH:mm"], false],
  [["25/12/2015", "12/25/2015"], "en-US", ["dd/MM/yyyy", "MM/dd/yyyy"], true],
  [["25/12/2015", "12/25/2015", "03/04/2015"], "en-US", ["MM/dd/yyyy", "dd/MM/yyyy"], true],
  [["98-07-13", "09-06-27"], "en-US", ["yy-MM-dd"], false],
  [["3. Oktober 2021"], "de", ["d. MMMM yyyy"], false],
  [["mar, 2 mar 2021"], "es", ["EEE, d MMM yyyy"], false],
])("%p in %s", (samples, locale, patterns, ambiguous) => {
  expect(inferPatterns(samples, { locale })).toEqual({ patterns, ambiguous, unmatched: [] });
});

test.each([
  [["2003 09 10:12:09"], "yyyy MM HH:mm:ss"],
  [["2003 09 25:12:09"], "yyyy MM dd:HH:mm"],
  [["2001 03 04:08:40:56"], "yyyy MM dd:HH:mm:ss"],
  [["1329"], "yyyy"],
  [["30/04/21", "15/05/21"], "dd/MM/yy"],
])("%j is %s, but might be something else", (cells, pattern) => {
  expect(inferPatterns(cells, { locale: "en-US" })).toEqual({ patterns: [pattern], ambiguous: true, unmatched: [] });
});
