import { toJsonSchema } from "@inv/json-schema";
import type { Rules } from "@inv/protocol";
import type { Scalar } from "../../exchange.js";

type Schema = Readonly<Record<string, unknown>>;

export const isScalar = (value: unknown): value is Scalar => ["string", "number", "boolean"].includes(typeof value);

export const partOf = (container: unknown, key: string | number): unknown =>
  container === Object(container) && Object.hasOwn(container as object, key) ? (container as Schema)[key] : undefined;

/** What the JSON Schema says of one place. Field states have no types, so the form picks its inputs by this. */
export class Hints {
  readonly #root: unknown;
  /** All that may apply here, through references and unions. */
  readonly #schemas = new Set<Schema>();

  static of(rules: Rules): Hints {
    const root = toJsonSchema(rules, { exact: false });
    return new Hints(root, [root]);
  }

  private constructor(root: unknown, schemas: readonly unknown[]) {
    this.#root = root;
    for (const schema of schemas) this.#add(schema);
  }

  #add(candidate: unknown): void {
    const schema = candidate as Schema;
    if (typeof candidate !== "object" || !candidate || this.#schemas.has(schema)) return;
    this.#schemas.add(schema);
    if (typeof schema.$ref === "string") this.#add(schema.$ref.split("/").slice(1).reduce(partOf, this.#root));
    for (const inner of [schema.anyOf, schema.oneOf, schema.allOf].flat()) this.#add(inner);
  }

  #all(keyword: string): unknown[] {
    return [...this.#schemas].flatMap((schema) => schema[keyword] ?? []);
  }

  at(key: string | number): Hints {
    const [named, others] = typeof key === "number" ? ["prefixItems", "items"] : ["properties", "additionalProperties"];
    return new Hints(
      this.#root,
      [...this.#schemas].map((schema) => partOf(schema[named], key) ?? schema[others]),
    );
  }

  /** The one type that a present value has, if there is just one. */
  get type(): string | undefined {
    const types = new Set(this.#all("type").map((type) => (type === "integer" ? "number" : String(type))));
    types.delete("null");
    return types.size === 1 ? [...types][0] : undefined;
  }

  get isTuple(): boolean {
    return this.#all("prefixItems").length > 0;
  }

  /** The values to choose from. There are none if some alternative takes any value of its type. */
  get choices(): Scalar[] {
    const isOpen = ({ type, enum: listed, const: only }: Schema): boolean =>
      type !== undefined && type !== "null" && listed === undefined && only === undefined;
    if (this.#all("anyOf").some((schema) => isOpen(schema as Schema))) return [];
    return [...new Set([...this.#all("enum"), ...this.#all("const")].filter(isScalar))];
  }
}
