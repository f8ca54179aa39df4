import { tryValidateMaybeAsync } from "@inv/async";
import type { Answer, Request, Source, Unavailable } from "../exchange.js";
import { evaluateRules, evaluateValue } from "./evaluate.js";
import { catalogFor } from "./modules.js";
import { messageOf, problemOf } from "./problem.js";
import { Recorder } from "./recorder.js";
import { formView } from "./views/form.js";
import { reportView } from "./views/report.js";
import { resultView } from "./views/result.js";
import { schemaViews } from "./views/schemas.js";
import type { Subject } from "./views/subject.js";

/** A view that throws does not take the others with it. */
function unlessThrown<View>(view: (subject: Subject) => View, subject: Subject): View | Unavailable {
  try {
    return view(subject);
  } catch (thrown) {
    return { reason: messageOf(thrown) };
  }
}

/** Runs the person's code, and gives every view of it. */
export async function run(request: Request): Promise<Answer> {
  const recorder = new Recorder();
  const { logs } = recorder;
  let source: Source = "rules";
  try {
    const exported = await evaluateRules(request.rules, recorder.console);
    if (!exported) return { logs };
    const { rules } = exported;

    source = "value";
    const makeValue = evaluateValue(request.value, recorder.console);
    const value = makeValue();

    source = "rules";
    const messages = catalogFor(request.locale);
    const options = messages && { messages };
    const pending = tryValidateMaybeAsync(value, rules, options);
    const subject: Subject = { rules, makeValue, options, result: await pending, waits: pending instanceof Promise };

    // Each view runs the rules again, and would repeat what they log.
    recorder.isOn = false;
    const views = {
      result: resultView(subject),
      form: unlessThrown(formView, subject),
      report: unlessThrown(reportView, subject),
      schemas: schemaViews(subject),
    };
    return { logs, views };
  } catch (thrown) {
    return { logs, problem: problemOf(thrown, source) };
  }
}
