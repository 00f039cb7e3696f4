// Preloaded into each Node process of a test cluster. Names are looked up in the JSON file that TEST_CLUSTER_HOSTS
// names, and nowhere else, so the manifests' own URLs work unchanged and none can lead off this machine.
import dns from 'node:dns';
import { readFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';

async function lookup(name, options) {
  const hosts = { localhost: ['127.0.0.1'], ...JSON.parse(readFileSync(process.env.TEST_CLUSTER_HOSTS, 'utf8')) };
  const addresses = /^127(\.\d+){3}$/.test(name) ? [name] : (hosts[name] ?? []);
  if (addresses.length === 0) throw Object.assign(new Error(`getaddrinfo ENOTFOUND ${name}`), { code: 'ENOTFOUND' });
  const found = addresses.map((address) => ({ address, family: 4 }));
  return options?.all ? found : found[0];
}

dns.promises.lookup = lookup;
dns.lookup = (name, ...rest) => {
  const callback = rest.pop();
  lookup(name, rest[0]).then(
    (found) => (Array.isArray(found) ? callback(null, found) : callback(null, found.address, found.family)),
    callback,
  );
};
syncBuiltinESMExports();
