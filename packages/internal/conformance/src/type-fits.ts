import ts from "typescript";

const { TypeFlags } = ts;

/** Whether a value has a type, as the compiler gives it. A brand is no part of a value, and `any` is no type. */
export function fits(value: unknown, type: ts.Type, checker: ts.TypeChecker): boolean {
  const is = (flags: ts.TypeFlags): boolean => !!(type.flags & flags);
  if (is(TypeFlags.Unknown)) return true;
  if (is(TypeFlags.Any | TypeFlags.Never)) return false;
  if (type.isUnion()) return type.types.some((member) => fits(value, member, checker));
  if (type.isIntersection()) return type.types.every((member) => fits(value, member, checker));
  if (is(TypeFlags.Undefined)) return value === undefined;
  if (is(TypeFlags.Null)) return value === null;
  if (type.isLiteral()) return value === type.value;
  if (is(TypeFlags.BooleanLiteral)) return value === (checker.typeToString(type) === "true");
  if (is(TypeFlags.String | TypeFlags.Number)) return typeof value === checker.typeToString(type);
  if (!is(TypeFlags.Object)) throw new Error(`No way to judge ${checker.typeToString(type)}`);
  if (value === null || value === undefined) return false;
  if (type.symbol?.name === "Date") return value instanceof Date;
  if (checker.isArrayType(type) || checker.isTupleType(type)) {
    const items = checker.getTypeArguments(type as ts.TypeReference);
    if (!Array.isArray(value)) return false;
    return checker.isArrayType(type)
      ? value.every((item) => fits(item, items[0]!, checker))
      : value.length <= items.length && items.every((item, index) => fits(value[index], item, checker));
  }
  const object = value as Record<string, unknown>;
  const ofOthers = type.getStringIndexType();
  const properties = type.getProperties().filter(({ name }) => name !== "~brand");
  return (
    (!(properties.length || ofOthers) || typeof value === "object") &&
    properties.every((property) => fits(object[property.name], checker.getTypeOfSymbol(property), checker)) &&
    (!ofOthers || Object.values(object).every((item) => fits(item, ofOthers, checker)))
  );
}
