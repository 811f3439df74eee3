// The extension starts this rather than `cartwright lsp`, since VS Code's client adds arguments of its own.
import { startLanguageServer } from './main';

startLanguageServer();
