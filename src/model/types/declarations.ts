import path from "node:path";
import { groupBy, memo } from "../../base/collections.js";
import type { DocComment } from "../../doc/tree.js";
import {
  type Annotation,
  type CommentSpan,
  type FieldSyntax,
  isMethodSyntax,
  isTypeSyntax,
  type MethodSyntax,
  type Parameter,
  type Placement,
  type TypeKind,
  type TypeParameter,
  type TypeSyntax,
} from "../../java/declarations.js";
import type { Range } from "../../text/source-text.js";
import type { InheritDocUse } from "./doc-layer.js";
import { Hierarchy } from "./hierarchy.js";
import { usesLombok } from "./lombok.js";
import { overriddenBy } from "./overriding.js";
import { isVisible, type Visibility } from "./settings.js";
import { simpleNameOf, Unit } from "./unit.js";

export type Declaration = Type | Method | Field | Namespace;
export type Member = Type | Method | Field;

const NOWHERE: Range = { start: 0, end: 0 };
const NONE: readonly never[] = [];

abstract class Declared {
  /** @internal What the layer above has made of the comment. It stands here so that a plugin's copy of the library shares it. */
  derived?: unknown;
  private parsedDoc?: DocComment;
  private visible?: boolean;
  private locals?: readonly Type[];
  private localsByName?: Map<string, Type[]>;
  private uses?: readonly InheritDocUse[];

  constructor(
    readonly name: string,
    readonly unit: Unit,
    /** The type around a member, or the member around a local class. */
    readonly parent: Member | undefined,
    private readonly placement: Placement | undefined,
    readonly modifiers: readonly string[],
  ) {}

  /** Absent when there is no source. */
  get place(): Placement | undefined {
    return this.unit.source && this.placement;
  }

  get annotations(): readonly Annotation[] {
    this.unit.facts.text.use();
    return this.placement?.annotations ?? NONE;
  }

  /** @internal As they are written. */
  get annotationNames(): string[] {
    return this.placement?.annotations.map((it) => it.name) ?? [];
  }

  /** A name that stays the same between runs: `shop.Store#find(K)`. */
  abstract get id(): string;

  /** Names it in a message: `Store.find(K)`. */
  abstract get label(): string;

  get nameRange(): Range {
    return this.place?.nameRange ?? NOWHERE;
  }

  hasAnnotation(simpleName: string): boolean {
    return this.placement?.annotations.some((it) => simpleNameOf(it.name) === simpleName) ?? false;
  }

  /** Of these comments, those that the configured javadoc takes for doc comments. */
  docCommentsAmong(spans: readonly CommentSpan[] = NONE): readonly CommentSpan[] {
    return this.unit.project.settings.release.markdown ? spans : spans.filter((span) => span.style === "classic");
  }

  /** The comment that javadoc reads. */
  get doc(): DocComment | undefined {
    if (!this.hasComment || this.parsedDoc) return this.parsedDoc;
    const span = this.docCommentsAmong(this.placement?.comments).at(-1);
    return (this.parsedDoc = span && this.unit.commentAt(span));
  }

  /** @internal Whether javadoc has a doc comment for it in any style. This parses nothing. */
  get hasComment(): boolean {
    this.unit.facts.comments.use();
    return this.unit.hasSource && (this.placement?.comments.length ?? 0) > 0;
  }

  /** @internal Frees the parsed comment, unless something derived holds on to it. It is parsed again if needed. */
  releaseDoc(): void {
    if (!this.derived) this.parsedDoc = this.uses = undefined;
  }

  hasTag(name: string): boolean {
    return this.doc?.tags.some((tag) => tag.name === name) ?? false;
  }

  /** Every `{@inheritDoc}` in its comment, with what becomes of it. */
  get inheritDocUses(): readonly InheritDocUse[] {
    const { memory, project } = this.unit;
    return memory.docs.record(() => (this.uses ??= project.inheritDocUsesOf(this as Declared as Declaration)));
  }

  get localTypes(): readonly Type[] {
    const syntaxes = this.place?.localTypes ?? NONE;
    return (this.locals ??= syntaxes.length
      ? syntaxes.map((it) => new Type(it, this.unit, this as Declared as Member))
      : NONE);
  }

  /** @internal The local class that a name means inside another one of this member. It is in scope from its declaration on. */
  localTypeAt(name: string, inner: Declared): Type | undefined {
    if (!this.locals?.length) return undefined;
    const startOf = (it: Declared) => it.placement?.range.start ?? 0;
    const namesakes = (this.localsByName ??= groupBy(this.locals, (type) => type.name)).get(name);
    return namesakes?.findLast((it) => startOf(it) <= startOf(inner));
  }

