export async function find(user, query, rest = {}) {
  return (await user.post('/api/search', { query, ...rest })).items;
}

export async function titlesFound(user, query, rest = {}) {
  await user.settled();
  return (await find(user, query, rest)).map(({ title }) => title);
}

/** Uploads a file, and gives the record once the workers are done with it. */
export async function ingested(user, path, content, fileName, fields = {}) {
  const { body } = await user.upload(path, content, fileName, fields);
  await user.settled();
  return user.get(`${path}/${body.id}`);
}

export const silentWav = (seed: string) => Buffer.from(`RIFF\0\0\0\0WAVEfmt ${seed}`);
