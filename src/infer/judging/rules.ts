// Decides among the rival readings of one shape. The rules are tried in turn, and the first that gives a verdict ends it.
import { lazy } from "../../internal/cache.js";
import { shortOrderOf } from "../grammar/locale-shapes.js";
import { isPartOf, type Rival } from "../grammar/reading.js";
import type { ReadRequest } from "../options.js";
import { ENGLISH } from "../words/vocabulary.js";
import type { Dates, Evidence, Tally } from "./evidence.js";
import { isFarShorter, isMoreRegular, isRegular, looksShorter, SHORTEST_SERIES } from "./series.js";

export interface Verdict {
  /** The rivals that remain. A row is read only if they agree on it. */
  rivals: Tally[];
  /** Why the one that remains is only a guess, and which it beat. */
  guess?: { because: string; over: Tally[] };
  /** The named locale chose it, and not the rows. */
  isLocal?: boolean;
}

/** The rivals, as the rows that are impossible in some of them leave them. */
class Hearing {
  /** Those with the fewest rows against them, or about as few: the column may mix two orders. */
  readonly standing: Tally[];
  /** Those that lost to so few rows that these may be the bad ones. A right order decides about three rows in five. */
  readonly outvoted: Tally[];
  /** The one that the named locale writes. */
  readonly local: Tally | undefined;
  private readonly datesBy: () => Map<Rival, Dates>;

  constructor(readonly evidence: Evidence) {
    const { tallies, size } = evidence;
    const least = Math.min(...tallies.map(({ against }) => against));
    const hasLost = ({ against }: Tally): boolean => against > least && against >= decisiveMargin(least);
    this.standing = tallies.filter((tally) => !hasLost(tally));
    this.outvoted = tallies.filter(
      (tally) => hasLost(tally) && size >= SHORTEST_SERIES && tally.against <= Math.max(1, size / FEW),
    );
    this.local = tallyOfLocale(evidence);
    const heard = [...this.standing, ...this.outvoted];
    this.datesBy = lazy(() => new Map(evidence.datesOf(heard).map((dates, index) => [heard[index], dates])));
  }

  datesOf(rival: Rival): Dates {
    return this.datesBy().get(rival)!;
  }

  /** Whether a rival's dates beat those of each other one. A short column shows nothing. */
  beats(own: Rival, others: Rival[], test: (own: Dates, theirs: Dates) => boolean): boolean {
    return (
      this.evidence.size >= SHORTEST_SERIES &&
      others.every((other) => other === own || test(this.datesOf(own), this.datesOf(other)))
    );
  }

  guess(winner: Tally, because: string): Verdict {
    return { rivals: [winner], guess: { because, over: this.evidence.tallies.filter((tally) => tally !== winner) } };
  }
}

/** One row against an order may be a slip, which three rows for it outweigh. Several suggest a mixed column, so it takes ten times as many. */
const decisiveMargin = (least: number): number => least * (least === 1 ? 3 : 10);

/** Rows are few if they are at most one in this many. */
const FEW = 8;

/** So many different days without a day above 12 are no chance, if the order is right and nothing else explains them. */
const MANY_DAYS = 8;

function tallyOfLocale({ tallies, request: { tag, source } }: Evidence): Tally | undefined {
  if (tag === undefined || tag === ENGLISH || !source.localeSettlesOrder) return undefined;
  const numeric = tallies.filter(({ order, hasMonthName }) => !hasMonthName && order.includes("M"));
  const own = numeric.filter(({ isLocal }) => isLocal);
  const alike = own.length === 1 ? own : numeric.filter(({ order }) => isPartOf(order, shortOrderOf(tag)));
  return alike.length === 1 ? alike[0] : undefined;
}

const isBetterSeries = (own: Dates, theirs: Dates): boolean => isMoreRegular(own.stamps, theirs.stamps);
const isShorter = (own: Dates, theirs: Dates): boolean =>
  isBetterSeries(own, theirs) || (isFarShorter(own.days, theirs.days) && !isBetterSeries(theirs, own));
const castsDoubt = (own: Dates, theirs: Dates): boolean =>
  looksShorter(own.days, theirs.days) && !isRegular(theirs.stamps);

type Rule = (hearing: Hearing) => Verdict | false | undefined;

const AS_SERIES = "the dates then form a regular series";

/** A series that is regular in one order outweighs a few rows against it. */
const seriesDespiteFewRows: Rule = (hearing) => {
  const { standing, outvoted } = hearing;
  const winner = outvoted.find((rival) => hearing.beats(rival, [...standing, ...outvoted], isBetterSeries));
  return winner && hearing.guess(winner, AS_SERIES);
};

/** So does the named locale, unless the rest of the column sides with those rows. */
const localeDespiteFewRows: Rule = (hearing) => {
  const { local, standing, outvoted, evidence } = hearing;
  if (!local || !outvoted.includes(local) || evidence.size < FEW) return undefined;
  return (
    !standing.some((rival) => hearing.beats(rival, [local], isShorter)) &&
    hearing.guess(local, "the locale writes them so, though a few rows do not")
  );
};

