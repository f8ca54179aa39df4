import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import ts from "typescript";
import { read, ROOT } from "./workspace.js";

/** Holds a file for each release, named by its commit, with a line for each name that the release promised. */
export const RELEASES_FOLDER = "api/released";

export const listReleases = (): string[] =>
  readdirSync(join(ROOT, RELEASES_FOLDER)).map((file) => basename(file, ".txt"));

export const promisedBy = (release: string): string[] => read(`${RELEASES_FOLDER}/${release}.txt`).trim().split("\n");

const sectionOf = (record: string, title: string): string =>
  record
    .split(/^## /m)
    .find((section) => section.startsWith(`${title}\n`))
    ?.slice(title.length + 1) ?? "";

const linesOf = (text: string): string[] => text.split("\n").filter(Boolean);

/** The properties and methods of the interfaces and classes among some declarations, as in `Scope.fork`. */
function membersOf(declarations: string, isExported: (name: string) => boolean): string[] {
  const { statements } = ts.createSourceFile("record.d.ts", declarations, ts.ScriptTarget.Latest, true);
  return statements
    .filter((node) => ts.isInterfaceDeclaration(node) || ts.isClassDeclaration(node))
    .filter(({ name }) => isExported(name!.text))
    .flatMap(({ name: owner, members }) =>
      [...members].flatMap(({ name }) =>
        name && !ts.isPrivateIdentifier(name) ? `${owner!.text}.${name.getText()}` : [],
      ),
    );
}

/** What programs may rely on in the records of some packages, as in `@inv/core exports tune`. */
export const promisesIn = (records: Iterable<string>): string[] =>
  [...records]
    .flatMap((record) => {
      const name = /^# (.*)/.exec(record)![1];
      const exports = linesOf(sectionOf(record, "Exports"));
      const isExported = (type: string): boolean => exports.includes(type) || exports.includes(`type ${type}`);
      const members = new Set(membersOf(sectionOf(record, "Declarations"), isExported));
      return [
        ...exports.map((each) => `${name} exports ${each}`),
        ...linesOf(sectionOf(record, "Codes")).map((code) => `${name} has the code ${code}`),
        ...[...members].map((member) => `${name} declares ${member}`),
      ];
    })
    .sort();
