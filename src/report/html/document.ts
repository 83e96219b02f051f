import type * as Crypto from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { escapeUTF8 } from "entities/escape";
import { PACKAGE_ROOT } from "../../base/installation.js";

/** The page's script or style sheet, as the build made it. */
export const asset = (name: string): string => fs.readFileSync(path.join(PACKAGE_ROOT, "dist", name), "utf8");

/** A whole page, whose policy lets nothing load or run but our style and this script. */
export function documentOf(title: string, body: string, script?: string): string {
  const { createHash } = require("node:crypto") as typeof Crypto;
  const style = asset("page.css");
  const hashOf = (text: string) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
  const policy = `default-src 'none'; script-src ${script === undefined ? "'none'" : hashOf(script)}; style-src ${hashOf(style)}; base-uri 'none'; form-action 'none'`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeUTF8(title)}: javadoc-check</title>
<style>${style}</style>
</head>
<body>
${body}${script === undefined ? "" : `\n<script>${script}</script>`}
</body>
</html>
`;
}
