import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import { commands, debug, type DebugSession, type Disposable, ProgressLocation, type Uri, window } from 'vscode';
import { nameOf } from '../../../core/cart/paths';
import type { CustomRequests } from '../../../core/debug/custom-requests';
import type { Profile } from '../../../core/machine/debugger/profiler';
import type { ReloadReport } from '../../../core/machine/internals';
import type { FrameRange } from '../../../core/machine/session/protocol';
import { cpuProfileOf } from '../../../core/profile/cpu-profile';
import { heatOf } from '../../../core/profile/heat';
import { Scale } from '../../../core/profile/scale';
import { summarize, type Summary } from '../../../core/profile/summary';
import { documentUri } from '../../carts/uris';
import { cartOf, revealPlace } from '../locations';
import { DEBUG_TYPE } from '../names';
import { request } from '../requests';
import { saveBeside } from '../save-beside';
import { withoutIcons } from '../../notices';
import { HeatView } from './heat-view';

/** As package.json has it. */
const HAS_PROFILE = 'cartwright.hasProfile';

/** Holds the profile that was taken last. It outlasts its session, since that is when the code gets mended. */
export class Profiler implements Disposable {
  private readonly view = new HeatView();
  private readonly tracker = debug.registerDebugAdapterTrackerFactory(DEBUG_TYPE, {
    createDebugAdapterTracker: (session) => ({
      onDidSendMessage: (message: Partial<Dap.Response>) => this.overhear(session, message),
    }),
  });
  private taken: { cart: Uri; profile: Profile } | undefined;

  async take(session: DebugSession, { first, last }: FrameRange): Promise<void> {
    const profile = await window.withProgress({ location: ProgressLocation.Window, title: 'Profiling' }, () =>
      request(session, 'cartwright/profile', { first, last }),
    );
    const [cart, summary, scale] = [cartOf(session.configuration), summarize(profile), new Scale(profile)];
    if (summary.functions.length === 0) throw new Error(`None of the cart's code ran in ${scale.range}.`);
    this.taken = { cart, profile };
    this.view.show(cart, heatOf(summary, scale));
    void commands.executeCommand('setContext', HAS_PROFILE, true);
    void pickFunction(cart, summary, scale);
  }

  clear(): void {
    this.taken = undefined;
    this.view.show(undefined, []);
    void commands.executeCommand('setContext', HAS_PROFILE, false);
  }

  async save(): Promise<void> {
    if (!this.taken) throw new Error('There is no profile to save. Take one while the cart runs.');
    const { cart, profile } = this.taken;
    const text = JSON.stringify(cpuProfileOf(profile, (path) => documentUri(cart.with({ path })).toString()));
    await saveBeside(cart, '.cpuprofile', 'Save Profile', text);
  }

  dispose(): void {
    this.tracker.dispose();
    this.view.dispose();
  }

  /** A reload that changes the code outdates the figures, also those of the functions that call it. */
  private overhear({ configuration }: DebugSession, { command, success, body }: Partial<Dap.Response>): void {
    if (command !== ('cartwright/reload' satisfies keyof CustomRequests) || !success) return;
    const isProfiled = this.taken?.cart.toString() === cartOf(configuration).toString();
    if (isProfiled && (body as ReloadReport).changed.length > 0) this.clear();
  }
}

async function pickFunction(cart: Uri, summary: Summary, scale: Scale): Promise<void> {
  const items = summary.functions.map(({ name, place, self, total }) => ({
    label: withoutIcons(name),
    description: `${scale.share(self)}, ${scale.amount(self)} a frame`,
    detail: withoutIcons(`${scale.share(total)} with its calls · ${nameOf(place.file)}:${place.line}`),
    place,
  }));
  const picked = await window.showQuickPick(items, {
    title: `${scale.share(summary.total)} of the budget in ${scale.range}`,
    placeHolder: 'Go to a function',
  });
  if (picked) await revealPlace(cart, picked.place);
}
