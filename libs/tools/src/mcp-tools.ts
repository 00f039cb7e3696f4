import type { RemoteTool } from '@edgeai/mcp';
import { excerpt, searchTerms } from '@edgeai/schemas';
import type { Tool } from './tool';

const DESCRIPTION_CHARACTERS = 300;
const ENOUGH = 2;
/** Nearly every tool and many a message has one of these, so they count only beside a word that says more. */
const GENERIC = new Set(
  searchTerms(
    'get set list create add make new update delete remove find search show read write run use tool return give given specified current name please',
  ),
);

function termsOfName(name: string): string[] {
  return searchTerms(name.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' '));
}

/** A word of the tool's name or its server's counts twice, and a word of its description once. */
function relevanceTo(request: string, { server, name, description }: RemoteTool): number {
  const [named, described] = [
    termsOfName(`${server} ${name}`),
    searchTerms(description.slice(0, DESCRIPTION_CHARACTERS)),
  ];
  const weightOf = (term: string): number => (named.includes(term) ? 2 : described.includes(term) ? 1 : 0);
  const asked = searchTerms(request);
  const sum = (terms: string[]): number => terms.reduce((total, term) => total + weightOf(term), 0);
  const isNamed = [name, `${server} `].some((word) => `${request} `.toLowerCase().includes(` ${word.toLowerCase()}`));
  return isNamed || sum(asked.filter((term) => !GENERIC.has(term))) >= ENOUGH ? sum(asked) : 0;
}

/** A tool keeps its own name unless another has it too, and is then named after its server as well. */
export function mcpTools(remote: readonly RemoteTool[], taken: readonly string[]): Tool[] {
  return remote.map((tool) => {
    const isShared = taken.includes(tool.name) || remote.some((other) => other !== tool && other.name === tool.name);
    return {
      name: (isShared ? `${tool.server}_${tool.name}` : tool.name).replace(/[^\w-]/g, '_'),
      description: excerpt(tool.description, DESCRIPTION_CHARACTERS),
      parameters: tool.parameters,
      isReadOnly: tool.isReadOnly,
      relevance: ({ request }) => relevanceTo(request, tool),
      run: async (input, { signal }) => ({ text: await tool.call(input, signal) }),
    };
  });
}