  get access(): Visibility {
    for (const modifier of this.modifiers) {
      if (modifier === "public" || modifier === "protected" || modifier === "private") return modifier;
    }
    return this.parent instanceof Type && this.parent.isInterface ? "public" : "package";
  }

  get isStatic(): boolean {
    return this.modifiers.includes("static");
  }

  /** Whether its comment has `@hidden`. */
  get isHidden(): boolean {
    return this.unit.mentions("@hidden") && this.hasTag("hidden");
  }

  get isDeprecated(): boolean {
    return this.hasAnnotation("Deprecated") || this.hasTag("deprecated");
  }

  /** Whether it is, or stands in, a local or anonymous class. */
  get isLocal(): boolean {
    return this.parent !== undefined && (!(this.parent instanceof Type) || this.parent.isLocal);
  }

  /** Whether javadoc gives it a place on a page. */
  get isPublished(): boolean {
    return this.isVisible && this.unit.hasPages;
  }

  /** Whether it would have a place on a page, at the configured visibility, if its file had pages. */
  get isVisible(): boolean {
    const { parent } = this;
    return (this.visible ??=
      isVisible(this.access, this.unit.project.settings.visibility) &&
      (parent === undefined || (parent instanceof Type && parent.isVisible)) &&
      !this.isHidden);
  }
}

/** A package or module declaration. */
export class Namespace extends Declared {
  /** @internal */
  constructor(
    readonly kind: "package" | "module",
    name: string,
    unit: Unit,
    place: Placement,
  ) {
    // Only package-info.java documents a package; above any other `package` line stands a file header.
    const isDocumented = kind === "module" || path.basename(unit.path) === "package-info.java" || unit.isHtml;
    super(
      name,
      unit,
      undefined,
      isDocumented ? place : { ...place, comments: NONE, lateComments: NONE, strayComments: NONE },
      ["public"],
    );
  }

  get id(): string {
    return `${this.kind} ${this.name}`;
  }

  get label(): string {
    return this.name;
  }
}

export class Type extends Declared {
  readonly kind: TypeKind;
  readonly typeParameters: readonly TypeParameter[];
  /** Of a record. */
  readonly components: readonly Parameter[];
  readonly qualifiedName: string;
  private allMembers?: Member[];
  private membersByName?: Map<string, Member[]>;
  private nestedClassFiles?: Map<string, Type | undefined>;
  private isLombokType?: boolean;
  private resolvedHierarchy?: Hierarchy;

  /** @internal */
  constructor(
    private readonly syntax: TypeSyntax,
    unit: Unit,
    parent?: Member,
  ) {
    super(syntax.name, unit, parent, syntax.place, syntax.modifiers);
    this.kind = syntax.kind;
    this.typeParameters = syntax.typeParameters;
    this.components = syntax.components;
    const prefix = parent ? parent.id : unit.packageName;
    const name = syntax.name || `new ${syntax.superclass?.name ?? "body"}`;
    this.qualifiedName = prefix === "" ? name : `${prefix}.${name}`;
  }

  get id(): string {
    return this.qualifiedName;
  }

  get label(): string {
    if (this.name === "") return `new ${this.syntax.superclass?.name ?? this.parent?.name ?? ""}()`;
    return this.parent instanceof Type ? `${this.parent.label}.${this.name}` : this.name;
  }

  /** @internal */
  get header(): Pick<TypeSyntax, "superclass" | "interfaces" | "hiddenNames"> {
    return this.syntax;
  }

  get isInterface(): boolean {
    return this.kind === "interface" || this.kind === "annotation";
  }

  get hasSource(): boolean {
    return this.unit.hasSource;
  }

  get members(): Member[] {
    this.unit.facts.members.use();
    return this.declared;
  }

  private get declared(): Member[] {
    return (this.allMembers ??= this.syntax.members.map((it) =>
      isTypeSyntax(it)
        ? new Type(it, this.unit, this)
        : isMethodSyntax(it)
          ? new Method(it, this)
          : new Field(it, this),
    ));
  }

  /** Without constructors. */
  get methods(): Method[] {
    return this.members.filter((member): member is Method => member.kind === "method");
  }

  membersNamed(name: string): readonly Member[] {
    this.unit.facts.members.use();
    return this.declaredAs(name);
  }

  private declaredAs(name: string): readonly Member[] {
    return (this.membersByName ??= groupBy(this.declared, (member) => member.name)).get(name) ?? NONE;
  }

  /** A member type that it declares itself. */
  memberType(name: string): Type | undefined {
    if (!this.unit.isCompiled) return this.declaredAs(name).find((member) => member instanceof Type);
    if (!this.syntax.memberTypeNames?.includes(name)) return undefined;
    return memo((this.nestedClassFiles ??= new Map<string, Type | undefined>()), name, () => {
      const { scope, packageName } = this.unit;
      const loaded = scope.findNestedClassFile(packageName, `${this.label}.${name}`.replaceAll(".", "$"));
      return loaded && new Unit(loaded, scope, this).types[0];
    });
  }

