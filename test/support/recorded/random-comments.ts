// Random doc comments, of which about half have a fault, for comparing our rules with doclint.
import { seededRandom } from "./hierarchies.js";

export const WELL_FORMEDNESS =
  "invalid-param,invalid-return,invalid-throws,unresolved-reference,unknown-tag,malformed-html,empty-tag," +
  "malformed-inheritdoc,misplaced-inheritdoc,parse-error";
/** Some releases leave a blank or "invalid reference" for these without a word, so an error on them is true. */
export const SILENT_LOSS = /\{@(?:see|inheritDoc)|target="#nope"|@param V .* class /s;
const PER_FILE = 100;

const list = (text) => text.split(" ");
const INLINE = list("a abbr b bdi cite code del dfn em i ins kbd mark q s samp small span strong sub sup time u var");
const BLOCKS = list(
  "p p pre div blockquote aside figure figcaption footer header nav section article address h2 h4 h5",
);
const ODD = list(
  "h1 h3 h6 li dt dd td tr th caption thead tbody tfoot col colgroup ul ol dl table menu br hr img wbr tt font center " +
    "big details summary template noscript button input label select option link meta main iframe style title body " +
    "acronym strike svg video bdo form T String my-element x:y",
);
const ATTRIBUTES = [
  ...list('class="a" style="color:red" role=note title="t" lang=en hidden data-x="1" onclick="f()" aria-label="l"'),
  ...list('aria-hidden="true" align=left name="n" rel=nofollow cite="a.html" target=_top width=10 border border="1"'),
  ...list(
    'border="0" border="" value=3 value=x id="" id="twice" colspan=2 scope=row start=2 type=a xml:lang="en" a=b=c',
  ),
  ...list('summary="s" valign=top cellpadding=2 bgcolor=red id=1st role=presentation color=red compact clear=all'),
  'id="two words"',
  'class="a" class="b"',
];
const ADDRESSES = [
  ...list("a.html #part https://example.org/a?b=1&c=[2] {@docRoot}/a.html mailto:a@example.org ../a%20b.html é.html"),
  ...list("http://[::1]/ javascript:f(1) 100% a[1] a#b#c :a http: // a|b a\\b 1a:b a^b {x} file:///a urn:a:b"),
  ...["", "a b.html"],
];
const TEXT = [
  ...list("&lt; &amp; &nbsp; &#65; &#x41; &hellip; &#1; &#xD800; &#99999999; &nope; &amp & < > <= a@b { } @ <!> <1>"),
  ...[
    "a < b",
    "a -> b",
    "&check;",
    "&apos;",
    "&#10003;",
    "<!-- note -->",
    "<![CDATA[ a < b ]]>",
    "<!DOCTYPE html>",
    "{@@code x}",
    "*@/",
    "<br/>",
    "<p/>",
    "</br>",
  ],
];
const TAGS = [
  ...["{@code a<b}", "{@literal &}", "{@code {x}}", "{@code x", "{@docRoot}", "{@docRoot x}", "{@ code}", "{@nope x}"],
  ...["{@index term}", '{@index "two words" a note}', '{@index "open}', "{@index}", "{@systemProperty a.b}"],
  ...[
    "{@code\n@Override }",
    "{@systemProperty a-b}",
    "{@summary Short.}",
    "{@return it}",
    "{@inheritDoc}",
    "{@see Object}",
  ],
  ...["{@value}", "{@value #LIMIT}", "{@value #NAME}", "{@value #BOXED}", "{@value #count}", "{@value #CALLED}"],
  ...[
    "{@value %04x #LIMIT}",
    "{@value %s%s #NAME}",
    "{@value Integer#MAX_VALUE}",
    "{@value System#out}",
    "{@value #run()}",
  ],
  ...["{@snippet :\nint a;\n}", "{@snippet lang=java}", "{@snippet a + b}", '{@snippet file="Gone.java"}'],
  ...["{@snippet :\nint a; // @start region=r\n}", "{@snippet :\nint a; // @end\n}", "{@snippet region=r :\nint a;\n}"],
  ...[
    '{@snippet :\nint a; // @highlight substring="a"\n}',
    '{@snippet :\nint a; // @link substring="a" target="#nope"\n}',
  ],
  ...["{@snippet :\nint a; // @start region=r\nint b; // @end\n}", '{@snippet :\nint a; // @replace substring="a"\n}'],
];
const TYPES = list(
  "Object String List Map.Entry java.util.Set Base Base.Inner Task E List<String> String[] java.util java.base/",
);
const ODD_TYPES = list(
  "Strnig Set Map$Entry java.util.Lists int byte[] void null PI List<Strnig> java.base/java.lang.String java.base/String " +
    "java.bsae/java.lang.String 1st a-b Base. Object##part run LIMIT",
);
const MEMBERS = [
  ...list(
    "#run #run() #LIMIT #count #put(Object,List) #put(E,List<String>) #put(E,List) #put(String,List) #nope #run(int)",
  ),
  ...list(
    "#take(List) #take(ArrayList) #take(Names) #size(int) #size(short) #size(long) #size(Integer) #all(String...)",
  ),
  ...list("#all(String[]) #all(String) #all(Nope) #toString() #clone() #Base() #Inner() #run( #run()x # #keep(Object)"),
  ...list(
    "#keep(String) #keep(E) #length() #add(Object) #add(E) #addAll(List) #addAll(Collection) run() #take(List<String>)",
  ),
  "#size(int amount)",
];
const BLOCK_TAGS = [
  ...[
    "@param key the key",
    "@param <V> the type",
    "@param nope text",
    "@param key, text",
    "@param key：text",
    "@param",
  ],
  ...["@param <V the type", "@param V the type", "@return the result", "@returns it", "@throws IOException if so"],
  ...["@throws IllegalStateException if so", "@throws Exception if so", "@throws String if so", "@throws Nope if so"],
  ...["@throws java.io.EOFException if so", "@exception java.sql.SQLException if so", "@throws", "@throws #run x"],
  ...[
    '@see "A book"',
    '@see "A book" page 2',
    '@see "open',
    '@see <a href="a.html">a page</a>',
    "@see",
    "@see {@link Object}",
  ],
  ...["@since 1", "@deprecated Use another.", "@spec https://example.org/a A title", "@spec https://example.org/a"],
  ...["@uses Object", "@provides Object", "@code x", "@ x", "@@escaped", "@Override"],
];
const DECLARATIONS = [
  "public <V> int m%(String key) throws IOException { return 0; }",
  "public <V> int m%(String key) throws IOException { return 0; }",
  "public void m%(String key) {}",
  "public static final int F% = 1;",
  "public int f%;",
  "public class C%<V> {}",
];
const HEAD = `package p;
import static java.lang.Math.PI;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;`;
const BASE = `${HEAD}
public class Base<B> {
  public static final int LIMIT = 1 << 4;
  public static final String NAME = "a" + "b";
  public static final Integer BOXED = 1;
  public static final int CALLED = "a".length();
  public int count;
  public void run() {}
  public void put(B key, List<String> values) {}
  public void take(List<String> values) {}
  public void size(int amount) {}
  public void all(String... names) {}
  public void keep(B item) {}
  public class Inner {}
  public interface Task {}
  public static abstract class Names implements List<String> {}
}`;

class Writer {
  constructor(
    private readonly random,
    private readonly javadocVersion,
  ) {}

  some(most, make, glue = " ") {
    return Array.from({ length: this.random.between(1, most) }, make).join(glue);
  }

  reference() {
    const { chance, pick } = this.random;
    if (chance(0.5)) return pick(chance(0.7) ? TYPES : ODD_TYPES);
    const type = chance(0.7) ? "" : pick(TYPES);
    // Javadoc 8 crashes on a member of a type variable.
    return (type === "E" && this.javadocVersion === 8 ? "" : type) + pick(MEMBERS);
  }

  element(name, content) {
    const { chance, pick } = this.random;
    const usual = { a: ` href="${chance(0.5) ? "a.html" : pick(ADDRESSES)}"`, img: chance(0.7) ? ' alt="a"' : "" }[
      name
    ];
    const start = `<${chance(0.05) ? name.toUpperCase() : name}${usual ?? ""}${chance(0.1) ? ` ${pick(ATTRIBUTES)}` : ""}>`;
    if (/^(?:br|hr|img|wbr|col|input|link|meta)$/.test(name)) return start;
    const hasEnd = chance(/^(?:p|li|dt|dd|td|th|tr)$/.test(name) ? 0.5 : 0.97);
    return (chance(0.99) ? start : "") + (chance(0.96) ? content() : "") + (hasEnd ? `</${name}>` : "");
  }

  structure(inner) {
    const { chance, pick } = this.random;
    const items = (name, content) => this.some(2, () => (chance(0.96) ? this.element(name, content) : inner()));
    const rows = () => items("tr", () => items(pick(["td", "th"]), inner));
    return pick([
      () => this.element(pick(["ul", "ol"]), () => items("li", inner)),
      () => this.element("dl", () => items("dt", inner) + items("dd", inner)),
      () =>
        this.element(
          "table",
          () =>
            (chance(0.8) ? this.element("caption", inner) : "") + (chance(0.3) ? this.element("tbody", rows) : rows()),
        ),
    ])();
  }

  piece(depth) {
    const { between, chance, pick } = this.random;
    const inner = () => (depth > 1 || chance(0.6) ? "word" : this.some(2, () => this.piece(depth + 1)));
    const roll = between(1, 20);
    if (roll <= 4) return "word";
    if (roll <= 8) return this.element(pick(INLINE), inner);
    if (roll <= 10) return this.element(pick(BLOCKS), inner);
    if (roll <= 12) return this.structure(inner);
    if (roll <= 13) return this.element(pick(ODD), inner);
    if (roll <= 14) return pick(TEXT);
    if (roll <= 16) return pick(TAGS);
    // Javadoc 17 crashes on `{@value}` and `{@inheritDoc}` in a label. Javadoc 25 does on `{@link}`, and on `<h2 id>`.
    const label = chance(0.3) ? ` ${inner().replace(/\{@(?:value|inheritDoc)\}/g, "word")}` : "";
    return `{@${pick(["link", "linkplain"])} ${this.reference()}${label}}`;
  }

  markdown() {
    const { pick } = this.random;
    const link = () => this.reference().replace(/[[\]]/g, "\\$&");
    return pick([
      () => `[${link()}]`,
      () => `[a label][${link()}]`,
      () =>
        pick([
          "`a < {@nope}`",
          "**bold**",
          "[a page](a.html)",
          "\n\n- one\n- two\n\n",
          "\n\n```\n@Override <b>\n```\n\n",
        ]),
      () => this.piece(1),
    ])();
  }

  comment(isMarkdown) {
    const { chance, pick } = this.random;
    const description = this.some(2, () => (isMarkdown ? this.markdown() : this.piece(0)));
    const tag = () => (chance(0.25) ? `@see ${this.reference()}` : pick(BLOCK_TAGS));
    const text = `${chance(0.9) ? "Does it. " : ""}${description}${chance(0.3) ? `\n${this.some(2, tag, "\n")}` : ""}`;
    const lines = text.split("\n");
    return isMarkdown ? lines.map((it) => `/// ${it}`) : ["/**", ...lines.map((it) => ` * ${it}`), " */"];
  }
}

/** Files, and for each comment the lines that it and its declaration take. Markdown needs javadoc 23. */
export function randomComments(seed, amount, javadocVersion) {
  const random = seededRandom(seed);
  const writer = new Writer(random, javadocVersion);
  const files = { "p/Base.java": BASE };
  const comments = [];
  for (let done = 0; done < amount; done += PER_FILE) {
    const name = `Sample${done / PER_FILE}`;
    const file = `p/${name}.java`;
    const lines = [...HEAD.split("\n"), `public class ${name}<E> extends Base<E> {`];
    for (let index = 0; index < Math.min(PER_FILE, amount - done); index++) {
      const comment = writer.comment(random.chance(0.15) && javadocVersion >= 23);
      const first = lines.length + 1;
      lines.push(...comment, random.pick(DECLARATIONS).replace("%", index));
      comments.push({ file, first, last: lines.length, text: lines.slice(first - 1).join("\n") });
    }
    files[file] = [...lines, "}\n"].join("\n");
  }
  return { files, comments };
}

/** For each comment, the messages that lie in it. Each has `file` and `line`. */
export function byComment(comments, messages) {
  const inFile = new Map();
  for (const message of messages) inFile.set(message.file, [...(inFile.get(message.file) ?? []), message]);
  return comments.map(({ file, first, last }) =>
    (inFile.get(file) ?? []).filter(({ line }) => line >= first && line <= last),
  );
}
