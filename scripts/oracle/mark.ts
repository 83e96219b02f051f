// Replaces the prose of real comments with unique words, so that pages compare free of HTML and links.
import fs from "node:fs";
import path from "node:path";
import { END, Lexer } from "../../src/java/lexer.js";

let words = 0;

function markProse(prose: string): string {
  const pieces = prose.split(/(\{@inheritDoc[^}]*\})/).filter((piece) => piece.trim() !== "");
  return pieces.map((piece) => (piece.startsWith("{@inheritDoc") ? piece : `S${++words}. S${++words}.`)).join(" ");
}

function markComment(comment: string): string {
  if (comment.startsWith("///")) return "";
  const sections = comment
    .slice(3, -2)
    .replace(/^[ \t]*\*+/gm, "")
    .split(/^(?=[ \t]*@\w)/m);
  const marked = sections.flatMap((section) => {
    const [head = "", name = ""] = /^\s*@(\w+)(?:(?<=param|throws|exception)\s+[\w.<>]+)?/.exec(section) ?? [];
    const isKept = ["", "param", "return", "throws", "exception"].includes(name);
    return isKept ? `${head.trim().replace(/\s+/g, " ")} ${markProse(section.slice(head.length))}` : [];
  });
  return `/** ${marked.join("\n * ")} */`;
}

export function markSources(from: string, to: string): void {
  for (const name of fs.readdirSync(from, { recursive: true, encoding: "utf8" }).filter((it) => it.endsWith(".java"))) {
    const text = fs.readFileSync(path.join(from, name), "utf8");
    let marked = "";
    let at = 0;
    for (const lexer = new Lexer(text); !lexer.at(END); lexer.advance()) {
      for (const { start, end } of lexer.comments) {
        marked += text.slice(at, start) + markComment(text.slice(start, end));
        at = end;
      }
    }
    fs.mkdirSync(path.dirname(path.join(to, name)), { recursive: true });
    fs.writeFileSync(path.join(to, name), marked + text.slice(at));
  }
}
