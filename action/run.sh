#!/usr/bin/env bash
# The script of the GitHub Action. Its inputs come from the environment, and are never evaluated.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# The steps around this one restore and save this folder. One job may use two releases of the Action.
kept=${KEPT_FOLDER:+$KEPT_FOLDER/$(node "$root/action/cache-key.js" | cut -d= -f2)}
if [ ! -f "$root/dist/cli.cjs" ] && [ -n "$kept" ] && [ -d "$kept/dist" ]; then cp -R "$kept/dist" "$root/"; fi
if [ ! -f "$root/dist/cli.cjs" ]; then
  (cd "$root" && npm ci --include=dev --ignore-scripts --no-audit --no-fund && node scripts/build.js --no-types) >&2
  if [ -n "$kept" ]; then mkdir -p "$kept" && cp -R "$root/dist" "$kept/new" && mv "$kept/new" "$kept/dist"; fi
fi
if [ -n "$kept" ]; then export JAVADOC_CHECK_CACHE_DIR=${JAVADOC_CHECK_CACHE_DIR:-$kept/cache}; fi

command=(node "$root/dist/cli.cjs")
sarif=${INPUT_SARIF_FILE:-}
if [ -n "$sarif" ]; then
  case $sarif in /* | ?:*) ;; *) sarif=$PWD/$sarif ;; esac
  # Bash on Windows has paths such as /d/a, which the next step's Node cannot open.
  if command -v cygpath >/dev/null; then sarif=$(cygpath -m "$sarif"); fi
  # A report from an earlier step, or a link from the checkout, must not pass for this run's.
  if [ -f "$sarif" ] || [ -L "$sarif" ]; then rm -f -- "$sarif"; fi
  command+=(--format sarif --output-file "$sarif")
else
  command+=(--format github)
fi

set -o noglob
token=
# The page diff gets the same arguments, without those that choose a check's report or act on its findings.
page_diff=(node "$root/dist/cli.cjs" "--page-diff=${INPUT_PAGE_DIFF:-}" --format markdown)
previous=
for argument in ${INPUT_ARGS:-}; do
  command+=("$argument")
  # A patch must stay exact, so a comment's line in it could act as a workflow command.
  case $argument in --diff*) token=$(od -An -N16 -tx1 /dev/urandom | tr -d ' \n') ;; esac
  case $previous in
    --format | --output-file | --since | --max-warnings | --page-diff) ;;
    *)
      case ${argument%%=*} in
        --format | --output-file | --since | --max-warnings | --page-diff) ;;
        --fix | --fix-unsafe | --diff | --update-baseline | --statistics | --show-settings) ;;
        *) page_diff+=("$argument") ;;
      esac
      ;;
  esac
  previous=$argument
done
paths=(--)
while IFS= read -r line; do
  line=${line%$'\r'}
  if [ -n "$line" ]; then paths+=("$line"); fi
done <<<"${INPUT_PATHS:-}"

status=0
if [ -n "$token" ]; then echo "::stop-commands::$token"; fi
"${command[@]}" "${paths[@]}" || status=$?
if [ -n "$token" ]; then printf '\n::%s::\n' "$token"; fi
if [ -f "$sarif" ] && [ -n "${GITHUB_OUTPUT:-}" ]; then
  printf 'sarif-file=%s\n' "${sarif//$'\n'/}" >>"$GITHUB_OUTPUT"
fi
if [ -n "${INPUT_PAGE_DIFF:-}" ]; then
  "${page_diff[@]}" "${paths[@]}" >>"${GITHUB_STEP_SUMMARY:-/dev/stdout}" || status=$?
fi
exit "$status"
