import { type Container, type Manifest, ofKind, valuesOf } from './manifests';

/** As the kubelet does in a command or a value: `$(NAME)` is a variable that came earlier, and `$$` is `$`. */
export function expand(text: string, environment: Record<string, string>): string {
  return text.replace(/\$\$|\$\(([^)]*)\)/g, (whole, name?: string) =>
    name === undefined ? '$' : (environment[name] ?? whole),
  );
}

/** Throws where the kubelet would not start the container: for a ConfigMap, a Secret or a key that is missing. */
export function environmentOf(container: Container, manifests: Manifest[]): Record<string, string> {
  const named = (kind: string, name: string): Manifest => {
    const found = ofKind(manifests, kind).find(({ metadata }) => metadata.name === name);
    if (!found) throw new Error(`${container.name} needs the ${kind} ${name}`);
    return found;
  };
  const environment: Record<string, string> = {};
  for (const { configMapRef } of container.envFrom ?? [])
    Object.assign(environment, named('ConfigMap', configMapRef.name).data);
  for (const { name, value = '', valueFrom } of container.env ?? []) {
    const source = valueFrom?.secretKeyRef;
    const found = source ? valuesOf(named('Secret', source.name))[source.key] : expand(value, environment);
    if (found !== undefined) environment[name] = found;
    else if (!source?.optional) throw new Error(`${container.name} needs ${name} from a Secret that lacks it`);
  }
  return environment;
}
