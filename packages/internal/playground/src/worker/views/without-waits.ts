type Container = Record<string, unknown>;

function emptyLike(value: unknown): unknown {
  if (Array.isArray(value)) return Array.from({ length: value.length });
  return typeof value === "object" && value ? Object.create(null) : undefined;
}

/**
 * `fieldStates` cannot wait, but rules skip a missing value. So this gives as much of a model as `runs` accepts, and
 * leaves out each part for which a rule returns a promise.
 */
export function withoutWaits(model: unknown, runs: (model: unknown) => boolean): unknown {
  const root: Container = {};
  const fits = (holder: Container, key: string, part: unknown): boolean => {
    holder[key] = part;
    return runs(root.model);
  };
  function add(holder: Container, key: string, part: unknown): void {
    if (fits(holder, key, part)) return;
    const empty = emptyLike(part);
    if (!empty || !fits(holder, key, empty)) holder[key] = undefined;
    else for (const [name, inner] of Object.entries(part as Container)) add(empty as Container, name, inner);
  }
  add(root, "model", model);
  return root.model;
}
