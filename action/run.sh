#!/usr/bin/env bash
# The script of the GitHub Action. Its inputs come from the environment, and are never evaluated.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
if [ ! -f "$root/dist/cli.cjs" ]; then
  (cd "$root" && npm ci --include=dev --ignore-scripts --no-audit --no-fund && node scripts/build.js --no-types) >&2
fi

command=(node "$root/dist/cli.cjs")
sarif=${INPUT_SARIF_FILE:-}
if [ -n "$sarif" ]; then
  case $sarif in /* | ?:*) ;; *) sarif=$PWD/$sarif ;; esac
  command+=(--format sarif --output-file "$sarif")
else
  command+=(--format github)
fi

set -o noglob
for argument in ${INPUT_ARGS:-}; do command+=("$argument"); done
command+=(--)
while IFS= read -r line; do
  line=${line%$'\r'}
  if [ -n "$line" ]; then command+=("$line"); fi
done <<<"${INPUT_PATHS:-}"

status=0
"${command[@]}" || status=$?
if [ "$status" -lt 2 ] && [ -n "$sarif" ] && [ -n "${GITHUB_OUTPUT:-}" ]; then
  printf 'sarif-file=%s\n' "${sarif//$'\n'/}" >>"$GITHUB_OUTPUT"
fi
exit "$status"
