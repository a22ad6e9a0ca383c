# A reinforced overlay, cast on a slab that has carried 450 kN and is then propped down to 200 kN.
name: Overlay cast under load
slab:
  size: 2400
  thickness: 200
  overlay:
    thickness: 80
    fc: 40
    tension: { diameter: 12, spacing: 100, cover: 20 }
    unloadedFrom: 450
    installedAt: 200
column: { size: 300 }
support: { shape: circle, size: 2200, points: 12 }
concrete: { class: C30/37 }
reinforcement:
  fy: 550
  tension: { diameter: 16, spacing: 125, cover: 25 }
  compression: { diameter: 10, spacing: 200, cover: 25 }
