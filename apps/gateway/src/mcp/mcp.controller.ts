import { answerMcp } from '@edgeai/mcp';
import { Body, Controller, Delete, Get, Post, Res } from '@nestjs/common';
import { ApiAcceptedResponse, ApiBody, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { type Requester, Who } from '../access/require-admission';
import { Documented } from '../http/documented';
import { clientGone } from '../http/request-values';
import { McpTools } from './mcp-tools';

function onlyPost(reply: FastifyReply): FastifyReply {
  const error = { code: -32000, message: 'This server keeps no sessions and opens no stream. Use POST.' };
  return reply.header('allow', 'POST').send({ jsonrpc: '2.0', id: null, error });
}

@ApiTags('MCP')
@Controller('mcp')
export class McpController {
  constructor(private readonly tools: McpTools) {}

  @Post()
  @ApiBody({ schema: { type: 'object', description: 'A JSON-RPC message.' } })
  @ApiAcceptedResponse({ description: 'Nothing in the message asks for an answer.' })
  @Documented("The caller's search, people, calendar and memory, over MCP's Streamable HTTP transport", 200)
  async message(@Who() caller: Requester, @Body() body: unknown, @Res() reply: FastifyReply): Promise<void> {
    const version = reply.request.headers['mcp-protocol-version']?.toString();
    await reply.send(await answerMcp(body, version, this.tools.of(caller, clientGone(reply))));
  }

  @Get()
  @Documented('Tells an MCP client that there is no stream to open', 405)
  async stream(@Res() reply: FastifyReply): Promise<void> {
    await onlyPost(reply.code(405));
  }

  @Delete()
  @Documented('Tells an MCP client that there is no session to end', 405)
  async end(@Res() reply: FastifyReply): Promise<void> {
    await onlyPost(reply.code(405));
  }
}
