import type { Schemas } from '@edgeai/client';
import { ActionIcon, Tooltip } from '@mantine/core';
import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { TextCard } from '../records/text-card';
import { useOpenRecord } from '../records/use-open-record';
import { useDates } from '../shared/use-dates';
import { CATEGORY_NAMES } from './categories';
import { Quote } from './quote';
import { useConfirm } from './use-confirm';

export function FactCard({ fact }: { fact: Schemas['Fact'] }): ReactNode {
  const dates = useDates();
  const { linkTo } = useOpenRecord();
  const confirm = useConfirm(fact.id);
  const { stale, verified, history } = fact;
  const quote = history.findLast((event) => event.quote)?.quote ?? fact.source.quote;
  const last = history.at(-1);
  const verb = { stated: 'Said', confirmed: 'Confirmed', retired: 'Ended' }[last?.type ?? 'stated'];
  return (
    <TextCard
      to={linkTo(fact.id)}
      title={fact.fact}
      facts={[CATEGORY_NAMES[fact.category], `${verb} ${dates.relative(last?.at ?? fact.source.at)}`]}
      aside={
        !stale &&
        !verified && (
          <Tooltip label="That’s right">
            <ActionIcon size={40} aria-label={`Confirm: ${fact.fact}`} onClick={() => confirm.isPending || confirm.mutate()}>
              <Check size={18} />
            </ActionIcon>
          </Tooltip>
        )
      }
    >
      {quote !== fact.fact && <Quote>{quote}</Quote>}
    </TextCard>
  );
}
