import { shallowRef } from 'vue';
import type { PaintRequest, Scene, View } from './types';

const WHOLE: View = { x: 0.5, y: 0.5, zoom: 1 };
const MOST_ZOOM = 1000;

/** Shows a scene on a square canvas. Until the painter catches up, it stretches the last picture. */
export class Viewer {
  readonly view = shallowRef(WHOLE);
  private readonly painter = new Worker(new URL('./painter.ts', import.meta.url), {
    type: 'module',
  });
  private readonly resizing = new ResizeObserver(() => this.refresh());
  private scene?: Scene;
  private sentScene?: Scene;
  private dark = false;
  private picture?: { bitmap: ImageBitmap; view: View };
  private painting = false;
  private stale = false;

  constructor(private readonly canvas: HTMLCanvasElement) {
    this.resizing.observe(canvas);
  }

  show(scene: Scene | undefined, dark: boolean): void {
    if (scene?.placement !== this.scene?.placement) this.view.value = WHOLE;
    this.scene = scene;
    this.dark = dark;
    this.refresh();
  }

  /** Keeps still the point that lies `across` and `down` from the centre, in widths of the canvas. */
  zoomBy(factor: number, across = 0, down = 0): void {
    const { x, y, zoom: before } = this.view.value;
    const zoom = Math.max(1, Math.min(MOST_ZOOM, before * factor));
    const shift = 1 / before - 1 / zoom;
    this.moveTo({ x: x + across * shift, y: y + down * shift, zoom });
  }

  panBy(across: number, down: number): void {
    const { x, y, zoom } = this.view.value;
    this.moveTo({ x: x + across / zoom, y: y + down / zoom, zoom });
  }

  fit(): void {
    this.moveTo(WHOLE);
  }

  close(): void {
    this.painter.terminate();
    this.resizing.disconnect();
  }

  private moveTo({ x, y, zoom }: View): void {
    const inside = (value: number): number => Math.max(0.5 / zoom, Math.min(1 - 0.5 / zoom, value));
    this.view.value = { x: inside(x), y: inside(y), zoom };
    this.copyPicture();
    this.refresh();
  }

  /** At most one picture is being painted, so a burst of moves costs two. */
  private refresh(): void {
    const { scene, dark, canvas } = this;
    this.stale = this.painting;
    if (this.painting || !scene || canvas.clientWidth === 0) return;
    const view = this.view.value;
    const density = Math.min(2, devicePixelRatio);
    const size = Math.round(canvas.clientWidth * density);
    const request: PaintRequest = { view, size, density, dark };
    this.painter.postMessage(scene === this.sentScene ? request : { ...request, scene });
    this.sentScene = scene;
    this.setPainting(true);
    this.painter.onmessage = ({ data: bitmap }: MessageEvent<ImageBitmap>) => {
      this.picture?.bitmap.close();
      this.picture = { bitmap, view };
      this.copyPicture();
      this.setPainting(false);
      if (this.stale) this.refresh();
    };
  }

  private setPainting(painting: boolean): void {
    this.painting = painting;
    this.canvas.setAttribute('aria-busy', String(painting));
  }

  private copyPicture(): void {
    if (!this.picture) return;
    const { bitmap, view: painted } = this.picture;
    const { x, y, zoom } = this.view.value;
    const size = (this.canvas.width = this.canvas.height = bitmap.width);
    const side = (size * zoom) / painted.zoom;
    const corner = (shift: number): number => (size - side) / 2 + shift * zoom * size;
    const pen = this.canvas.getContext('2d');
    pen?.drawImage(bitmap, corner(painted.x - x), corner(painted.y - y), side, side);
  }
}
