// The bricks of a mesh in parallel projection, seen from beyond the column and from above.
import { BrickPart, type Mesh } from "../../mesh/types.js";
import { SVG_FONT } from "../../viewer/chart.js";

type Point = [x: number, y: number, z: number];

/** Of a 20-node brick: corners and mid-side nodes in turn, anticlockwise from outside. */
const FACES = [
  [0, 11, 3, 10, 2, 9, 1, 8],
  [4, 12, 5, 13, 6, 14, 7, 15],
  [0, 8, 1, 17, 5, 12, 4, 16],
  [1, 9, 2, 18, 6, 13, 5, 17],
  [2, 10, 3, 19, 7, 14, 6, 18],
  [3, 11, 0, 16, 4, 15, 7, 19],
];
const WIDTH = 640;
const [TURN, TILT] = [35, 28].map((degrees) => (degrees * Math.PI) / 180);

/** To the right, down the page, and away from the eye. */
function seen([x, y, z]: Point): Point {
  const away = x * Math.sin(TURN) + y * Math.cos(TURN);
  return [
    x * Math.cos(TURN) - y * Math.sin(TURN),
    -away * Math.sin(TILT) - z * Math.cos(TILT),
    away * Math.cos(TILT) - z * Math.sin(TILT),
  ];
}

/** The faces that no other brick has, the farthest first. */
function outerFaces({ bricks, coordinates }: Mesh): { part: number; isTop: boolean; points: Point[] }[] {
  const faces = new Map<string, ReturnType<typeof outerFaces>[number]>();
  for (const [brick, part] of bricks.part.entries()) {
    for (const face of FACES) {
      const nodes = face.map((node) => bricks.nodes[20 * brick + node]);
      const key = [...nodes].sort().join();
      const points = nodes.map((node) => seen([...coordinates.subarray(3 * node, 3 * node + 3)] as Point));
      if (!faces.delete(key)) faces.set(key, { part, isTop: face === FACES[1], points });
    }
  }
  const facesEye = (points: Point[]): boolean =>
    points.reduce((area, [x, y], k) => area + x * points[(k + 1) % 8][1] - y * points[(k + 1) % 8][0], 0) < 0;
  const distance = (points: Point[]): number => points.reduce((sum, point) => sum + point[2], 0);
  const visible = [...faces.values()].filter(({ points }) => facesEye(points));
  return visible.sort((a, b) => distance(b.points) - distance(a.points));
}

export function meshFigure(mesh: Mesh, title: string): string {
  const faces = outerFaces(mesh);
  const [xs, ys] = [0, 1].map((axis) => faces.flatMap(({ points }) => points.map((point) => point[axis])));
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  const scale = (WIDTH - 20) / (Math.max(...xs) - left);
  const height = Math.ceil(scale * (Math.max(...ys) - top)) + 46;
  const place = ([x, y]: Point): string =>
    `${(10 + scale * (x - left)).toFixed(1)} ${(36 + scale * (y - top)).toFixed(1)}`;
  const paths = faces.map(({ part, isTop, points }) => {
    const fill = part !== BrickPart.slab ? "#9db8cc" : isTop ? "#f2f2f2" : "#d9d9d9";
    return `<path fill="${fill}" d="M${points.map(place).join(" ")}Z"/>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}">
<rect width="100%" height="100%" fill="#fff"/>
<text x="10" y="20" font-family="${SVG_FONT}" font-size="14" font-weight="bold">${title}</text>
<g stroke="#333" stroke-width="0.5" stroke-linejoin="round">
${paths.join("\n")}
</g></svg>
`;
}
