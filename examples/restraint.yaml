# The structure round the slab resists its growth, and so compresses it as it cracks.
name: Slab restrained in its plane
slab:
  size: 2400
  thickness: 200
  inPlane: { stiffness: 0.5 } # over the slab's own; stress: [2, 2] would compress it from the start
column: { size: 300 }
support: { shape: circle, size: 2200, points: 12 }
concrete: { class: C30/37 }
reinforcement:
  fy: 550
  tension: { diameter: 16, spacing: 125, cover: 25 }
  compression: { diameter: 10, spacing: 200, cover: 25 }
