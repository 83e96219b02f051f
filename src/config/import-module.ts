/** In a file of its own, since the command's bundle runs as a precompiled script, and such a script cannot import. */
export const importModule = (url: string): Promise<unknown> => import(url);
