// Each named rule of the reader has an example, whose outcome changes when the rule is taken out.
import { namesOfRules, outcomeWithout } from "./without-rule";

const monthly = Array.from(
  { length: 24 },
  (_, index) => `01/${String((index % 12) + 1).padStart(2, "0")}/${2022 + Math.floor(index / 12)}`,
);

// prettier-ignore
const EXAMPLES = {
  missingYear: [["17 Aug",{"notAfter":true}], "2023-08-17"],
  cyclicYear: [["계묘년 3월 8일",{"locale":"ko-u-ca-dangi"}], "2023-04-27; century"],
  shortYearWithoutEra: [["05/08/17",{"locale":"ja-u-ca-japanese","order":"YMD"}], "in the Japanese calendar a short year ne"],
  twoDigitYear: [["17 Aug 98"], "1998-08-17; century"],
  yearOfEra: [["15 March 44 BC"], "-0043-03-15"],
  namedYear: [["2023甲子年三月初八",{"locale":"zh-u-ca-chinese"}], "the year's name does not agree with its "],
  certainCalendar: [["2565-03-14[u-ca=iso8601]"], "2565-03-14"],
  columnOfYears: [[["1215","1415"],{},"inferPatterns"], "yyyy true"],
  likelierTime: [["15 March 1400"], "this is more likely a time than a year: "],
  yearOfOtherCalendar: [["2565-03-14"], "the year may be of the Buddhist calendar"],
  doubtfulShape: [["12000817"], "year cannot be 1200: it runs from 1600 t"],
  needsYear: [["15 Nisan",{"locale":"en-u-ca-hebrew"}], "outside the Gregorian calendar a date ne"],
  needsDay: [["Nisan 5784",{"locale":"en-u-ca-hebrew"}], "outside the Gregorian calendar a month n"],
  unnamedCalendar: [["111年8月17日 民國",{},"findDates"], ""],
  letterForWeekday: [["K 17.08.2022"], "\"K\" has no place here, and no known shap"],
  longWord: [["17 augustus"], "--08-17"],
  shortEra: [["17 okt 2022 v.C."], "\"okt\" has no place here, and no known sh"],
  monthOfHalfDate: [["17 okt"], "its word is a month only in a language t"],
  loneAbbreviation: [["17 okt 2022",{},"findDates"], ""],
  monthOfWholeDate: [["17 mei 2022"], "2022-05-17"],
  weekdayBesideYear: [["mer 17/08/2022"], "2022-08-17"],
  nothingFarFetched: [[["10 Aug"], {}, "inferPatterns"], "dd MMM false"],
  layoutOfLunarCalendar: [["2023/3/8",{"locale":"zh-u-ca-chinese"}], "2023-04-27"],
  cutYearOfEra: [["8.3.12 Minguo",{"locale":"de-u-ca-roc"}], "2023-03-08; century"],
  numberAsAsked: [["20220817",{"numbers":"epoch"}], "1970-08-23T00:53:37.000Z"],
  wantedType: [["Aug-17",{"as":"YearMonth"}], "2017-08; century"],
  yearAtItsEnd: [["17-Aug-22",{"order":"YMD"}], "2017-08-22; century"],
  seriesDespiteFewRows: [[[...monthly, "01/15/2024"]], "2022-01-01; the dates then form a regular series; monthOfYear cannot be 15: it runs from 1"],
  localeDespiteFewRows: [[["01/02/2022","07/11/2021","03/09/2020","12/04/2019","05/06/2023","08/01/2018","02/10/2017","11/03/2016","04/15/2022"],{"locale":"en-GB"}], "2022-02-01; the locale writes them so, though a few rows do not; monthOfYear cannot be 15: it runs from 1"],
  fewRowsInDoubt: [[["01/02/2022","07/11/2021","03/09/2020","12/04/2019","05/06/2023","08/01/2018","02/10/2017","11/03/2016","04/15/2022"]], "it reads as 2022-01-02 (MDY) or as 2022-"],
  soleSurvivor: [["17 Aug 98"], "1998-08-17; century"],
  namedLocale: [["03/08/2022",{"locale":"en-GB"}], "2022-08-03"],
  regularSeries: [[monthly], "2022-01-01; the dates then form a regular series"],
  shortSpan: [[["17/08/22","25/08/22","03/09/22","14/09/22","30/09/22"]], "2022-08-17; the dates then span far less time; century"],
  usualOrder: [["17 août 22"], "2022-08-17; that is the usual order; century"],
  unconfirmedLanguage: [["17 okt"], "its word is a month only in a language t"],
  manyAreImpossible: [[["17/08/98","45/67/98","55/77/98","18/08/98"]], "2 rows that look like it are no dates, s"],
  mostAreOtherThings: [[["17/08/98","A-17","B-4"]], "most cells with digits are no dates, so "],
  timeAmongDates: [[["2022-08-17","2022-08-18","07:45"]], "2022-08-17; it is only a time, in a column of dates:"],
  seasons: [[["2009-10","2010-11"]], "every row has two years in a row, as a s"],
  termsOfYears: [[["2016-1","2016-2"]], "the number may be a half or a quarter of"],
  strayWeakShape: [[["2022-08-17","2022-08-18","1999"],{"holdsDates":true}], "2022-08-17; few other rows have this shape, which is"],
  weakShape: [[["202208"],{"holdsDates":true}], "2022-08; the column holds dates"],
  rangeInCell: [["19-21 May 2023"], "it is a range: findDates gives both of i"],
  takesForeignStop: [["on 17 Aug 2022 4 PM. Then",{},"findDates"], "17 Aug 2022 4 PM"],
  takesAmount: [["Fee 17.08.2022 4.50 EUR",{},"findDates"], "17.08.2022"],
  takesNextDate: [["17.08.22 18.08.22 SHOP",{},"findDates"], ""],
  startsWithRatio: [["won 25:30 17 Aug 2022",{},"findDates"], "17 Aug 2022"],
  rangeInCode: [["Ref AB-3-17.08.2022",{},"findDates"], ""],
  impossibleLikelyShape: [["code 45/67/98",{},"findDates"], ""],
  implausibleYear: [["Konto 17450312",{},"findDates"], ""],
  version: [["version 17.08.22, v18.08.22, 25.08.22, 26.08.22",{},"findDates"], ""],
};

test("every rule has an example, with the outcome that is written beside it", () => {
  expect(namesOfRules().sort()).toEqual(Object.keys(EXAMPLES).sort());
  const rows = Object.values(EXAMPLES);
  expect(
    outcomeWithout(
      null,
      rows.map(([example]) => example),
    ),
  ).toEqual(rows.map(([, outcome]) => outcome));
});

test.each(Object.entries(EXAMPLES))("without %s its example comes out otherwise", (name, [example, outcome]) => {
  expect(outcomeWithout(name, [example])).not.toEqual([outcome]);
});
