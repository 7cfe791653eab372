import fc from "fast-check";
import { DateTimeUtils, DateTimeZone } from "kalends";

fc.configureGlobal({ seed: 20240615, numRuns: 300 });

const usualZoneNames = DateTimeUtils.getDefaultTimeZoneNames();

// Every test starts from the same defaults, whatever the host's are.
beforeEach(() => {
  DateTimeZone.setProvider(null);
  DateTimeZone.setNameProvider(null);
  DateTimeZone.setDefault(DateTimeZone.UTC);
  DateTimeUtils.setDefaultLocale("en-US");
  DateTimeUtils.setDefaultTimeZoneNames(usualZoneNames);
  DateTimeUtils.setCurrentMillisSystem();
});
