// What outlasts a reload. Where a browser refuses storage, it lasts as long as the page.
const memory = new Map<string, string | undefined>();

export function load(key: string): string | undefined {
  if (memory.has(key)) return memory.get(key);
  try {
    return localStorage.getItem(`inv-playground:${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function save(key: string, text: string | undefined): void {
  memory.set(key, text);
  try {
    if (text === undefined) localStorage.removeItem(`inv-playground:${key}`);
    else localStorage.setItem(`inv-playground:${key}`, text);
  } catch {
    // It is in memory.
  }
}
