import { readFileSync } from 'node:fs';
import { markedEncoding, unmarkedUtf16 } from '@edgeai/encodings';
import { DomainError, messageOf } from '@edgeai/errors';
import { parseInput } from '@edgeai/schemas';
import JSON5 from 'json5';
import { z } from 'zod';

const scalar = z.union([z.string(), z.number(), z.boolean()], 'must be text').transform(String);
const texts = z.record(z.string(), scalar);

/** Other members are left alone, so that a file written for another MCP client can be used as it is. */
const serverSchema = z
  .object({
    command: z.string().min(1).optional(),
    args: z.array(scalar).default([]),
    env: texts.default({}),
    cwd: z.string().optional(),
    url: z.url({ protocol: /^https?$/ }).optional(),
    headers: texts.default({}),
    disabled: z.boolean().default(false),
    /** When given, it counts in place of what the server says of its tools. */
    readOnlyTools: z.array(z.string()).optional(),
  })
  .refine(({ command, url }) => (command === undefined) !== (url === undefined), 'needs either a command or a url');

export type ServerConfig = z.infer<typeof serverSchema> & { name: string };

const configSchema = z.object({ mcpServers: z.record(z.string(), serverSchema) });

/** Editors' own MCP files allow comments and trailing commas. */
function parsed(bytes: Buffer): unknown {
  const text = new TextDecoder(markedEncoding(bytes) ?? unmarkedUtf16(bytes) ?? 'utf-8', { fatal: true }).decode(bytes);
  try {
    return JSON5.parse(text);
  } catch (cause) {
    // The parser's own message can quote the file, which holds tokens.
    const { lineNumber, columnNumber } = cause as { lineNumber: number; columnNumber: number };
    throw new Error(`it is not valid JSON at line ${lineNumber}, column ${columnNumber}`, { cause });
  }
}

export function readMcpConfig(file: string): ServerConfig[] {
  try {
    const { mcpServers } = parseInput(configSchema, parsed(readFileSync(file)), 'the file');
    return Object.entries(mcpServers).flatMap(([name, server]) => (server.disabled ? [] : [{ ...server, name }]));
  } catch (cause) {
    throw new DomainError('misconfigured', `EDGEAI_MCP_CONFIG cannot be read: ${messageOf(cause)}`, { cause });
  }
}
