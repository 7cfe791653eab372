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
