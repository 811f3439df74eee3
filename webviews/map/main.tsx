import { startEditor } from '../ui/editor/start';
import { MapEditor } from './map-editor';

startEditor(MapEditor);
