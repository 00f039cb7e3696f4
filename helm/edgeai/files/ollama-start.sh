#!/usr/bin/env bash
# Runs Ollama, pulls the MODELS that the volume lacks, sends the WARM_UP request, and only then makes READY_FILE.
set -euo pipefail

rm -f "$READY_FILE"
ollama serve &
server=$!
trap 'kill -TERM "$server"; wait "$server"; exit' TERM INT

# Bash runs a trap only between commands, or during `wait`.
interruptibly() {
  "$@" &
  wait $!
}

# The image has no HTTP client, and `ollama run` cannot send the workers' options. With any others, the first real
# request would load the model again.
warm_up() {
  local answer
  exec 3<>"/dev/tcp/127.0.0.1/${OLLAMA_HOST##*:}"
  printf 'POST /api/chat HTTP/1.0\r\nContent-Length: %d\r\n\r\n%s' "${#WARM_UP}" "$WARM_UP" >&3
  answer="$(cat <&3)"
  [[ "$answer" == 'HTTP/1.'?' 200 '* ]] && return
  echo "The model could not be loaded: ${answer##*$'\n'}" >&2
  return 1
}

prepare() {
  until ollama list >/dev/null 2>&1; do
    kill -0 "$server"
    sleep 0.2
  done
  for model in $MODELS; do
    ollama show "$model" >/dev/null 2>&1 && continue
    echo "Pulling $model"
    ollama pull --insecure="$INSECURE_PULLS" "$model"
  done
  warm_up
  touch "$READY_FILE"
  echo 'The model is warm'
}

# On a failure the container ends, and Kubernetes starts it again with a backoff. A pull resumes where it stopped.
trap 'kill -TERM "$server" 2>/dev/null || true' EXIT
interruptibly prepare
wait "$server"
