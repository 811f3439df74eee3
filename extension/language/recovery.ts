import { CloseAction, ErrorAction, type ErrorHandler } from 'vscode-languageclient';
import { Restarts } from '../../core/threads/restarts';
import { showError, showWarning } from '../notices';

/** Brings a crashed server back, and says so. Of itself the client would do the first, and only log it. */
export function recovery(start: () => void): ErrorHandler {
  const restarts = new Restarts();
  return {
    // An error goes to the output channel. If it was fatal, the connection closes next.
    error: () => ({ action: ErrorAction.Continue, handled: true }),
    closed() {
      if (restarts.allow(Date.now())) {
        void showWarning("Cartwright's language server crashed, and has been started again.");
        return { action: CloseAction.Restart, handled: true };
      }
      void showError("Cartwright's language server keeps crashing, and has been left off.", 'Start It Again').then(
        (choice) => choice && start(),
      );
      return { action: CloseAction.DoNotRestart, handled: true };
    },
  };
}
