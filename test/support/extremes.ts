// Inputs at and past the limits. The tests check what becomes of them, and the benchmark what they cost.

const times = (amount, make) => Array.from({ length: amount }, (_, index) => make(index)).join("\n");
const commented = (text) => `/** ${text} */ public class A {}`;
const chain = (depth, comment) =>
  `public interface A { interface T0 { /** Text. */ void m(); }\n${times(depth, (n) => `interface T${n + 1} extends T${n} { /** ${comment} */ void m(); }`)} }`;

/** Each with the number of findings that it must give. */
export const WITHIN_LIMITS = {
  "20,000 methods, each copied by an override": [
    () =>
      `public interface A {\n${times(20_000, (n) => `/** Does ${n}. */ void m${n}();`)}\ninterface B extends A {\n${times(20_000, (n) => `/** Does ${n}. */ void m${n}();`)} } }`,
    20_000,
  ],
  "5,000 overloads, each overridden": [
    () =>
      `public interface A {\n${times(5000, (n) => `/** Does {@link #m(x.T${n})}. */ void m(x.T${n} a);`)}\ninterface B extends A {\n${times(5000, (n) => `/** {@inheritDoc} */ void m(x.T${n} a);`)} } }`,
    0,
  ],
  "a 1 MB comment": [() => commented("Words and <b>bold</b> {@code code} {@link String}.\n * ".repeat(20_000)), 0],
  "a 1 MB Markdown comment": [
    () => `${"/// Words and *bold* `code` [String].\n///\n".repeat(24_000)}public class A {}`,
    0,
  ],
  "a 1 MB word": [() => commented(`${"x".repeat(1_000_000)}.`), 0],
  "a sentence of 500,000 underscores": [
    () => `/** ${"_".repeat(500_000)} x. */ public class A { /** Gets a${"_".repeat(500_000)} x. */ void a() {} }`,
    0,
  ],
  "10,000 unclosed `{@code`": [() => commented("{@code ".repeat(10_000)), 1],
  "10,000 `<!--`": [() => commented(`Text. ${"<!-- ".repeat(10_000)}`), 10_000],
  "10,000 misspelled tags": [() => commented("{@inheritdoc} ".repeat(10_000)), 10_000],
  "40 stacked interface diamonds": [
    () =>
      `public interface A { interface D0 { /** Text. */ void m(); }\n${times(40, (n) => `interface L${n} extends D${n} { void m(); } interface R${n} extends D${n} { void m(); } interface D${n + 1} extends L${n}, R${n} { /** {@inheritDoc} */ void m(); }`)} }`,
    0,
  ],
  "20,000 empty tags": [() => commented(`Text.\n${"@since\n".repeat(20_000)}`), 20_000],
  "20,000 misplaced comments on one line": [
    () => `class A { ${times(20_000, (n) => `@B /** Text. */ int f${n};`).replaceAll("\n", " ")} }`,
    20_000,
  ],
  "a hierarchy 190 deep": [() => chain(190, "{@inheritDoc} More."), 0],
};

/** Each with the reason that it must be refused for. */
export const PAST_LIMITS = {
  "a 17 MB file": [() => " ".repeat(17 << 20), "larger than 16 MB"],
  "100,000 nested brackets": [() => `class A { int a = ${"(".repeat(100_000)}`, "brackets nest more than 200 deep"],
  "10,000 nested classes": [() => "class A { ".repeat(10_000), "brackets nest more than 200 deep"],
  "10,000 nested type arguments": [() => `class A { ${"B<".repeat(10_000)}`, "type arguments nest more than 200 deep"],
  "10,000 unclosed `{@link`": [() => commented("{@link A ".repeat(10_000)), "inline tags nest more than 200 deep"],
  "10,000 unclosed elements": [() => commented("<div>".repeat(10_000)), "HTML elements nest more than 200 deep"],
  "100,000 Markdown delimiters": [() => `/// ${"*a[".repeat(50_000)}\nclass A {}`, "more than 2000 delimiters"],
  "a hierarchy 5,000 deep": [() => chain(5000, "{@inheritDoc}"), "more than 200 levels deep"],
  "text that doubles 60 times": [() => chain(60, "{@inheritDoc} {@inheritDoc}"), "expands to more than"],
};
