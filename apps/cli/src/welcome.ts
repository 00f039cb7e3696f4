import { signToken } from '@edgeai/accounts';
import { resolveSecret, type Settings } from '@edgeai/config';
import { userIdSchema } from '@edgeai/schemas';

/** The person who started the process. */
export const OWNER = userIdSchema.parse('owner');
const TOKEN_DAYS = 30;

/** What a new user needs for their first request. */
export async function welcome(url: string, settings: Settings, withToken: boolean): Promise<string> {
  const token = withToken
    ? await signToken(resolveSecret(settings, 'JWT_SECRET'), OWNER, true, TOKEN_DAYS)
    : `$(edgeai token --user ${OWNER} --admin)`;
  const data = settings.MONGODB_URI === undefined ? settings.EDGEAI_DATA_DIR : 'in MongoDB';
  const signIn = withToken ? `${url}/#token=${token}` : `${url} and sign in with the token below`;
  return `
EdgeAI is running at ${url}

  Open      ${signIn}
  API docs  ${url}/docs
  Data      ${data}

Or call it, with a token for the admin "${OWNER}" that lasts ${TOKEN_DAYS} days:

  TOKEN=${token}
  curl ${url}/api/edgeai/command -H "Authorization: Bearer $TOKEN" -H 'Content-Type: application/json' -d '{"message": "add connection Maya Chen"}'

`;
}
