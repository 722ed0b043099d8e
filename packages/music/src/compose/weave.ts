import { throwIfAborted } from '@lindenbloom/core';
import { accompany } from './arrange/accompany.ts';
import { PROGRAMS } from './ensemble.ts';
import { played, stressAt, waver } from './groove.ts';
import type { Hurry } from './hurry.ts';
import { Lead } from './lead.ts';
import { type Extent, instrumentOf, lineOf } from './line.ts';
import type { Draft, Frame, Line, Part } from './part.ts';
import type { Plan } from './plan.ts';
import { clamp } from './scale.ts';
import type { Beats, Ending, Note, Voice } from './score.ts';
import { MAX_VOICES, tooManyVoices } from './settings/read.ts';
import { silenceOf } from './silence.ts';
import { warnOfSlip } from './slips.ts';
import { stretched } from './stretch.ts';

/** How far ahead the end of a long note is looked up in the melody. */
const FORESIGHT: Beats = 64;
const ACCENT = 0.16;
const UNEVENNESS = 0.15;

/** One part on its way through the piece. */
interface Strand {
  readonly part: Part;
  readonly next: () => readonly Draft[] | undefined;
  readonly delay: Beats;
  /** Whether its notes come from the steps of the picture itself. */
  readonly hasOwnPlaces: boolean;
  readonly extent: Extent;
  chord?: readonly Draft[] | undefined;
}

function strandOf(part: Part, lead: Lead, { frame, melody }: Plan): Strand {
  const extent = { duration: 0, places: 0 };
  const from = (chords: Line, delay: Beats, hasOwnPlaces: boolean): Strand => {
    return { part, extent, delay, hasOwnPlaces, next: () => chords.next().value };
  };
  if ('accompaniment' in part) return from(accompany(part, lead.copy(), frame), 0, false);
  if (part.stretch === undefined) {
    return from(lineOf(part, frame, extent), part.delay, part.walk.steps === melody.walk.steps);
  }
  const line = lineOf(part, frame, { ...extent });
  return from(stretched(line, part.stretch, lead.copy(), frame), part.delay, false);
}

/** The name of a draft's voice. A voice joins the list as it is first heard. */
function enlist(voices: Map<string, Voice>, part: Part, { layer, isDrum }: Draft): string {
  const own = instrumentOf(part, layer);
  const isGuest = isDrum && own !== 'drums';
  const numbered = layer === 0 ? part.name : `${part.name} ${Number(layer) + 1}`;
  const name = isGuest ? `${part.name} drums` : typeof layer === 'string' ? layer : numbered;
  if (!voices.has(name)) {
    if (voices.size === MAX_VOICES) throw tooManyVoices();
    const instrument = isGuest ? 'drums' : own;
    const program = (isGuest ? undefined : part.program) ?? PROGRAMS[instrument];
    voices.set(name, { name, instrument, program, level: part.level });
  }
  return name;
}

function touchOf(frame: Frame, velocity: number, time: Beats, ordinal: number): number {
  const uneven = frame.humanize * UNEVENNESS * waver(frame, 1, ordinal);
  return clamp(velocity * (1 + ACCENT * stressAt(frame, time) + uneven), 0.01, 1);
}

function strandsOf(plan: Plan): [Lead, Strand[]] {
  const extent = { duration: 0, places: 0 };
  const lead = new Lead(lineOf(plan.melody, plan.frame, extent), extent);
  const own = lead.copy();
  const melody = { part: plan.melody, extent, delay: 0, hasOwnPlaces: true };
  const others = plan.others.map((part) => strandOf(part, lead, plan));
  return [lead, [{ ...melody, next: () => own.take() }, ...others]];
}

/** A melody with no notes is an error, and says so itself. */
function warnOfSilentVoices(strands: readonly Strand[]): void {
  if (!strands[0].chord) return;
  for (const { part, chord } of strands) {
    if (chord || 'accompaniment' in part) continue;
    warnOfSlip(silenceOf(part, `The voice "${part.name}"`).message);
  }
}

/** Weaves the parts into one stream of notes in start order, and returns where it ends. */
export function* notesOf(
  plan: Plan,
  voices: Map<string, Voice>,
  hurry: Hurry,
): Generator<Note, Ending> {
  const { frame } = plan;
  const [lead, strands] = strandsOf(plan);
  for (const strand of strands) strand.chord = strand.next();
  warnOfSilentVoices(strands);
  const isBent = frame.swing > 0 || frame.humanize > 0;
  let [ordinal, end] = [0, 0];

  for (;;) {
    let first: Strand | undefined;
    let start = Infinity;
    for (const strand of strands) {
      const time = (strand.chord?.[0].time ?? Infinity) + strand.delay;
      if (time < start) [first, start] = [strand, time];
    }
    if (!first?.chord) break;
    const { part, hasOwnPlaces } = first;
    const pen = lead.advanceTo(start);
    const time = played(frame, start);
    for (const draft of first.chord) {
      throwIfAborted(plan.melody.walk.options.signal);
      const held = draft.duration * part.legato;
      end = Math.max(end, start + draft.duration);
      yield {
        time,
        duration: isBent ? played(frame, start + held) - time : held,
        pitch: draft.pitch,
        velocity: touchOf(frame, draft.velocity, start, ordinal++),
        pan: draft.pan,
        voice: enlist(voices, part, draft),
        place: hasOwnPlaces ? draft.place : Math.floor(pen),
        endPlace: hasOwnPlaces
          ? draft.endPlace
          : Math.ceil(lead.penAt(start + Math.min(draft.duration, FORESIGHT))),
        pen: hurry(pen, start),
      };
    }
    first.chord = first.next();
  }
  if (ordinal === 0) throw silenceOf(plan.melody);
  for (const { extent, delay } of strands) end = Math.max(end, extent.duration + delay);
  return { duration: played(frame, end), places: hurry(lead.penAt(Infinity), Infinity) };
}
