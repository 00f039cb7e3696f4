import type { FunctionName } from '../functions';
import type { Token } from './token';

type Kind = Token['kind'];
type Of<K extends Kind> = Token & { kind: K };

/** A position in a list of tokens. */
export class Cursor {
  position = 0;

  /** Whether "and" may be separating the members of a list. */
  readonly hasVerb: boolean;

  constructor(private readonly tokens: readonly Token[]) {
    this.hasVerb = tokens.some(({ kind }) => kind === 'verb');
  }

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.position + ahead];
  }

  sees<K extends Kind>(kind: K, ahead = 0): Of<K> | undefined {
    const token = this.peek(ahead);
    return token?.kind === kind ? (token as Of<K>) : undefined;
  }

  seesInfix(name: FunctionName, ahead = 0): boolean {
    return this.sees('infix', ahead)?.name === name;
  }

  take<K extends Kind>(kind: K): Of<K> | undefined {
    const token = this.sees(kind);
    if (token) this.position++;
    return token;
  }
}
