export interface Finding {
  /** An error keeps Tailbound from working. A warning does not. */
  status: 'OK' | 'WARNING' | 'ERROR';
  message: string;
}

export const ok = (message: string): Finding => ({ status: 'OK', message });
export const warning = (message: string): Finding => ({ status: 'WARNING', message });
export const error = (message: string): Finding => ({ status: 'ERROR', message });
