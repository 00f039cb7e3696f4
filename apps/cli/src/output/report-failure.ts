import { inspect } from 'node:util';
import { ApiError } from '@edgeai/client';
import { DomainError, hasCode } from '@edgeai/errors';
import { EXIT } from '../exit-codes';
import { remark } from './print';
import { printableJson } from './printable';

const ADVICE: Partial<Record<ApiError['code'], string>> = {
  unreachable: 'Start it with edgeai serve, or name it with --url.',
  unexpected_response: 'Check --url.',
  token_invalid: 'Give --token, or set JWT_SECRET or EDGEAI_DATA_DIR as for the server.',
};

function faultOf(error: unknown): { code: string; message: string } {
  if (error instanceof ApiError) {
    return { code: error.code, message: [error.message, ADVICE[error.code]].filter(Boolean).join(' ') };
  }
  if (error instanceof DomainError) return { code: error.code, message: error.message };
  return { code: 'internal', message: inspect(error) };
}

/** Gives the exit code. */
export function reportFailure(error: unknown, asJson: boolean): number {
  const fault = faultOf(error);
  remark(asJson ? printableJson({ error: fault }) : `edgeai: ${fault.message}`);
  return hasCode(error, 'cancelled') ? EXIT.interrupted : EXIT.failed;
}
