import { Catch, type RpcExceptionFilter, UseFilters } from '@nestjs/common';
import { Ctx, MessagePattern, Payload } from '@nestjs/microservices';
import { type Observable, throwError } from 'rxjs';
import type { Jobs } from './catalogue';
import type { JobContext, Member } from './job-definition';

export type PayloadOf<Name extends keyof Jobs> = Member<Jobs[Name], 'payload'>;
export type ContextOf<Name extends keyof Jobs> = JobContext<Member<Jobs[Name], 'part'>>;
export type ResultOf<Name extends keyof Jobs> = Jobs[Name] extends { result: unknown }
  ? Promise<Member<Jobs[Name], 'result'>>
  : Promise<void>;

type Handler<Name extends keyof Jobs> = (payload: PayloadOf<Name>, context: ContextOf<Name>) => ResultOf<Name>;

/** Nest's own filter would turn every error into "Internal server error", and the queue could not tell them apart. */
@Catch()
class KeepError implements RpcExceptionFilter {
  catch(error: unknown): Observable<never> {
    return throwError(() => error);
  }
}

/** Marks a controller method as the handler of a job. A signature that does not fit the catalogue does not compile. */
export function HandlesJob<Name extends keyof Jobs>(
  name: Name,
): <Method extends Handler<Name>>(target: object, key: string, descriptor: TypedPropertyDescriptor<Method>) => void {
  return (target, key, descriptor) => {
    Payload()(target, key, 0);
    Ctx()(target, key, 1);
    MessagePattern(name)(target, key, descriptor);
    UseFilters(new KeepError())(target, key, descriptor);
  };
}
