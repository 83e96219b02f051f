import { nameWords, onceEach, type Type } from "../../src/rule/api.js";
import { hasName } from "./evidence.js";

/** What the subjects of one type share. */
export class Family {
  readonly wordsOf = onceEach(nameWords);
  readonly hasInCode = onceEach((name: string) => this.code.some((it) => hasName(it, name)));
  readonly source: string;
  readonly mayInherit: boolean;
  private knownCode?: string[];

  constructor(readonly type: Type) {
    this.source = type.unit.text;
    this.mayInherit = type.unit.mentions("@inheritDoc");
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
