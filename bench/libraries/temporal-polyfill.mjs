import { Temporal } from "temporal-polyfill";
import { workloadsOf } from "./temporal.mjs";

export const workloads = workloadsOf(Temporal);
