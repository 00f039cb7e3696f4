export const MODEL = 'llama3.2:3b';
/** The fake model never answers a prompt with these words. */
export const ENDLESS = 'Explain why the tide never ends';

export const text = (size) => 'x'.repeat(size);
export const listOf = (size, item) => Array.from({ length: size }, (_, at) => item(at));
export const limit = (refusal, ...attempts) => ({ refusal, attempts });

export function refusalIn({ status, body }) {
  return status < 300 ? undefined : `${status} ${body.detail ?? body.error?.message ?? JSON.stringify(body)}`;
}

/** Makers of attempts, each as a new user, so that none meets another's records or rate. */
export function attemptsOn(world) {
  const asUser = (attempt) => async (size) => attempt(await world.deployment.user({ role: 'admin' }), size);
  const sending = (method) => (path, bodyOf) =>
    asUser(async (user, size) => refusalIn(await user.send(method, path, await bodyOf(size, user))));
  return {
    asUser,
    post: sending('POST'),
    patch: sending('PATCH'),
    get: (pathOf) => asUser(async (user, size) => refusalIn(await user.send('GET', pathOf(size)))),
    upload: (path, contentOf, fieldsOf = () => ({})) =>
      asUser(async (user, size) => refusalIn(await user.upload(path, contentOf(size), 'file', fieldsOf(size)))),
  };
}
