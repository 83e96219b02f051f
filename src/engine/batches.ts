/** The model is started afresh after this many files, which bounds memory on the largest trees. */
export const BATCH_SIZE = 1000;

export function batchesOf(files: readonly string[], size = BATCH_SIZE): string[][] {
  return Array.from({ length: Math.ceil(files.length / size) }, (_, index) =>
    files.slice(index * size, (index + 1) * size),
  );
}
