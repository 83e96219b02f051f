import { nameWords, onceEach, type Type } from "../../src/rule/api.js";
import { hasName } from "./evidence.js";
import { rivalsIn } from "./rivals.js";

/** What the subjects of one type share. */
export class Family {
  readonly source: string;
  readonly mayInherit: boolean;
  private knownCode?: string[];
  private knownWords?: (name: string) => string[];
  private knownRivals?: (name: string) => readonly string[];
  private knownNames?: (name: string) => boolean;

  constructor(readonly type: Type) {
    this.source = type.unit.text;
    this.mayInherit = type.unit.mentions("@inheritDoc");
  }

  wordsOf(name: string): string[] {
    return (this.knownWords ??= onceEach(nameWords))(name);
  }

  rivalsIn(name: string): readonly string[] {
    return (this.knownRivals ??= onceEach(rivalsIn))(name);
  }

  hasInCode(name: string): boolean {
    return (this.knownNames ??= onceEach((it: string) => this.code.some((piece) => hasName(piece, it))))(name);
  }

  /** What stands between its members' doc comments. */
  get code(): string[] {
    if (this.knownCode) return this.knownCode;
    const { place, members } = this.type;
    const pieces: string[] = [];
    let from = place?.range.start ?? 0;
    members.forEach((member) =>
      member.place?.comments.forEach(({ start, end }) => {
        if (start > from) pieces.push(this.source.slice(from, start));
        from = end;
      }),
    );
    pieces.push(this.source.slice(from, place?.range.end));
    return (this.knownCode = pieces);
  }
}
