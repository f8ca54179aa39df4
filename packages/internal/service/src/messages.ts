import type { Catalog } from "@inv/all";

export const catalogs: Record<string, Catalog> = {
  en: {},
  de: { required: "Pflichtangabe fehlt", emailTaken: "Darf keinem anderen Mitglied gehören" },
  fr: { required: "Valeur obligatoire manquante", emailTaken: "Ne doit pas appartenir à un autre membre" },
};
