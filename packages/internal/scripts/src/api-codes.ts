import ts from "typescript";

/** Every string that these files give as a `code`, whether to a property, a variable or a parameter of that name. */
export function codesIn(files: ts.SourceFile[], checker: ts.TypeChecker): string[] {
  const codes = new Set<string>();
  const add = (expression: ts.Node): void => {
    const type = checker.getTypeAtLocation(expression);
    for (const member of type.isUnion() ? type.types : [type]) if (member.isStringLiteral()) codes.add(member.value);
  };
  const isCode = (name: ts.Node): boolean => ts.isIdentifier(name) && name.text === "code";

  const visit = (node: ts.Node): void => {
    if (
      ts.isPropertyAssignment(node) ||
      ts.isVariableDeclaration(node) ||
      ts.isBindingElement(node) ||
      ts.isParameter(node)
    ) {
      if (isCode(node.name) && node.initializer) add(node.initializer);
    } else if (ts.isBinaryExpression(node) && ts.isPropertyAccessExpression(node.left) && isCode(node.left.name)) {
      if (node.operatorToken.kind === ts.SyntaxKind.EqualsToken) add(node.right);
    } else if ((ts.isCallExpression(node) || ts.isNewExpression(node)) && node.arguments?.length) {
      const index = checker.getResolvedSignature(node)?.parameters.findIndex(({ name }) => name === "code") ?? -1;
      if (node.arguments[index]) add(node.arguments[index]);
    }
    // The default of `options.code ?? "custom"`, whose type as a whole is only `string`.
    if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.QuestionQuestionToken) {
      if (isCode(ts.isPropertyAccessExpression(node.left) ? node.left.name : node.left)) add(node.right);
    }
    ts.forEachChild(node, visit);
  };
  files.forEach(visit);
  return [...codes].sort();
}
