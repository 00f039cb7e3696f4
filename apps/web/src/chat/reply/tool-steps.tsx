import { Wrench } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ToolStep } from '../turn';
import classes from './reply.module.css';

export function ToolSteps({ steps, isRunning }: { steps: readonly ToolStep[]; isRunning: boolean }): ReactNode {
  const verbs = { running: isRunning ? 'Using' : 'Began', done: 'Used', failed: 'Could not use' };
  return steps.map((step, index) => (
    <details key={index} className={classes.tool}>
      <summary>
        <Wrench size={14} /> {verbs[step.status]} {step.name.replaceAll('_', ' ')}
      </summary>
      <pre>{[JSON.stringify(step.arguments), 'result' in step && step.result].filter(Boolean).join('\n')}</pre>
    </details>
  ));
}
