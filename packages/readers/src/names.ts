/** Column names match if their keys do: in any letter case, and whatever the spaces around and between words. */
export function nameKey(name: string): string {
  return name.normalize().trim().replace(/\s+/g, " ").toLowerCase();
}
