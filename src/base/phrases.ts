/** With commas, whatever the locale. */
export const number = (amount: number): string => String(amount).replace(/\B(?=(?:\d{3})+$)/g, ",");

export function count(amount: number, singular: string, plural = `${singular}s`): string {
  return `${number(amount)} ${amount === 1 ? singular : plural}`;
}

/** "a", "a and b", "a, b and c". */
export function listed(items: readonly string[]): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1) ?? ""}`;
}

/** The parts of a comment, of which all but the first are tags: "the description and 3 tags". */
export function listedParts(names: readonly string[]): string {
  return names.length <= 2
    ? listed(names)
    : `${names[0] ?? ""} and ${names.length - 1} ${names[0]?.startsWith("`") ? "more tags" : "tags"}`;
}

/** A declaration's id without its package. */
export const withoutPackage = (id: string): string => id.replace(/^(?:[a-z_]\w*\.)+(?=[A-Z])/, "");

/** A quotation on one line of at most `limit` characters. A longer one loses its last words. */
export function excerpt(text: string, limit = 60): string {
  const line = text.replace(/\s+/g, " ").trim();
  if (line.length <= limit) return line;
  const head = line.slice(0, limit);
  // Chinese and Japanese have no spaces, and one long word may fill the room.
  const end = head.lastIndexOf(" ") > limit / 4 ? head.lastIndexOf(" ") : limit - 1;
  return `${head.slice(0, end).replace(/[\ud800-\udbff]$|[,;:]$/, "")}…`;
}

/** For a place that shows no Markdown. */
export const withQuotesForCode = (message: string): string => message.replace(/\B`(.+?)`\B/g, "'$1'");
