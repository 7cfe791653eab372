import { LocalDate, LocalDateTime } from "kalends";

test("Date fields are the host's", () => {
  const date = new Date(2024, 1, 29, 13, 5);
  expect(LocalDateTime.fromDateFields(date)).toEqual(new LocalDateTime(2024, 2, 29, 13, 5));
  expect(new LocalDateTime(2024, 2, 29, 13, 5).toDate()).toEqual(date);
  expect(LocalDate.fromDateFields(new LocalDate(50, 1, 1).toDate())).toEqual(new LocalDate(50, 1, 1));
});
