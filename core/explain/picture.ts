import { bytesToString } from '../cart/text';
import { encodePng, type Size } from '../media/png';

/** 0xRRGGBB, or nothing where the background shows. */
type Painter = (x: number, y: number) => number | undefined;

/** A picture in Markdown. It is enlarged here, since an editor would blur it. */
export function pictureOf(label: string, size: Size, scale: number, paint: Painter): string {
  const [width, height] = [size.width * scale, size.height * scale];
  const rgba = new Uint8Array(width * height * 4);
  const pixels = new DataView(rgba.buffer);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const rgb = paint(Math.floor(x / scale), Math.floor(y / scale));
      if (rgb !== undefined) pixels.setUint32((y * width + x) * 4, (rgb << 8) | 0xff);
    }
  }
  return `![${label}](data:image/png;base64,${btoa(bytesToString(encodePng({ width, height, rgba })))})`;
}

/** For an editor that would show a picture as its label, or as lines of Base64. */
export function withoutPictures(markdown: string): string {
  return markdown.replace(/^!\[[^\]]*\]\(data:image\/png;base64,[^)]*\)\s*/gm, '').trimEnd();
}
