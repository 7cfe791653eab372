// Compares zoned arithmetic and conversions with the host's own Temporal.
export function compareWithTemporal({ DateTime, DateTimeZone, LocalDate, LocalDateTime, Period }) {
  const wrong = [];
  let compared = 0;
  const same = (what, ours, theirs) => {
    compared++;
    if (ours !== theirs) wrong.push(`${what}: ${ours}, but Temporal has ${theirs}`);
  };

  for (const id of [
    "America/New_York",
    "Europe/London",
    "Australia/Lord_Howe",
    "Pacific/Apia",
    "America/Sao_Paulo",
    "America/Havana",
    "Africa/Casablanca",
  ]) {
    const zone = DateTimeZone.forID(id);
    let transition = Temporal.ZonedDateTime.from(`1900-01-01T00:00[${id}]`);
    while ((transition = transition.getTimeZoneTransition("next")) && transition.year < 2040) {
      const at = transition.epochMilliseconds;
      same(`${transition} transition`, zone.nextTransition(at - 86_400_000), at);
      for (const minutes of [-1470, -1410, -30, 0, 30, 1410]) {
        const theirs = transition.add({ minutes });
        const ours = new DateTime(theirs);
        same(`${theirs} back`, ours.toTemporal().equals(theirs), true);
        same(`${theirs} date`, new LocalDate(theirs.toPlainDate()).equals(ours.toLocalDate()), true);
        same(`${theirs} start`, +ours.withTimeAtStartOfDay(), theirs.startOfDay().epochMilliseconds);
        for (const amount of ["P1D", "-P1D", "P1M", "-P1Y", "P2W", "PT25H"]) {
          same(`${theirs} + ${amount}`, +ours.plus(Period.parse(amount)), theirs.add(amount).epochMilliseconds);
        }
        const wallClock = transition.toPlainDateTime().add({ minutes });
        for (const disambiguation of ["compatible", "earlier", "later"]) {
          same(
            `${wallClock} ${id} ${disambiguation}`,
            +new LocalDateTime(wallClock).toDateTime(zone, { disambiguation }),
            wallClock.toZonedDateTime(id, { disambiguation }).epochMilliseconds,
          );
        }
      }
    }
  }
  return { compared, wrong };
}

const KEYS = "hebrew islamic-umalqura chinese dangi japanese roc indian islamic-tbla ethioaa".split(" ");

/** Compares every day from 1900 to 2100, and some sums and conversions, in each calendar that came with Temporal. */
export function compareCalendars({ LocalDate, MonthDay, YearMonth }) {
  const wrong = [];
  let compared = 0;
  const same = (what, ours, theirs) => {
    compared++;
    if (`${ours}` !== `${theirs}`) wrong.push(`${what}: ${ours}, but Temporal has ${theirs}`);
  };
  const days = Temporal.PlainDate.from("1900-01-01").until("2101-01-01").days;
  for (const key of KEYS) {
    const [ourStart, theirStart] = [LocalDate.parse(`1900-01-01[u-ca=${key}]`), Temporal.PlainDate.from("1900-01-01")];
    for (let day = 0; day < days; day++) {
      const [ours, theirs] = [ourStart.plusDays(day), theirStart.add({ days: day }).withCalendar(key)];
      same(
        `${key} day ${day}`,
        [ours.getYear(), ours.getMonthOfYear(), ours.getMonthCode(), ours.getDayOfMonth(), ours.getYearOfEra()],
        [theirs.year, theirs.month, theirs.monthCode, theirs.day, theirs.eraYear ?? theirs.year],
      );
      if (day % 53 !== 0 || day < 4000 || day > days - 4000) continue;
      const amount = (day % 19) - 9;
      same(`${theirs} leap`, ours.year().isLeap(), theirs.inLeapYear);
      same(`${theirs} + ${amount} years`, ours.plusYears(amount).toTemporal(), theirs.add({ years: amount }));
      same(
        `${theirs} + ${amount * 7} months`,
        ours.plusMonths(amount * 7).toTemporal(),
        theirs.add({ months: amount * 7 }),
      );
      same(`${theirs} back`, new LocalDate(theirs).equals(ours), true);
      same(`${theirs} month`, new YearMonth(theirs.toPlainYearMonth()).toTemporal(), theirs.toPlainYearMonth());
      same(`${theirs} day`, new MonthDay(ours).toTemporal(), theirs.toPlainMonthDay());
      same(`${theirs} day back`, new MonthDay(theirs.toPlainMonthDay()).equals(new MonthDay(ours)), true);
    }
  }
  return { compared, wrong };
}
