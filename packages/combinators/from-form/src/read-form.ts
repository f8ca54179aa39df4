import {
  ensureStackRoom,
  isStackOverflow,
  writeProperty,
  type Failure,
  type PathSegment,
  type Scope,
} from "@inv/protocol";
import type { Sent } from "./as-sent.js";
import type { Entry } from "./entries.js";
import { compareIndexes, isIndex, isRead } from "./names.js";
import { branchFor, fitsArray, groupBy, takeIndex, takeKey } from "./route.js";
import type { Shape } from "./shape.js";

/** What the entries under one name come to. */
export interface Reading {
  readonly value: unknown;
  readonly sent?: Sent | undefined;
  /** It is an object or an array that holds nothing which was filled in. */
  readonly isBlank?: boolean;
}

const REPEATED: Failure = { code: "repeatedField", message: "Must have only one value" };

const MISSING: Reading = { value: undefined, isBlank: true };

const LAST_INDEX = 2 ** 32 - 2;

/** Given the key "1000", V8 makes room for a thousand items, unless the object has once had a far larger index. */
function keepSparse(object: Record<PropertyKey, unknown>): void {
  object[LAST_INDEX] = undefined;
  delete object[LAST_INDEX];
}

function withPart(sent: Sent | undefined, key: PathSegment, part: Sent | undefined): Sent | undefined {
  if (part) ((sent ??= {}).parts ??= new Map()).set(key, part);
  return sent;
}

const valuesOf = (entries: readonly Entry[]): unknown[] =>
  entries.map(({ value }) => value).filter((value) => value !== undefined);

/** A name that no rule checks may yet be stripped or allowed, so it cannot fail here. */
function readUndeclared(entries: readonly Entry[]): Reading {
  const values = valuesOf(entries);
  return values.length ? { value: values.length > 1 ? values : values[0] } : MISSING;
}

export function readObject(entries: readonly Entry[], wide: Shape, scope: Scope): Reading {
  const tags = new Map<string, unknown>();
  const shape = branchFor(entries, wide, tags);
  const groups = groupBy(entries, (entry) => takeKey(entry, shape));
  const object = {};
  if ([...groups.keys()].some(isIndex)) keepSparse(object);
  const inner = scope.enter(object);
  let sent: Sent | undefined;
  let isBlank = true;
  for (const [key, group] of groups) {
    inner.key = key;
    const field = shape.field(key);
    const part = field ? readField(group, field, inner) : readUndeclared(group);
    if (part.value === undefined) continue;
    writeProperty(object, key, tags.get(key) ?? part.value);
    sent = withPart(sent, key, part.sent);
    isBlank &&= !!part.isBlank;
  }
  return { value: object, sent, isBlank };
}

/** Items with an index come first, in its order. Gaps close up, except among the positions of a tuple. */
function readArray(plain: readonly Entry[], indexed: readonly Entry[], shape: Shape, scope: Scope): Reading {
  const items: unknown[] = [];
  const indexes: PathSegment[] = [];
  const inner = scope.enter(items);
  let sent: Sent | undefined;
  let isBlank = true;
  const add = (index: number, name: PathSegment, part: Reading): void => {
    if (part.value === undefined) return;
    while (items.length < Math.min(index, shape.positions)) indexes.push(items.push(undefined) - 1);
    sent = withPart(sent, items.length, part.sent);
    if (name !== items.length) (sent ??= {}).indexes = indexes;
    items.push(part.value);
    indexes.push(name);
    isBlank &&= !!part.isBlank;
  };

  let index = -1;
  for (const [digits, group] of [...groupBy(indexed, takeIndex)].sort(([a], [b]) => compareIndexes(a, b))) {
    index = Number(digits);
    inner.key = Number.isSafeInteger(index) ? index : digits;
    add(index, inner.key, readField(group, shape.item(index), inner));
  }
  index = Math.min(index, Number.MAX_SAFE_INTEGER - plain.length);
  for (const { value } of plain) add(++index, index, { value });
  return items.length ? { value: items, sent, isBlank } : MISSING;
}

function readNested(plain: readonly Entry[], nested: readonly Entry[], shape: Shape, scope: Scope): Reading {
  const values = valuesOf(plain);
  const isIndexed = !shape.takesObject || nested.every(({ name, at }) => fitsArray(shape, name, at));
  if (isIndexed) return readArray(plain, nested, shape, scope);
  const group = readObject(nested, shape, scope);
  if (values.length) return readOne(group.isBlank ? values : [group.value, ...values], scope);
  // A group that must be there is checked even if it is blank, so that its errors stand at its inputs.
  return group.isBlank && !shape.isRequired ? MISSING : group;
}

function readOne(values: readonly unknown[], scope: Scope): Reading {
  if (values.length < 2) return values.length ? { value: values[0] } : MISSING;
  scope.fail(REPEATED, values);
  return { value: values[0], sent: { isRepeated: true } };
}

function readField(entries: readonly Entry[], shape: Shape, scope: Scope): Reading {
  const nested = entries.filter(({ name, at }) => !isRead(name, at));
  if (!nested.length) {
    const values = valuesOf(entries);
    const isOne = shape.takesOne && values.length < 2 && entries.every(({ name, at }) => at === name.length);
    return shape.takesArray && !isOne ? readArray(entries, nested, shape, scope) : readOne(values, scope);
  }
  try {
    ensureStackRoom(scope.depth);
    const plain = entries.filter(({ name, at }) => isRead(name, at));
    return readNested(plain, nested, shape, scope);
  } catch (thrown) {
    if (isStackOverflow(thrown, scope.depth)) scope.tooDeep(undefined);
    throw thrown;
  }
}
