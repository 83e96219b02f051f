// A small Maven project whose files lean on each other in every way, and random edits to it.
import fc from "fast-check";

const NAMES = ["Base", "Store", "FileStore", "DiskStore", "Cache", "Failure", "Entry", "ImmutableEntry"];
const FOLDERS = ["core/src/main/java/p", "core/src/main/java/q", "app/src/main/java/r"];
const COMMENTS = [
  "",
  "/** Counts the items. */",
  "/** Counts the items. Adds more. */",
  "/** {@inheritDoc} */",
  "/** {@inheritDoc} Is slow. */",
  "/** Sees e.g. this one. */",
  "/** Asks {@link Store#size()}. */",
  "/** Asks {@link #find(Entry)} of {@link Cache.Slot}. */",
  "/** Makes an {@link ImmutableBase} or a {@link Helper}. */",
  "/** Returns {@value Base#LIMIT}.\n * @throws Failure if it fails */",
  "/** Fails.\n * @throws Failure {@inheritDoc}\n * @param it the entry */",
  "/** Is a file store. */",
  "/** Hides.\n * @hidden */",
  "/** @see Store#size() */",
  "/** @return a {@link Cache} */",
];
const HEADERS = [
  "int size()",
  "int size() throws Failure",
  "void find(Entry it)",
  "void find(Object it) throws Failure",
  "Store open()",
  "void find(Slot it)",
];

const choice = (values) => fc.constantFrom(...values);
const member = fc.record({ comment: choice(COMMENTS), header: choice(HEADERS) });
const PARTS = {
  comment: choice(COMMENTS),
  access: choice(["public", "public", ""]),
  parent: fc.nat(7),
  imports: fc.subarray([
    "p.*",
    "q.*",
    "q.Entry",
    "p.Store",
    "p.Cache.Slot",
    "lombok.Data",
    "org.immutables.value.Value",
  ]),
  members: fc.array(member, { maxLength: 3 }),
  nested: choice(["", "public static class Slot {}", "/** Limits. */ public static final int LIMIT = 1;"]),
  secondary: choice(["", "", "class Helper {}", "class Entry {}"]),
  annotation: choice(["", "", "", "@Data"]),
  body: choice(["", "\n\n", "Helper it;", "new Store() { /** {@inheritDoc} */ public int size() {} };"]),
  isBroken: choice([false, false, false, false, false, false, true]),
};
const place = { folder: choice(FOLDERS), name: choice(NAMES) };
const pom = fc.record({
  depends: fc.boolean(),
  show: choice(["public", "protected", "private"]),
  aggregates: fc.boolean(),
});

const change = (part) => fc.record({ kind: fc.constant(part), file: fc.nat(), value: PARTS[part] });
const edit = fc.oneof(
  ...Object.keys(PARTS).map(change),
  fc.record({ kind: fc.constant("memberComment"), file: fc.nat(), value: choice(COMMENTS) }),
  fc.record({ kind: fc.constant("add"), value: fc.record({ ...place, ...PARTS }) }),
  fc.record({ kind: fc.constant("move"), file: fc.nat(), value: fc.record(place) }),
  fc.record({ kind: fc.constant("delete"), file: fc.nat() }),
  fc.record({ kind: fc.constant("pom"), value: pom }),
);

export const evolvingProject = fc.record({
  types: fc.array(fc.record({ ...place, ...PARTS }), { minLength: 9, maxLength: 14 }),
  pom,
  edits: fc.array(edit, { minLength: 12, maxLength: 12 }),
});

const overrides = fc.tuple(
  ...["int size()", "void find(Entry it)"].map((header) =>
    fc.record({ comment: choice(COMMENTS), header: choice([header]) }),
  ),
);
const entryImports = choice([[], ["q.Entry"]]);
const subtype = (name, index, folder = FOLDERS[0]) =>
  fc.record({
    ...PARTS,
    ...Object.fromEntries(
      Object.entries({
        name,
        folder,
        parent: index,
        access: "public",
        secondary: "",
        annotation: "",
        isBroken: false,
      }).map(([key, value]) => [key, fc.constant(value)]),
    ),
    imports: entryImports,
    members: overrides,
  });

/** A chain of overrides, which chance alone seldom makes. An import decides which `Entry` a signature means. */
export const evolvingChain = fc.record({
  types: fc.tuple(
    ...NAMES.slice(0, 5).map((name, index) => subtype(name, index)),
    ...FOLDERS.slice(0, 2).map((folder) => subtype("Entry", 0, folder)),
  ),
  pom,
  edits: fc.array(
    fc.oneof(
      fc.record({ kind: fc.constant("memberComment"), file: fc.nat(4), value: choice(COMMENTS) }),
      fc.record({ kind: fc.constant("imports"), file: fc.nat(4), value: entryImports }),
      edit,
    ),
    { minLength: 12, maxLength: 12 },
  ),
});

function sourceOf({
  folder,
  name,
  comment,
  access,
  parent,
  imports,
  members,
  nested,
  secondary,
  annotation,
  body,
  isBroken,
}) {
  // A type extends only one that stands before it in the list of names, so that there is no cycle.
  const supertype =
    name === "Failure" ? ["Exception", "Error", "Object"][parent % 3] : NAMES[(parent % (NAMES.indexOf(name) + 1)) - 1];
  return [
    `package ${folder.at(-1)};`,
    ...imports.map((it) => `import ${it};`),
    `${comment} ${annotation} ${access} class ${name} ${supertype ? `extends ${supertype}` : ""} {`,
    `private void work() { ${body} }`,
    ...members.map((it) => `${it.comment}\npublic ${it.header} {}`),
    nested,
    isBroken ? "int open = ;" : "",
    `}\n${secondary}\n`,
  ].join("\n");
}

/** The text of each file. Of two types in one place, the later wins. */
export function filesOf({ types, pom: { depends, show, aggregates } }) {
  const id = (name) => `<groupId>g</groupId><artifactId>${name}</artifactId><version>1</version>`;
  const goals = aggregates
    ? "<executions><execution><goals><goal>aggregate</goal></goals></execution></executions>"
    : "";
  const javadoc = `<plugin><artifactId>maven-javadoc-plugin</artifactId><configuration><show>${show}</show></configuration>${goals}</plugin>`;
  const dependencies = depends ? `<dependencies><dependency>${id("core")}</dependency></dependencies>` : "";
  return {
    "pom.xml": `<project>${id("all")}<modules><module>core</module><module>app</module></modules><build><plugins>${javadoc}</plugins></build></project>`,
    "core/pom.xml": `<project><parent>${id("all")}</parent><artifactId>core</artifactId></project>`,
    "app/pom.xml": `<project><parent>${id("all")}</parent><artifactId>app</artifactId>${dependencies}</project>`,
    ...Object.fromEntries(types.map((it) => [`${it.folder}/${it.name}.java`, sourceOf(it)])),
  };
}

export function edited(project, { kind, file = 0, value }) {
  const at = file % project.types.length;
  const type = project.types[at];
  const withType = (changed) => ({ ...project, types: project.types.with(at, { ...type, ...changed }) });
  if (kind === "pom") return { ...project, pom: value };
  if (kind === "add") return { ...project, types: [...project.types, value] };
  if (kind === "delete")
    return { ...project, types: project.types.length > 2 ? project.types.toSpliced(at, 1) : project.types };
  if (kind === "move") return withType(value);
  if (kind === "memberComment")
    return withType({ members: type.members.map((it, index) => (index ? it : { ...it, comment: value })) });
  return withType({ [kind]: value });
}
