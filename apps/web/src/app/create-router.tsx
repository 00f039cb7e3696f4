import { Suspense } from 'react';
import { createBrowserRouter, type DataRouter } from 'react-router';
import { CrashBoundary } from './crash-boundary';
import { Screens } from './screens';
import { Waiting } from './waiting';

/** Only this kind of router can hold the user back from leaving a form. */
export function createRouter(): DataRouter {
  const element = (
    <CrashBoundary>
      <Suspense fallback={<Waiting />}>
        <Screens />
      </Suspense>
    </CrashBoundary>
  );
  return createBrowserRouter([{ path: '*', element }]);
}
