// What javadoc shows for each method, in one form for the real tool and for `explain`.

/** Keys a method by type, name and parameter names, with a counter for those that still collide. */
export function keyed(methods) {
  const pages = {};
  for (const { type, name, parameterNames, ...page } of methods) {
    let key = `${type}#${name}(${parameterNames.join()})`;
    while (key in pages) key += "'";
    pages[key] = page;
  }
  return pages;
}

export function explainedPages(methods) {
  return keyed(
    methods.map(({ type, name, signature, summary, description, params, return: result, throws }) => ({
      type,
      name,
      parameterNames: Object.keys(params)
        .filter((it) => !it.startsWith("<"))
        .slice(0, signature.endsWith("()") ? 0 : signature.split(",").length),
      summary,
      description: description?.text ?? "",
      params: Object.entries(params)
        .filter(([, part]) => part)
        .map(([key, part]) => `${key} ${part.text}`)
        .sort(),
      return: result?.text ?? "",
      throws: throws.map(({ exception, text }) => `${exception.split(".").at(-1)} ${text}`).sort(),
    })),
  );
}

const squeezed = (value) => JSON.stringify(value ?? "no such method").replace(/\s/g, "");

/** One line for each method of `expected` that differs. A part that `expected` lacks is not compared. */
export function differences(expected, actual) {
  return Object.entries(expected).flatMap(([key, page]) => {
    const part = Object.keys(page).find(
      (it) => page[it] !== undefined && squeezed(page[it]) !== squeezed(actual[key]?.[it]),
    );
    return part
      ? [`${key} ${part}: javadoc ${JSON.stringify(page[part])}, ours ${JSON.stringify(actual[key]?.[part])}`]
      : [];
  });
}

/** The runs of the real javadoc whose output is kept in fixtures/recorded. */
export const RECORDED_RUNS = [
  { seed: 1, version: 25, visibility: "private", modern: false },
  { seed: 2, version: 25, visibility: "private", modern: true },
  { seed: 3, version: 25, visibility: "protected", modern: true },
  { seed: 4, version: 17, visibility: "private", modern: false },
  { seed: 5, version: 17, visibility: "protected", modern: false },
  { seed: 6, version: 21, visibility: "protected", modern: false },
  { seed: 7, version: 11, visibility: "protected", modern: false },
  { seed: 8, version: 8, visibility: "protected", modern: false },
].map((run) => ({ ...run, count: 15, name: `seed${run.seed}-javadoc${run.version}-${run.visibility}` }));
