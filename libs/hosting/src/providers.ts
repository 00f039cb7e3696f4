import type { Settings } from '@edgeai/config';
import type { Logger } from '@edgeai/telemetry';
import type { Abstract, FactoryProvider } from '@nestjs/common';

/** An injection token that remembers the type of its value. */
export type Named<Value> = symbol & { readonly value?: Value };
type Token<Value> = Named<Value> | Abstract<Value>;

export const SETTINGS: Named<Settings> = Symbol('settings');
export const LOGGER: Named<Logger> = Symbol('logger');

/** Wires a plain class into Nest, with its arguments checked by the compiler. The libs need no decorators this way. */
export function provide<Value, Needs extends unknown[]>(
  token: Token<Value>,
  inject: { [Index in keyof Needs]: Token<Needs[Index]> },
  useFactory: (...needs: Needs) => Value | Promise<Value>,
): FactoryProvider<Value> {
  return { provide: token, inject, useFactory };
}
