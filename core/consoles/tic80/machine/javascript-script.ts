import { JsScript } from '../../../js/script';
import { createBuiltIns } from '../bindings/index';
import { forJavaScript } from '../bindings/javascript';
import { FRAME_RATE } from '../memory-map';
import type { ScriptMaker } from './machine';

export const createJsScript: ScriptMaker = (program, options, device) =>
  new JsScript(program, options, {
    bind: (caller) => forJavaScript(createBuiltIns(device, caller)),
    callingBack: ['map'],
    elapsedMs: () => (device.uptime * 1000) / FRAME_RATE,
  });
