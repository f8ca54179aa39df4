import { getLineInfo, parse, parseExpressionAt, tokenizer, tokTypes, type Expression, type Program } from "acorn";

const OPTIONS = { ecmaVersion: "latest", sourceType: "module" } as const;

export const parseModule = (text: string): Program => parse(text, OPTIONS);

/** The one expression that a text holds, or `undefined` if it holds only space and comments. */
export function parseValue(text: string): Expression | undefined {
  if (tokenizer(text, OPTIONS).getToken().type === tokTypes.eof) return undefined;
  // Parentheses are kept so that the expression ends where its text does.
  const expression = parseExpressionAt(text, 0, { ...OPTIONS, preserveParens: true });
  const blanked = text.slice(0, expression.end).replace(/[^\n]/g, " ");
  for (const { type, start } of tokenizer(blanked + text.slice(expression.end), OPTIONS)) {
    if (type === tokTypes.semi) continue;
    throw Object.assign(new SyntaxError("The value must be one expression"), { loc: getLineInfo(text, start) });
  }
  return expression;
}

/** A key as it is written in an object literal. A plain `__proto__` would set the prototype. */
export function keyCode(key: string): string {
  if (key === "__proto__") return '["__proto__"]';
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : JSON.stringify(key);
}
