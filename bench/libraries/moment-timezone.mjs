import moment from "moment-timezone";
import { momentStyle } from "./moment-style.mjs";

export const { workloads, column } = momentStyle(moment);
