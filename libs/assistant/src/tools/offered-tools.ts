import type { Tool } from '@edgeai/tools';
import type { Asking, Scene } from '../scene';

/** An open question comes with these records already. */
const LOOK_UPS = ['search', 'find_people', 'list_events'];
/** Two words of a tool's name, or one and two of its description. */
const CLEARLY = 4;

export async function offeredTools(scene: Scene, hasRecords: boolean): Promise<Tool[]> {
  if (scene.limits.toolSteps === 0) return [];
  const tools = await scene.toolbox.relevant({ request: scene.request, namesPerson: scene.mentions.length > 0 });
  return tools.filter(({ name }) => !hasRecords || !LOOK_UPS.includes(name));
}

/** Whether one of the operator's tools fits the message: `clearly`, or at all. */
export async function fitsExternalTool({ toolbox, request }: Asking, clearly: boolean): Promise<boolean> {
  const least = clearly ? CLEARLY : 1;
  return (await toolbox.external()).some((tool) => tool.relevance({ request, namesPerson: false }) >= least);
}
