import type { Call } from '@edgeai/openai';
import type { FastifyReply } from 'fastify';
import type { Requester } from '../access/require-admission';
import { clientGone } from '../http/request-values';

export function callOf(caller: Requester, reply: FastifyReply): Call {
  return { caller, signal: clientGone(reply) };
}
