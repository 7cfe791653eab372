// Monthly billing after a trial. Each charge falls at the customer's own time of day, wherever the server stands.
import "kalends/strict";
import { BusinessCalendar, DateTime, LocalDate } from "kalends";
import { Recurrence } from "kalends/recurrence";

interface Subscription {
  zone: string;
  signedUpAt: Date;
  trialDays: number;
  cancelledAt: Date | null;
}

const bank = new BusinessCalendar({ holidays: [new LocalDate(2024, 4, 1), new LocalDate(2024, 5, 1)] });

function chargesOf({ zone, signedUpAt, trialDays, cancelledAt }: Subscription, horizon: DateTime): DateTime[] {
  const firstCharge = new DateTime(signedUpAt, zone).plus({ days: trialDays }).withTime(9, 0);
  // An editor flags cancelledAt wherever its null would silently mean "now".
  const end = cancelledAt ? DateTime.min<DateTime | Date>(horizon, cancelledAt) : horizon;
  // A month that lacks the day takes its last, so 31 January leads to 29 February and then to 31 March.
  const monthly = Recurrence.of(firstCharge, { frequency: "monthly", skip: "backward" });
  return firstCharge.isBefore(end) ? monthly.between(firstCharge, end) : [];
}

const subscriptions: Subscription[] = [
  { zone: "Europe/Paris", signedUpAt: new Date("2024-01-16T23:30Z"), trialDays: 14, cancelledAt: null },
  {
    zone: "America/Los_Angeles",
    signedUpAt: new Date("2024-01-16T23:30Z"),
    trialDays: 30,
    cancelledAt: new Date("2024-04-01"),
  },
  { zone: "Asia/Tokyo", signedUpAt: new Date("2024-01-16T23:30Z"), trialDays: 30, cancelledAt: new Date("2024-02-01") },
];

for (const subscription of subscriptions) {
  for (const charge of chargesOf(subscription, DateTime.parse("2024-05-01T00:00Z"))) {
    const settled = bank.plusDays(charge.toLocalDate(), 2);
    console.log(`${charge.toZonedString()} settles on ${settled.toString("MMMM do", "en")}`);
  }
}
