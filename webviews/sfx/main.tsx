import { startEditor } from '../ui/editor/start';
import { SoundEditor } from './editor';

startEditor(SoundEditor);
