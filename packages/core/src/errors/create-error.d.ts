declare module "create-error" {
  export default function createError(name: string): { prototype: Error };
}
