import OpenAI from 'openai';

export const clientFor = (deployment, apiKey) =>
  new OpenAI({ baseURL: `${deployment.url()}/v1`, apiKey, maxRetries: 0 });

/** The official SDK, as a new user. */
export const newClient = async (deployment) => clientFor(deployment, (await deployment.user()).token);

export const model = 'llama3.2:3b';
export const messages = [{ role: 'user', content: 'Rain in Oslo?' }];
export const weather = {
  name: 'weather',
  description: 'The forecast for a city',
  parameters: {
    type: 'object',
    properties: { city: { type: 'string' }, days: { type: 'integer' } },
    required: ['city'],
  },
};

export const png = (content = 'pixels') => Buffer.from(`\x89PNG\r\n\x1a\n${content}`, 'latin1').toString('base64');
