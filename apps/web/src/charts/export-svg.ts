const SVG = 'http://www.w3.org/2000/svg';
const PAINT = [
  'fill',
  'fill-opacity',
  'stroke',
  'stroke-opacity',
  'stroke-width',
  'stroke-dasharray',
  'stroke-linejoin',
  'paint-order',
  'font-size',
  'font-weight',
];
const MARGIN = 16;

function create(name: string, attributes: Record<string, string | number>): SVGElement {
  const element = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  return element;
}

/** A copy that carries its colours as attributes, and so needs no style sheet. */
function paintedCopy(svg: SVGElement): SVGElement {
  const copy = svg.cloneNode(true) as SVGElement;
  const copies = copy.querySelectorAll('*');
  svg.querySelectorAll('*').forEach((original, index) => {
    const style = getComputedStyle(original);
    for (const name of PAINT) copies[index].setAttribute(name, style.getPropertyValue(name));
    copies[index].removeAttribute('class');
  });
  return copy;
}

/** The lines into which the browser broke an element's own text. */
function linesOf(element: Element): { text: string; box: DOMRect }[] {
  const lines: { text: string; box: DOMRect }[] = [];
  const range = document.createRange();
  for (const node of [...element.childNodes].filter((child) => child instanceof Text)) {
    for (const { 0: word, index } of node.data.matchAll(/\S+\s*/g)) {
      range.setStart(node, index);
      range.setEnd(node, index + 1);
      const [box, last] = [range.getBoundingClientRect(), lines.at(-1)];
      if (last?.box.top === box.top) last.text += word;
      else lines.push({ text: word, box });
    }
  }
  return lines;
}

/** A chart as it stands on the page, with its title and legend, as a file that opens anywhere. */
export function exportSvg(figure: HTMLElement): Blob {
  const frame = figure.getBoundingClientRect();
  const foot = figure.querySelector('.chart-foot')?.getBoundingClientRect().top ?? frame.bottom;
  const [width, height] = [frame.width + 2 * MARGIN, foot - frame.top + 2 * MARGIN];
  const [left, top] = [frame.left - MARGIN, frame.top - MARGIN];
  const root = create('svg', {
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    'font-family': getComputedStyle(figure).fontFamily,
  });
  root.append(
    create('rect', { width, height, fill: getComputedStyle(figure).getPropertyValue('--surface') }),
  );

  for (const svg of figure.querySelectorAll('svg')) {
    const [box, copy] = [svg.getBoundingClientRect(), paintedCopy(svg)];
    const place = {
      x: box.left - left,
      y: box.top - top,
      width: box.width,
      height: box.height,
      overflow: 'visible',
    };
    for (const [key, value] of Object.entries(place)) copy.setAttribute(key, String(value));
    root.append(copy);
  }
  for (const element of figure.querySelectorAll('figcaption > *, .legend li')) {
    const { color, fontSize, fontWeight } = getComputedStyle(element);
    // The page's condensed heading face does not travel with the file, and a wider one needs the room.
    const size = parseFloat(fontSize) * (element.tagName === 'STRONG' ? 0.75 : 1);
    for (const { text, box } of linesOf(element)) {
      const line = create('text', {
        x: box.left - left,
        y: box.top - top + 0.8 * box.height,
        fill: color,
        'font-size': size,
        'font-weight': fontWeight,
      });
      line.textContent = text;
      root.append(line);
    }
  }
  return new Blob([new XMLSerializer().serializeToString(root)], { type: 'image/svg+xml' });
}
