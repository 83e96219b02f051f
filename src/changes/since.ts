import { groupBy } from "../base/collections.js";
import { unlessRefused } from "../base/errors.js";
import type { Comparison } from "../lint/file-check.js";
import { pageOf, pageText } from "../model/docs/page.js";
import type { Declaration, Method } from "../model/types/declarations.js";
import type { Loss, RemovedName } from "../rule/rule.js";
import { type Pairing, pairingOf } from "./counterparts.js";
import { diffPages, type PageChange } from "./page-diff.js";
import { removedNamesByFile } from "./removed-names.js";
import type { Revisions } from "./revisions.js";

const placeOf = (file: string, declaration: string) => `${file}\0${declaration}`;

/** The losses of each edit, by the edited declaration. An edit outside any is reported at the first that loses text. */
function lossesByPlace(revisions: Revisions): Map<string, { file: string; loss: Loss }[]> {
  const lost = diffPages(revisions, () => true).changes.filter(
    (it) => it.change === "lost" && !it.place && it.part !== "summary",
  );
  const byCause = groupBy(lost, ({ cause }) => placeOf(cause.file, cause.declaration ?? ""));
  const reports = Array.from(byCause.values(), (changes) => {
    const { cause, ...first } = changes[0] as PageChange;
    const [file, declaration] =
      cause.declaration === undefined ? [first.file, first.declaration] : [cause.file, cause.declaration];
    const parts = changes.map((it) => ({ declaration: it.declaration, part: it.part }));
    return { file, declaration, loss: { parts, elsewhere: cause.declaration === undefined ? cause.file : undefined } };
  });
  return groupBy(reports, (it) => placeOf(it.file, it.declaration));
}

/** What has changed since a git revision, and which declarations that affects. */
export class Changes implements Comparison {
  /** The changed files, their subtypes, those that speak of a removed name, and those that have lost text by an edit to the build. */
  readonly files: Set<string>;
  readonly changed: Set<string>;
  private readonly pairing: Pairing;
  private readonly losses: Map<string, { file: string; loss: Loss }[]>;
  private readonly removedNames: Map<string, Map<string, RemovedName>>;

  /** @param isOn whether a rule runs on any file. What only one rule needs is worked out only then. */
  constructor(
    private readonly revisions: Revisions,
    isOn: (ruleId: string) => boolean,
  ) {
    const { then, now } = revisions.models;
    this.changed = revisions.changed;
    this.pairing = pairingOf(then, now, this.changed);
    this.removedNames = isOn("outdated-doc") ? removedNamesByFile(revisions) : new Map<string, never>();
    this.losses = isOn("lost-doc") ? lossesByPlace(revisions) : new Map<string, never>();
    this.files = new Set([
      ...revisions.changedAndSubtypes(),
      ...this.removedNames.keys(),
      ...[...this.losses.values()].flat().map((it) => it.file),
    ]);
  }

  readonly earlier = (method: Method): Method | undefined => this.pairing.earlier.of(method);

  readonly isNewlyPublished = (declaration: Declaration): boolean => {
    const { path } = declaration.unit;
    const parsedThen = !this.revisions.existedThen(path) || !("error" in this.revisions.models.then.open(path));
    return declaration.isPublished && parsedThen && !this.pairing.earlier.of(declaration)?.isPublished;
  };

  readonly lossesAt = ({ unit, id }: Declaration): Loss[] =>
    (this.losses.get(placeOf(unit.path, id)) ?? []).map((it) => it.loss);

  readonly removedNamesIn = (file: string): ReadonlyMap<string, RemovedName> =>
    this.removedNames.get(file) ?? new Map();

  /** In an unchanged file, only the overrides of changed methods are checked. */
  concerns(file: string, declaration: Declaration | undefined): boolean {
    if (this.changed.has(file) || (declaration && this.lossesAt(declaration).length > 0)) return true;
    if (declaration?.kind !== "method") return false;
    const old = this.earlier(declaration);
    const inheritable = (method: Method) =>
      method.overridden.map((it) => it.id + pageText(pageOf(it, it.unit.project.inheritance))).join();
    return unlessRefused(() => !old || inheritable(old) !== inheritable(declaration)) ?? true;
  }
}
