import { nearNames, settingName } from '@lindenbloom/core';
import { SOUND } from './settings/tables.ts';

const OTHER_OPTIONS =
  'steps seed angle heading define signal voices limit instruments loop volume destination ' +
  'onNote onEnd onError onProgress start duration until fadeIn fadeOut sampleRate ' +
  'maxSteps maxModules maxBuffer maxNotes maxSilence maxSeconds';
const NAMES = [...Object.keys(SOUND), ...OTHER_OPTIONS.split(' ')];

const said = new Set<string>();

/** A loop composes its piece again and again, and one word of a slip is enough. */
export function warnOfSlip(message: string): void {
  if (!said.has(message)) console.warn(`Lindenbloom: ${message}`);
  said.add(message);
}

/** One object may hold the options of a picture too, so only a near miss with the right initial counts. */
export function warnOfMisspellings(options: object): void {
  for (const key of Object.keys(options)) {
    if (NAMES.includes(key) || settingName(SOUND, key)) continue;
    const meant = nearNames(key, NAMES).find((name) => key.toLowerCase().startsWith(name[0]));
    if (meant) warnOfSlip(`The music has no option "${key}". Did you mean "${meant}"?`);
  }
}
