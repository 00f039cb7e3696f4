import type { Provider, Type } from '@nestjs/common';

export const poolControllers: Type[] = [];
export const poolProviders: Provider[] = [];
