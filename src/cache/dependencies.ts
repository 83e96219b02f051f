import path from "node:path";
import { groupBy, memo } from "../base/collections.js";
import { namesOffered, stateOf } from "../sourcepath/facts.js";
import type { Loader } from "../sourcepath/loader.js";
import type { TraceKind } from "../sourcepath/traces.js";

/** A trace as plain data. Its inputs are indexes into the same list, and `state` is that of a fact when it was used. */
type Entry = [kind: string, state: string | null, inputs: number[]];

/** Entries by subject. They are numbered in this order. */
export type DependencyData = [subject: string, entries: Entry[]][];

interface Node {
  kind: string;
  subject: string;
  state: string | null;
  inputs: Node[];
}

const isNotice = (node: Node) => node.kind === "notice";

/** Equals no state, so that the fact counts as changed. */
const IN_DOUBT = "";

/** What a model has traced, with the state of each fact. */
export function tracedBy(loader: Loader): DependencyData {
  const { all } = loader.traces;
  return plainData(all, ({ kind, subject }) => stateOf(kind, subject, loader) ?? null);
}

function plainData<T extends { kind: string; subject: string; inputs?: Iterable<T> }>(
  nodes: Iterable<T>,
  state: (node: T) => string | null,
): DependencyData {
  const bySubject = groupBy(nodes, (it) => it.subject);
  const indexes = new Map([...bySubject.values()].flat().map((node, index) => [node, index]));
  const entryOf = (node: T): Entry => [
    node.kind,
    state(node),
    Array.from(node.inputs ?? [], (it) => indexes.get(it) ?? 0),
  ];
  return Array.from(bySubject, ([subject, list]) => [subject, list.map(entryOf)]);
}

/** What each file's findings were worked out from. It outlives the models that traced it. */
export class Dependencies {
  private readonly bySubject = new Map<string, Node[]>();

  private find(kind: string, subject: string): Node | undefined {
    return this.bySubject.get(subject)?.find((it) => it.kind === kind);
  }

  private get nodes(): Node[] {
    return [...this.bySubject.values()].flat();
  }

  absorb(data: DependencyData): void {
    const nodes: Node[] = [];
    for (const [subject, entries] of data) {
      const known = memo(this.bySubject, subject, () => []);
      for (const [kind, state] of entries) {
        let node = known.find((it) => it.kind === kind);
        if (!node) known.push((node = { kind, subject, state, inputs: [] }));
        // If one fact was seen in two states, its file changed during the run.
        node.state = node.state === null || node.state === state ? state : IN_DOUBT;
        nodes.push(node);
      }
    }
    let index = 0;
    for (const [, entries] of data) {
      for (const [, , numbers] of entries) {
        const node = nodes[index++] as Node;
        const inputs = numbers.map((it) => nodes[it] as Node);
        node.inputs = node.inputs.length === 0 ? inputs : [...new Set([...node.inputs, ...inputs])];
      }
    }
  }

  toJSON(): DependencyData {
    return plainData(this.nodes, (it) => it.state);
  }

  /** The facts that are no longer as they were, now that these files have changed, come or gone. */
  private changedFacts(files: readonly string[], loader: Loader): Set<Node> {
    const changed = new Set<Node>();
    const add = (kind: TraceKind, subject: string) => {
      const node = this.find(kind, subject);
      if (node) changed.add(node);
    };
    for (const subject of [...files, ...new Set(files.map((it) => path.dirname(it)))])
      for (const node of this.bySubject.get(subject) ?? [])
        if (node.state !== null && node.state !== stateOf(node.kind, subject, loader)) changed.add(node);
    for (const file of files) {
      add("findings", file);
      const outline = this.find("outline", file);
      if (outline && outline.state !== null && !changed.has(outline)) continue;
      const offered = namesOffered(file, loader);
      for (const kind of ["name", "subtypes"] as const) for (const name of offered[kind]) add(kind, name);
    }
    return changed;
  }

  /** Forgets all that depended on what has changed in these files, and returns the files whose findings did. */
  invalidate(files: readonly string[], loader: Loader): string[] {
    const invalid = this.changedFacts(files, loader);
    // A shared value may have raised its notice only on behalf of a file that is now checked again.
    const isShared = (it: Node) => it.kind !== "findings";
    for (let size = 0; size < invalid.size;) {
      this.addUsers(invalid, [...invalid].slice(size).some(isShared));
      size = invalid.size;
      for (const node of this.withNoticeBehind(invalid).filter(isShared)) invalid.add(node);
    }
    for (const node of invalid) Object.assign(node, { state: null, inputs: [] });
    return [...invalid].filter((it) => !isShared(it)).map((it) => it.subject);
  }

  private addUsers(found: Set<Node>, mayHaveAny: boolean): void {
    const users = new Map<Node, Node[]>();
    for (const node of mayHaveAny ? this.nodes : [])
      for (const input of node.inputs) memo(users, input, () => []).push(node);
    for (const node of found) for (const user of users.get(node) ?? []) found.add(user);
  }

  /** Of these nodes and all that went into them, those that gave a notice. */
  private withNoticeBehind(nodes: Iterable<Node>): Node[] {
    if (![...this.bySubject.values()].some(([first]) => first && isNotice(first))) return [];
    const reached = new Set(nodes);
    for (const node of reached) for (const input of node.inputs) reached.add(input);
    return [...reached].filter((it) => it.inputs.some(isNotice));
  }

  /** The notices that the findings of these files lead to. */
  noticesOf(files: readonly string[]): string[] {
    const givers = this.withNoticeBehind(files.flatMap((file) => this.find("findings", file) ?? []));
    return givers.flatMap((it) => it.inputs.filter(isNotice)).map((it) => it.subject);
  }
}
