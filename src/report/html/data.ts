// What the page gets. It is the one file that both sides import, and so imports nothing.

/** Its number, its text, and the range in it that is meant. */
export type SourceLine = [number: number, text: string, start?: number, end?: number];

export interface PageFile {
  path: string;
  module: string;
  packageName: string;
  /** Published declarations with their own, an inherited or no description. */
  coverage?: [own: number, inherited: number, none: number];
}

export interface PageFinding {
  /** An index into the files. */
  file: number;
  rule: string;
  isError: boolean;
  effect: string;
  message: string;
  help?: string;
  line: number;
  declaration: string;
  excerpt: SourceLine[];
  related?: { label: string; place: string; excerpt: SourceLine[] }[];
  fix?: { isSafe: boolean; removed: string[]; added: string[] };
}

export interface PageData {
  project: string;
  /** What was checked and assumed, and what the baseline did. */
  facts: string[];
  notices: string[];
  /** The summary of each rule that has findings. */
  rules: [name: string, summary: string][];
  files: PageFile[];
  findings: PageFinding[];
}
