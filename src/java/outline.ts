import type { CstNode, IToken } from "java-parser";
import type { TypeKind } from "./declarations.js";

// An outline says which token of a header plays which role. Every number but `dims` is a token index.

export interface TypeOutline {
  name: number[];
  dims: number;
  args?: TypeOutline[];
  outerArgs?: TypeOutline[];
}

export interface ParameterOutline {
  name: number;
  type: TypeOutline;
  varargs?: boolean;
}

export interface Outline {
  kind: TypeKind | "method" | "constructor" | "field" | "initializer" | "directive";
  /** One name, except for a field with several declarators and the dotted name in a directive. */
  names: number[];
  modifiers?: string[];
  typeParameters?: { name: number; bound?: TypeOutline }[];
  /** Also a record's components. Absent from a compact constructor. */
  parameters?: ParameterOutline[];
  result?: TypeOutline;
  throws?: TypeOutline[];
  superclass?: TypeOutline;
  interfaces?: TypeOutline[];
}

type Element = CstNode | IToken;

const DECLARATIONS: Record<string, Outline["kind"] | undefined> = {
  normalClassDeclaration: "class",
  enumDeclaration: "enum",
  recordDeclaration: "record",
  normalInterfaceDeclaration: "interface",
  annotationInterfaceDeclaration: "annotation",
  methodDeclaration: "method",
  interfaceMethodDeclaration: "method",
  annotationInterfaceElementDeclaration: "method",
  constructorDeclaration: "constructor",
  compactConstructorDeclaration: "constructor",
  fieldDeclaration: "field",
  constantDeclaration: "field",
  enumConstant: "field",
  instanceInitializer: "initializer",
  staticInitializer: "initializer",
};

const isNode = (element: Element): element is CstNode => "children" in element;
const childrenOf = (node: CstNode) => Object.values(node.children).flat() as Element[];
// The parser's input has one token on each line.
const indexOf = (token: IToken) => token.startLine - 1;

/** The outermost nodes below `node` whose name passes the test, in source order. */
function find(node: CstNode, test: (name: string) => boolean, found: CstNode[] = []): CstNode[] {
  for (const child of childrenOf(node)) {
    if (!isNode(child)) continue;
    if (test(child.name)) found.push(child);
    else find(child, test, found);
  }
  return found;
}

function all(node: CstNode, ...names: string[]): CstNode[] {
  return find(node, (name) => names.includes(name));
}

function tokensOf(node: CstNode, without?: string): IToken[] {
  return childrenOf(node)
    .flatMap((child) => (!isNode(child) ? [child] : child.name === without ? [] : tokensOf(child, without)))
    .sort((a, b) => a.startOffset - b.startOffset);
}

const isName = (token: IToken) => /^\w/.test(token.image);
const dimsIn = (tokens: IToken[]) => tokens.filter((token) => token.image === "[" || token.image === "...").length;
const ownNames = (node: CstNode) => ((node.children.Identifier ?? []) as IToken[]).map(indexOf);
const firstIndex = (node: CstNode) => node.location.startLine - 1;

function typeOutline(node: CstNode): TypeOutline {
  const tokens = tokensOf(node, "typeArguments");
  const type: TypeOutline = { name: tokens.filter(isName).map(indexOf), dims: dimsIn(tokens) };
  for (const list of all(node, "typeArguments")) {
    const isLast = firstIndex(list) > (type.name.at(-1) ?? 0);
    type[isLast ? "args" : "outerArgs"] = all(list, "typeArgument").map(typeOutline);
  }
  return type;
}

function parameterOutline(node: CstNode): ParameterOutline {
  const type = typeOutline(all(node, "unannType")[0] as CstNode);
  const rest = tokensOf(node, "unannType");
  type.dims += dimsIn(rest);
  const name = indexOf(rest.findLast(isName) as IToken);
  return rest.some((token) => token.image === "...") ? { name, type, varargs: true } : { name, type };
}

function namesOf(node: CstNode, kind: Outline["kind"]): number[] {
  const own = ownNames(node);
  if (own.length > 0) return own;
  if (kind === "field") return all(node, "variableDeclaratorId").map(firstIndex);
  if (kind === "method") return all(node, "methodDeclarator").map(firstIndex);
  return find(node, (name) => name === "typeIdentifier" || name === "typeParameters")
    .filter((child) => child.name === "typeIdentifier")
    .map(firstIndex);
}

/** Reduces java-parser's tree for one header to plain data. */
export function outlineOf(root: CstNode): Outline {
  const isDeclaration = (name: string) => DECLARATIONS[name] !== undefined;
  const node = isDeclaration(root.name) ? root : find(root, isDeclaration)[0];
  const kind = node && DECLARATIONS[node.name];
  if (!node || !kind) {
    const dottedName = all(root, "packageOrTypeName", "packageName", "moduleName")[0] ?? root;
    return { kind: "directive", names: ownNames(dottedName) };
  }
  const typesIn = (...clauses: string[]) =>
    all(node, ...clauses).flatMap((it) => all(it, "classType").map(typeOutline));
  const modifiers = find(root, (name) => name.endsWith("Modifier") && name !== "variableModifier");
  const outline: Outline = {
    kind,
    names: namesOf(node, kind),
    modifiers: modifiers.flatMap((modifier) => tokensOf(modifier).map((token) => token.image)),
  };
  if (kind === "field" || kind === "initializer") return outline;
  outline.typeParameters = all(node, "typeParameter").map((parameter) => {
    const [bound] = all(parameter, "classType");
    return { name: firstIndex(parameter), bound: bound && typeOutline(bound) };
  });
  if (node.name !== "compactConstructorDeclaration") {
    outline.parameters = all(node, "formalParameter", "recordComponent").map(parameterOutline);
  }
  if (kind === "method" || kind === "constructor") {
    const [result] = kind === "method" ? all(node, "result", "unannType") : [];
    return { ...outline, result: result && typeOutline(result), throws: typesIn("throws") };
  }
  return {
    ...outline,
    superclass: typesIn("classExtends")[0],
    interfaces: typesIn("classImplements", "interfaceExtends"),
  };
}
