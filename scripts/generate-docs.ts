import fs from "node:fs";
import { generatedDocs } from "./generated-docs.js";

fs.rmSync("docs/rules", { recursive: true, force: true });
fs.mkdirSync("docs/rules", { recursive: true });
for (const [file, text] of Object.entries(generatedDocs())) fs.writeFileSync(file, text);
