// Date knows only the host's zone, so this process runs with TZ set to the benchmark's.
const lastDayOf = (year, month) => new Date(Date.UTC(year, month + 1, 0)).getUTCDate();

export const workloads = {
  parseIso: (text) => new Date(text).getTime(),
  printIso: (n) => new Date(n).toISOString(),
  fields(n) {
    const t = new Date(n);
    return t.getFullYear() * 1e6 + (t.getMonth() + 1) * 1e4 + t.getDate() * 100 + t.getHours();
  },
  arithmetic(n) {
    const t = new Date(n);
    const month = t.getMonth() + 1;
    return t.setMonth(month, Math.min(t.getDate(), lastDayOf(t.getFullYear(), month)) - 3) + 5 * 3_600_000;
  },
  startOfDay: (n) => new Date(n).setHours(0, 0, 0, 0),
  localDate(fields) {
    const day = Math.min(fields[2], lastDayOf(fields[0], fields[1] + 6));
    return (Date.UTC(fields[0], fields[1] + 6, day + 45) - Date.UTC(fields[0], fields[1] - 1, fields[2])) / 86_400_000;
  },
};
