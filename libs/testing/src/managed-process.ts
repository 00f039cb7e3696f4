import { type ChildProcessWithoutNullStreams, execFileSync, spawn } from 'node:child_process';
import { eventually } from './eventually';

/** A process that a test started, and the only kind a test may signal. */
export class ManagedProcess {
  /** Standard output and standard error together. */
  output = '';
  readonly exited: Promise<number | null>;
  private readonly child: ChildProcessWithoutNullStreams;
  private ended = false;

  /** It inherits none of the developer's settings, which may name servers that hold real data. */
  constructor(command: string, parameters: string[], environment: Record<string, string | undefined> = {}) {
    const { PATH, SystemRoot, LD_LIBRARY_PATH, NODE_EXTRA_CA_CERTS } = process.env;
    this.child = spawn(command, parameters, {
      env: { PATH, SystemRoot, LD_LIBRARY_PATH, NODE_EXTRA_CA_CERTS, ...environment },
    });
    for (const stream of [this.child.stdout, this.child.stderr]) {
      stream.setEncoding('utf8').on('data', (text: string) => (this.output += text));
    }
    this.child.on('error', (error) => (this.output += error.message));
    this.exited = new Promise((resolve) => {
      this.child.on('close', (code) => {
        this.ended = true;
        resolve(code);
      });
    });
  }

  async printed(pattern: RegExp): Promise<RegExpExecArray> {
    const match = await eventually(() => {
      const found = pattern.exec(this.output);
      if (!found && !this.ended) throw new Error(`${String(pattern)} was not printed:\n${this.output}`);
      return found;
    }, 120_000);
    if (!match) throw new Error(`The process ended without printing ${String(pattern)}:\n${this.output}`);
    return match;
  }

  /** The resident memory of the process and its children. */
  megabytes(): number {
    const pid = String(this.child.pid);
    const sizes = execFileSync('ps', ['-o', 'rss=', '--pid', pid, '--ppid', pid]).toString().trim().split(/\s+/);
    return sizes.reduce((sum, kilobytes) => sum + Number(kilobytes), 0) / 1024;
  }

  get pid(): number | undefined {
    return this.child.pid;
  }

  type(text: string): void {
    this.child.stdin.write(text);
  }

  signal(name: NodeJS.Signals): void {
    this.child.kill(name);
  }

  stop(signal: NodeJS.Signals = 'SIGKILL'): Promise<number | null> {
    this.signal(signal);
    return this.exited;
  }
}
