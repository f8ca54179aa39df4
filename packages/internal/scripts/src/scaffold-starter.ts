// The starter rule, its samples and its README, which are the same wherever the package lives.
import { demand } from "./scaffold-files.js";

export interface Names {
  /** As in `@acme/is-even`. */
  readonly packageName: string;
  /** As in `isEven`. It is the error code too. */
  readonly exportName: string;
}

/** Words that cannot name a constant, and names that the starter files use themselves. */
const TAKEN =
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends
false finally for function if implements import in instanceof interface let new null package private protected public return
static super switch this throw true try typeof undefined var void while with yield exports require
checkConformance console defineValidator expectTypeOf test tryValidate`.split(/\s/);

export function namesFor(packageName: string): Names {
  const words = /^(?:@[a-z0-9][a-z0-9._-]*\/)?([a-z][a-z0-9]*(?:-[a-z0-9]+)*)$/.exec(packageName)?.[1];
  demand(words, "A name is words in lower case with hyphens between them, such as is-even.");
  const exportName = words.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  demand(!TAKEN.includes(exportName), `The export cannot be called ${exportName}; choose another name.`);
  return { packageName, exportName };
}

export const SUMMARY = "Accepts even integers.";

export const source = ({ exportName }: Names): string => `import { defineValidator } from "@inv/protocol";

/**
 * ${SUMMARY}
 * @example validateValue(input, { count: ${exportName} })
 */
export const ${exportName} = /* @__PURE__ */ defineValidator({
  code: "${exportName}",
  message: "Must be an even integer",
  test: (value): value is number => typeof value === "number" && value % 2 === 0,
  jsonSchema: { type: "integer", multipleOf: 2 },
});
`;

export const testCase = ({ exportName }: Names): string => `test("${exportName} accepts even integers only", () =>
  checkConformance(${exportName}, {
    accepts: [0, 2, -4],
    rejects: [3, 2.5, "2", NaN],
    code: "${exportName}",
    message: "Must be an even integer",
  }));
`;

export const readme = ({ packageName, exportName }: Names): string => `# ${packageName}

${SUMMARY} Anything else fails with \`Must be an even integer\`, coded \`${exportName}\`.

\`\`\`js
import { tryValidate } from "@inv/core";
import { ${exportName} } from "${packageName}";

console.log(tryValidate(2, ${exportName}).ok);
console.log(tryValidate(3, ${exportName}).errors[0].message);
\`\`\`

\`\`\`text
true
Must be an even integer
\`\`\`
`;
