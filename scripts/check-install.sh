#!/usr/bin/env bash
# Installs the committed project as a stranger would, outside the checkout, and uses each installation.
# Usage: scripts/check-install.sh [tarball] [git] [image]
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
server=
trap '[ -z "$server" ] || kill "$server"; rm -rf "$scratch"' EXIT
# Settings that `npm run` or the caller passes down would leak into the installations.
unset PORT DATABASE_URL "${!RAILDEAL_@}" npm_config_local_prefix
export npm_config_loglevel=error npm_config_audit=false npm_config_fund=false npm_config_prefer_offline=true

git clone -q "$checkout" "$scratch/source"

# Takes the command that runs raildeal.
use() {
  "$@" respond thai-diesel --fee 1000 --rate 0.3169 | grep '150,095.66' >/dev/null
  "$@" design thai-diesel-both --json | grep '0.4479' >/dev/null
  printf 'litres\n120\n95\n143\n88\n170\n131\n102\n157\n119\n126\n' >"$scratch/history.csv"
  "$@" fit "$scratch/history.csv" | grep -i lognormal >/dev/null

  local home log origin key code
  home=$(mktemp -d -p "$scratch")
  log=$home/log
  : >"$log"
  HOME=$home XDG_DATA_HOME= "$@" serve --port 0 >"$log" &
  server=$!
  until grep -q 'Data ' "$log"; do kill -0 "$server" && sleep 0.2 || exit 1; done
  grep -q "Data  *$home/" "$log"
  origin=$(sed -n 's/.*running at //p' "$log")
  key=$(sed -n 's/.*#key=//p' "$log")
  curl -fsS "$origin$(curl -fsS "$origin/" | grep -o '/assets/[^"]*\.js' | head -1)" >/dev/null
  curl -fsS "$origin/docs/swagger-ui-bundle.js" >/dev/null
  code=$(curl -fsS "$origin/api/v1/sessions" -H "Authorization: Bearer $key" \
    -d '{"scenario":"thai-diesel","seating":"shipper-vs-bot","rounds":2,"closesAt":"2999-01-01T00:00:00Z"}' |
    sed 's/.*"code":"\([^"]*\)".*/\1/')
  node "$checkout/examples/bot.js" "$origin" "$code" | grep 'Round 2' >/dev/null
  HOME=$home XDG_DATA_HOME= "$@" backup >/dev/null
  kill "$server"
  wait "$server"
  server=
}

install_and_use() {
  cd "$(mktemp -d -p "$scratch")"
  npm init -y >/dev/null
  npm install "$1"
  use node_modules/.bin/raildeal

  if find node_modules/raildeal/ -name node_modules -prune -o -type f -print |
    grep -v -E '^node_modules/raildeal/(dist/|README.md$|LICENSE$|package.json$)'; then
    echo 'The package holds files that do not run.' >&2
    exit 1
  fi
  cat >library.mts <<'TS'
import { bestResponse, parseScenario, tabulate } from 'raildeal/model';
const bogies: number = bestResponse(tabulate(parseScenario('thai-diesel')), { fee: 1000, rate: 0.3169 });
// @ts-expect-error A contract needs a rate, so the library must be typed.
export const incomplete: Parameters<typeof bestResponse>[1] = { fee: 1000 };
if (bogies !== 16) throw new Error(`The library reserved ${bogies} bogies.`);
TS
  "$checkout/node_modules/.bin/tsc" --strict --module nodenext library.mts
  # The library must load with the server's packages gone.
  rm -r node_modules/{@nestjs,typeorm,@photostructure,socket.io}
  node library.mjs
}

check_tarball() {
  cp -r "$scratch/source" "$scratch/packed"
  (cd "$scratch/packed" && npm pack --pack-destination "$scratch" >/dev/null)
  install_and_use "$scratch"/raildeal-*.tgz
}

check_git() {
  install_and_use "git+file://$scratch/source"
}

# With no Docker engine: runs the build stage's steps, and uses only the files that the image copies from it.
check_image() {
  cp -r "$scratch/source" "$scratch/build"
  cd "$scratch/build"
  awk '/^FROM/ { stage++ } stage == 1 && sub(/^RUN /, "")' Dockerfile | bash -e
  mkdir "$scratch/image"
  sed -n 's|^COPY --from=build /app/\([^ ]*\) .*|\1|p' Dockerfile | xargs mv -t "$scratch/image"
  cd "$scratch/image"
  use node dist/apps/cli/src/main.js
}

for way in ${*:-tarball git image}; do
  "check_$way"
  echo "Installed and used: $way"
done
