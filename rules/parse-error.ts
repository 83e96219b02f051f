import { defineRule } from "../src/rule/api.js";

// The runner reports this itself, since such a file has no declarations to visit.
export default defineRule({
  name: "parse-error",
  severity: "error",
  docs: {
    summary: "A file or folder cannot be read, or a file does not parse, has a merge conflict or is past a limit.",
    why: "Nothing in the file was checked. The other files still are.",
    details:
      "Declarations are parsed in full. Inside method bodies and initializers, only brackets, strings and comments must be well formed.",
    whenNotToUse: "Leave it on. Exclude a file that is not meant to parse, such as a template.",
    bad: `public class Counter {
  int count
}`,
    good: `public class Counter {
  int count;
}`,
  },
});
