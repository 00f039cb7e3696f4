import { type To, useSearchParams } from 'react-router';

interface OpenRecord {
  id: string | null;
  /** Which occurrence, of a series. */
  on: string | null;
  linkTo: (id: string, on?: string | null) => To;
  close: () => void;
}

/** The record that the address names, so that a link, a reload and the back button all work. */
export function useOpenRecord(): OpenRecord {
  const [params, setParams] = useSearchParams();
  const others = [...params].filter(([name]) => name !== 'open' && name !== 'on');
  return {
    id: params.get('open'),
    on: params.get('on'),
    linkTo: (id, on) => ({
      search: String(new URLSearchParams([...others, ['open', id], ...(on ? [['on', on]] : [])])),
    }),
    close: () => setParams(new URLSearchParams(others), { replace: true }),
  };
}
