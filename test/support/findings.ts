// Findings as text for a snapshot: all that a user sees of each.

const quoted = (text) => JSON.stringify(text.length > 200 ? `${text.slice(0, 100)} … ${text.slice(-100)}` : text);

function textAt(source, { line, column, endLine, endColumn }) {
  const lines = source.split(/(?<=\n)/);
  const offsetOf = (row, at) => lines.slice(0, row - 1).join("").length + at - 1;
  return source.slice(offsetOf(line, column), offsetOf(endLine, endColumn));
}

export function describeFinding(finding, source) {
  const { line, column, endLine, endColumn, severity, ruleId, message, help, related = [] } = finding;
  const fix = finding.fix ?? finding.suggestions?.[0].fix;
  return [
    `${line}:${column}-${endLine}:${endColumn} ${severity === 2 ? "error" : "warning"} ${ruleId} at ${quoted(textAt(source, finding))}`,
    message,
    ...(help ? [`help: ${help}`] : []),
    ...related.map((it) => `see: ${it.message}`),
    ...(fix
      ? [`${finding.fix ? "fix" : "unsafe fix"}: ${quoted(textAt(source, fix.region))} -> ${quoted(fix.text)}`]
      : []),
  ].join("\n  ");
}
