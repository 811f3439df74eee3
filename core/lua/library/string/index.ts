import type { Bindings } from '../../../consoles/api';
import type { Native } from '../../runtime/values';
import type { Vm } from '../../runtime/vm';
import type { STRING_API } from '../api/string';
import { basicFunctions } from './basics';
import { formatFunction } from './format/format';
import { packFunctions } from './pack/pack';
import { findFunctions } from './patterns/find';
import { gsubFunction } from './patterns/gsub';

export function stringLibrary(vm: Vm): Bindings<typeof STRING_API, Native> {
  return {
    ...basicFunctions(vm),
    ...findFunctions(vm),
    ...packFunctions(vm),
    format: formatFunction(vm),
    gsub: gsubFunction(vm),
  };
}
