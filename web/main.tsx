import { QueryClientProvider } from '@tanstack/react-query';
import { createRoot } from 'react-dom/client';
import { queryClient } from './api/query-client.ts';
import { RequestError } from './api/request.ts';
import { App } from './shell/app.tsx';
import './styles/index.css';

createRoot(document.getElementById('app')!, {
  // A refused request is shown on the page, and is no defect.
  onCaughtError(error) {
    if (!(error instanceof RequestError)) console.error(error);
  },
}).render(
  <QueryClientProvider client={queryClient}>
    <App />
  </QueryClientProvider>,
);
