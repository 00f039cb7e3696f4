import { execFile } from 'node:child_process';
import { chmodSync, cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { promisify } from 'node:util';
import dockerignore from '@balena/dockerignore';
import { Copy, DockerfileParser, type Instruction, JSONInstruction } from 'dockerfile-ast';

const run = promisify(execFile);

/** One stage of a Dockerfile. `root` stands for its `/`, and every path here has been moved below it. */
export interface Image {
  root: string;
  workdir: string;
  environment: Record<string, string>;
  user?: string;
  entrypoint: string[];
  command: string[];
  healthCheck: string[];
}

/** The RUN lines that are not run, each with what is done in its place. */
export type StandIns = Record<string, (stage: Image) => void>;

const BASE_FOLDERS = ['usr/local/bin', 'tmp'];
const ABSOLUTE_PATH = /(?<=^|[\s="'<>])\//g;

function inside({ root }: Image, text: string): string {
  if (text.includes('..')) throw new Error(`"${text}" could leave the scratch folder`);
  return text.replace(ABSOLUTE_PATH, `${root}/`);
}

/** In place of a base image: this machine's programs, and the Node that runs the test. */
function emptyStage(root: string): Image {
  for (const folder of BASE_FOLDERS) mkdirSync(join(root, folder), { recursive: true });
  chmodSync(join(root, 'tmp'), 0o1777);
  symlinkSync(process.execPath, join(root, 'usr/local/bin/node'));
  const environment = { PATH: `${root}/usr/local/bin:/usr/bin:/bin` };
  return { root, workdir: root, environment, entrypoint: [], command: [], healthCheck: [] };
}

/** Copies what Docker would send to a builder. */
export function copyContext(checkout: string, context: string, rules: string): void {
  const ignore = dockerignore().add(rules);
  const reopened = rules.split('\n').flatMap((rule) => (rule.startsWith('!') ? [rule.slice(1)] : []));
  const copyFolder = (folder: string): void => {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const path = relative(checkout, join(folder, entry.name));
      const isKept = !ignore.ignores(path);
      if (!entry.isDirectory()) {
        if (isKept) cpSync(join(checkout, path), join(context, path));
      } else if (isKept || reopened.some((rule) => rule.startsWith(`${path}/`))) copyFolder(join(checkout, path));
    }
  };
  copyFolder(checkout);
}

/** How this machine reaches npm's registry. Its download cache is shared, as a builder's would be. */
function builderEnvironment({ root, environment }: Image): NodeJS.ProcessEnv {
  const reach = Object.entries(process.env).filter(([name]) =>
    /^(npm_config_registry|NODE_EXTRA_CA_CERTS|(https?|no)_proxy)$/i.test(name),
  );
  return {
    ...Object.fromEntries(reach),
    HOME: join(root, 'tmp'),
    TMPDIR: join(root, 'tmp'),
    npm_config_userconfig: process.env.npm_config_userconfig ?? join(homedir(), '.npmrc'),
    npm_config_cache: process.env.npm_config_cache ?? join(homedir(), '.npm'),
    npm_config_logs_max: '0',
    npm_config_prefer_offline: 'true',
    npm_config_update_notifier: 'false',
    ...environment,
    PATH: `${dirname(process.execPath)}:${environment.PATH ?? ''}`,
  };
}

async function runLine(stage: Image, line: string): Promise<void> {
  // Only root can give a folder away.
  const script = process.getuid?.() === 0 ? line : line.replace(/ -o \d+ -g \d+/, '');
  await run('sh', ['-c', inside(stage, script)], { cwd: stage.workdir, env: builderEnvironment(stage) });
}

async function copy(stage: Image, words: string[], from: Image | string): Promise<void> {
  const destination = words.at(-1) ?? '';
  if (!destination.endsWith('/') || destination.startsWith('/')) throw new Error('COPY needs a relative folder here');
  const target = join(stage.workdir, inside(stage, destination));
  mkdirSync(target, { recursive: true });
  const sources = words
    .slice(0, -1)
    .map((source) => (typeof from === 'string' ? join(from, source) : inside(from, source)).replace(/\/$/, '/.'));
  // An earlier stage is finished, so its files can be linked.
  await run('cp', [typeof from === 'string' ? '-a' : '-al', ...sources, target]);
}

function execForm(instruction: Instruction): string[] {
  const strings = instruction instanceof JSONInstruction ? instruction.getJSONStrings() : [];
  if (strings.length === 0) throw new Error(`${instruction.getKeyword()} is not a list, so a shell would get signals`);
  return strings.map((text) => JSON.parse(text.getValue()) as string);
}

/** Carries out docker/Dockerfile in a scratch folder, with no Docker. An instruction that it cannot follow throws. */
export async function buildImage(folder: string, standIns: StandIns): Promise<Image> {
  const context = join(folder, 'context');
  copyContext(process.cwd(), context, readFileSync('.dockerignore', 'utf8'));
  const stages = new Map<string, Image>();
  let stage: Image | undefined;

  for (const instruction of DockerfileParser.parse(readFileSync('docker/Dockerfile', 'utf8')).getInstructions()) {
    const keyword = instruction.getKeyword();
    const words = instruction.getArguments().map((argument) => argument.getValue());
    const line = words.join(' ');
    if (keyword === 'FROM') stages.set(words[2] ?? '', (stage = emptyStage(join(folder, `stage-${stages.size}`))));
    else if (!stage) throw new Error(`${keyword} comes before FROM`);
    else if (keyword === 'WORKDIR') mkdirSync((stage.workdir = inside(stage, line)), { recursive: true });
    else if (instruction instanceof Copy) {
      const name = instruction.getFromFlag()?.getValue();
      await copy(stage, words, name ? (stages.get(name) ?? `no stage ${name}`) : context);
    } else if (keyword === 'RUN' && line in standIns) standIns[line]?.(stage);
    else if (keyword === 'RUN') await runLine(stage, line);
    else if (keyword === 'ENV') {
      for (const [name = '', value = ''] of words.map((word) => word.split('='))) {
        stage.environment[name] = inside(stage, value);
      }
    } else if (keyword === 'USER') stage.user = line;
    else if (keyword === 'ENTRYPOINT') stage.entrypoint = execForm(instruction);
    else if (keyword === 'CMD') stage.command = execForm(instruction);
    else if (keyword === 'HEALTHCHECK') stage.healthCheck = JSON.parse(line.replace(/^CMD /, '')) as string[];
    else if (keyword !== 'EXPOSE' && !(keyword === 'ARG' && !line.includes('='))) {
      throw new Error(`This builder cannot follow "${keyword} ${line}"`);
    }
  }
  if (!stage) throw new Error('The Dockerfile has no stage');
  return stage;
}
