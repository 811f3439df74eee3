import type { Disposable, Uri } from 'vscode';
import { UnreadableFile } from '../../../core/cart/problem';
import type { Block } from '../../../core/editing/grid';
import { readPixels } from '../../../core/pixelbox/art/picture-file';
import {
  loadProjectArt,
  pictureFileOf,
  type ProjectArt,
  readPictureFile,
} from '../../../core/pixelbox/art/project-art';
import { findProject, PROJECT_FILE } from '../../../core/pixelbox/project';
import { watchFiles } from '../watch-files';
import { workspaceDisk } from '../workspace-disk';

/** The settings and pictures of the project that a document is in, each read again only after a change on disk. */
export class ArtFiles {
  private art: Promise<ProjectArt> | undefined;
  private readonly pictures = new Map<string, Promise<Block>>();

  private constructor(readonly root: Uri) {}

  /** Throws `UnreadableFile` for a file that is in no project. */
  static async of(file: Uri): Promise<ArtFiles> {
    const path = await findProject(file.path, workspaceDisk(file));
    if (path) return new ArtFiles(file.with({ path }));
    throw new UnreadableFile(file.path, `it is not in a Pixelbox project: no folder above it has ${PROJECT_FILE}`);
  }

  /** What has been read is forgotten only while this lasts. */
  watch(onChange: () => void): Disposable {
    return watchFiles(this.root, `{${PROJECT_FILE},assets,assets/**}`, () => {
      this.art = undefined;
      this.pictures.clear();
      onChange();
    });
  }

  readArt(): Promise<ProjectArt> {
    return (this.art ??= loadProjectArt(this.root.path, workspaceDisk(this.root)));
  }

  uriOfPicture(asset: string): Uri {
    return this.root.with({ path: pictureFileOf(this.root.path, asset) });
  }

  readPicture(file: Uri): Promise<Block> {
    const { path } = file;
    const picture =
      this.pictures.get(path) ?? readPictureFile(path, workspaceDisk(file)).then((bytes) => readPixels(bytes, path));
    this.pictures.set(path, picture);
    return picture;
  }
}
