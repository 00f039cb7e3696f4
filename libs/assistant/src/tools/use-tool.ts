import type { ToolUse } from '@edgeai/conversations';
import type { Hit } from '@edgeai/schemas';
import { type ToolContext, toolContext, type ToolOutcome } from '@edgeai/tools';
import type { Scene } from '../scene';

/** A result is stored with its turn, and sent to every client that follows it. */
const KEPT_CHARACTERS = 8000;

export type Used = ToolUse & { sources: Hit[] };
export type Runner = (context: ToolContext, timeLimitMs: number) => Promise<ToolOutcome>;

/** Runs one call on the user's behalf, and tells whoever follows the turn when it begins and ends. */
export async function useTool(scene: Scene, call: Pick<ToolUse, 'name' | 'arguments'>, run: Runner): Promise<Used> {
  const { connections, calendar, documents, memory, now, search, signal } = scene;
  const named = { name: call.name, arguments: call.arguments };
  scene.onTool({ ...named, status: 'running' });
  const context = { ...toolContext(scene.profile), connections, calendar, documents, memory, now, search, signal };
  const { status, text, sources = [] } = await run(context, scene.limits.toolMs);
  const result =
    text.length > KEPT_CHARACTERS ? `${text.slice(0, KEPT_CHARACTERS).replace(/[\ud800-\udbff]$/, '')}…` : text;
  scene.onTool({ ...named, status, result });
  return { ...named, status, result, sources };
}

export function withoutSources({ sources, ...use }: Used): ToolUse {
  return use;
}
