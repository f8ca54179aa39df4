import type { Build, Plan, QuickTest } from "@inv/protocol";

const passes = (_value: unknown): boolean => true;

const withoutOwn = (quick: QuickTest | undefined): QuickTest | undefined =>
  quick &&
  (quick.test === passes
    ? withoutOwn(quick.next)
    : { test: quick.test, site: quick.site, next: withoutOwn(quick.next) });

/**
 * Takes the rule out of the plan of its list, so that no engine runs it and no report shows it. It stays in the list's
 * `rule`, for the views that want it.
 */
export const leaveList: Build = (plan) => {
  // Without a quick test of its own, it would cost the list its one.
  plan.quickTest = { test: passes, next: undefined };
  plan.adaptList = (list) => {
    (list as { children: readonly Plan[] }).children = list.children.filter((member) => member !== plan);
    if (list.quickTest) list.quickTest = withoutOwn(list.quickTest) ?? list.quickTest;
  };
  return (value: unknown) => value;
};
