import { startEditor } from '../ui/editor/start';
import { SpriteEditor } from './sprite-editor';

startEditor(SpriteEditor);
