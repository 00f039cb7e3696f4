import type { Tool } from '@edgeai/tools';
import { memoOf } from '../memo';
import type { Scene } from '../scene';

/** An open question comes with these records already. */
const LOOK_UPS = ['search', 'find_people', 'list_events'];

/** Those of the call that the user was just asked about, and did not simply agree to. */
async function stillOnOffer({ toolbox, history }: Scene): Promise<Tool[]> {
  const { pending } = memoOf(history.at(-1));
  const names = pending && 'plan' in pending ? (pending.plan.calls ?? []).map(({ name }) => name) : [];
  return names.length === 0 ? [] : (await toolbox.external()).filter(({ name }) => names.includes(name));
}

export async function offeredTools(scene: Scene, hasRecords: boolean): Promise<Tool[]> {
  if (scene.limits.toolSteps === 0 || scene.options.tools) return [];
  const cued = await scene.toolbox.relevant({ request: scene.request, namesPerson: scene.mentions.length > 0 });
  const tools = cued.length > 0 ? cued : await stillOnOffer(scene);
  const lacksDocuments =
    tools.some(({ name }) => name === 'read_document') && !(await scene.documents.hasAny(scene.userId));
  return tools.filter(
    ({ name }) => !(hasRecords && LOOK_UPS.includes(name)) && !(lacksDocuments && name === 'read_document'),
  );
}
