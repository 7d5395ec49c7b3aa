import type { Viewer } from './viewer';

export const ZOOM_STEP = 1.6;
const PAN_STEP = 0.15;

const KEYS: Record<string, ((viewer: Viewer) => void) | undefined> = {
  '+': (viewer) => viewer.zoomBy(ZOOM_STEP),
  '=': (viewer) => viewer.zoomBy(ZOOM_STEP),
  '-': (viewer) => viewer.zoomBy(1 / ZOOM_STEP),
  '0': (viewer) => viewer.fit(),
  ArrowLeft: (viewer) => viewer.panBy(-PAN_STEP, 0),
  ArrowRight: (viewer) => viewer.panBy(PAN_STEP, 0),
  ArrowUp: (viewer) => viewer.panBy(0, -PAN_STEP),
  ArrowDown: (viewer) => viewer.panBy(0, PAN_STEP),
};

type Spot = readonly [across: number, down: number];

/** In widths of the canvas: a pointer that moves less has clicked. */
const CLICK_SLACK = 0.01;

/** Zooms and pans by keys, the wheel, dragging and pinching. A click or Enter picks a point of the unit square. */
export function listenForGestures(
  canvas: HTMLCanvasElement,
  viewer: Viewer,
  onPick: (point: Spot) => void,
): void {
  const pointers = new Map<number, Spot>();
  let pressed: Spot | undefined;
  const pick = ([across, down]: Spot): void => {
    const { x, y, zoom } = viewer.view.value;
    onPick([x + across / zoom, y + down / zoom]);
  };
  const spotOf = ({ clientX, clientY }: MouseEvent): Spot => {
    const { left, top, width } = canvas.getBoundingClientRect();
    return [(clientX - left) / width - 0.5, (clientY - top) / width - 0.5];
  };
  const apart = (a: Spot, b: Spot): number => Math.hypot(a[0] - b[0], a[1] - b[1]) || 1e-6;

  canvas.onkeydown = (event) => {
    if (event.key === 'Enter') pick([0, 0]);
    const action = KEYS[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action(viewer);
  };
  canvas.onwheel = (event) => {
    // With nothing left to zoom out of, the wheel scrolls the page.
    if (event.deltaY >= 0 && viewer.view.value.zoom === 1) return;
    event.preventDefault();
    const pixels =
      event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : 30 * event.deltaY;
    viewer.zoomBy(Math.exp(-pixels / 300), ...spotOf(event));
  };
  canvas.onpointerdown = (event) => {
    canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, spotOf(event));
    pressed = pointers.size === 1 ? spotOf(event) : undefined;
  };
  canvas.onclick = () => pressed && pick(pressed);
  canvas.onpointerup = canvas.onpointercancel = ({ pointerId }) => pointers.delete(pointerId);
  canvas.onpointermove = (event) => {
    const before = pointers.get(event.pointerId);
    if (!before) return;
    const now = spotOf(event);
    pointers.set(event.pointerId, now);
    if (pressed && apart(now, pressed) > CLICK_SLACK) pressed = undefined;
    const other = [...pointers.values()].find((spot) => spot !== now);
    if (other) viewer.zoomBy(apart(now, other) / apart(before, other), ...other);
    else viewer.panBy(before[0] - now[0], before[1] - now[1]);
  };
}