/** A few rows settle nothing if the others look better in the order that they would rule out, or decide suspiciously little. */
const fewRowsInDoubt: Rule = (hearing) => {
  const { standing, outvoted, evidence } = hearing;
  const isDoubted = (rival: Tally): boolean => {
    if (hearing.beats(rival, standing, castsDoubt)) return true;
    const isSwap = standing.every(
      ({ order }) => order.indexOf("Y") === rival.order.indexOf("Y") && order !== rival.order,
    );
    const isUnexplained = !standing.some((other) =>
      hearing.beats(
        other,
        [rival],
        (own, theirs) => isShorter(own, theirs) || looksShorter(own.days, theirs.days) || isRegular(own.stamps),
      ),
    );
    return (
      isSwap && isUnexplained && rival.against * FEW <= evidence.size && hearing.datesOf(rival).days.length >= MANY_DAYS
    );
  };
  const doubted = outvoted.filter(isDoubted);
  return doubted.length > 0 && { rivals: [...standing, ...doubted] };
};

/** One rival is left. That is a guess if few rows decided it, or if it goes against the named locale on little evidence. */
const soleSurvivor: Rule = (hearing) => {
  const { standing, outvoted, local, evidence } = hearing;
  if (standing.length > 1) return undefined;
  const [winner] = standing;
  if (local && local !== winner && evidence.size > 1 && local.against < Math.min(MANY_DAYS, evidence.size))
    return hearing.guess(winner, "some rows cannot be in the locale's order");
  const isClose =
    winner !== local && outvoted.some(({ against, isUnusual }) => !isUnusual && against * FEW <= evidence.size);
  return isClose
    ? hearing.guess(winner, "a few rows can be read in no other way")
    : { rivals: standing, isLocal: winner === local };
};

const namedLocale: Rule = ({ local, standing }) =>
  local?.against === 0 && standing.includes(local) && { rivals: [local], isLocal: true };

const regularSeries: Rule = (hearing) => {
  const winner = hearing.standing.find((rival) => hearing.beats(rival, hearing.standing, isBetterSeries));
  return winner && hearing.guess(winner, AS_SERIES);
};

const shortSpan: Rule = (hearing) => {
  const winner = hearing.standing.find((rival) => hearing.beats(rival, hearing.standing, isShorter));
  return winner && hearing.guess(winner, "the dates then span far less time");
};

const usualOrder: Rule = (hearing) => {
  const { standing, evidence } = hearing;
  const [usual, ...others] = standing.filter(({ isUnusual }) => !isUnusual);
  const isDoubt = (rival: Tally): boolean =>
    rival !== usual &&
    rival.order.length > 2 &&
    hearing.beats(rival, [usual], (own, theirs) => looksShorter(own.days, theirs.days));
  if (!usual || others.length > 0 || standing.some(isDoubt)) return undefined;
  // Nobody takes "August 17" for a year, but a whole column might be.
  return evidence.size === 1 && usual.order.length < 3
    ? { rivals: [usual] }
    : hearing.guess(usual, "that is the usual order");
};

export const VERDICT_RULES: readonly Rule[] = [
  seriesDespiteFewRows,
  localeDespiteFewRows,
  fewRowsInDoubt,
  soleSurvivor,
  namedLocale,
  regularSeries,
  shortSpan,
  usualOrder,
];

interface Habit {
  because: string;
  rulesOut(rival: Tally, request: ReadRequest): boolean;
}

/** Where the column surely holds dates, these narrow what the rules leave open. None chooses between the day and the month. */
const HABITS: readonly Habit[] = [
  { because: "that is the usual order", rulesOut: ({ isUnusual }) => isUnusual },
  { because: "a short year usually comes last", rulesOut: ({ order }) => order === "YMD" },
  {
    because: "a year was given for them",
    rulesOut: ({ order }, { year }) => year !== undefined && !order.includes("D"),
  },
];

function byHabit(verdict: Verdict, { tallies, request }: Evidence): Verdict {
  return HABITS.reduce((open, { because, rulesOut }): Verdict => {
    const rivals = open.rivals.filter((rival) => !rulesOut(rival, request));
    const least = Math.min(...open.rivals.map(({ against }) => against));
    if (rivals.length === open.rivals.length || !rivals.some(({ against }) => against === least)) return open;
    return { rivals, guess: { because, over: tallies.filter((tally) => !rivals.includes(tally)) } };
  }, verdict);
}

export function verdictOn(evidence: Evidence): Verdict {
  if (evidence.tallies.length === 1) return { rivals: evidence.tallies };
  const verdict = byRules(new Hearing(evidence));
  const { holdsDates, seeksPatterns } = evidence.request.source;
  return holdsDates && !seeksPatterns ? byHabit(verdict, evidence) : verdict;
}

function byRules(hearing: Hearing): Verdict {
  for (const rule of VERDICT_RULES) {
    const verdict = rule(hearing);
    if (verdict) return verdict;
  }
  return { rivals: hearing.standing };
}
