# Bars glued into holes that are drilled from below at 45°, and end under the top bars.
name: Bonded bars put in under load
slab: { size: 2400, thickness: 200 }
column: { size: 300 }
support: { shape: circle, size: 2200, points: 12 }
concrete: { class: C30/37 }
reinforcement:
  fy: 550
  tension: { diameter: 16, spacing: 125, cover: 25 }
  compression: { diameter: 10, spacing: 200, cover: 25 }
shearReinforcement: { type: bonded, diameter: 12, angle: 45, perRing: 8, rings: 3, first: 100, installedAt: 300 }
