import { startArtEditor } from '../ui/editor/start';
import { SpriteEditor } from './sprite-editor';

startArtEditor(SpriteEditor);
