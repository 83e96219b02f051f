// Writes class files, so that the tests need no JDK.

const u2 = (value) => Buffer.from([value >> 8, value & 0xff]);
const list = (items) => Buffer.concat([u2(items.length), ...items]);

const threeBytes = (unit) => Buffer.from([0xe0 | (unit >> 12), 0x80 | ((unit >> 6) & 0x3f), 0x80 | (unit & 0x3f)]);
const modifiedUtf8 = (text) =>
  Buffer.concat(text.split("").map((it) => (it < "\u0800" ? Buffer.from(it) : threeBytes(it.charCodeAt(0)))));

/** Names are internal ones, as `lib/Task`. `nested` lists `[binary name, outer, simple name, flags]`. */
export function classFile({
  name,
  flags = 0x21,
  superclass = "java/lang/Object",
  interfaces = [],
  signature,
  methods = [],
  nested = [],
}) {
  // A long constant takes two slots, which readers must allow for.
  const pool = [Buffer.from([5, 0, 0, 0, 0, 0, 0, 0, 1]), Buffer.alloc(0)];
  const constant = (...bytes) => u2(pool.push(Buffer.concat(bytes)));
  const text = (value) => constant(Buffer.from([1]), u2(modifiedUtf8(value).length), modifiedUtf8(value));
  const type = (value) => constant(Buffer.from([7]), text(value));
  const attribute = (key, content) => Buffer.concat([text(key), u2(0), u2(content.length), content]);
  const signatureOf = (value) => (value ? [attribute("Signature", text(value))] : []);
  const nesting = nested.map(([inner, outer, simple, nestedFlags = 0x609]) =>
    Buffer.concat([type(inner), type(outer), text(simple), u2(nestedFlags)]),
  );
  const body = Buffer.concat([
    u2(flags),
    type(name),
    type(superclass),
    list(interfaces.map(type)),
    list([]),
    list(
      methods.map((it) =>
        Buffer.concat([u2(it.flags ?? 1), text(it.name), text(it.descriptor), list(signatureOf(it.signature))]),
      ),
    ),
    list([...signatureOf(signature), ...(nested.length > 0 ? [attribute("InnerClasses", list(nesting))] : [])]),
  ]);
  return Buffer.concat([Buffer.from([0xca, 0xfe, 0xba, 0xbe, 0, 0, 0, 61]), u2(pool.length + 1), ...pool, body]);
}

const NESTING = [["lib/Task$Listener", "lib/Task", "Listener"]];

/** `class Task<T> { void run(T); interface Listener { void done(); } }`, with a bridge method `run(int)`. */
export const TASK_CLASSES = {
  "lib/Task.class": classFile({
    name: "lib/Task",
    signature: "<T:Ljava/lang/Object;>Ljava/lang/Object;",
    methods: [
      { name: "run", descriptor: "(Ljava/lang/Object;)V", signature: "(TT;)V" },
      { name: "run", descriptor: "(I)V", flags: 0x1041 },
    ],
    nested: NESTING,
  }),
  "lib/Task$Listener.class": classFile({
    name: "lib/Task$Listener",
    flags: 0x601,
    methods: [{ name: "done", descriptor: "()V", flags: 0x401 }],
    nested: NESTING,
  }),
};
