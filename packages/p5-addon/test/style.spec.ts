import { expect, test } from '../../../test/browser/fixtures.ts';
import { openPage, pixelAt, sketch, type Version, VERSIONS, warningsOf } from './sketchbook.ts';

for (const version of Object.keys(VERSIONS) as Version[]) {
  test.describe(`the style of a sketch in p5 ${version}`, () => {
    test.beforeEach(({ page }) => openPage(page, version));

    test('a colour is given as fill() takes it, and a p5.Color serves a file too', async ({
      page,
    }) => {
      const { ink, picture, told } = await sketch(page, (p, { square }) => {
        p.colorMode('hsb');
        p.drawLSystem(square, { palette: [[120, 100, 100]], background: 20, thickness: 6 });
        const { toSvg } = Reflect.get(window, 'Lindenbloom');
        return String(toSvg(square, { palette: p.color(240, 100, 100) }));
      });
      expect(ink.colors[0]).toBe('0,255,0');
      expect(pixelAt(picture, 0, 0)).toEqual([51, 51, 51, 255]);
      expect(told).toContain('stroke="#0000ff"');
    });

    test('a translucent stroke is even where lines meet and cross', async ({ page }) => {
      const { picture } = await sketch(page, (p) => {
        p.background(255);
        p.stroke(0, 0, 255, 51);
        p.strokeWeight(10);
        p.drawLSystem('axiom: FF[+F][-F]F', { stepLength: 40, x: 100, y: 180 });
      });
      const [alone, joint, crossing] = [160, 140, 100].map((y) => pixelAt(picture, 100, y));
      expect([joint, crossing]).toEqual([alone, alone]);
      // A canvas rounds as it blends.
      expect(Math.abs(alone[0] - 204)).toBeLessThanOrEqual(1);
    });

    test('strokeCap() and strokeJoin() shape ends and corners, which are round by default', async ({
      page,
    }) => {
      const { picture } = await sketch(page, (p) => {
        const corner = (x: number) => p.drawLSystem('axiom: F-F', { stepLength: 30, x, y: 100 });
        p.background(255);
        p.stroke(0);
        p.strokeWeight(20);
        corner(20);
        p.push();
        p.strokeCap(p.SQUARE);
        p.strokeJoin(p.MITER);
        corner(80);
        p.pop();
        p.strokeCap(p.PROJECT);
        corner(140);
      });
      const inked = (dx: number, y: number) =>
        [20, 80, 140].map((x) => pixelAt(picture, x + dx, y)[0] < 128);
      expect(inked(-9, 61)).toEqual([false, true, false]);
      expect(inked(0, 105)).toEqual([true, false, true]);
      expect(inked(-9, 108)).toEqual([false, false, true]);
    });

    test('a second piece shows on the background that the first has laid', async ({ page }) => {
      const warnings = warningsOf(page);
      const { ink, picture } = await sketch(page, (p, { square }) => {
        p.drawLSystem(square, { progress: 0 });
        p.drawLSystem(`${square}\nlook.palette: kolam`, { thickness: 4 });
      });
      expect(pixelAt(picture, 0, 0)).toEqual([250, 246, 238, 255]);
      expect(Number(ink.colors[0].split(',')[0])).toBeLessThan(80);
      expect(warnings).toEqual([expect.stringContaining('others stand in')]);
    });

    test('a transform that hides the fitted picture is pointed out', async ({ page }) => {
      const warnings = warningsOf(page);
      await sketch(page, (p, { square }) => {
        p.translate(20, 20);
        p.drawLSystem(square);
        p.translate(80, 80);
        p.drawLSystem(square, { stepLength: 10 });
        p.drawLSystem(square, { x: 0, width: 50, height: 50 });
      });
      expect(warnings).toEqual([]);
      await sketch(page, (p, { square }) => {
        p.translate(100, 200);
        p.drawLSystem(square);
      });
      expect(warnings).toEqual([expect.stringContaining('pass a stepLength')]);
    });
  });
}
