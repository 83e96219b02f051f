import { defineRule } from "../src/rule/api.js";

// The runner reports this itself, once all other rules have run.
export default defineRule({
  name: "unused-suppression",
  severity: "warn",
  docs: {
    summary: "A suppression silences nothing, or names no rule.",
    why: "It would hide the next real finding at that place.",
    details:
      "A suppression is judged only if the rules that it names have run, so `--only` and rules that are off cause no finding.",
    whenNotToUse:
      "Turn it off if you run the checker with several configurations, each of which needs other suppressions.",
    bad: `/** Counts things. */
@SuppressWarnings("javadoc-check:first-sentence-cut")
public class Counter {}`,
    good: `/** Counts things. */
public class Counter {}`,
  },
});
