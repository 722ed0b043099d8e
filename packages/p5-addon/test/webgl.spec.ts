import { expect, test } from '../../../test/browser/fixtures.ts';
import { difference, openPage, pixelAt, sketch, type Version, VERSIONS } from './sketchbook.ts';

for (const version of Object.keys(VERSIONS) as Version[]) {
  test.describe(`WEBGL in p5 ${version}`, () => {
    test.beforeEach(({ page }) => openPage(page, version));
    const solid = <Told>(...[page, setup]: Parameters<typeof sketch<Told>>) =>
      sketch(page, setup, 'webgl');

    test("a tree stands lit in the middle, in its own colors or the sketch's", async ({ page }) => {
      const { ink } = await solid(page, (p, { tree }) => {
        p.background(255);
        p.drawLSystem(tree, { palette: '#c00', leaf: '#0c0', thickness: 3 });
      });
      expect(ink.colors.filter((color) => /^[1-9]\d+,0,0$/.test(color)).length).toBeGreaterThan(20);
      expect(ink.colors.filter((color) => /^0,[1-9]\d+,0$/.test(color)).length).toBeGreaterThan(10);

      const turned = await solid(page, (p) => {
        p.background(255);
        p.rotateZ(Math.PI / 2);
        p.drawLSystem('axiom: FF', { solid: true });
      });
      expect([turned.ink.left, turned.ink.right]).toEqual([4, 196]);
      expect(turned.ink.top + turned.ink.bottom).toBe(200);

      const own = await solid(page, (p, { tree }) => {
        p.background(255);
        p.ambientLight(255);
        p.fill(0, 0, 255);
        p.strokeWeight(10);
        p.drawLSystem(tree);
      });
      expect(own.ink.colors[0]).toBe('0,0,255');

      const after = await solid(page, (p, { tree }) => {
        p.background(255);
        p.noStroke();
        p.fill(255, 0, 255);
        p.drawLSystem(tree, { palette: 'ink' });
        p.rect(-100, 80, 20, 20);
      });
      expect(pixelAt(after.picture, 10, 190)).toEqual([255, 0, 255, 255]);
      expect(after.ink.left).toBe(0);
    });

    test('a translucent stroke or fill is even, and what is behind shows through', async ({
      page,
    }) => {
      const stroked = await solid(page, (p) => {
        p.background(255);
        p.ambientLight(255);
        p.stroke(0, 0, 255, 51);
        p.strokeWeight(20);
        p.drawLSystem('axiom: F+F', { stepLength: 50, solid: true });
      });
      expect(pixelAt(stroked.picture, 100, 80)).toEqual([204, 204, 255, 255]);
      // In the corner, two tubes and their caps overlap.
      expect(pixelAt(stroked.picture, 98, 52)).toEqual([204, 204, 255, 255]);

      const filled = await solid(page, (p) => {
        p.background(255);
        p.ambientLight(255);
        p.stroke(0, 0, 255);
        p.fill(255, 0, 0, 51);
        p.strokeWeight(10);
        p.drawLSystem('modules: sphere\naxiom: ~sphere(2)FF', { stepLength: 40, solid: true });
      });
      expect(pixelAt(filled.picture, 80, 100)).toEqual([255, 204, 204, 255]);
      expect(pixelAt(filled.picture, 100, 80)).toEqual([51, 0, 204, 255]);
      expect(pixelAt(filled.picture, 100, 40)).toEqual([0, 0, 255, 255]);
    });

    test('a reveal is smooth and uploads the tree once, and remove() frees it', async ({
      page,
    }) => {
      const half = await solid(page, (p) => {
        p.background(255);
        p.drawLSystem('axiom: FFF', { stepLength: 40, y: 60, progress: 0.5, thickness: 4 });
      });
      expect(half.ink.top).toBeCloseTo(99, -1);

      const direct = await solid(page, (p, { tree }) => {
        p.background(255);
        p.drawLSystem(tree, { progress: 0.7 });
      });
      const stepwise = await solid(page, (p, { tree }) => {
        const gl = p.drawingContext as WebGL2RenderingContext;
        const [upload, create] = [gl.bufferData.bind(gl), gl.createBuffer.bind(gl)];
        const bytes: number[] = [];
        const buffers: WebGLBuffer[] = [];
        gl.createBuffer = () => buffers[buffers.push(create()) - 1];
        gl.bufferData = ((kind: number, data: Float32Array, use: number) => {
          bytes[bytes.length - 1] += data.byteLength;
          upload(kind, data, use);
        }) as typeof gl.bufferData;
        for (const progress of [0.2, 1, 0.7]) {
          bytes.push(0);
          p.background(255);
          p.drawLSystem(p.createLSystem(tree), { progress });
        }
        const live = () => buffers.filter((buffer) => gl.isBuffer(buffer)).length;
        Object.assign(window, { live });
        return { bytes, live: live() };
      });
      const { bytes, live } = stepwise.told;
      expect(difference(direct.picture, stepwise.picture)).toBe(0);
      expect(bytes[1]).toBe(0);
      expect(bytes[2]).toBeLessThan(bytes[0] / 5);
      expect(live).toBe(4);
      expect(await page.evaluate('live()')).toBe(0);
    });

    test('it draws on a p5.Graphics and into buildGeometry, and calls back in space', async ({
      page,
    }) => {
      const buffered = await sketch(page, (p, { tree }) => {
        const buffer = p.createGraphics(100, 100, 'webgl');
        buffer.drawLSystem(tree, { steps: 2.5, progress: 0.9, thickness: 3 });
        p.background(255);
        p.image(buffer, 100, 0);
      });
      expect(buffered.ink.count).toBeGreaterThan(200);
      expect(buffered.ink.left).toBeGreaterThan(100);

      const built = await solid(page, (p, { tree }) => {
        const geometry = p.buildGeometry(() => p.drawLSystem(tree, { thickness: 3 }));
        p.background(255);
        p.model(geometry);
        p.drawLSystem('axiom: F', { x: -190, thickness: 9 });
      });
      expect(built.ink.count).toBeGreaterThan(4000);
      expect(pixelAt(built.picture, 10, 100)[0]).toBeLessThan(200);

      const called = await solid(page, (p) => {
        p.background(255);
        p.noStroke();
        p.drawLSystem('axiom: f-~K', {
          stepLength: 50,
          shapes: { K: ({ size }) => (p.fill('red'), p.rect(-5, -size, 10, size)) },
        });
      });
      expect(called.ink).toMatchObject({ left: 100, right: 150, top: 45, bottom: 55 });

      const tooBig = solid(page, (p, { tree }) => void p.drawLSystem(tree, { steps: 30 }));
      await expect(tooBig).rejects.toThrow('Step 9 is the highest that fits');
    });

    test('a box lies around the origin, and a framebuffer is filled like a canvas', async ({
      page,
    }) => {
      const boxed = await solid(page, (p, { square }) => {
        p.background(255);
        p.drawLSystem(square, { width: 80, height: 80, margin: 0, palette: 'black' });
      });
      expect(boxed.ink).toMatchObject({ left: 60, top: 60, right: 140, bottom: 140 });

      const buffered = await solid(page, (p, { square }) => {
        const buffer = p.createFramebuffer({ width: 80, height: 80 });
        buffer.draw(() => p.drawLSystem(square, { margin: 0, palette: 'black' }));
        p.background(255);
        p.image(buffer, 0, 0);
      });
      expect(buffered.ink).toMatchObject({ left: 100, top: 100, right: 180, bottom: 180 });
    });

    test('a solid too big to hold is drawn whole, without its finest twigs', async ({ page }) => {
      const { told, ink } = await solid(page, (p) => {
        const tree = 'axiom: A\nangle: 30\nA -> F"(0.6)[&A]/(120)[&A]/(120)[&A]';
        const options = { steps: 25, maxSegments: 1500 };
        const depths: number[] = [];
        p.background(255);
        p.drawLSystem(tree, options);
        p.drawLSystem(tree, { ...options, segment: ({ z2 }) => depths.push(z2) });
        return { count: depths.length, depth: Math.max(...depths) - Math.min(...depths) };
      });
      expect(told.count).toBeGreaterThan(100);
      expect(told.count).toBeLessThanOrEqual(1500);
      expect(told.depth).toBeGreaterThan(50);
      expect(ink.count).toBeGreaterThan(1000);
    });
  });
}
