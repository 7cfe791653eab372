// Keeps what was typed across Back and a reload. A browser's own restoring comes too late, and knows nothing of a long column.

const KEY = "kalends-playground";

interface Visit {
  /** `null` for a column that was too long to keep. */
  column: string | null;
  values: string[];
}

const controls = (): HTMLInputElement[] => [...document.querySelectorAll<HTMLInputElement>("form [name]")];

export function saveVisit(column: string): void {
  const values = controls().map(({ value }) => value);
  const visits: Visit[] = [
    { column, values },
    { column: null, values },
    { column: null, values: [] },
  ];
  for (const visit of visits) {
    try {
      return sessionStorage.setItem(KEY, JSON.stringify(visit));
    } catch {
      // The storage is full or forbidden, so try to keep less.
    }
  }
}

/** Fills the forms, and gives the column. That is `undefined` on a first visit. */
export function restoreVisit(): string | null | undefined {
  try {
    const visit: Visit | null = JSON.parse(sessionStorage.getItem(KEY) ?? "null");
    for (const [index, control] of controls().entries()) control.value = visit?.values[index] ?? control.value;
    return visit?.column;
  } catch {
    return undefined;
  }
}
