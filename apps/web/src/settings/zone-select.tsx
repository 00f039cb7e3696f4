import { Select, type SelectProps } from '@mantine/core';
import { type ReactNode, useMemo } from 'react';

export function ZoneSelect({
  value,
  onChange,
  ...rest
}: { value: string; onChange: (zone: string) => void } & Pick<
  SelectProps,
  'label' | 'error' | 'aria-label'
>): ReactNode {
  // Browsers list one name for a zone that has several, and the stored one may be another.
  const zones = useMemo(
    () =>
      [...new Set([value, 'UTC', ...Intl.supportedValuesOf('timeZone')])].map((zone) => ({
        value: zone,
        label: zone.replaceAll('_', ' '),
      })),
    [value],
  );
  return (
    <Select
      {...rest}
      data={zones}
      value={value}
      searchable
      limit={50}
      allowDeselect={false}
      nothingFoundMessage="Try the nearest large city"
      onFocus={({ currentTarget }) => currentTarget.select()}
      onChange={(zone) => zone && onChange(zone)}
    />
  );
}
