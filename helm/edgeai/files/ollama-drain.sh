#!/usr/bin/env bash
# Ollama drops its calls on SIGTERM and reports no load, so this hook waits until nothing is connected to it.
# A stopping pod has left DNS. A worker closes its connections once it has seen that and its calls have ended.
set -euo pipefail

port="$(printf '%04X' "${OLLAMA_HOST##*:}")"

# State 01 is ESTABLISHED. A kernel without IPv6 has no tcp6.
is_connected() {
  grep -qsE "^ *[0-9]+: [0-9A-F]+:$port [0-9A-F:]+ 01 " /proc/net/tcp /proc/net/tcp6
}

# Twice in a row, so as not to fall between two calls.
quiet=0
while ((quiet < 2 && SECONDS < DRAIN_SECONDS)); do
  sleep 1
  if is_connected; then quiet=0; else quiet=$((quiet + 1)); fi
done
