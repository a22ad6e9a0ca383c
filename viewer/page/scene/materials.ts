// The shaders. They deform, cut and colour, so that none of those needs new geometry. The section is
// taken in the unloaded slab, and each mirror image is the same geometry under a negative scale.
import { Color, DoubleSide, type IUniform, ShaderMaterial, Vector3, Vector4 } from "three";
import { MAX_BANDS } from "../../data/fields.js";
import { PLAIN_COLOUR } from "../../data/ramps.js";
import { type Palette, screenColour, YIELD_COLOURS } from "./colours.js";

/** Values that stand for a colour outside the scale. */
export const PLAIN = -1e20;
export const YIELDED = 1e20;

/** Steel stands this far out of a section, mm, so that the concrete's cut does not hide it. */
export const STEEL_PROUD = 1.5;

export function sharedUniforms() {
  return {
    deformation: { value: 1 },
    plane: { value: new Vector4() },
    pixel: { value: 1 },
    meshLines: { value: 0 },
    /** How far behind the section bars are drawn, mm. */
    barDepth: { value: 0 },
  };
}

export function colourUniforms() {
  return {
    scale: { value: new Vector3(0, 1, 1) },
    colours: { value: Array.from({ length: MAX_BANDS }, () => new Color()) },
    plain: { value: screenColour(PLAIN_COLOUR) },
    yielded: { value: YIELD_COLOURS.map(screenColour) },
    ghost: { value: 0 },
    /** 1 leaves the skin uncoloured. */
    bare: { value: 0 },
    /** The crack width that gets the boldest line. */
    boldWidth: { value: 1 },
  };
}

export type SharedUniforms = ReturnType<typeof sharedUniforms>;
export type ColourUniforms = ReturnType<typeof colourUniforms>;

export function setPalette(uniforms: ColourUniforms, { low, width, bands, colours }: Palette): void {
  uniforms.scale.value.set(low, width, bands);
  for (const [band, colour] of colours.entries()) uniforms.colours.value[band].copy(colour);
}

const VERTEX = /* glsl */ `
  uniform float deformation, proud;
  uniform vec4 plane;
  attribute float value;
  varying float vValue, vBeyond;
  varying vec3 vView;

  float beyond(vec3 point) { return dot(plane.xyz, (modelMatrix * vec4(point, 1.)).xyz) - plane.w - proud; }

  void place(vec3 point, vec3 moved) {
    vValue = value;
    vView = (modelViewMatrix * vec4(point + deformation * moved, 1.)).xyz;
    gl_Position = projectionMatrix * vec4(vView, 1.);
  }`;

const FRAGMENT = /* glsl */ `
  uniform vec3 scale, plain, colours[${MAX_BANDS}], yielded[2];
  uniform float pixel;
  varying float vValue, vBeyond;
  varying vec3 vView;

  vec3 contour() {
    if (vValue < ${PLAIN / 2}.) return plain;
    if (vValue > ${YIELDED / 2}.) return yielded[int(mod((gl_FragCoord.x + gl_FragCoord.y) / pixel, 6.) > 4.)];
    return colours[int(clamp((vValue - scale.x) / scale.y, 0., scale.z - .5))];
  }

  float facing(vec3 direction) { return abs(dot(normalize(cross(dFdx(vView), dFdy(vView))), normalize(direction))); }`;

const SURFACE_VERTEX = /* glsl */ `
  attribute vec3 moved, natural, rim;
  attribute vec2 crack;
  varying vec3 vNatural, vRim;
  varying vec2 vCrack;

  void main() {
    vNatural = natural;
    vRim = rim;
    vCrack = crack;
    vBeyond = beyond(position);
    place(position, moved);
  }`;

const SURFACE_FRAGMENT = /* glsl */ `
  uniform float ghost, bare, meshLines, boldWidth;
  varying vec3 vNatural, vRim;
  varying vec2 vCrack;

  // How much of this pixel a line covers that is drawn where gap is zero, reaching the given pixels each way.
  float line(float gap, float slope, float reach) {
    return clamp(reach * pixel + .5 - (abs(gap) + 5e-5) / max(slope, 1e-7), 0., 1.);
  }
  float slope(float field) { return length(vec2(dFdx(field), dFdy(field))); }
  float lines(vec3 gap, vec3 field, float reach) {
    float across = max(line(gap.x, slope(field.x), reach), line(gap.y, slope(field.y), reach));
    return max(across, line(gap.z, slope(field.z), reach));
  }

  void main() {
    float grid = lines(1. - abs(vNatural), vNatural, .4);
    float outline = lines(vRim, vRim, OUTLINE);
    float bold = clamp(vCrack.y / boldWidth, 0., 1.);
    float crack = line(vCrack.x, slope(vCrack.x), .25 + .55 * bold) * (vCrack.y > 0. ? .35 + .55 * bold : 0.);
    vec3 colour = contour();
    #ifndef CUT
      float seen = facing(vec3(0., 0., 1.));
      // Only what has no legend is shaded: a shadow would turn a colour into that of the next band.
      if (bare > 0. || vValue < ${PLAIN / 2}.) colour = (vValue < ${PLAIN / 2}. ? plain : vec3(.97, .965, .955)) * (.84 + .16 * seen);
      crack *= 1. - .3 * bare;
      // A face seen edge-on has no reliable depth, and would show through the cut.
      if (vBeyond > 0. || seen < .002) discard;
    #endif
    float ink = max(max(.8 * outline, (.3 + .25 * ghost) * meshLines * grid), crack);
    gl_FragColor = ghost > 0. ? vec4(vec3(.35), .05 + .6 * ink) : vec4(mix(colour, vec3(.1), ink), 1.);
  }`;