  /** Lombok adds members that the source does not show. */
  get mayGainMembers(): boolean {
    return this.unit.memory.hierarchy.record(() => (this.isLombokType ??= usesLombok(this)));
  }

  get hierarchy(): Hierarchy {
    return (this.resolvedHierarchy ??= new Hierarchy(this));
  }
}

/** A method or constructor. */
export class Method extends Declared {
  readonly kind: "method" | "constructor";
  readonly typeParameters: readonly TypeParameter[];
  readonly parameters: readonly Parameter[];
  /** The result type as written, without type arguments. */
  readonly result: string;
  /** The `throws` clause as written. */
  readonly throws: readonly string[];
  readonly varargs: boolean;
  private overriddenMethods?: readonly Method[];

  /** @internal */
  constructor(
    syntax: MethodSyntax,
    readonly owner: Type,
  ) {
    super(syntax.kind === "constructor" ? owner.name : syntax.name, owner.unit, owner, syntax.place, syntax.modifiers);
    this.kind = syntax.kind;
    this.typeParameters = syntax.typeParameters;
    this.parameters = syntax.parameters;
    this.result = syntax.result;
    this.throws = syntax.throws;
    this.varargs = syntax.varargs;
  }

  /** `find(K)` */
  get signature(): string {
    const shown = (type: string) => (this.unit.isCompiled ? simpleNameOf(type).replaceAll("$", ".") : type);
    const types = this.parameters.map(({ type }) => shown(type)).join(", ");
    return `${this.name}(${this.varargs ? types.replace(/\[\]$/, "...") : types})`;
  }

  get id(): string {
    return `${this.owner.id}#${this.signature}`;
  }

  get label(): string {
    return this.kind === "constructor" ? this.signature : `${this.owner.label}.${this.signature}`;
  }

  override get access(): Visibility {
    return this.kind === "constructor" && this.owner.kind === "enum" ? "private" : super.access;
  }

  /** Every known method that this one overrides or implements, with or without source. */
  get overridden(): readonly Method[] {
    return this.unit.memory.overriding.record(() => (this.overriddenMethods ??= overriddenBy(this)));
  }

  get isRecordAccessor(): boolean {
    return this.parameters.length === 0 && this.owner.components.some((component) => component.name === this.name);
  }

  /** Javadoc writes its own text for these methods of a record, unless they have a description. */
  get hasGeneratedDoc(): boolean {
    if (this.owner.kind !== "record" || this.kind !== "method") return false;
    return (
      this.isRecordAccessor || /^(?:toString\(\)|hashCode\(\)|equals\((?:java\.lang\.)?Object\))$/.test(this.signature)
    );
  }
}

/** A field or enum constant, or an initializer block that declares classes. */
export class Field extends Declared {
  readonly kind: "field" | "initializer";
  /** The initializer as written, when it is one literal. */
  readonly literal?: string;
  /** @internal */
  readonly constant: FieldSyntax["constant"];
  /** Whether other fields are declared with it, and share its comment. */
  readonly hasCompanions: boolean;
  /** Whether it is certain to be no compile-time constant. */
  readonly isNeverConstant: boolean;

  /** @internal */
  constructor(
    syntax: FieldSyntax,
    readonly owner: Type,
  ) {
    const place = syntax.kind === "initializer" && syntax.place ? { ...syntax.place, comments: NONE } : syntax.place;
    super(syntax.name, owner.unit, owner, place, syntax.modifiers);
    this.kind = syntax.kind;
    this.literal = syntax.literal;
    this.constant = syntax.constant;
    this.isNeverConstant = syntax.isNeverConstant ?? false;
    this.hasCompanions = syntax.hasCompanions ?? false;
  }

  get id(): string {
    return `${this.owner.id}#${this.name}`;
  }

  get label(): string {
    return `${this.owner.label}.${this.name}`;
  }
}

export function isMethod(declaration: Declaration): declaration is Method {
  return declaration.kind === "method" || declaration.kind === "constructor";
}

export function isType(declaration: Declaration): declaration is Type {
  // Not `instanceof`: a plugin calls this from its own copy of the library.
  return "qualifiedName" in declaration;
}

/** The declaration itself if it is a type, else the nearest type around it. */
export function enclosingType(declaration: Declaration | undefined): Type | undefined {
  return declaration === undefined || isType(declaration) ? declaration : enclosingType(declaration.parent);
}

/** Tells a member from its overloads, and a constructor from its class. */
export function nameInMessage(declaration: Declaration): string {
  if (!isMethod(declaration)) return `\`${declaration.name}\``;
  return `${declaration.kind === "constructor" ? "the constructor " : ""}\`${declaration.signature}\``;
}
