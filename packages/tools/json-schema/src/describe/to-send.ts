import type { Plan } from "@inv/protocol";
import { changeBy, isOpaque, reads } from "../plans/changes.js";
import { fragmentOf, pathTo, type MarkerPlan, type Path } from "../plans/plans.js";
import { GAP } from "../schema/gaps.js";
import type { Keywords, Schema } from "../schema/schema.js";
import { clashInFormat, clashInType } from "./clashes.js";
import { fill, type Fragment } from "./describer.js";
import { InputDescriber, type Turn } from "./input.js";

/** Describes what a client should send: a value that the conversions which say what they are have nothing to do to. */
export class ToSendDescriber extends InputDescriber {
  /** For a conversion that cannot be sent the type that it reads. */
  readonly #accepted = new InputDescriber(this.job, (list) => !reads(list) && changeBy(list) === "none");

  protected override marker(plan: MarkerPlan, path: Path): Schema {
    return this.fromFragment(plan, fragmentOf(plan, "reads"), "meta.reads", path) ?? super.marker(plan, path);
  }

  protected override children(plan: MarkerPlan, combine: Fragment, path: Path): Schema[] {
    const schemas = super.children(plan, combine, path);
    const { propertyNames } = (fill(combine, schemas) || {}) as Keywords;
    // A key is text, whatever is read from it.
    return schemas.map((schema, index) =>
      schema === propertyNames && reads(plan.children[index]!)
        ? this.#accepted.place(plan.children[index]!, pathTo(plan, index, path))
        : schema,
    );
  }

  protected override turnOf(member: Plan, schema: Schema, earlier: ReadonlyMap<Plan, Schema>, path: Path): Turn {
    const change = changeBy(member);
    if (earlier.size && schema !== true && [member, ...earlier.keys()].some(reads)) {
      const before = this.job.definitions.resolve({ allOf: [...earlier.values()] });
      const own = this.job.definitions.resolve(schema);
      if (reads(member) && clashInFormat(before, own)) return { schema: GAP, change };
      // Either the earlier rules refuse the type that this one reads, or it speaks of what they read, such as a file.
      if (clashInType(before, own)) {
        const accepted = this.#accepted.plan(member, path);
        return { schema: clashInType(before, this.job.definitions.resolve(accepted)) ? GAP : accepted, change };
      }
    }
    return { schema, change: isOpaque(member) ? change : "none" };
  }
}
