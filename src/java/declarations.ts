import type { Range } from "../text/source-text.js";

// Plain data, read alike from sources, class files and the JDK index. A type is written without its
// arguments ("java.util.List[]"), since overriding depends only on erasure.

export interface CommentSpan extends Range {
  style: "classic" | "markdown";
  /** It is the body of an HTML file, and has no delimiters or margins. */
  isHtmlFile?: true;
}

export interface Annotation {
  name: string;
  /** The string literals among its arguments. */
  strings: readonly string[];
  range: Range;
}

/** Where a declaration stands in its source file. */
export interface Placement {
  /** From the first annotation or modifier to the end of the body. */
  range: Range;
  nameRange: Range;
  /** The doc comments above the declaration. Javadoc reads the last one. */
  comments: readonly CommentSpan[];
  /** The doc comments between its first token and its name. Javadoc drops them. */
  lateComments: readonly CommentSpan[];
  /** The doc comments after its name and outside its body, as on a parameter. Javadoc drops them. */
  strayComments?: readonly CommentSpan[];
  annotations: readonly Annotation[];
  /** Classes declared in its body or initializer. */
  localTypes: readonly TypeSyntax[];
}

export interface TypeParameter {
  name: string;
  /** The first bound, which decides the erasure. */
  bound?: string;
}

export interface Parameter {
  name: string;
  /** Varargs count as an array. */
  type: string;
  /** Whether its type is written with arguments. Known only in a source file. */
  isParameterized?: boolean;
}

export interface Supertype {
  name: string;
  /** Absent for a raw type, empty for a diamond. */
  args?: string[];
  /** The arguments in `Outer<A>.Inner`. */
  outerArgs?: string[];
}

interface Declared {
  name: string;
  modifiers: readonly string[];
  /** Absent when there is no source. */
  place?: Placement;
}

export type TypeKind = "class" | "interface" | "enum" | "record" | "annotation";

export interface TypeSyntax extends Declared {
  kind: TypeKind;
  typeParameters: readonly TypeParameter[];
  /** For an anonymous class, the type after `new`, which may be an interface. */
  superclass?: Supertype;
  interfaces: readonly Supertype[];
  components: readonly Parameter[];
  members: MemberSyntax[];
  /** Member types that are stored apart, as class files are. */
  memberTypeNames?: string[];
  /** Members that exist but are not described, as the JDK index does for those that are not exported. */
  hiddenNames?: string[];
}

export interface MethodSyntax extends Declared {
  kind: "method" | "constructor";
  typeParameters: readonly TypeParameter[];
  parameters: readonly Parameter[];
  varargs: boolean;
  result: string;
  throws: readonly string[];
}

export interface FieldSyntax extends Declared {
  /** An initializer block is kept for the classes that it declares. */
  kind: "field" | "initializer";
  /** The initializer as written, when it is one literal. */
  literal?: string;
  /** Of a field that may be a compile-time constant: the simple name of its type, and the text after its `=`. */
  constant?: { type: string; initializer: string };
  /** Whether it is certain to be no compile-time constant. */
  isNeverConstant?: boolean;
  /** Whether other fields are declared with it, as in `int a, b;`. */
  hasCompanions?: boolean;
}

export type MemberSyntax = TypeSyntax | MethodSyntax | FieldSyntax;

export interface Import {
  kind: "single" | "on-demand" | "module";
  isStatic: boolean;
  name: string;
  range: Range;
  /** The doc comments above it. Javadoc drops them. */
  comments?: readonly CommentSpan[];
}

export interface ModuleSyntax {
  name: string;
  exports: string[];
  requiresTransitive: string[];
  /** Known only in a source file. */
  requires?: string[];
  place?: Placement;
}

export interface UnitSyntax {
  packageName: string;
  packagePlace?: Placement;
  module?: ModuleSyntax;
  imports: Import[];
  types: TypeSyntax[];
  /** Comments that mention `javadoc-check-`, with the offset of the token that follows each. */
  directives: (Range & { next: number })[];
}

export function isTypeSyntax(member: MemberSyntax): member is TypeSyntax {
  return "members" in member;
}

export function isMethodSyntax(member: MemberSyntax): member is MethodSyntax {
  return member.kind === "method" || member.kind === "constructor";
}

/** Whether its methods stand in no class, so that the compiler supplies one. */
export function isCompactFile({ types }: UnitSyntax): boolean {
  return types[0]?.place?.nameRange.end === 0;
}
