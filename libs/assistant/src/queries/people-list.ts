import type { Connection } from '@edgeai/people';
import { MAX_PAGE_SIZE } from '@edgeai/schemas';
import type { Handled, Scene } from '../scene';
import { contentWords } from '../subjects/content-words';
import { bulleted, counted, personLine } from '../wording/lists';
import { personInfo } from './person-info';

const SHOWN = 30;
const HOW_MANY = /\b(how many|count|number of|total)\b/i;
const ABOUT_THE_LIST =
  /^(many|count|number|total|people|persons?|contacts?|connections?|network|everyone|everybody|anyone|anybody|someone|category|categories|group|tagged|marked|labell?ed|filed|under|saved|stored|listed|address|book|names?|altogether|currently|now|right|far|whole|full|entire|display|members?)$/;
const SAME_GROUP = [
  ['work', 'colleague', 'colleagues', 'coworker', 'coworkers', 'co workers', 'workmates'],
  ['family', 'relative', 'relatives'],
];

/** The category that these words name, if the user has anyone in it. */
export async function categoryMeant(
  { connections, userId }: Scene,
  words: readonly string[],
): Promise<string | undefined> {
  const phrase = words.join(' ');
  for (const category of [phrase, ...(SAME_GROUP.find((group) => group.includes(phrase)) ?? [])]) {
    if ((await connections.inCategory(userId, category, 1)).length > 0) return category;
  }
  return undefined;
}

function listed(summary: string, data: Connection[], isCut: boolean): Handled {
  const reply = bulleted(isCut ? `${summary}. The first ${data.length}:` : `${summary}:`, data.map(personLine));
  return { reply, data, focus: data.length === 1 ? { personId: data[0]?.id } : {} };
}

export async function peopleAtCompany(scene: Scene): Promise<Handled | undefined> {
  const { connections, userId, request } = scene;
  const company =
    /^.*\b(?:at|for|from|by|in) (?!my )(.+?)(?: (?:do i know|in my \w+|right now|now|these days))*$/i.exec(
      request,
    )?.[1];
  if (/\bnot\b|n't\b|\bused to\b/i.test(request)) return undefined;
  if (company === undefined) return scene.mentions.length > 0 ? personInfo(scene) : undefined;
  const isCount = HOW_MANY.test(request);
  const found = await connections.workingAt(userId, company, (isCount ? MAX_PAGE_SIZE : SHOWN) + 1);
  if (found.length === 0) return { reply: `None of your connections works at ${company}.`, data: [] };
  const most = isCount ? MAX_PAGE_SIZE : SHOWN;
  const number = found.length > most ? `more than ${most} people` : counted(found.length, 'person', 'people');
  return listed(`You know ${number} at ${company}`, found.slice(0, SHOWN), found.length > SHOWN);
}

export async function peopleList(scene: Scene): Promise<Handled | undefined> {
  const { connections, userId, request } = scene;
  const words = contentWords(request, ABOUT_THE_LIST);
  const category = words.length === 0 ? undefined : await categoryMeant(scene, words);
  if (words.length > 0 && category === undefined) {
    if (scene.mentions.length > 0) return personInfo(scene);
    if (/\b(at|for|from) (?!my )/i.test(request)) return peopleAtCompany(scene);
    return words.length > 1
      ? undefined
      : { reply: `You have no category or connection called "${words.join(' ')}".`, data: [], missed: true };
  }
  const total = await connections.count(userId, category);
  const summary = `You have ${counted(total, 'connection')}${category === undefined ? '' : ` in the category "${category}"`}`;
  if (total === 0 || (HOW_MANY.test(request) && total > SHOWN)) return { reply: `${summary}.`, data: [] };
  const data =
    category === undefined
      ? (await connections.list(userId, { limit: SHOWN })).items
      : await connections.inCategory(userId, category, SHOWN);
  return HOW_MANY.test(request) ? { reply: `${summary}.`, data } : listed(summary, data, total > data.length);
}
