export interface Member {
  name: string;
  email: string;
  plan: string;
  topics: string[];
  newsletter: boolean;
  address?: { city: string } | null;
  photoBytes?: number;
}

/** Stands in for a table, by id. A real one would have a unique index on the address too, against two requests at once. */
export const members = new Map<string, Member>();

export const findIdByEmail = async (email: string): Promise<string | undefined> =>
  [...members].find(([, member]) => member.email === email)?.[0];
