import { expect, test, vi } from 'vitest';
import { Camera } from '../../../webviews/ui/editor/viewport/camera';

vi.stubGlobal('devicePixelRatio', 1);
const [ROOM, MAP] = [
  { width: 600, height: 300 },
  { width: 128, height: 64 },
];

function cameraAt(x: number, y: number, zoom: number) {
  const camera = new Camera({ x, y, zoom });
  camera.resize(ROOM, MAP);
  return camera;
}

test('what is under the pointer stays there while zooming, also against the limit', () => {
  const camera = cameraAt(40, 20, 10);
  camera.zoomBy(1000, { x: 100, y: 50 });
  expect([camera.pose.zoom, camera.toGrid({ x: 100, y: 50 })]).toEqual([128, { x: 20, y: 10 }]);
});

test('a box stays fitted, until the user pans, and then its corner stays', () => {
  const camera = new Camera({ x: 0, y: 0, width: 16, height: 8 });
  camera.resize(ROOM, MAP);
  expect(camera.pose).toEqual({ x: 8, y: 4, zoom: 34 });
  camera.resize({ width: 320, height: 300 }, MAP);
  camera.panBy(-18, 0);
  camera.resize({ width: 320 + 36, height: 300 }, MAP);
  expect(camera.pose).toEqual({ x: 10, y: 4, zoom: 18 });
});

test('the grid cannot be pushed out of sight', () => {
  const camera = cameraAt(40, 20, 10);
  camera.panBy(-1e6, 1e6);
  expect(camera.visible).toEqual({ x: 118, y: -25, width: 60, height: 30 });
});

test('revealing pans no further than needed', () => {
  const camera = cameraAt(40, 20, 10);
  camera.reveal({ x: 70, y: 3, width: 1, height: 1 });
  expect(camera.pose).toEqual({ x: 41, y: 18, zoom: 10 });
});
