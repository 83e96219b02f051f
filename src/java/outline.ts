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
}

export interface VariableOutline {
  name: number;
  bound?: TypeOutline;
}

export interface Outline {
  kind: TypeKind | "method" | "constructor" | "field" | "initializer" | "directive";
  /** One name, except for a field with several declarators and the dotted name in a directive. */
  names: number[];
  modifiers?: string[];
  typeParameters?: VariableOutline[];
  result?: TypeOutline;
  throws?: TypeOutline[];
  superclass?: TypeOutline;
  interfaces?: TypeOutline[];
}

export type AnyOutline = Outline | ParameterOutline | TypeOutline | VariableOutline;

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

const TYPE_CLAUSES = new Set(["throws", "classImplements", "interfaceExtends", "classExtends"]);

const isNode = (element: Element): element is CstNode => "children" in element;
// The parser's input has one token on each line.
const indexOf = (element: Element) => (isNode(element) ? element.location.startLine : element.startLine) - 1;

/** Visits what is below a node. `visit` returns true to go further down. */
function descend(node: CstNode, visit: (element: Element) => boolean): void {
  for (const name in node.children) {
    for (const child of node.children[name] as Element[]) if (visit(child) && isNode(child)) descend(child, visit);
  }
}

/** The outermost nodes of a name below `node`. */
function all(node: CstNode, name: string): CstNode[] {
  const found: CstNode[] = [];
  descend(node, (child) => !(isNode(child) && child.name === name && found.push(child)));
  return found;
}

const isName = (token: IToken) => /^\w/.test(token.image);
const addsDimension = (token: IToken) => token.image === "[" || token.image === "...";

/** Only a supertype needs its arguments, and those only erased. */
function typeOutline(node: CstNode, withArguments = false): TypeOutline {
  const type: TypeOutline = { name: [], dims: 0 };
  const argumentLists: CstNode[] = [];
  descend(node, (child) => {
    if (isNode(child)) return !(child.name === "typeArguments" && argumentLists.push(child));
    if (isName(child)) type.name.push(indexOf(child));
    else if (addsDimension(child)) type.dims++;
    return false;
  });
  for (const list of withArguments ? argumentLists : []) {
    const isLast = indexOf(list) > (type.name.at(-1) ?? 0);
    type[isLast ? "args" : "outerArgs"] = all(list, "typeArgument").map((it) => typeOutline(it));
  }
  return type;
}

function variableOutline(node: CstNode): VariableOutline {
  const [bound] = all(node, "classType");
  return { name: indexOf(node), bound: bound && typeOutline(bound) };
}

function parameterOutlineOf(node: CstNode): ParameterOutline {
  const parameter: ParameterOutline = { name: 0, type: { name: [], dims: 0 } };
  let dims = 0;
  descend(node, (child) => {
    if (isNode(child)) return !(child.name === "unannType" && (parameter.type = typeOutline(child)));
    if (isName(child)) parameter.name = Math.max(parameter.name, indexOf(child));
    else if (addsDimension(child)) dims++;
    return false;
  });
  parameter.type.dims += dims;
  return parameter;
}

/** Adds what one node says to the outline. Returns whether there is more to find below it. */
function absorb(outline: Outline, node: CstNode): boolean {
  const { name } = node;
  if (TYPE_CLAUSES.has(name)) {
    const types = all(node, "classType").map((it) => typeOutline(it, true));
    if (name === "classExtends") outline.superclass = types[0];
    else outline[name === "throws" ? "throws" : "interfaces"] = types;
  } else if (name === "typeParameter") {
    (outline.typeParameters ??= []).push(variableOutline(node));
  } else if (name === "result" || name === "unannType") {
    if (outline.kind === "method") outline.result = typeOutline(node);
  } else if (name === "dims") {
    // In the old style of `char name()[]`.
    if (outline.result) outline.result.dims += node.children.LSquare?.length ?? 0;
  } else if (name === "typeIdentifier" || name === "variableDeclaratorId") {
    outline.names.push(indexOf(node));
  } else if (name.endsWith("Modifier") && name !== "requiresModifier") {
    const [[token]] = Object.values(node.children) as [[IToken]];
    (outline.modifiers ??= []).push(token.image);
  } else {
    const kind = DECLARATIONS[name];
    if (kind) outline.kind = kind;
    // A directive names its subject first, and other modules or types after it.
    const isSubject = outline.kind !== "directive" || outline.names.length === 0;
    if (isSubject && name !== "typeName")
      for (const token of node.children.Identifier ?? []) outline.names.push(indexOf(token));
    return true;
  }
  return false;
}

/** Reduces java-parser's tree for a header, a parameter or the item of a list to plain data. */
export function outlineFor(rule: string, root: CstNode): AnyOutline {
  if (rule === "formalParameter") return parameterOutlineOf(root);
  if (rule === "typeParameter") return variableOutline(root);
  if (rule === "classType" || rule === "typeArgument" || rule === "typeName")
    return typeOutline(root, rule === "classType");
  const outline: Outline = { kind: "directive", names: [] };
  if (absorb(outline, root)) descend(root, (child) => isNode(child) && absorb(outline, child));
  return outline;
}
