import { failsJavadoc, isAboutCode } from "../doc/javadoc-messages.js";
import { type Release, releasesBetween } from "../doc/releases.js";
import { sectionsOf } from "../doc/tree.js";
import { isDocFile } from "../io/folders.js";
import { type Declaration, isMethod, isType } from "../model/types/declarations.js";
import type { Unit } from "../model/types/unit.js";
import type { Effect, Finding, Rule } from "../rule/rule.js";

const SERIALIZATION_METHOD = /^(?:readObject|writeObject|readResolve|writeReplace)$/;

/** Javadoc puts these on the page "Serialized Form", even if they are private. */
function isInSerializedForm(member: Declaration): boolean {
  const { parent, kind, modifiers, name } = member;
  const isStored = kind === "field" && !member.isStatic && !modifiers.includes("transient");
  if (!(isStored || (isMethod(member) && SERIALIZATION_METHOD.test(name))) || !parent || !isType(parent)) return false;
  const { hierarchy } = parent;
  const isPlain =
    !hierarchy.isSubtypeOf("java.io.Externalizable") && parent.membersNamed("serialPersistentFields").length === 0;
  return (
    parent.kind === "class" &&
    parent.isVisible &&
    !parent.hasTag("serial") &&
    hierarchy.isSubtypeOf("java.io.Serializable") &&
    isPlain
  );
}

export interface Judgement {
  effect: Effect;
  /** Whether the build asks for docs, and every javadoc that it may use fails. */
  failsForCertain: boolean;
}

/** Works out what each finding in one file does to the javadoc run and to its pages. */
export class Effects {
  constructor(private readonly unit: Unit) {}

  /** Whether a published page shows the text at a finding. */
  private isShown(declaration: Declaration, { at }: Finding): boolean {
    return this.unit.project.codebase.audience.sees(declaration, at.start);
  }

  /** Doclint checks only the comments that javadoc has a use for. */
  private isRead(declaration: Declaration, finding: Finding): boolean {
    const { roles } = this.unit.project.codebase;
    if (!roles.isGivenToJavadoc(this.unit.path) || roles.uncertaintyOf(this.unit.path)) return false;
    if (isAboutCode(finding.javadocMessage)) return true;
    return declaration.isVisible || isInSerializedForm(declaration) || this.isShown(declaration, finding);
  }

  /** An older release may not look at the faulty text at all. */
  private isParsedBy(release: Release, { doc }: Declaration, { at }: Finding): boolean {
    if (doc?.style === "markdown" && at.start < doc.end && doc.start <= at.start) return release.markdown;
    if (isDocFile(this.unit.path)) return release.readsDocFiles;
    const isInLabel = (doc ? sectionsOf(doc) : []).some(({ nodes }) =>
      nodes.some(
        (it) =>
          it.kind === "tag" &&
          it.children.some((child) => child.kind === "tag" && child.start <= at.start && at.start < child.end),
      ),
    );
    return release.nestedInlineTags || !isInLabel;
  }

  judge(finding: Finding, rule: Rule, declaration: Declaration): Judgement {
    const { javadocMessage, isAcceptedBy } = finding;
    const { settings } = this.unit.project;
    const fails = (release: Release) =>
      javadocMessage !== undefined &&
      failsJavadoc(javadocMessage, release.version, settings) &&
      !isAcceptedBy?.(release) &&
      this.isParsedBy(release, declaration, finding);
    if (settings.mayFail && fails(settings.release) && this.isRead(declaration, finding)) {
      // Javadoc 8 prints errors in the code too, though it goes on after some.
      const failsOnAll =
        settings.isRunning ||
        isAboutCode(javadocMessage) ||
        releasesBetween(settings.oldestRelease, settings.release).every(fails);
      return { effect: "build", failsForCertain: settings.asksForDocs && failsOnAll };
    }
    const effect = finding.effect ?? rule.effect ?? "upkeep";
    const isUnseen = effect === "page" && !rule.needsPage && !rule.needsRevision && !this.isShown(declaration, finding);
    return { effect: isUnseen ? "upkeep" : effect, failsForCertain: false };
  }
}
