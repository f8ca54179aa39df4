import {
  acceptThrown,
  isPlainTest,
  judge,
  runInOrder,
  type Failure,
  type Plan,
  type Step,
  type ValidatorDefinition,
} from "@inv/protocol";

export const plainTestOf = (plan: Plan): ValidatorDefinition["test"] | undefined =>
  isPlainTest(plan) ? (plan.rule as ValidatorDefinition).test : undefined;

/** The members of a list that run on a value that is present. */
export const membersForPresent = (list: Plan): Plan[] => list.children.filter((plan) => plan.sees !== "only");

/** Calls plain tests directly, and leaves missing values to `runInOrder`. */
export function tunedList(list: Plan): Step {
  const { children } = list;
  const members = membersForPresent(list).map((plan) => ({
    plan,
    test: plainTestOf(plan),
    rest: children.slice(children.indexOf(plan) + 1),
  }));
  return (value: unknown, scope) => {
    if (value === undefined || value === null) return runInOrder(children, value, scope);
    const { errors } = scope;
    const before = errors.length;
    for (let index = 0; index < members.length; index++) {
      const { plan, test, rest } = members[index]!;
      if (test) {
        try {
          const verdict = test(value, scope);
          if (verdict === true) continue;
          judge(plan.rule as Failure, verdict, value, scope);
        } catch (thrown) {
          acceptThrown(thrown, value, scope);
        }
      } else value = plan.run(value, scope);
      if (errors.length > before) break;
      if (value === undefined || value === null) return runInOrder(rest, value, scope);
    }
    return value;
  };
}
