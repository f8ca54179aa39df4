import { arrayOf, defaultTo, description, fileWith, fromForm, isInteger, isString, lazy, moreThan } from "@inv/all";
import { required, toBoolean, toJsonSchemas, toNumber, trim } from "@inv/all";
import { Validator } from "@seriousme/openapi-schema-validator";
import { describe, expect, test } from "vitest";
import { expectOrderSchema, judgeBy } from "./judge.js";
import { GOOD, order, SPARSE } from "./order.js";

const user = [required, { name: [required, trim], team: [lazy(() => team), description("Where they work")] }];
const team = { members: [required, arrayOf(user)] };
const upload = fromForm({ photo: [required, fileWith({ types: ["image/png"] })], caption: isString });
const search = fromForm({
  text: [required, trim],
  page: [toNumber, isInteger, moreThan(0), defaultTo(1)],
  all: toBoolean,
});

const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });

function documentFor(version: string) {
  const rules = { User: user, Team: team, Order: order, Upload: upload, Search: search };
  const schemas = toJsonSchemas(rules, { target: `openapi-${version}`, exact: false });
  const { properties, required: keys } = schemas.Search;
  const parameters = Object.entries(properties).map(([name, schema]) => ({
    name,
    in: "query",
    required: keys.includes(name),
    schema,
  }));
  const responses = { 200: { description: "A team", content: { "application/json": { schema: ref("Team") } } } };
  const requestBody = { content: { "multipart/form-data": { schema: ref("Upload") } } };
  return {
    openapi: `${version}.0`,
    info: { title: "Teams", version: "1" },
    paths: { "/teams": { get: { parameters, responses }, post: { requestBody, responses } } },
    components: { schemas },
  };
}

describe.each(["3.0", "3.1"])("an OpenAPI %s document", (version) => {
  test("passes the validator, with every reference resolved", async () => {
    expect(await new Validator().validate(documentFor(version))).toEqual({ valid: true });
  });

  test("has schemas that refer to one another by name", () => {
    const { components } = documentFor(version);
    expect(Object.keys(components.schemas)).toEqual(["User", "Team", "Order", "Upload", "Search", "Line"]);
    expect(components.schemas.Team.properties.members.items).toEqual(ref("User"));
    expect(components.schemas.User.properties.team.anyOf[0]).toEqual(ref("Team"));
  });

  test("describes a file, and the types that parameters are read as", () => {
    const { components, paths } = documentFor(version);
    const [text, page, all] = paths["/teams"].get.parameters;
    expect(components.schemas.Upload.properties.photo).toMatchObject({ type: "string", format: "binary" });
    expect(text).toMatchObject({ name: "text", required: true, schema: { type: "string" } });
    expect(page).toMatchObject({ required: false, schema: { default: 1 } });
    expect([page, all].map(({ schema }) => [schema.type].flat()[0])).toEqual(["integer", "boolean"]);
  });

  test("tells good values from bad", () => {
    const { User, Team, Order, Line } = documentFor(version).components.schemas;
    const components = { schemas: { User, Team, Order, Line } };
    const isTeam = judgeBy({ ...ref("Team"), components });
    expect(isTeam({ members: [{ name: "Ada", team: { members: [{ name: "Bo", team: null }] } }] })).toBe(true);
    expect(isTeam({ members: [{ name: "Ada", team: { members: [{ name: 7 }] } }] })).toBe(false);
    expectOrderSchema({ ...ref("Order"), components }, [...GOOD, SPARSE]);
  });
});

test("the validator does refuse the schemas of one version in the other", async () => {
  const mixed = { ...documentFor("3.1"), openapi: "3.0.0" };
  expect((await new Validator().validate(mixed)).valid).toBe(false);
});
