import { answerArithmetic, answerClock } from '@edgeai/calculator';
import { answerDistance, findPlace, readWeatherRequest } from '@edgeai/places';
import { runTool, type ToolOutcome } from './run-tool';
import type { ToolContext } from './tool';
import type { Toolbox } from './toolbox';

/** A plain request that one tool answers. `run` has no effect but the answer, and may not be called at all. */
export interface ExactAnswer {
  name: string;
  arguments: Record<string, unknown>;
  run: (context: ToolContext, timeLimitMs: number) => Promise<ToolOutcome>;
}

type Setting = Pick<ToolContext, 'now' | 'locale' | 'home'>;

const WEATHER_OFF =
  'The weather is turned off, since asking for it sends a place to Open-Meteo. The operator can set EDGEAI_WEATHER=true.';

function known(
  name: string,
  request: string,
  text: string | undefined,
  status: ToolOutcome['status'] = 'done',
): ExactAnswer | undefined {
  return text === undefined
    ? undefined
    : { name, arguments: { request }, run: () => Promise.resolve({ status, text }) };
}

async function weatherAnswer(request: string, setting: Setting, toolbox: Toolbox): Promise<ExactAnswer | undefined> {
  const asked = readWeatherRequest(request, setting);
  if (!asked || (asked.place !== undefined && !(await findPlace(asked.place)))) return undefined;
  const tool = toolbox.weather && (await toolbox.named('weather'));
  if (!tool) return known('weather', request, WEATHER_OFF, 'failed');
  return {
    name: tool.name,
    arguments: { ...asked },
    run: (context, limit) => runTool(tool, { ...asked }, context, limit),
  };
}

/** Undefined unless the whole message is a request that needs no model. */
export async function answerExactly(
  request: string,
  setting: Setting,
  toolbox: Toolbox,
): Promise<ExactAnswer | undefined> {
  const answer =
    known('calculator', request, answerArithmetic(request)) ??
    known('current_time', request, await answerClock(request, setting)) ??
    known('distance', request, await answerDistance(request, setting.home)) ??
    (await weatherAnswer(request, setting, toolbox));
  if (!answer) return undefined;
  // The operator may have a server for what is refused here, such as exchange rates or a local forecast.
  const mayBeRefusal =
    answer.name === 'weather'
      ? !toolbox.weather
      : answer.name === 'calculator' && /\p{Sc}|\b[A-Z]{3}\b|dollar|euro|yen/u.test(request);
  const isServed =
    mayBeRefusal && (await toolbox.external()).some((tool) => tool.relevance({ request, namesPerson: false }) > 0);
  return isServed ? undefined : answer;
}
