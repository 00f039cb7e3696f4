import type { RunSpec } from './run-schemas';
import { variablesOf } from './template';

export interface NeededColumn {
  name: string;
  /** The option that names it. */
  field: string;
}

export function columnsNeeded({
  template,
  system = '',
  reference,
}: Pick<RunSpec, 'template' | 'system' | 'reference'>): NeededColumn[] {
  const named = {
    template: variablesOf(template),
    system: variablesOf(system),
    reference: reference ? [reference] : [],
  };
  return Object.entries(named).flatMap(([field, names]) => names.map((name) => ({ name, field })));
}
