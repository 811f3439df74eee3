import { startEditor } from '../ui/editor/start';
import { MusicPage } from './page';

startEditor(MusicPage);
