/* global exports */
// A changelog has a line for each thing that a user gains, and one for the versions that it needs.
exports.getReleaseLine = async ({ summary }) => `- ${summary.trim().replaceAll("\n", " ")}`;

exports.getDependencyReleaseLine = async (_, updated) => {
  const names = updated.map(({ name, newVersion }) => `\`${name}\` ${newVersion}`);
  if (names.length > 6) return `- Needs the latest versions of ${names.length} of the packages that it depends on.`;
  return names.length ? `- Needs ${names.join(", ")}.` : "";
};