// A bar is a closed prism from z = 0 to z = 1, shortened to end at the section.
const BAR_VERTEX = /* glsl */ `
  uniform float barDepth;
  attribute vec3 start, end, startMoved, endMoved;
  attribute float radius;
  varying float vAcross;

  void main() {
    vec3 along = normalize(end - start);
    vec3 across = normalize(cross(along, abs(along.z) < .9 ? vec3(0., 0., 1.) : vec3(1., 0., 0.)));
    float from = beyond(start), to = beyond(end), at = position.z;
    if (min(from, to) > 0. || max(from, to) < -barDepth) {
      gl_Position = vec4(2., 2., 2., 1.);
      return;
    }
    vec3 offset = radius * (position.x * across + position.y * cross(along, across));
    vec2 seenAlong = (modelViewMatrix * vec4(along, 0.)).xy, seenOffset = (modelViewMatrix * vec4(offset, 0.)).xy;
    vAcross = length(seenAlong) < .05 ? 0. : dot(seenOffset, normalize(vec2(-seenAlong.y, seenAlong.x))) / radius;
    // A bar that crosses the section gets a slanted end; one that nearly runs along it, a square one.
    float slant = abs(from - to) > .3 * distance(start, end) ? beyond(start + offset) - from : 0.;
    if (mix(from, to, at) > 0.) at = (from + slant) / (from - to);
    place(mix(start, end, at) + offset, mix(startMoved, endMoved, at));
  }`;

// A bar that is drawn wide enough gets an outline.
const BAR_FRAGMENT = /* glsl */ `
  varying float vAcross;

  void main() {
    float width = pixel * length(vec2(dFdx(vAcross), dFdy(vAcross)));
    gl_FragColor = vec4(width > 0. && width < .4 && abs(vAcross) > .92 - .7 * width ? vec3(.2) : contour(), 1.);
  }`;

const DISC_VERTEX = /* glsl */ `
  attribute vec3 centre, moved, facing;
  attribute float radius;
  varying float vRadial;

  void main() {
    vec3 across = normalize(cross(facing, abs(facing.z) < .9 ? vec3(0., 0., 1.) : vec3(1., 0., 0.)));
    vec3 point = centre + radius * (position.x * across + position.y * cross(normalize(facing), across));
    vRadial = length(position.xy);
    vBeyond = beyond(centre);
    place(point, moved);
  }`;

const DISC_FRAGMENT = /* glsl */ `
  varying float vRadial;

  void main() {
    float edge = step(1. - vRadial, .8 * pixel * fwidth(vRadial));
    gl_FragColor = vec4(contour() * (1. - .4 * edge), 1.);
    if (vBeyond > 0.) discard;
  }`;

const FAILURE_VERTEX = /* glsl */ `
  attribute vec3 moved;
  varying vec3 vAt;

  void main() {
    vAt = position;
    vBeyond = beyond(position);
    place(position, moved);
  }`;

// Level lines and lines out from the column show its shape. Over contours they are all that is drawn.
const FAILURE_FRAGMENT = /* glsl */ `
  uniform float ghost, bare, levelSpacing;
  uniform vec3 tint;
  varying vec3 vAt;

  float lines(float field, float slope) { return clamp(1. - abs(fract(field + .5) - .5) / (pixel * slope + 1e-6), 0., 1.); }

  void main() {
    float level = vAt.z / levelSpacing, turn = atan(vAt.y, abs(vAt.x)) * 16. / 6.2831853;
    float ink = max(lines(level, fwidth(level)), lines(turn, fwidth(turn)));
    float fill = max(ghost, bare) * (.75 - .5 * facing(vec3(-.25, .6, .75)));
    gl_FragColor = vec4(tint, max(fill, .85 * ink));
    if (vBeyond > 0.) discard;
  }`;

const SHADERS = {
  skin: [SURFACE_VERTEX, SURFACE_FRAGMENT],
  cut: [SURFACE_VERTEX, `#define CUT\n${SURFACE_FRAGMENT}`],
  bars: [BAR_VERTEX, BAR_FRAGMENT],
  discs: [DISC_VERTEX, DISC_FRAGMENT],
  failure: [FAILURE_VERTEX, FAILURE_FRAGMENT],
};

export type Uniforms = SharedUniforms & ColourUniforms;

export function material(kind: keyof typeof SHADERS, uniforms: Uniforms, steel: boolean): ShaderMaterial {
  const proud: IUniform = { value: steel ? STEEL_PROUD : 0 };
  return new ShaderMaterial({
    uniforms: { ...uniforms, proud },
    defines: { OUTLINE: steel ? ".5" : "1." },
    vertexShader: VERTEX + SHADERS[kind][0],
    fragmentShader: `${FRAGMENT}\n${SHADERS[kind][1]}`,
    side: DoubleSide,
    forceSinglePass: true,
  });
}
