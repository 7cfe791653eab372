import dayjs from "dayjs";
import customParseFormat from "dayjs/plugin/customParseFormat.js";
import timezone from "dayjs/plugin/timezone.js";
import utc from "dayjs/plugin/utc.js";
import { momentStyle } from "./moment-style.mjs";

for (const plugin of [utc, timezone, customParseFormat]) dayjs.extend(plugin);

export const { workloads, column } = momentStyle(dayjs);
