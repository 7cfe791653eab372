import { findDates, LocalDate } from "kalends";

test.each([
  ["Aug 17 07:45:10 host sshd[123]: from 10.11.12.13 port 22", "Aug 17 07:45:10"],
  ["<34>1 Aug 17 07:45:10 host", "Aug 17 07:45:10"],
  ["2022-08-17 07:45:10,123 INFO took 12:30", "2022-08-17 07:45:10,123"],
  ["2022-08-17\t07:45:10\t123456", "2022-08-17\t07:45:10"],
  ["[Wed Aug 17 07:45:10.123456 2022] [error]", "Wed Aug 17 07:45:10.123456 2022"],
  ["IMG_20220817_074510.jpg", "20220817_074510"],
  ["Screenshot 2022-08-17 at 7.45.10 PM.png", "2022-08-17 at 7.45.10 PM"],
  ["On Wed, Aug 17, 2022 at 7:45 AM PDT John wrote:", "Wed, Aug 17, 2022 at 7:45 AM PDT"],
  ["at 8:25 a.m., Aug 17, 2022, we met", "8:25 a.m., Aug 17, 2022"],
  ["on 17 Aug 2022 at 10:00 west of town", "17 Aug 2022 at 10:00"],
  ["2022-08-17T07:45:10+02:00[Europe/Oslo] x", "2022-08-17T07:45:10+02:00[Europe/Oslo]"],
  ["2022-08-17/2022-08-08", "2022-08-17", "2022-08-08"],
  ["2022-08-17 12 items, 2022-08-18 200000 more", "2022-08-17", "2022-08-18"],
  ["Paris, le 1er août 2022 à 7h45, puis", "1er août 2022 à 7h45"],
  ["am 17.08.2022 um 07:45 Uhr in Bonn", "17.08.2022 um 07:45 Uhr"],
  ["会议于2022年8月17日下午3点举行", "2022年8月17日下午3点"],
  ["v1.2022.08.17 a20220817f, May 2022, 12 may 10"],
  ["2022-08-17 25:61 and 2022-08-17 07:45 IST"],
])("in %j", (text, ...expected) => {
  expect(findDates(text).matches.map(({ start, end }) => text.slice(start, end))).toEqual(expected);
});

test.each([
  ["from 28 Dec - 2 Jan 2024", "2023-12-28", "2024-01-02"],
  ["May 19, 2023 11:00-1:00 PM", "2023-05-19T11:00:00.000", "2023-05-19T13:00:00.000"],
  ["vom 19.-21.05.2023", "2023-05-19", "2023-05-21"],
])("%j has two whole ends", (text, ...expected) => {
  expect(findDates(text).matches.map(({ value }) => `${value}`)).toEqual(expected);
});

test.each([
  ["due 03/08/2022.", "03/08/2022", "ambiguous"],
  ["on 31 April 2022 we", "31 April 2022", "out-of-range"],
  ["at 2022-08-17 07:45 IST we", "2022-08-17 07:45 IST", "ambiguous"],
  ["at 2022-08-17T07:45+2 we", "2022-08-17T07:45+2", "mismatch"],
])("%j has a failure", (text, stretch, reason) => {
  const { matches, failures } = findDates(text);
  expect([matches, failures.map(({ start, end, error }) => [text.slice(start, end), error.reason])]).toEqual([
    [],
    [[stretch, reason]],
  ]);
});

test("it takes the options of readDate", () => {
  const [{ value }] = findDates("Dec 31 23:59:58 host", { notAfter: new LocalDate(2023, 1, 2), as: LocalDate }).matches;
  expect(`${value}`).toBe("2022-12-31");
});

test.each(["1", "1-", "Aug 1 ", "2022-08-", "a", "20220817 "])("a long run of %j ends", (piece) => {
  expect(findDates(piece.repeat(5000)).matches).toHaveLength(piece.length === 9 ? 5000 : 0);
});

const summaryOf = (text, options) => {
  const { matches, failures } = findDates(text, { relativeTo: new LocalDate(2024, 6, 15), ...options });
  return [
    ...matches.map(({ value, assumptions }) => [value, ...assumptions.map(({ code }) => code)].join(" ")),
    ...failures.map(({ error }) => error.reason),
  ];
};

test.each([
  ["17.08.2022 4.50", {}, "2022-08-17T04:50:00.000 time"],
  ["17.08.2022 04.50", {}, "2022-08-17T04:50:00.000"],
  ["17.08.2022 4.50", { locale: "fi" }, "2022-08-17T04:50:00.000"],
  ["17.08.2022 4.75", {}, "2022-08-17"],
  ["17.08.2022 4.50 kg", {}, "2022-08-17"],
  ["17.08.2022 4.50\n18.08.2022 117.20", {}, "2022-08-17", "2022-08-18"],
  ["17.08.2022 4.50\n18.08.2022 07.20", {}, "2022-08-17T04:50:00.000", "2022-08-18T07:20:00.000"],
  ["17.08.2022 18.08.22", { order: "DMY" }, "2022-08-17", "2022-08-18 century"],
  ["17.08.2022 07.05.10", {}, "2022-08-17T07:05:10.000 time"],
  ["17.08.2022 12:30 -1200 EUR", {}, "2022-08-17T12:30:00.000"],
  ["17.08.2022 -1200", {}, "2022-08-17T00:00:00.000-12:00 time"],
  ["2022-08-17 07:45, CEST", {}, "2022-08-17T07:45:00.000+02:00"],
  ["2022-08-17 07:45 GMT - 5", {}, "mismatch"],
  ["2022-08-17 07:45 UTC - 200 OK", {}, "2022-08-17T07:45:00.000Z"],
  ["03/08/2022 and 17/08/2022", { locale: "en-GB" }, "2022-08-03", "2022-08-17"],
  ["17/08/2022, 08/19/2022 and 03/08/2022", {}, "2022-08-17", "2022-08-19", "ambiguous"],
  ["from 1.2.10 to 1.3.11 and 2.4.12", {}],
  ["see you Monday 3pm", {}, "2024-06-17T15:00:00.000 week"],
  ["every Monday 3pm", {}, "mismatch"],
  ["twenty-two days ago", {}, "mismatch"],
  ["sent 1 month 2 days ago, due the day after tomorrow", {}, "2024-05-13", "2024-06-17"],
  ["5 March next year", {}, "mismatch"],
])("%j with %j", (text, options, ...expected) => {
  expect(summaryOf(text, options)).toEqual(expected);
});

test("a word that only a row of the tables has is found", () => {
  jest.isolateModules(() => {
    jest
      .requireActual("../../src/infer/grammar/dates")
      .DATES.wholeDate.push(["sure", "2022 anno 8/17", "year __ 'anno' __ month '/' day"]);
    expect(
      jest
        .requireActual("kalends")
        .findDates("since 2022 anno 8/17 we")
        .matches.map(({ value }) => `${value}`),
    ).toEqual(["2022-08-17"]);
  });
});
