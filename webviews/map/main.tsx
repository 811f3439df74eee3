import { startArtEditor } from '../ui/editor/start';
import { MapEditor } from './map-editor';

startArtEditor(MapEditor);
