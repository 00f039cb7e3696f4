import { styleText } from 'node:util';
import type { Schemas, TurnEvent } from '@edgeai/client';
import { print, printJson } from '../output/print';
import { oneLine, printable } from '../output/printable';
import { sourceLine } from './source-line';

const { stdout } = process;

/** Shows one answer: on a terminal as it arrives, and to a pipe once it is whole, as a start can be taken back. */
export class AnswerView {
  private readonly isLive: boolean;
  private text = '';
  private isMidLine = false;

  constructor(private readonly asJson: boolean) {
    this.isLive = stdout.isTTY && !asJson;
  }

  show({ event, data }: TurnEvent): void {
    if (event === 'token') {
      this.text += data.text;
      this.write(data.text);
    } else if (event === 'tool') {
      if (data.status === 'running') this.aside(`Using ${data.name}…`);
    } else if (event === 'reset') {
      if (this.text !== '') this.aside('That answer broke off. It starts again.');
      this.text = '';
    } else if (event === 'done') {
      if (this.asJson) printJson(data);
      else this.finish(data);
    }
  }

  /** For an answer that was stopped. */
  keepPartial(): void {
    if (!this.isLive && !this.asJson && this.text !== '') print(this.text);
  }

  endLine(): void {
    if (this.isMidLine) this.write('\n');
  }

  private finish(reply: Schemas['Reply']): void {
    if (!this.isLive) print(reply.reply);
    this.endLine();
    if (reply.finishReason === 'length') this.aside('The answer was cut off at its length limit.');
    if (reply.sources.length > 0)
      print(`\n${reply.sources.map((hit, at) => `[${at + 1}] ${sourceLine(hit)}`).join('\n')}`);
  }

  private write(text: string): void {
    if (!this.isLive || text === '') return;
    stdout.write(printable(text));
    this.isMidLine = !text.endsWith('\n');
  }

  private aside(text: string): void {
    this.endLine();
    if (this.isLive) stdout.write(`${styleText('dim', oneLine(text))}\n`);
  }
}
