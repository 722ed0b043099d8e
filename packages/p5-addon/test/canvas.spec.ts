import { expect, test } from '../../../test/browser/fixtures.ts';
import { difference, openPage, pixelAt, sketch, type Version, VERSIONS } from './sketchbook.ts';

for (const version of Object.keys(VERSIONS) as Version[]) {
  test.describe(`a 2D canvas in p5 ${version}`, () => {
    test.beforeEach(({ page }) => openPage(page, version));

    test('one call gives a centred, fitted picture, and keeps what the sketch drew', async ({
      page,
    }) => {
      const { ink, picture } = await sketch(page, (p, { plant }) => {
        p.drawLSystem(p.createLSystem(plant));
      });
      expect(Math.abs(ink.left + ink.right - 200)).toBeLessThan(4);
      expect(Math.abs(ink.top + ink.bottom - 200)).toBeLessThan(4);
      expect(ink.bottom - ink.top).toBeGreaterThan(165);
      expect(pixelAt(picture, 0, 0)).toEqual([250, 246, 238, 255]);

      const over = await sketch(page, (p, { plant }) => {
        p.background(0, 0, 80);
        p.drawLSystem(`${plant}\nlook.background: red`);
      });
      expect(pixelAt(over.picture, 0, 0)).toEqual([0, 0, 80, 255]);

      const pale = await sketch(page, (p, { square }) => {
        p.background(255);
        p.drawLSystem(`${square}\nlook.palette: white`);
      });
      expect(pale.ink.count).toBeGreaterThan(600);
    });

    test("it takes the sketch's style, transform and density, and leaves them be", async ({
      page,
    }) => {
      const styled = await sketch(page, (p, { dragon }) => {
        const context = p.drawingContext as CanvasRenderingContext2D;
        const state = () => {
          const { strokeStyle, fillStyle, lineWidth, lineCap, lineJoin, globalCompositeOperation } =
            context;
          return [
            strokeStyle,
            fillStyle,
            lineWidth,
            lineCap,
            lineJoin,
            globalCompositeOperation,
            context.getTransform().toString(),
          ];
        };
        p.pixelDensity(2);
        p.background(255);
        p.colorMode('hsb');
        p.stroke(0, 100, 100);
        p.fill(240, 100, 100);
        p.strokeWeight(5);
        p.strokeCap('butt');
        p.translate(100, 0);
        p.scale(0.5);
        const before = state();
        p.drawLSystem(dragon, { zoom: 2, progress: 0 });
        p.drawLSystem('axiom: {F+F+F+F}A', { symbols: { A: () => p.stroke('lime') } });
        return [before, state()];
      });
      expect(styled.told[1]).toEqual(styled.told[0]);
      expect(styled.ink.colors.slice(0, 2)).toEqual(['0,0,255', '255,0,0']);
      expect(styled.ink.left).toBeCloseTo(213, -1);
      expect(styled.ink.bottom).toBeCloseTo(187, -1);

      const [hairline, bold, none] = [
        await sketch(page, (p) => (p.strokeWeight(1), void p.drawLSystem('axiom: F', { x: 0.5 }))),
        await sketch(page, (p) => (p.strokeWeight(8), void p.drawLSystem('axiom: F'))),
        await sketch(page, (p) => (p.noStroke(), p.noFill(), void p.drawLSystem('axiom: {F+F+F}'))),
      ];
      expect([hairline, bold].map(({ ink }) => ink.right - ink.left)).toEqual([1, 8]);
      expect(none.ink.count).toBe(0);
    });

    test('a box, a step length and a p5.Graphics say where it goes', async ({ page }) => {
      const boxed = await sketch(page, (p) => {
        const cross = 'axiom: [F]+[F]+[F]+F';
        p.drawLSystem(cross, { x: 100, y: 50, width: 80, height: 60, zoom: 5 });
      });
      expect(boxed.ink).toMatchObject({ left: 100, top: 50, right: 180, bottom: 110 });

      const stepped = await sketch(page, (p) => {
        p.strokeWeight(2);
        return p.drawLSystem('axiom: FF-F', { stepLength: 30, x: 50, y: 150 }).stepLength;
      });
      expect(stepped.told).toBeCloseTo(30);
      expect(stepped.ink).toMatchObject({ left: 49, top: 89, right: 81, bottom: 151 });

      const buffered = await sketch(page, (p, { square }) => {
        const buffer = p.createGraphics(100, 100);
        buffer.drawLSystem(square, { palette: [p.color(0, 255, 0)], thickness: 8 });
        p.background(0);
        p.image(buffer, 100, 100);
      });
      expect(buffered.ink.colors[0]).toBe('0,255,0');
      expect(buffered.ink.left).toBeGreaterThan(100);
      expect(pixelAt(buffered.picture, 150, 150)).toEqual([0, 0, 0, 255]);
    });

    test('a reveal paints only what it adds, and looks the same however it was reached', async ({
      page,
    }) => {
      const direct = await sketch(page, (p, { dragon }) => {
        p.background(255);
        p.rotate(0.1);
        p.drawLSystem(dragon, { place: 1024 });
      });
      const stepwise = await sketch(page, (p, { dragon }) => {
        const { prototype } = CanvasRenderingContext2D;
        const lineTo = Reflect.get(prototype, 'lineTo');
        const lines: number[] = [];
        prototype.lineTo = function (x, y) {
          lines[lines.length - 1]++;
          lineTo.call(this, x, y);
        };
        p.rotate(0.1);
        for (const progress of [0.75, 0.25, 0.375, 0.5, 0.5]) {
          lines.push(0);
          p.background(255);
          p.drawLSystem(p.createLSystem(dragon), { progress });
        }
        prototype.lineTo = lineTo;
        return lines;
      });
      expect(stepwise.told).toEqual([1536, 512, 256, 256, 0]);
      expect(direct.ink.count).toBeGreaterThan(2000);
      expect(difference(direct.picture, stepwise.picture, 40)).toBeLessThan(20);
    });

    test('a frame of a sway shows nothing of the frames before it', async ({ page }) => {
      const direct = await sketch(page, (p, { dragon }) => {
        p.background(255);
        p.drawLSystem(dragon, { steps: 14, angle: 90 });
      });
      const swayed = await sketch(page, (p, { dragon }) => {
        for (const angle of [88, 89, 89.9, 89.99, 90]) {
          p.frameCount++;
          p.background(255);
          p.drawLSystem(dragon, { steps: 14, angle });
        }
      });
      expect(direct.ink.count).toBeGreaterThan(2000);
      expect(difference(direct.picture, swayed.picture, 0)).toBe(0);
    });

    test('steps with a fraction, the angle, constants and time shape each frame', async ({
      page,
    }) => {
      const { told } = await sketch(page, (p) => {
        const koch = 'define a = 60\naxiom: F\nheading: 0\nF -> F+(a)F-(a)-(a)F+(a)F';
        const frames = [
          { steps: 1 },
          { steps: 1.001 },
          { steps: 1.5 },
          { steps: 1.999 },
          { steps: 2 },
          { steps: 2, define: { a: 80 } },
          { steps: 2, time: 6 },
          { steps: 2, progress: 0.5 },
        ].map((options) => {
          p.background(255);
          p.drawLSystem(koch, options);
          p.loadPixels();
          return [...p.pixels];
        });
        return frames
          .slice(1)
          .map((frame, i) => frame.some((level, at) => Math.abs(level - frames[i][at]) > 60));
      });
      expect(told).toEqual([false, true, true, false, true, true, false]);
    });

    test('the frame holds still when asked, and a dive comes back to its start', async ({
      page,
    }) => {
      const { told } = await sketch(page, (p, { plant }) => {
        const lengths = [
          {},
          { angle: 60 },
          { angle: 60, framing: 'fixed' },
          { angle: 60, framedAs: { angle: 25 } },
        ] as const;
        const dives = [0, 0.5, 1].map((dive) => {
          p.background(255);
          p.drawLSystem('axiom: F\nangle: 60\nF -> F+F--F+F', { dive });
          return (p.drawingContext as CanvasRenderingContext2D).canvas.toDataURL();
        });
        return {
          dives,
          lengths: lengths.map((options) => p.drawLSystem(plant, options).stepLength),
        };
      });
      const [written, refitted, ...held] = told.lengths;
      expect(refitted).not.toBeCloseTo(written);
      expect(held).toEqual([written, written]);
      expect(told.dives.map((dive) => dive === told.dives[0])).toEqual([true, false, true]);
    });

    test('callbacks get the turtle where it is drawn, as far as the reveal has come', async ({
      page,
    }) => {
      const { told, ink, picture } = await sketch(page, (p) => {
        const calls: unknown[] = [];
        const round = (...values: number[]) => values.map((value) => Math.round(value));
        p.background(255);
        p.drawLSystem('modules: leaf\naxiom: F[-F~leaf(2)A(7)]FA(8)', {
          stepLength: 40,
          x: 50,
          y: 150,
          place: 2.5,
          segment: ({ place, depth, x2, y2 }) =>
            calls.push(['line', place, depth, ...round(x2, y2)]),
          symbols: {
            A: ({ params, depth, place, x, y }) =>
              calls.push(['A', params, depth, place, ...round(x, y)]),
          },
          shapes: {
            leaf({ size }) {
              p.noStroke();
              p.fill('red');
              p.rect(-5, -size, 10, size);
            },
          },
        });
        return calls;
      });
      expect(told).toEqual([
        ['line', 0, 0, 50, 110],
        ['line', 1, 1, 90, 110],
        ['A', [7], 1, 2, 90, 110],
        ['line', 2, 0, 50, 90],
      ]);
      expect(ink).toMatchObject({ left: 90, right: 170, top: 105, bottom: 115 });
      expect(pixelAt(picture, 130, 110)).toEqual([255, 0, 0, 255]);
    });

    test('a piece too big to hold is zoomed into, or refused with the step that fits', async ({
      page,
    }) => {
      const deep = await sketch(page, (p, { dragon }) => {
        const center = p.drawLSystem(dragon, { steps: 40, progress: 0 }).pointAt(100, 100);
        let lengths = 0;
        const segment = ({ from, to }: { from: readonly number[]; to: readonly number[] }) => {
          lengths = Math.max(lengths, Math.hypot(from[0] - to[0], from[1] - to[1]));
        };
        p.drawLSystem(dragon, { steps: 40, zoom: 1e5, center, segment });
        p.drawLSystem(dragon, { steps: 40, zoom: 1e5, center });
        return lengths;
      });
      expect(deep.told).toBe(1);
      expect(deep.ink.count).toBeGreaterThan(2000);

      const random = sketch(page, (p) => {
        p.drawLSystem('axiom: F\nF -> F+F\nF -> F-F', { steps: 40, maxSegments: 5000 });
      });
      await expect(random).rejects.toThrow(/[Ss]tep 12/);
    });

    test('with a step length, a piece too big to hold starts just as a small one does', async ({
      page,
    }) => {
      const { told } = await sketch(page, (p, { dragon }) => {
        p.translate(40, 20);
        p.rotate(0.3);
        return [4, 60].map((steps) => {
          const ends: number[] = [];
          const segment = ({ x2, y2 }) => ends.push(x2, y2);
          p.drawLSystem(dragon, { steps, stepLength: 6, x: 70, y: 50, turn: 20, segment });
          return ends;
        });
      });
      const [small, huge] = told;
      expect(huge.length).toBeGreaterThan(300);
      expect(huge.slice(0, 32)).toEqual(small.map((value) => expect.closeTo(value, 2)));
    });
  });
}
