// The drawing itself: its strokes, and the part of it that is in view. It knows nothing of shortcuts.

export type Tool = "Brush" | "Marker" | "Eraser";

export interface Pen {
  tool: Tool;
  colour: string;
}

const WIDTHS = { Brush: 4, Marker: 16, Eraser: 28 };
const WHITE = "#ffffff";

export function createPaper(svg: SVGSVGElement, pen: Pen) {
  const sheet = svg.querySelector("g") as SVGGElement;
  let view = new DOMMatrix();
  let isPanning = false;
  let stroke: SVGPolylineElement | undefined;
  let last = new DOMPoint();

  function placeOf({ clientX, clientY }: MouseEvent): DOMPoint {
    return new DOMPoint(clientX, clientY).matrixTransform(svg.getScreenCTM()?.inverse());
  }

  function moveView(change: DOMMatrix): void {
    view = change.multiply(view);
    sheet.setAttribute("transform", `${view}`);
  }

  function startStroke(): SVGPolylineElement {
    const line = document.createElementNS("http://www.w3.org/2000/svg", "polyline");
    line.setAttribute("stroke", pen.tool === "Eraser" ? WHITE : pen.colour);
    line.setAttribute("stroke-width", `${WIDTHS[pen.tool]}`);
    return sheet.appendChild(line);
  }

  function extend(line: SVGPolylineElement, place: DOMPoint): void {
    const { x, y } = place.matrixTransform(view.inverse());
    line.setAttribute("points", `${line.getAttribute("points") ?? ""} ${x},${y}`);
  }

  svg.addEventListener("pointermove", (event) => {
    const place = placeOf(event);
    const isDrawing = event.buttons === 1 && !event.altKey && !isPanning;
    if (isPanning) moveView(new DOMMatrix().translate(place.x - last.x, place.y - last.y));
    if (isDrawing && !stroke) extend((stroke = startStroke()), event.pointerType === "touch" ? place : last);
    if (isDrawing && stroke) extend(stroke, place);
    else stroke = undefined;
    last = place;
  });
  svg.addEventListener("pointerup", () => (stroke = undefined));

  return {
    setPanning(value: boolean): void {
      isPanning = svg.classList.toggle("panning", value);
    },
    /** Returns the new scale. Without a place, it zooms about the corner. */
    zoomBy(factor: number, at?: MouseEvent): number {
      const { x, y } = at ? placeOf(at) : new DOMPoint();
      const bounded = Math.min(Math.max(view.a * factor, 0.25), 8) / view.a;
      moveView(new DOMMatrix().scale(bounded, bounded, 1, x, y));
      return view.a;
    },
    undo: () => sheet.lastElementChild?.remove(),
  };
}
