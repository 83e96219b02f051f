import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { PAST_LIMITS, WITHIN_LIMITS } from "../support/extremes.js";
import { COPIED, workspace } from "../support/workspace.js";

function check(source) {
  const { stdout, stderr } = workspace({ ...COPIED, "A.java": source() }).run(["--format", "json", "--no-cache"], {
    node: ["--max-old-space-size=512"],
  });
  expect(stderr).toBe("");
  const [extreme, ordinary] = JSON.parse(stdout);
  expect(ordinary.errorCount).toBe(1);
  return extreme;
}

test.each(Object.entries(WITHIN_LIMITS))("%s is checked", (_, [source, findings]) => {
  const { messages, fatalErrorCount } = check(source);
  expect([messages.length, fatalErrorCount]).toEqual([findings, 0]);
});

test.each(Object.entries(PAST_LIMITS))("%s is refused, and the rest is checked", (_, [source, reason]) => {
  expect(check(source).messages).toMatchObject([{ ruleId: "parse-error", message: expect.stringContaining(reason) }]);
});

test("an archive entry that inflates past the file limit is not read", async () => {
  const project = workspace({
    "p/Cache.java": COPIED["p/Cache.java"],
    "big.zip": zipSync({ "p/Store.java": new Uint8Array(17 << 20) }),
  });
  expect((await project.check({ sourcepath: ["big.zip"] })).notices.join()).toContain(
    "big.zip!/p/Store.java: it is larger than 16 MB",
  );
});

test("an archive with too many entries is refused", async () => {
  const end = Buffer.alloc(98);
  end.write("PK\x06\x06", 0, "latin1");
  end.writeBigUInt64LE(600_000n, 32);
  end.write("PK\x05\x06", 76, "latin1");
  await expect(workspace({ ...COPIED, "many.zip": end }).check({ sourcepath: ["many.zip"] })).rejects.toThrow(
    "more than 500000 entries",
  );
});
