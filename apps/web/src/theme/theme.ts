import { createTheme, type CSSVariablesResolver, type MantineColorsTuple } from '@mantine/core';

function shades(list: string): MantineColorsTuple {
  return list.split(' ') as unknown as MantineColorsTuple;
}

const dialog = { closeButtonProps: { 'aria-label': 'Close' }, overlayProps: { backgroundOpacity: 0.4 } };

/** Shade 7 carries white text, and shades 9 and 4 are text on light and on dark, all at WCAG AA contrast. */
export const theme = createTheme({
  colors: {
    pine: shades('#eef6f2 #dcece5 #c2ddd2 #9fcbbb #7cbba6 #52a089 #35836f #23685a #1b5549 #15443b'),
    gray: shades('#f5f2ec #eeeae2 #e6e1d7 #dcd6ca #cbc4b6 #a39c8f #7a746a #625d55 #45423c #2b2925'),
    dark: shades('#e7e5df #c6c6bf #a5a8a2 #8e938e #3d4340 #313634 #262a29 #1f2322 #191c1b #131615'),
    red: shades('#fdf1ee #fae0da #f5c4ba #f0a899 #ee9585 #dd6a56 #c64c38 #ab3a28 #8f2f20 #76271b'),
    yellow: shades('#fdf7e9 #faecc9 #f6dda0 #efc96f #e3b450 #c9952c #a47517 #825b0e #6b4a0b #573c0a'),
    blue: shades('#eff5fa #dce9f4 #c0d7ea #a0c3e0 #88b4d8 #5c93c0 #3f78a6 #2f6189 #264f70 #1f405b'),
    grape: shades('#f8f1f7 #efdfed #e1c4de #d3a9cf #c99ac4 #ad72a7 #92568c #7a4474 #64375f #512d4d'),
    green: shades('#f1f7ec #e1eed6 #c8dfb5 #add094 #97c27a #71a452 #568739 #416c28 #355821 #2b471b'),
  },
  primaryColor: 'pine',
  primaryShade: 7,
  black: '#24231f',
  fontFamily: "-apple-system, BlinkMacSystemFont, 'Segoe UI', Inter, Roboto, 'Noto Sans', system-ui, sans-serif",
  headings: {
    fontFamily: "Charter, 'Bitstream Charter', 'Sitka Text', Cambria, 'Charis SIL', 'Noto Serif', Georgia, serif",
    fontWeight: '400',
    sizes: {
      h1: { fontSize: '2rem', lineHeight: '1.2' },
      h2: { fontSize: '1.375rem', lineHeight: '1.3' },
      h3: { fontSize: '1.125rem', lineHeight: '1.35' },
    },
  },
  defaultRadius: 'md',
  radius: { md: '0.625rem', lg: '0.875rem', xl: '1.5rem' },
  cursorType: 'pointer',
  respectReducedMotion: true,
  components: {
    ActionIcon: { defaultProps: { variant: 'subtle', color: 'gray' } },
    Badge: { defaultProps: { variant: 'light', tt: 'none', fw: 500 } },
    Card: { defaultProps: { withBorder: true, radius: 'lg' } },
    Modal: { defaultProps: { ...dialog, centered: true, radius: 'lg', padding: 'lg' } },
    Drawer: { defaultProps: { ...dialog, position: 'right', padding: 'lg' } },
    Notification: { defaultProps: { closeButtonProps: { 'aria-label': 'Dismiss' } } },
    Tooltip: { defaultProps: { openDelay: 400, fz: 'xs' } },
  },
});

/** Mantine's tints for dark are darker than the page, and look like holes in it. */
function darkTints(): Record<string, string> {
  const tints = Object.keys(theme.colors ?? {}).flatMap((name): [string, string][] => {
    const tint = (share: number): string =>
      `color-mix(in srgb, var(--mantine-color-${name}-5) ${share}%, var(--surface))`;
    return [
      [`--mantine-color-${name}-light`, tint(18)],
      [`--mantine-color-${name}-light-hover`, tint(26)],
      [`--mantine-color-${name}-light-color`, `var(--mantine-color-${name}-2)`],
    ];
  });
  return Object.fromEntries(tints);
}

/** `--page` is the ground, `--surface` what lies on it, `--sunken` a well in either, and `--line` a hairline. */
export const themeVariables: CSSVariablesResolver = ({ colors: { gray, dark, red } }) => ({
  variables: {},
  light: {
    '--page': '#faf8f4',
    '--surface': '#fff',
    '--sunken': '#f2eee6',
    '--line': gray[2],
    '--mantine-color-dimmed': gray[7],
    '--mantine-color-placeholder': gray[6],
    '--mantine-color-error': red[7],
  },
  dark: {
    ...darkTints(),
    '--page': dark[8],
    '--surface': dark[7],
    '--sunken': dark[9],
    '--line': dark[5],
    '--mantine-color-error': red[4],
  },
});
