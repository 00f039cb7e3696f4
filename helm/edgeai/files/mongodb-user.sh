#!/usr/bin/env bash
# Gives the user `edgeai` the password in MONGODB_PASSWORD, on a server that only this pod can reach.
# The image's own set-up runs on an empty volume only, so a changed Secret would lock the services out for good.
set -euo pipefail

mongod --dbpath /data/db --bind_ip 127.0.0.1 --port 27018 --nounixsocket --quiet --wiredTigerCacheSizeGB 0.25 &
server=$!
trap 'kill -TERM "$server" 2>/dev/null && wait "$server"' EXIT

until (: <>/dev/tcp/127.0.0.1/27018) 2>/dev/null; do
  kill -0 "$server"
  sleep 0.2
done

mkdir -p "$HOME/.mongodb/mongosh"
echo '{"enableTelemetry": false, "updateURL": "", "disableLogging": true}' >"$HOME/.mongodb/mongosh/config"
mongosh --quiet --norc mongodb://127.0.0.1:27018/admin --eval '
  const roles = ["readWrite", "dbAdmin"].map((role) => ({ role, db: "edgeai" }));
  const user = { pwd: process.env.MONGODB_PASSWORD, roles };
  if (db.getUser("edgeai")) db.updateUser("edgeai", user);
  else db.createUser({ user: "edgeai", ...user });
'
