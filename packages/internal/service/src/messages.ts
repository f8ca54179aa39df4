import type { Catalog } from "@inv/all";
import { de, fr } from "@inv/locales";

export const catalogs: Record<string, Catalog> = {
  en: {},
  de: { ...de, emailTaken: "Darf keinem anderen Mitglied gehören" },
  fr: { ...fr, emailTaken: "Ne doit pas appartenir à un autre membre" },
};
