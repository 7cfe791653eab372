// Kalends must read what it prints, and what the host's Intl prints, whichever names that host has.
const LOCALES =
  "en-US en-GB en-IN de fr es es-MX it pt-BR nl sv da nb fi et pl cs sl hr hu ro el tr ru uk bg he ar fa ur hi bn ta th vi id ja ko zh-CN zh-TW ca lt am".split(
    " ",
  );

const ZONES = ["America/Bogota", "Asia/Kathmandu", "Europe/Paris", "America/New_York"];

function checkLocales({ DateTime, DateTimeFormat, DateTimeFormatter, DateTimeZone, LocalDateTime, LocalTime }) {
  const wrong = [];
  let compared = 0;
  function expectRead(what, text, read, expected) {
    compared++;
    const { value, error } = read(text);
    if (String(value) !== String(expected))
      wrong.push(`${what}: ${text} gives ${value ?? error.message}, not ${expected}`);
  }

  for (const locale of LOCALES) {
    const named = DateTimeFormatter.ofPattern("EEEE d MMMM uuuu, EEE MMM h:mm a", locale);
    const style = DateTimeFormat.forStyle("LS").withLocale(locale);
    const intlTime = new Intl.DateTimeFormat(locale, { timeStyle: "short", timeZone: "UTC" });
    const shortTime = DateTimeFormat.shortTime().withLocale(locale);
    for (let month = 1; month <= 12; month++) {
      const value = new LocalDateTime(2022, month, month + 10, (month * 2 - (month % 2)) % 24, 45);
      for (const format of [named, style])
        expectRead(locale, format.print(value), (text) => LocalDateTime.safeParse(text, format), value);
      expectRead(
        locale,
        intlTime.format(value.valueOf()),
        (text) => LocalTime.safeParse(text, shortTime),
        value.toLocalTime(),
      );
    }
    for (const id of ZONES) {
      const value = new DateTime(2022, 8, 17, 7, 45, DateTimeZone.forID(id));
      const format = DateTimeFormat.forPattern("yyyy-MM-dd HH:mm z").withLocale(locale).withZone(value.getZone());
      expectRead(`${locale} ${id}`, format.print(value), (text) => DateTime.safeParse(text, format), value);
    }
  }
  return { compared, wrong };
}

module.exports = { checkLocales };
