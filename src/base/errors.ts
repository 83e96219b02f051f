/** The run cannot be done: a bad flag, configuration, path or plugin, or a failed write. The command exits with 2. */
export class UsageError extends Error {
  override name = "UsageError";
}

/** One input cannot be used. Everything else is still checked. */
export class InputError extends Error {
  override name = "InputError";

  constructor(
    message: string,
    readonly offset = 0,
  ) {
    super(message);
  }
}

/** The result of `attempt`, or undefined if its input cannot be used. Other errors pass through. */
export function unlessRefused<T>(attempt: () => T, onRefusal?: (reason: string) => void): T | undefined {
  try {
    return attempt();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    onRefusal?.(error.message);
    return undefined;
  }
}

const SYSTEM_REASONS: Record<string, string> = {
  EACCES: "permission denied",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file would be larger than the system allows",
  EIO: "the disk reports an error",
  EISDIR: "it is a folder",
  ELOOP: "its symbolic links form a loop",
  ENOENT: "it does not exist",
  ENOSPC: "the disk is full",
  ENOTDIR: "part of its path is not a folder",
  EPERM: "permission denied",
  EROFS: "the file system is read-only",
};

/** The code of a system error, or "". */
export function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException | undefined)?.code ?? "";
}

/** Says why something failed, in words that fit after a colon. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return SYSTEM_REASONS[codeOf(error)] ?? error.message;
}
