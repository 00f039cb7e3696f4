import '@mantine/core/styles.css';
import '@mantine/dropzone/styles.css';
import '@mantine/notifications/styles.css';
import './theme/global.css';
import { MantineProvider } from '@mantine/core';
import { Notifications } from '@mantine/notifications';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './app/app';
import { createRouter } from './app/create-router';
import { adoptLinkToken } from './session/credential';
import { styleNonce } from './theme/style-nonce';
import { theme, themeVariables } from './theme/theme';

adoptLinkToken();
addEventListener('hashchange', adoptLinkToken);
// Not sooner, or it would keep the address that has the token in it.
const router = createRouter();
// The scroll lock of dialogs looks for the nonce under webpack's name, whatever the bundler.
Object.assign(window, { __webpack_nonce__: styleNonce() });

const root = document.getElementById('root');
if (!root) throw new Error('The page has no root element');
createRoot(root).render(
  <StrictMode>
    <MantineProvider
      theme={theme}
      cssVariablesResolver={themeVariables}
      defaultColorScheme="auto"
      getStyleNonce={styleNonce}
    >
      <Notifications position="top-right" limit={3} />
      <App router={router} />
    </MantineProvider>
  </StrictMode>,
);
